// Short digests of what was written, which tell later what has been edited without keeping a copy of it.
import { blockAddress, replaceSheetNames } from "../../cells/address";
import type { CellValue, Place } from "../../cells/workbook";
import type { FiledSheet } from "../../programme/draft/filed";
import { fingerprint } from "../../programme/fingerprint";
import type { Contents } from "./contents";

/** A longer sheet is taken in bands of several rows, so that a list of any length leaves a small record. */
const MOST_BANDS = 250;

type Prints = Pick<FiledSheet, "band" | "fingerprints">;
type Spills = FiledSheet["spills"];

/** Of the formulas and the constants. `inputs` are followed by their names instead. */
export function takeFingerprints(contents: Contents, spills: Spills, inputs: readonly Place[]): Prints {
  const band = Math.ceil(contents.area.values.length / MOST_BANDS);
  const bands = entriesByBand(contents, band, spills, inputs);
  const prints = bands.map((columns) => columns.map((entries) => (entries.length > 0 ? fingerprint(entries) : "")));
  return { band, fingerprints: prints.map((columns) => columns.join(" ").trimEnd()) };
}

/** The addresses of the cells, or of the parts of a long column, that are not as they were written. */
export function changedCells(
  contents: Contents,
  { band, fingerprints, spills }: FiledSheet,
  inputs: readonly Place[],
): string[] {
  const bands = entriesByBand(contents, band, spills, inputs);
  const changed: string[] = [];
  for (let i = 0; i < Math.max(bands.length, fingerprints.length); i++) {
    const [now, then] = [bands.at(i) ?? [], fingerprints.at(i)?.split(" ") ?? []];
    for (let column = 0; column < Math.max(now.length, then.length); column++) {
      const entries = now.at(column) ?? [];
      // Deleting one of the sheets breaks the formulas of the others, and that is no edit to keep.
      if (entries.some(([, entry]) => typeof entry === "string" && /^=.*#REF!/.test(entry))) continue;
      if ((entries.length > 0 ? fingerprint(entries) : "") === (then.at(column) ?? "")) continue;
      changed.push(blockAddress({ row: i * band, column, rows: band, columns: 1 }));
    }
  }
  return changed;
}

/** For each band and column, the row and the content of each cell that holds something of its own. */
function entriesByBand(
  { area: { values, formulas } }: Contents,
  band: number,
  spills: Spills,
  inputs: readonly Place[],
) {
  const named = new Set(inputs.map(({ row, column }) => `${row} ${column}`));
  const isSpilled = (row: number, column: number) =>
    spills.some(([top, left, rows]) => column === left && row >= top && row < top + rows);
  const bands: [number, CellValue][][][] = [];
  values.forEach((cells, row) => {
    const columns = (bands[Math.floor(row / band)] ??= cells.map(() => []));
    cells.forEach((value, column) => {
      const formula = formulas[row][column];
      if (named.has(`${row} ${column}`) || (!formula && (value === null || isSpilled(row, column)))) return;
      // A sheet may be renamed. What is typed into a spill shows only in that it blocks the formula.
      const isBlocked = typeof value === "object" && value?.error === "#SPILL!";
      columns[column].push([row, formula && !isBlocked ? withoutSheets(formula) : value]);
    });
  });
  return bands;
}

function withoutSheets(formula: string): string {
  return formula.includes("#REF!") ? formula : replaceSheetNames(formula, () => undefined);
}
