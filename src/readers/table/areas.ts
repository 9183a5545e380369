// Selected areas, as the reader takes them.
import { isLikelyDate } from "../../cells/dates";
import { DAYS_1900_TO_1904, type Area, type Block } from "../../cells/workbook";
import { Grid } from "./grid";

export function blockOf({ sheet, row, column, values }: Area): Block {
  return { sheet, row, column, rows: values.length, columns: values[0]?.length ?? 0 };
}

/** One grid of the rows and columns that any area touches, so that a cell selected twice counts once. */
export function gridOf(given: readonly Area[]): Grid {
  const areas = given.map(countedFrom1900);
  const touched = (start: (area: Area) => number, count: (block: Block) => number) =>
    [...new Set(areas.flatMap((area) => Array.from({ length: count(blockOf(area)) }, (_, i) => start(area) + i)))].sort(
      (a, b) => a - b,
    );
  const rows = touched(
    ({ row }) => row,
    (block) => block.rows,
  );
  const columns = touched(
    ({ column }) => column,
    (block) => block.columns,
  );
  const lookUp = <T>(table: (area: Area) => readonly (readonly T[])[], row: number, column: number) => {
    for (const area of areas) {
      const found: T | undefined = table(area)[rows[row] - area.row]?.[columns[column] - area.column];
      if (found !== undefined) return found;
    }
    return undefined;
  };
  const values =
    areas.length === 1
      ? areas[0].values
      : rows.map((_, row) => columns.map((_, column) => lookUp((area) => area.values, row, column)));
  const hidden = new Set(areas.flatMap((area) => area.hiddenRows.map((row) => area.row + row)));
  return Grid.of(values, {
    sheetRow: (row) => rows[row],
    sheetColumn: (column) => columns[column],
    formula: (row, column) => lookUp((area) => area.formulas, row, column),
    isHidden: (row) => hidden.has(rows[row]),
    hasDateFormat: (column) => areas.some((area) => area.dateColumns[columns[column] - area.column]),
  });
}

/** The readers count days from 1900. Only its column's format shows that a number is a date. */
function countedFrom1900(area: Area): Area {
  if (!area.countsFrom1904) return area;
  const values = area.values.map((row) =>
    row.map((cell, column) =>
      typeof cell === "number" && area.dateColumns[column] && isLikelyDate(cell + DAYS_1900_TO_1904)
        ? cell + DAYS_1900_TO_1904
        : cell,
    ),
  );
  return { ...area, values };
}
