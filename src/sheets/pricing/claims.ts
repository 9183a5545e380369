// The columns that casualty claims add to the sheet of losses: policy limits, costs and valuations.
import { DATE_FORMAT, showDate } from "../../cells/dates";
import { SAME_AMOUNT } from "../../programme/check";
import { valuationYearsOf } from "../../programme/development";
import { LOSS_FIELDS } from "../../programme/fields/fields";
import { standingValuations } from "../../programme/losses";
import type { Loss } from "../../programme/programme";
import { input } from "../builder/cell";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Calendar } from "./calendar";
import type { Draft } from "./draft";
import { literal, type Term } from "./formulas";

/** Each is present if any loss has one. */
export interface Particulars {
  readonly limit?: Ref;
  readonly costs?: Ref;
  /** A column for each valuation. */
  readonly valuations?: readonly Ref[];
}

/** Of the losses that count; 0 elsewhere. */
export interface AsIfColumns {
  readonly asIf: Ref;
  readonly costs?: Ref;
  /** "yes" for a loss that is marked so, or stands at its limit. */
  readonly censored: Ref;
}

/** The format of a column in which 0 stands for no loss. */
export const orDash = ({ amount }: Draft) => `${amount};;"–"`;

/** Gives no layer a price while a condition holds of any loss, and names the first. */
export function refuseLosses({ refusals }: Draft, table: Table, isBad: string, fault: string): void {
  const bad = `1*IFERROR(${isBad},1)`;
  const message = `"Loss "&XLOOKUP(1,${bad},${table.labels})&${literal(` ${fault}`)}`;
  refusals.requireSaying(`Losses: ${fault.split(".")[0]}`, `SUMPRODUCT(${bad})=0`, message);
}

export function addParticulars(
  draft: Draft,
  table: Table,
  rows: readonly (Loss | undefined)[],
  reported: Ref,
): Particulars {
  const { valuationDates, zeros } = draft.programme;
  const refuseOdd = (cells: Ref, isOut: string, fault: string) =>
    refuseLosses(draft, table, `IF(ISNUMBER(${cells}),${cells}${isOut},${cells}<>"")`, fault);
  const [limit, costs] = (["limit", "costs"] as const).map((member) =>
    rows.some((loss) => loss?.[member])
      ? table.column(LOSS_FIELDS[member].label, (i) => rows[i] && input(rows[i][member], draft.amount))
      : undefined,
  );
  if (limit) refuseOdd(limit, "<=0", "has an odd policy limit. Give an amount above 0, or clear it.");
  if (costs) refuseOdd(costs, "<0", "has odd costs. Give an amount from 0, or clear it.");
  const standing = rows.map((loss) => loss && standingValuations(loss, zeros));
  const valuations = valuationDates?.map((date, j) => {
    const cells = table.column(`At ${showDate(date)}`, (i) => rows[i] && input(standing[i]?.[j], orDash(draft)));
    refuseOdd(cells, "<0", "has an odd valuation. Give an amount from 0.");
    return cells;
  });
  const last = valuations?.at(-1);
  if (last) {
    const fault = "is not what its last valuation says. Change both.";
    refuseLosses(draft, table, `ABS(${reported}-${last})>${SAME_AMOUNT}*${last}`, fault);
  }
  return { limit, costs, valuations };
}

/** An amount, or a column of them, as far as the limit beside it lets it go. */
export function withinLimit(amount: string, limit: Ref | undefined): string {
  return limit ? `IF(ISNUMBER(${limit})*(${amount}>${limit}),${limit},${amount})` : amount;
}

/** Index, develop, cap. `name` starts the headings. */
export function addAsIfColumns(
  draft: Draft,
  table: Table,
  name: string,
  { counted, marked, limit, costs }: Particulars & Readonly<Record<"counted" | "marked", Ref>>,
  restate: (amount: Term) => string,
): AsIfColumns {
  const format = orDash(draft);
  const whole = table.spill(limit ? `${name}, before the limit` : name, restate(counted), format);
  const asIf = limit ? table.spill(name, withinLimit(`${whole}`, limit), format) : whole;
  const isAtLimit = `ISNUMBER(${limit})*((${counted}>=${limit})+(${whole}>=${limit}))`;
  return {
    asIf,
    censored: limit ? table.spill(`${name}: censored`, `IF((${marked}="yes")+${isAtLimit}>0,"yes","no")`) : marked,
    costs: costs && table.spill(`${name}: costs`, `(${counted}>0)*(${restate(`(0+${costs})`)})`, format),
  };
}

/** Gives the treaty year of each valuation. The triangles are laid out by these, so they must stay. */
export function addValuationYears({ programme, sheets, refusals, dateShift }: Draft, calendar: Calendar): Ref {
  const { valuationDates = [] } = programme;
  const years = valuationYearsOf(programme);
  sheets.Models.section("Valuations");
  const table = sheets.Models.table(
    "Valued at",
    valuationDates.map((date) => ({ value: date - dateShift, format: DATE_FORMAT })),
  );
  const cells = table.column("In the treaty year", (i) => ({ value: years[i], format: WHOLE }));
  refusals.require(
    "Valuations",
    `${calendar.yearOf(table.labels.at(0))}=${cells.at(0)}`,
    "This inception puts the valuations in other treaty years. Enter it in the pane, and update the sheets.",
  );
  return cells;
}
