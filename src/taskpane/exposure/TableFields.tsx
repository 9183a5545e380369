import { Button } from "@fluentui/react-components";
import type { Numbers } from "../../cells/numbers";
import type { ReadOptions, Workbook } from "../../cells/workbook";
import { sum } from "../../core/numerics/arrays";
import type { ExposureDraft, PartDraft } from "../../programme/draft/draft";
import { growthOf, type Tables } from "../../programme/draft/exposure";
import { needsCurve } from "../../programme/exposure";
import { EXPOSURE_FIELDS } from "../../programme/fields/fields";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import type { PeriodsTable } from "../../readers/profile/return-periods";
import { readSeverityTable } from "../../readers/severity/read-severity-table";
import { severityIn } from "../../sheets/source/models";
import { FieldInput, NumberField, YesOrNo } from "../ui/fields";
import { Buttons, Hint } from "../ui/layout";
import { useNumbers } from "../ui/locale";
import { CURVE } from "../ui/notations";
import { useTableReader } from "../ui/table-reader";

export const TITLES = { profile: "Risk profile", policies: "Policies", events: "Event table" };

export function curveInBrief({ returnPeriods, amounts }: PeriodsTable, numbers: Numbers): string {
  const point = (i: number) => `${numbers.short(amounts[i])} at ${numbers.short(returnPeriods[i])} years`;
  return `An OEP curve from ${point(0)} to ${point(amounts.length - 1)}.`;
}

export function tableInBrief(table: ExposureTable, numbers: Numbers): string {
  if (table.kind !== "events")
    return `${numbers.fixed(table.premiums.length, 0)} rows, with a premium of ${numbers.amount(sum(table.premiums))}.`;
  const { rates, means, sds } = table;
  const loss = numbers.amount(sum(rates.map((rate, i) => rate * means[i])));
  return `${numbers.fixed(rates.length, 0)} events, ${sds ? "with" : "without"} secondary uncertainty. Average annual loss ${loss}.`;
}

interface TableProps {
  readonly workbook: Workbook;
  readonly part: PartDraft;
  readonly table: ExposureTable;
  readonly set: (change: PartDraft) => void;
}

/** The fields for what a table lacks. */
export function TableFields({ workbook, part, table, set }: TableProps) {
  const isModel = async (options: ReadOptions) => {
    const curve = severityIn(await workbook.readSelection(options));
    if (curve) set({ curve });
    return curve !== undefined;
  };
  const reader = useTableReader(
    workbook,
    "Reading the cells",
    readSeverityTable,
    undefined,
    ({ reading }) => set({ curve: reading.severity }),
    isModel,
  );
  if (table.kind === "events") return null;
  const name = needsCurve(table) ? "Curve" : "Severity";
  return (
    <>
      {!table.lossRatios && (
        <FieldInput
          field={EXPOSURE_FIELDS.lossRatio}
          value={part.lossRatio}
          onChange={(lossRatio) => set({ lossRatio })}
        />
      )}
      {!table.curves && (
        <>
          <NumberField label={name} notation={CURVE} value={part.curve} onChange={(curve) => set({ curve })} />
          <Buttons>
            <Button size="small" onClick={() => reader.start({})}>
              Use selected {name.toLowerCase()}
            </Button>
          </Buttons>
          {reader.status}
          <Hint>
            {needsCurve(table)
              ? "A Swiss Re c, such as 3, or the text of a damage ratio's model, as from RE.CURVE_TABLE."
              : "Select a table of ILFs, the means and weights of a mixed exponential, or a model's text, as from RE.LOGNORMAL."}
          </Hint>
        </>
      )}
    </>
  );
}

interface ScaleProps {
  readonly given: ExposureDraft;
  readonly tables: Tables;
  readonly income: number | undefined;
  readonly set: (change: Partial<ExposureDraft>) => void;
}

/** Asked where the tables' premiums are not the premium income. */
export function ScaleQuestion({ given, tables, income, set }: ScaleProps) {
  const numbers = useNumbers();
  const growth = growthOf(tables, income);
  if (growth === undefined) return null;
  return (
    <YesOrNo
      label={`The premium income is ${numbers.percent(growth)} of this premium. Scale the exposure to it?`}
      yes="Yes: the table stands for the whole book"
      no="No: it holds all risks that can reach the tower"
      value={given.volume === undefined ? given.scaled : false}
      onChange={(scaled) => set({ scaled, volume: scaled ? undefined : income })}
    />
  );
}
