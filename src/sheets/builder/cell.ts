import type { StyledCell } from "../../cells/workbook";

/** Without its "=". A function is called once all is laid out, so it can point at cells further down. */
export type Formula = string | (() => string);

export interface Cell extends Omit<StyledCell, "formula"> {
  readonly formula?: Formula;
  /** Another cell's formula fills it. */
  readonly spilled?: boolean;
}

/** Text is always text. `null` is a blank. */
export type Entry = Cell | number | string | boolean | null;

export function toCell(entry: Entry | undefined): Cell {
  if (entry === null || entry === undefined) return {};
  return typeof entry === "object" ? entry : { value: entry };
}

/** Figures stand at the right, and so does a word such as "unlimited" in the place of one. */
export function toFigure(entry: Entry | undefined, align: Cell["align"] = "right"): Cell {
  return entry === null || entry === undefined ? {} : { align, ...toCell(entry) };
}

export function toHeading(entry: Entry, align?: Cell["align"]): Cell {
  return { style: "heading", wrap: true, ...toFigure(entry, align) };
}

/** A shaded cell. Without a value it is left for the user to fill. */
export function input(value: number | string | undefined, format?: string): Cell {
  return { value: value === Infinity ? "unlimited" : value, style: "input", format };
}
