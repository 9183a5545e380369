// The underwriter's page: the offer, the studies, and the file.
import { lineOf, type Line } from "../../programme/decision/line";
import { layerName } from "../../programme/tower";
import { draftFields } from "../settings/draft-fields";
import { FigureTable } from "../ui/FigureTable";
import { Columns, Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { FileSection } from "./FileSection";
import type { DecisionProps } from "./props";
import { Studies } from "./Studies";

export function DecisionView(props: DecisionProps) {
  return (
    <>
      <Offer {...props} />
      <Studies {...props} />
      <FileSection {...props} />
    </>
  );
}

function Offer({ appraisal: { basis, rating }, stale, ...props }: DecisionProps) {
  const numbers = useNumbers();
  const { programme } = basis;
  const { volume } = programme;
  const subjects = [
    ...rating.layers.map((figures, i) => ({ label: layerName(programme.layers[i], numbers), figures, strong: false })),
    { label: "Our line", figures: lineOf(programme, rating), strong: true },
  ];
  const rate = (amount: number) => (volume ? numbers.percent(amount / volume) : numbers.amount(amount));
  const short = (amount: number | undefined) =>
    amount === undefined ? "–" : numbers.short(Number(amount.toPrecision(3)));
  const table = (
    label: string,
    columns: Readonly<Record<string, readonly [keyof Line, (figure: number) => string]>>,
  ) => (
    <FigureTable
      label={label}
      headings={["Layer", ...Object.keys(columns)]}
      rows={subjects.map(({ figures, ...row }) => ({
        ...row,
        cells: Object.values(columns).map(([name, show]) =>
          stale ? "…" : figures[name] === undefined ? "–" : show(figures[name]),
        ),
      }))}
    />
  );
  return (
    <Section title="The offer">
      {table("Rates", {
        Offered: ["offered", rate],
        Technical: ["premium", rate],
        Adequacy: ["adequacy", numbers.percent],
      })}
      {table("Result", {
        "Loss ratio": ["lossRatio", numbers.percent],
        Profit: ["profit", numbers.amount],
        ...(programme.targetLossRatio && { "At target": ["targetPremium", rate] }),
      })}
      <FigureTable
        label="How sure the loss is"
        headings={["Layer", "Selected loss", "90% interval"]}
        rows={rating.layers.map(({ selected, selectedLow, selectedHigh }, i) => ({
          label: subjects[i].label,
          cells: stale ? ["…", "…"] : [short(selected), `${short(selectedLow)} to ${short(selectedHigh)}`],
        }))}
      />
      <Columns widths="1fr 1fr">{draftFields(props)("targetLossRatio")}</Columns>
      <Hint>
        {volume ? "Rates are on the premium income, for" : "Premiums are for"} 100% of a layer. Adequacy is the offer
        over the technical premium. Profit, and our line, are for our shares.
      </Hint>
    </Section>
  );
}
