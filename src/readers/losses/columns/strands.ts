import type { Combine } from "../choices";
import type { Column } from "./columns";
import { isRank, standSideBySide } from "./several-columns";
import type { Table } from "../outline/tables";

/** The columns that give one loss for each row, with the columns that describe it. */
export interface Strand {
  readonly table: Table;
  readonly amounts: readonly Column[];
  /** With "each", it is one of several strands, and a blank in it is no missing amount. */
  readonly combine: Combine;
  readonly others: readonly Column[];
  /** The unit of its amounts, such as 1000. */
  readonly unit: number;
}

export function strandsOf(
  table: Table,
  all: readonly Column[],
  amounts: readonly Column[],
  combine: Combine,
  unit: number,
): Strand[] {
  // A few figures beyond an empty column are another table, whose labels say nothing of these rows.
  const foreignPanels = new Set(
    all.filter(({ content, filled }) => content === "amounts" && filled < 0.9).map(({ panel }) => panel),
  );
  const strand = (own: readonly Column[], beside: readonly Column[]): Strand => {
    const others = beside.filter(
      (column) => !amounts.includes(column) && (column.panel === own[0].panel || !foreignPanels.has(column.panel)),
    );
    return { table, amounts: own, combine, others, unit };
  };
  if (combine !== "each") return [strand(amounts, all)];
  if (!standSideBySide(amounts, all)) {
    const beside = all.map((column) => (isRank(column) ? { ...column, filled: 0 } : column));
    return amounts.map((column) => strand([column], beside));
  }
  const before = amounts[0].index - all.findIndex(({ content }) => content !== "nothing");
  const width = amounts[1].index - amounts[0].index;
  return amounts.map((column) => strand([column], all.slice(column.index - before, column.index - before + width)));
}

/** The columns of each valuation. With "last sum", a valuation ends where its kind of heading comes again. */
export function valuationsAmong(columns: readonly Column[], combine: "last" | "last sum"): Column[][] {
  const valuations: Column[][] = [];
  for (const column of columns) {
    const { role, year, day } = column.heading;
    const open = combine === "last sum" ? valuations.at(-1) : undefined;
    if (open?.every(({ heading }) => heading.role !== role && heading.year === year && heading.day === day))
      open.push(column);
    else valuations.push([column]);
  }
  return valuations;
}
