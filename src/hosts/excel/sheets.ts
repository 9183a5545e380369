// Whole sheets: adding, replacing and copying them.
import { WorkbookError, type NewSheet, type SheetCopy } from "../../cells/workbook";
import { checkNamesAreFree, columnPixels } from "../cells";
import { addChart, makeAxesLogarithmic, removeChart } from "./chart";
import { EXTENT, toRange, toRectangle } from "./ranges";
import { readSheet } from "./read";
import { run } from "./run";
import { mark } from "./sheet-ids";
import { fill, unprotectedSheet } from "./write";

const POINTS_PER_PIXEL = 0.75;
/** More than any sheet of ours needs, so that only the width decides the scale. */
const MOST_PAGES = 9999;

export function addSheets(sheets: readonly NewSheet[]): Promise<string[]> {
  const names = sheets.map(({ name }) => name);
  return allOrNone(names, async () => {
    // Excel takes a reference to a sheet that is not yet there for one to another file.
    const ids = await run(async (context) => names.map((name) => mark(context.workbook.worksheets.add(name), name)));
    await fillSheets(sheets);
    return ids;
  });
}

export async function replaceSheets(sheets: readonly NewSheet[]): Promise<void> {
  const emptyAll = () =>
    run(async (context) => {
      const found = [];
      for (const { name } of sheets) found.push(await unprotectedSheet(context, name));
      for (const sheet of found) await empty(sheet);
    });
  await emptyAll();
  try {
    await fillSheets(sheets);
  } catch (error) {
    // Half a sheet could pass for a whole one.
    await emptyAll().catch(() => undefined);
    throw error;
  }
}

export async function copyAsValues(copies: readonly SheetCopy[]): Promise<string[]> {
  for (const { sheet } of copies) {
    // The copy of a protected sheet is protected too, and would keep its formulas.
    await run((context) => unprotectedSheet(context, sheet));
    // For its wait until the sheet is calculated.
    await readSheet(sheet, {});
  }
  const names = copies.map(({ name }) => name);
  return allOrNone(names, () =>
    run(async (context) => {
      const { worksheets } = context.workbook;
      const sources = copies.map(({ sheet }) => worksheets.getItem(sheet));
      const used = sources.map((source) => source.getUsedRangeOrNullObject(true).load(EXTENT));
      await context.sync();
      const ids = sources.map((source, i) => {
        const copy = source.copy("End");
        copy.name = names[i];
        if (!used[i].isNullObject) toRange(copy, toRectangle(used[i])).copyFrom(used[i], "Values");
        return mark(copy, names[i]);
      });
      if (names.length > 0) worksheets.getItem(names[0]).activate();
      return ids;
    }),
  );
}

/** Lets `add` add sheets of these names. If it fails they go again, since half a sheet could pass for a whole one. */
async function allOrNone<T>(names: readonly string[], add: () => Promise<T>): Promise<T> {
  await run(async (context) => {
    const sheets = context.workbook.worksheets.load("name");
    const protection = context.workbook.protection.load("protected");
    await context.sync();
    checkNamesAreFree(
      names,
      sheets.items.map(({ name }) => name),
    );
    if (protection.protected) {
      throw new WorkbookError("The workbook's structure is protected, so no sheet can be added. Unprotect it first.");
    }
  });
  try {
    return await add();
  } catch (error) {
    for (const name of names) {
      await run(async (context) => context.workbook.worksheets.getItem(name).delete()).catch(() => undefined);
    }
    throw error;
  }
}

/** Clears the cells: deleting them would turn every reference to them into #REF!. */
async function empty(sheet: Excel.Worksheet): Promise<void> {
  await removeChart(sheet);
  const all = sheet.getRange();
  all.conditionalFormats.clearAll();
  all.clear("All");
  // They would hide other things than the user chose to hide.
  all.rowHidden = false;
  all.columnHidden = false;
  sheet.freezePanes.unfreeze();
}

async function fillSheets(sheets: readonly NewSheet[]): Promise<void> {
  await run(async (context) => {
    const application = context.workbook.application.load("calculationMode");
    const targets = sheets.map(({ name }) => context.workbook.worksheets.getItem(name));
    await context.sync();
    for (const [i, sheet] of sheets.entries()) await fillSheet(targets[i], sheet);
    // In manual mode, a formula that was entered before its inputs keeps a stale value, and each pass settles one more
    // step between sheets. In any other mode, a second calculation can leave custom functions at #CALC!.
    const passes = application.calculationMode === "Manual" ? sheets.length : 0;
    for (let pass = 0; pass < passes; pass++) for (const target of targets) target.calculate(false);
    for (const [i, { chart }] of sheets.entries()) if (chart) await addChart(targets[i], chart);
    targets[0]?.activate();
  });
  // Excel can refuse this where no printer is installed, and the sheets are sound without it.
  for (const sheet of sheets) await setUpPage(sheet).catch(() => undefined);
  // So they are with plain axes, if it refuses a scale because a figure is 0.
  for (const { name } of sheets.filter(({ chart }) => chart?.kind === "curves"))
    await run(async (context) => makeAxesLogarithmic(context.workbook.worksheets.getItem(name))).catch(() => undefined);
}

async function fillSheet(target: Excel.Worksheet, sheet: NewSheet): Promise<void> {
  const { cells, columnWidths = [], frozen: { rows, columns } = { rows: 0, columns: 0 }, gridlines = true } = sheet;
  columnWidths.forEach((characters, column) => {
    target.getCell(0, column).format.columnWidth = columnPixels(characters) * POINTS_PER_PIXEL;
  });
  target.showGridlines = gridlines;
  if (rows > 0 && columns > 0) target.freezePanes.freezeAt(toRange(target, { row: 0, column: 0, rows, columns }));
  else if (rows > 0) target.freezePanes.freezeRows(rows);
  else if (columns > 0) target.freezePanes.freezeColumns(columns);
  for (const table of sheet.tables ?? []) target.tables.add(toRange(target, table), true);
  await fill(target, { row: 0, column: 0 }, cells);
}

async function setUpPage({ name, page }: NewSheet): Promise<void> {
  if (!page) return;
  await run(async (context) => {
    const { pageLayout } = context.workbook.worksheets.getItem(name);
    pageLayout.orientation = page.landscape ? "Landscape" : "Portrait";
    pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: MOST_PAGES };
    if (page.titleRows) pageLayout.setPrintTitleRows(`$1:$${page.titleRows}`);
  });
}
