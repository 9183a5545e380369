// "Insert formula": the chosen alpha, live, in the selected cell.
import { quote } from "../../core/errors";
import { cellAddress, reference } from "../../cells/address";
import type { Fit } from "../../programme/fit";
import type { Settings } from "../../programme/settings";
import type { Confirm } from "../confirm";
import { WorkbookError, type Block, type Place, type ReadOptions, type Workbook } from "../../cells/workbook";
import { alphaFormulas } from "./alpha-formulas";
import { lossCells, type LossCells } from "./loss-cells";

/** Resolves to what was done, or to nothing if the user declined. */
export async function insertAlpha(
  workbook: Workbook,
  fit: Fit,
  settings: Settings,
  confirm: Confirm,
  options: ReadOptions,
): Promise<string | undefined> {
  const { list, index } = fit.experience;
  const place = await choosePlace(workbook, list.source.blocks, confirm);
  if (!place) return undefined;
  const cells = settings.alpha === "market" ? undefined : await lossCells(workbook, list, index !== undefined, options);
  const losses = cells ? indexedLosses(cells, fit) : "";
  const formulas = alphaFormulas({ ...fit.priors, losses, threshold: fit.threshold, line: `"${settings.line}"` });
  options.signal?.throwIfAborted();
  await workbook.write(place, [[{ formula: `=${formulas[settings.alpha]}`, format: "0.000" }]]);
  await workbook.select({ ...place, rows: 1, columns: 1 });
  return `Inserted the formula in ${cellAddress(place.row, place.column)}. ${cells?.copied ?? ""}`.trim();
}

function indexedLosses({ losses, years }: LossCells, { experience: { index } }: Fit): string {
  if (!index || !years) return reference(losses);
  const table = `{${index.years.join(";")}},{${index.index.join(";")}}`;
  return `RE.AS_IF(${reference(losses)},${reference(years)},${table},${index.targetIndex})`;
}

/** The user has just selected the list, so the active cell is often in it. A formula there would destroy a loss. */
async function choosePlace(workbook: Workbook, list: readonly Block[], confirm: Confirm): Promise<Place | undefined> {
  const active = await workbook.activeCell();
  const address = cellAddress(active.row, active.column);
  if (list.some((block) => holds(block, active))) {
    const free = await freeCellBeside(workbook, active, list);
    const text = `${address} is part of the loss list. The formula can go in the empty cell ${cellAddress(free.row, free.column)}.`;
    return (await confirm({ title: "Insert beside the list?", text, action: "Insert" })) ? free : undefined;
  }
  const { values, formulas } = await workbook.read({ ...active, rows: 1, columns: 1 });
  const held = formulas[0][0] ?? values[0][0];
  if (held === null) return active;
  const text = `${address} holds ${quote(typeof held === "object" ? held.error : String(held))}. This cannot be undone.`;
  return (await confirm({ title: `Overwrite ${address}?`, text, action: "Overwrite" })) ? active : undefined;
}

function holds({ sheet, row, column, rows, columns }: Block, place: Place): boolean {
  const within = (index: number, first: number, count: number) => index >= first && index < first + count;
  return sheet === place.sheet && within(place.row, row, rows) && within(place.column, column, columns);
}

const COLUMNS_SEARCHED = 40;

/** With an empty cell before it, so that it does not become a column of the list. */
async function freeCellBeside(workbook: Workbook, active: Place, list: readonly Block[]): Promise<Place> {
  const column = Math.max(...list.map((block) => block.column + block.columns));
  const { values, formulas } = await workbook.read({ ...active, column, rows: 1, columns: COLUMNS_SEARCHED });
  const isFree = (i: number) => values[0][i] === null && formulas[0][i] === null;
  const offset = values[0].findIndex((_, i) => isFree(i - 1) && isFree(i));
  if (offset < 0) throw new WorkbookError("The selected cell is part of the loss list. Select an empty cell.");
  return { ...active, column: column + offset };
}
