// The pricing as a sheet: of live formulas for a colleague, or of values for those without the add-in.
import { blockAddress, cellAddress, freeSheetName, reference } from "../../cells/address";
import type { Pricing } from "../../programme/prices";
import { WorkbookError, type CellValue, type NewChart, type ReadOptions, type Workbook } from "../../cells/workbook";
import { addBasis, addYears, amountFormat } from "./basis-rows";
import { addMethods, addPremiums, addTower } from "./layer-rows";
import { isFigure, Layout, type Figure } from "../layout";
import { lossCells, type LossCells } from "./loss-cells";

const COLUMN_WIDTHS = [36, 17, 17, 21, 26, 17, 19, 17, 17, 36];
/** Indexed losses past these keep the general format, which spares writing a cell for each. */
const MOST_FORMATTED = 3000;
const CHART = { column: 3, rows: 18, columns: 6 };

/** Without `cells` the layout serves only for values. `notes` are the pane's warnings. */
function layOut(pricing: Pricing, notes: readonly string[], cells?: LossCells) {
  const { list, index } = pricing.fit.experience;
  const layout = new Layout();
  layout.add({ value: "Excess-of-loss pricing", style: "title" });
  layout.note(`Losses: ${list.origin}${list.heading ? ` (${list.heading})` : ""}. ${cells?.copied ?? ""}`.trim());
  layout.note(
    cells
      ? "Shaded cells are inputs. The formulas need the XL Pricer add-in."
      : "Values only: nothing here recalculates.",
  );

  if (notes.length > 0) layout.section("Warnings when this sheet was written");
  for (const note of notes) layout.note(note);

  // The indexed losses spill down beside everything else, clear of the widest row.
  const widest = Math.max(COLUMN_WIDTHS.length, ...pricing.layers.map(({ layer }) => 6 + layer.rates.length));
  const indexed = cells && index && { ...cells.losses, row: 2, column: widest + 1 };
  const losses = indexed ? blockAddress(indexed, true) : cells ? reference(cells.losses) : "";

  const years = addYears(layout, pricing);
  const chartRow = layout.next + 1;
  const basis = addBasis(layout, pricing, losses, years);
  const tower = addTower(layout, pricing);
  const data = addMethods(layout, pricing, basis, tower);
  addPremiums(layout, pricing, basis, tower, cells !== undefined);

  if (indexed && cells.years && years.index) {
    const formula = `RE.AS_IF(${reference(cells.losses)},${reference(cells.years)},${years.index.join()})`;
    layout.put(indexed.row - 1, indexed.column, { value: "Indexed losses", style: "heading" });
    for (let i = 0; i < Math.min(indexed.rows, MOST_FORMATTED); i++) {
      layout.put(indexed.row + i, indexed.column, {
        formula: i === 0 ? formula : undefined,
        format: amountFormat(pricing),
      });
    }
  }
  const chart: NewChart = { title: "Expected loss by method", data, position: { ...CHART, row: chartRow } };
  return { layout, chart, columnWidths: indexed ? [...COLUMN_WIDTHS, 4, 17] : COLUMN_WIDTHS };
}

async function addSheet(
  workbook: Workbook,
  wanted: string,
  pricing: Pricing,
  notes: readonly string[],
  cells?: LossCells,
) {
  const { layout, ...rest } = layOut(pricing, notes, cells);
  const name = freeSheetName(wanted, await workbook.sheetNames());
  await workbook.addSheet({ name, cells: layout.cells(cells ? "formulas" : "values"), ...rest });
  return { name, layout };
}

export async function writeValues(workbook: Workbook, pricing: Pricing, notes: readonly string[]): Promise<string> {
  const { name } = await addSheet(workbook, "Pricing values", pricing, notes);
  return `Added the sheet “${name}”, which needs no add-in.`;
}

/** Reads the sheet back once it has calculated, and rejects if a cell differs from the pane's figure. */
export async function writePricing(
  workbook: Workbook,
  pricing: Pricing,
  notes: readonly string[],
  options: ReadOptions,
): Promise<string> {
  const { list, index } = pricing.fit.experience;
  const cells = await lossCells(workbook, list, index !== undefined, options);
  options.signal?.throwIfAborted();
  const { name, layout } = await addSheet(workbook, "Pricing", pricing, notes, cells);
  const { values } = await workbook.read({ ...layout.extent, sheet: name }, options);
  const differing = layout.rows.flatMap((entries, row) =>
    entries.flatMap((entry, column) =>
      isFigure(entry) && !agrees(entry, values[row][column]) ? cellAddress(row, column) : [],
    ),
  );
  if (differing.length > 0) {
    const more = differing.length > 3 ? ` and ${differing.length - 3} more` : "";
    throw new WorkbookError(
      `Added the sheet “${name}”, but ${differing.slice(0, 3).join(", ")}${more} did not give the pane's figures. ` +
        "Check that calculation is automatic and has finished before you rely on it.",
    );
  }
  return `Added the sheet “${name}”. Its formulas give the pane's figures. ${cells.copied ?? ""}`.trim();
}

/** The loosest accuracy that a function on the sheet promises: that of the loadings by distortion. */
const TOLERANCE = 1e-4;

function agrees({ value, formula }: Figure, cell: CellValue): boolean {
  if (value === undefined || !formula) return true;
  if (value instanceof Error) return typeof cell !== "number";
  if (value === Infinity) return cell === "unlimited";
  if (typeof value === "string") return (cell ?? "") === value;
  return typeof cell === "number" && Math.abs(cell - value) <= TOLERANCE * Math.abs(value);
}
