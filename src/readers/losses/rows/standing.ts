// How much the rest of a row says for its amount being a claim's.
import { isKey, isTime, type Column } from "../columns/columns";
import { isPlainFigure } from "../../table/figures";
import { textOf, type Cell, type Row } from "../../table/grid";
import { readLabel, type Label } from "../../table/labels";
import type { Strand } from "../columns/strands";
import { dayIn, headedYearIn, yearIn } from "../../table/times";

export type Standing =
  /** It has a claim number or a date. */
  | "identified"
  /** It has the year or name that the other rows have, in a list without claim numbers and dates. */
  | "named"
  /** It lacks much of what the other rows have. */
  | "thin"
  /** It lacks all of that. */
  | "bare"
  /** The list has nothing but amounts. */
  | "alone";

export interface RowLook {
  readonly standing: Standing;
  /** `displacesKey`: it stands where a claim number, date or year should. */
  readonly label?: Label & { readonly displacesKey: boolean };
}

const STRENGTHS = { innocent: 0, loose: 1, plain: 2 };
/** Only a plain "Total" counts against a claim number or a date, and this is quicker than reading every label. */
const MAY_BE_TOTAL = /tot|s[ou]m|gesamt/i;

export function rowLooks({ amounts, others }: Strand): (cells: Row) => RowLook {
  const enough = Math.max(...amounts.map(({ filled }) => filled)) * 0.45;
  const isDetail = (column: Column) =>
    isKey(column) ||
    (isTime(column) && column.merging !== "sure") ||
    (column.content === "text" && !column.heading.isMoney);
  const details = others.filter((column) => column.filled >= enough && column.filled > 0 && isDetail(column));
  const keys = details.filter(isKey);
  const labelled = others.filter(
    ({ index, content }) => content !== "nothing" && (index < amounts[0].index || content !== "amounts"),
  );
  // In "Total | 8,455,550" to the right of a list, the label belongs to the figure beside it.
  const strayFigures = new Set(
    others.filter(({ index, filled }) => index > amounts[0].index && filled < 0.5).map(({ index }) => index),
  );

  const standingOf = (cells: Row): Standing => {
    if (details.length === 0) return "alone";
    let given = 0;
    for (const column of details) if (fits(column, cells[column.index])) given++;
    const isFull = given * 2 > details.length;
    if (given === details.length) return keys.length > 0 ? "identified" : "named";
    // A count can stand where a claim number would.
    const identifies = (key: Column) =>
      fits(key, cells[key.index]) && (isFull || !/^\d{1,4}$/.test(textOf(cells[key.index])));
    return keys.some(identifies) ? "identified" : given === 0 ? "bare" : isFull && keys.length === 0 ? "named" : "thin";
  };

  return (cells) => {
    const standing = standingOf(cells);
    let label: RowLook["label"];
    for (const column of labelled) {
      const cell = cells[column.index];
      if (typeof cell !== "string" || (column.content !== "text" && fits(column, cell))) continue;
      if (standing === "identified" && column.content === "text" && !isKey(column) && !MAY_BE_TOTAL.test(cell))
        continue;
      if (
        column.index > amounts[0].index &&
        strayFigures.has(column.index + 1) &&
        isPlainFigure(cells[column.index + 1])
      )
        continue;
      const found = readLabel(cell);
      if (found && (!label || STRENGTHS[found.strength] > STRENGTHS[label.strength])) {
        label = { ...found, displacesKey: isKey(column) || isTime(column) };
      }
    }
    return { standing, label };
  };
}

/** Whether a cell is what its column holds: "2019 Total" is no year, and "12 claims" no claim number. */
function fits(column: Column, cell: Cell): boolean {
  if (column.content === "text" && yearIn(cell)) return false;
  if (typeof cell !== "string") return cell !== null;
  if (column.content === "text") return !isKey(column) || !readLabel(cell);
  if (column.content === "years")
    return (headedYearIn(cell) ?? dayIn(cell)) !== undefined && (cell.length === 4 || !readLabel(cell));
  return /\d/.test(cell) && !(/[a-z]{3}|TOT|SUM/.test(cell) && (readLabel(cell) ?? /^\d+ \D+$/.test(cell)));
}
