import { columnName } from "../../../cells/address";
import type { Grid } from "../../table/grid";
import type { Summary } from "../../table/labels";

const SUMS = /\b(?:SUM|SUMIFS?|SUBTOTAL|AGGREGATE|SUMPRODUCT)\(/i;
const STATISTICS = /\b(?:AVERAGE\w*|COUNT\w*|MEDIAN|MAX|MIN|STDEV[.\w]*)\(|\bSUBTOTAL\( ?(?:10)?[1-8] ?,/i;
const REFERENCE = /(?<![\w!$.:])\$?([A-Z]{1,3})(?:\$?(\d+))?(?::\$?([A-Z]{1,3})(?:\$?(\d+))?)?(?![\w(!])/g;
const TABLE_COLUMN = /\([^@]*\[[^@]*\]\)/;

/**
 * Whether a cell's formula sums up other rows of the list. One that adds paid and outstanding along its row, or
 * gathers a claim's payments from another sheet, gives a loss.
 */
export function summaryByFormula(grid: Grid, row: number, column: number): Summary | undefined {
  const formula = grid.formula(row, column)?.replace(/"[^"]*"|'[^']*'/g, "x");
  if (!formula) return undefined;
  const kind = STATISTICS.test(formula) ? "statistic" : SUMS.test(formula) ? "total" : undefined;
  if (kind && TABLE_COLUMN.test(formula) && !/IFS?\(/i.test(formula)) return kind;

  const [sheetRow, sheetColumn] = grid.place(row, column);
  const [ownRow, ownColumn] = [String(sheetRow + 1), columnName(sheetColumn)];
  const [ownLine, ownEntry] = grid.turned ? [ownRow, ownColumn] : [ownColumn, ownRow];
  let cellsInLine = 0;
  let usesOwnEntry = false;
  for (const [, left, top, right = left, bottom = top] of formula.matchAll(REFERENCE)) {
    if (top === undefined) continue;
    const [lines, entries] = grid.turned
      ? [
          [top, bottom],
          [left, right],
        ]
      : [
          [left, right],
          [top, bottom],
        ];
    if (entries.every((entry) => entry === ownEntry)) usesOwnEntry = true;
    else if (lines.every((line) => line === ownLine)) cellsInLine += kind ? 2 : 1;
  }
  if (cellsInLine < 2) return undefined;
  // MAX(D7, $E$2) caps a loss; SUMIF(A:A, A20, E2:E19) is a total for the year in A20.
  if (usesOwnEntry && !/IFS?\(/i.test(formula)) return undefined;
  return kind ?? (/^=[\s+$A-Z\d()]+$/.test(formula) ? "total" : undefined);
}
