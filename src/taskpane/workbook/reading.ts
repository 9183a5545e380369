// The tables of a whole workbook as the user's choices have them read, and what they give the draft.
import type { Outcome } from "../../core/outcome";
import type { Gathered } from "../../programme/draft/workbook";
import { listed } from "../../readers/table/remarks";
import type { FoundTable, TableKind } from "../../readers/workbook/read-workbook";
import { listOf } from "../../sheets/source/load";
import type { ReadAs } from "../../sheets/source/whole-workbook";
import { yearsRead } from "../submission/typed-over";

export type Read = {
  [Kind in TableKind]: { readonly kind: Kind; readonly table: FoundTable; readonly read: Outcome<ReadAs<Kind>> };
}[TableKind];

export const KINDS: Readonly<Record<TableKind, string>> = {
  slip: "Slip",
  losses: "Losses",
  years: "Years",
  exposure: "Exposure",
  severity: "Severity",
  factors: "Development factors",
};

export const isOpen = ({ read }: Read) => read instanceof Error || read.reading.questions.length > 0;

/** Those of a kind that have no question. */
export function settled<Kind extends TableKind>(all: readonly Read[], kind: Kind) {
  const found = all.filter((each) => each.kind === kind && !isOpen(each));
  return found.map(({ table, read }) => ({ ...(read as ReadAs<Kind>), table }));
}

/** Why the tables cannot be one programme, if two of them say the same thing. */
export function conflictAmong(all: readonly Read[]): string | undefined {
  const names = (tables: readonly { table: FoundTable }[]) => listed(tables, ({ table }) => table.name);
  for (const kind of ["slip", "losses", "severity", "factors"] as const) {
    const tables = all.filter((each) => each.kind === kind);
    if (tables.length > 1) return `A programme has one of these: ${names(tables)}. Leave the others out.`;
  }
  for (const [column, what] of Object.entries({ volume: "volumes", index: "an index", rateChange: "rate changes" })) {
    const tables = settled(all, "years").filter(({ reading }) => reading.years.some((year) => column in year));
    if (tables.length > 1) return `${names(tables)} each give ${what}. Leave one out, or set its column to “Not read”.`;
  }
  return undefined;
}

export function gather(all: readonly Read[]): Gathered {
  const losses = settled(all, "losses").at(0);
  const list = losses && listOf(losses);
  return {
    losses: list && { list, stated: losses.table.stated },
    years: settled(all, "years").map(yearsRead),
    slip: settled(all, "slip").at(0),
    exposures: settled(all, "exposure"),
    severity: settled(all, "severity").at(0)?.reading.severity,
    factors: settled(all, "factors").at(0),
  };
}
