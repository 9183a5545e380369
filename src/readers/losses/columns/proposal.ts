import type { Combine } from "../choices";
import type { Answer } from "../reading";
import { nameOf, type Column } from "./columns";
import { listed } from "../../table/remarks";

/** The columns that hold the losses, as far as the cells tell. */
export interface Proposal {
  readonly columns: readonly Column[];
  readonly combine: Combine;
  readonly note?: string;
  /** Present where the cells do not settle it. `columns` are then the candidates. */
  readonly question?: string;
}

export const names = (columns: readonly Column[]) => listed(columns, nameOf);

export const take = (column: Column, note?: string): Proposal => ({ columns: [column], combine: "sum", note });

export function askWhich(columns: readonly Column[], why: string): Proposal {
  return { columns, combine: "sum", question: `${why} Which are the losses?` };
}

export const isPart = ({ heading: { role } }: Column) => role === "paid" || role === "outstanding";

export function answersTo({ columns }: Proposal): Answer[] {
  const answer = (label: string, some: readonly Column[], combine: Combine): Answer => ({
    label,
    choices: { lossColumns: some.map(({ name }) => name), combine },
  });
  const singles = columns.slice(-8).map((column) => answer(nameOf(column), [column], "sum"));
  const parts = columns.filter(isPart);
  if (parts.length > 1) return [...singles, answer("Paid plus outstanding", parts, "sum")];
  if (columns.length < 2 || columns.some(({ content }) => content !== "amounts")) return singles;
  const latest = columns.length > 2 ? [answer("The last in each row", columns, "last")] : [];
  return [
    ...singles,
    answer("The sum of them", columns, "sum"),
    answer("Every cell of them", columns, "each"),
    ...latest,
  ];
}
