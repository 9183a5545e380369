import { pairLayers } from "../../programme/compare";
import { METHODS, type Programme, type ProgrammeLayer } from "../../programme/programme";
import type { LayerFigures, Rating } from "../../programme/rating";
import { amountOf, layerName } from "../../programme/tower";
import { FigureTable, type FigureRow } from "../ui/FigureTable";
import { Hint, Section } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { Notice } from "../ui/Notice";

export interface Side {
  readonly programme: Programme;
  readonly rating: Rating;
}

/** The other programme, and then the current one. */
export function Comparison({ sides }: { readonly sides: readonly [Side, Side] }) {
  const numbers = useNumbers();
  const [before, after] = sides;
  const headings = ["Item", "Other", "This", "Change"];
  const isAlike =
    before.programme.currency === after.programme.currency &&
    (before.programme.unit ?? 1) === (after.programme.unit ?? 1);
  const figure = (label: string, [from, to]: (number | undefined)[], show = numbers.amount): FigureRow[] => {
    if (from === undefined && to === undefined) return [];
    const change = from && to !== undefined ? Math.round(1000 * (to / from - 1)) / 1000 : 0;
    const shown = [from, to].map((value) => (value === undefined ? "none" : show(value)));
    return [
      {
        label,
        strong: label === "Premium",
        cells: [...shown, change ? (change > 0 ? "+" : "") + numbers.percent(change) : ""],
      },
    ];
  };
  /** Only terms that differ are worth a row. */
  const words = (label: string, [from = "none", to = "none"]: (string | undefined)[]): FigureRow[] =>
    from === to
      ? []
      : [
          {
            label,
            cells: [from, to, ""].map((text, i) => (
              <span key={i} style={{ whiteSpace: "normal" }}>
                {text}
              </span>
            )),
          },
        ];
  const ofBoth = <T,>(pick: (side: Side) => T) => sides.map(pick);

  return (
    <>
      <Hint>
        <b>Other:</b> {before.programme.name}. <b>This:</b> {after.programme.name}.
      </Hint>
      {!isAlike && (
        <Notice intent="warning">The two differ in currency or unit, so their amounts do not compare.</Notice>
      )}
      <Section title="The programme">
        <FigureTable
          label="The programme"
          headings={headings}
          rows={[
            ...words(
              "Year",
              ofBoth(({ programme }) => programme.year?.toString()),
            ),
            ...figure(
              "Income",
              ofBoth(({ programme }) => programme.volume),
              numbers.short,
            ),
            ...figure(
              "Threshold",
              ofBoth(({ rating }) => rating.threshold),
              numbers.short,
            ),
            ...figure(
              "Alpha",
              ofBoth(({ rating }) => rating.alpha),
              numbers.fixed,
            ),
            ...figure(
              "Premium",
              ofBoth(({ rating }) => rating.premium),
            ),
            ...figure(
              "Rate",
              ofBoth(({ rating: { premium }, programme: { volume } }) => volume && premium && premium / volume),
              numbers.percent,
            ),
            { label: "Open checks", cells: [...ofBoth(({ rating }) => rating.warnings.length), ""] },
          ]}
        />
      </Section>
      {pairLayers(before.programme.layers, after.programme.layers).map((places) => {
        const layers = places.map(
          (place, side): ProgrammeLayer | undefined => sides[side].programme.layers[place ?? -1],
        );
        const rated = places.map((place, side) => sides[side].rating.layers.at(place ?? Infinity));
        const of = (name: keyof LayerFigures) => rated.map((layer) => layer?.[name]);
        const term = (show: (layer: ProgrammeLayer) => string) => layers.map((layer) => layer && show(layer));
        const names = term((layer) => layerName(layer, numbers));
        const title = names[1] ?? names[0] ?? "";
        const isPair = names.every(Boolean);
        const terms = [
          ...words(
            "AAD",
            term(({ aad = 0 }) => numbers.short(aad)),
          ),
          ...words(
            "AAL",
            term(({ aal }) => numbers.short(amountOf(aal))),
          ),
          ...words(
            "Reinst.",
            term(
              ({ reinstatements, rates = [0] }) =>
                `${numbers.short(amountOf(reinstatements))} at ${rates.map(numbers.percent).join("; ")}`,
            ),
          ),
          ...words(
            "Method",
            rated.map((layer) => layer && METHODS[layer.method]),
          ),
        ];
        const rows = [
          ...words("Layer", names),
          ...(isPair ? terms : []),
          ...figure("Selected loss", of("selected")),
          ...figure("Premium", of("premium")),
          ...figure("Rate", of("rate"), numbers.percent),
          ...figure("Rate on line", of("rateOnLine"), numbers.percent),
        ];
        return (
          <Section key={places.join()} title={title}>
            <FigureTable label={title} headings={headings} rows={rows} />
          </Section>
        );
      })}
    </>
  );
}
