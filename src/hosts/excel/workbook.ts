import { WorkbookError, type Workbook } from "../../cells/workbook";
import { version } from "../version";
import { toRange } from "./ranges";
import { countsFrom1904, readBlocks, readSheet, selectedBlocks } from "./read";
import { findSheet, run } from "./run";
import { listSheets } from "./sheet-ids";
import { addSheets, copyAsValues, replaceSheets } from "./sheets";
import { watchSheets } from "./watch";
import { writeCells } from "./write";

/** Saved in users' workbooks: it must not change. */
const SETTINGS_KEY = "xl-pricer";
const EDIT_POLL_MILLISECONDS = 300;
/** Excel has no event for a change of theme. */
const THEME_POLL_MILLISECONDS = 5000;

/** The pane's Workbook over Office.js, which must be ready. `onWait` is called if Excel must first leave a cell. */
export async function excelWorkbook(onWait?: () => void): Promise<Workbook> {
  return {
    locale: await regionalLocale(onWait),
    version,
    countsFrom1904,
    readSelection: async (options = {}) => readBlocks(await selectedBlocks(options.widen ?? false), options),
    read: async (block, options = {}) => (await readBlocks([block], options))[0],
    readSheet: (sheet, options = {}) => readSheet(sheet, options),
    activeCell: () =>
      run(async (context) => {
        const cell = context.workbook.getActiveCell().load(["rowIndex", "columnIndex"]);
        const sheet = context.workbook.worksheets.getActiveWorksheet().load("name");
        await context.sync();
        return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
      }),
    select: (block) =>
      run(async (context) => {
        const sheet = await findSheet(context, block.sheet);
        sheet.activate();
        toRange(sheet, block).select();
        await context.sync();
      }),
    sheets: listSheets,
    sheetNames: () =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load("name");
        await context.sync();
        return sheets.items.map((sheet) => sheet.name);
      }),
    write: writeCells,
    addSheet: async (sheet) => (await addSheets([sheet]))[0],
    addSheets,
    replaceSheets,
    copyAsValues,
    watchSheets,
    loadSettings,
    saveSettings,
    watchTheme,
  };
}

/** The user's regional format. The language of the menus is no stand-in: it can make 1.500 mean 1.5 for 1,500. */
async function regionalLocale(onWait?: () => void): Promise<string> {
  for (;;) {
    try {
      return await run(async (context) => {
        const culture = context.workbook.application.cultureInfo.load("name");
        await context.sync();
        // Windows may append an order of sorting, as in de-DE_phoneb.
        return Intl.getCanonicalLocales(culture.name.split("_")[0])[0];
      });
    } catch (error) {
      if (!(error instanceof WorkbookError && error.isPassing)) throw error;
      onWait?.();
      await new Promise((resume) => setTimeout(resume, EDIT_POLL_MILLISECONDS));
    }
  }
}

/** Without a refresh, Office.js answers from the copy that it made when the add-in opened. */
function loadSettings(): Promise<string | undefined> {
  const { settings } = Office.context.document;
  return new Promise((resolve, reject) =>
    settings.refreshAsync(({ status, error }) => {
      const text: unknown = settings.get(SETTINGS_KEY);
      if (status === Office.AsyncResultStatus.Succeeded) resolve(typeof text === "string" ? text : undefined);
      else reject(new WorkbookError(`The pane's settings could not be read from this workbook: ${error.message}`));
    }),
  );
}

function saveSettings(text: string): Promise<void> {
  const { settings } = Office.context.document;
  settings.set(SETTINGS_KEY, text);
  return new Promise((resolve, reject) =>
    settings.saveAsync(({ status, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve();
      else reject(new WorkbookError(`The pane's settings could not be saved in this workbook: ${error.message}`));
    }),
  );
}

const watchTheme: Workbook["watchTheme"] = (listener) => {
  let theme = currentTheme();
  listener(theme);
  const timer = setInterval(() => {
    if (theme !== currentTheme()) listener((theme = currentTheme()));
  }, THEME_POLL_MILLISECONDS);
  return () => clearInterval(timer);
};

/** By the background's green, which is its brightness in every Office theme. */
function currentTheme(): "light" | "dark" {
  try {
    return parseInt(Office.context.officeTheme.bodyBackgroundColor.slice(-4, -2), 16) < 128 ? "dark" : "light";
  } catch {
    // Not every version of Excel reports its theme.
    return "light";
  }
}
