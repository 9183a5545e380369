// The table that the user means by a selection.
import { WorkbookError, type Area, type Block, type ReadOptions, type Workbook } from "../../cells/workbook";
import { findTables, type FoundTable } from "../../readers/workbook/find-tables";
import { sheetCellsOf } from "./whole-workbook";

export interface SelectedTable {
  readonly area: Area;
  /** For its reader. */
  readonly choices: FoundTable["choices"];
  /** The sheet's other tables of its kind. */
  readonly others: readonly FoundTable[];
}

/** The selected block; or for one cell, the table around it with its titles and footnotes. */
export async function selectedTable(workbook: Workbook, options: ReadOptions): Promise<SelectedTable> {
  const areas = await workbook.readSelection({ ...options, widen: true });
  if (areas.length === 0) throw new WorkbookError("The selection is empty. Select the table first.");
  if (areas.length > 1) throw new WorkbookError("Select the table as one block of cells.");
  const asSelected = { area: areas[0], choices: {}, others: [] };
  if (areas[0].values.length > MOST_ROWS_LOOKED_AROUND) return asSelected;
  const [cell] = await workbook.readSelection({ signal: options.signal });
  if (cell?.values.flat().length !== 1) return asSelected;
  const tables = findTables(sheetCellsOf(await workbook.readSheet(cell.sheet, options)));
  const holds = ({ row, column, rows, columns }: Block) =>
    cell.row >= row && cell.row < row + rows && cell.column >= column && cell.column < column + columns;
  const found = tables.find(({ kind, block }) => kind && holds(block));
  if (!found) return asSelected;
  const others = tables.filter((table) => table !== found && table.kind === found.kind);
  return { area: await workbook.read(found.block, options), choices: found.choices, others };
}

/** A longer table has its sheet to itself, and reading that again would take seconds. */
const MOST_ROWS_LOOKED_AROUND = 20_000;
