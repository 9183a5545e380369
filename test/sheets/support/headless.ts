// The sandbox's workbook on a Univer without a user interface. univer.ts bundles this file, and runs it.
import { LocaleType, LogLevel, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import "@univerjs/engine-formula/facade";
import "@univerjs/sheets-formula/facade";
import { mendArrayConstants } from "../../../src/hosts/sandbox/array-constants";
import { registerCustomFunctions } from "../../../src/hosts/sandbox/custom-functions";
import { SandboxWorkbook, SHEET_SIZE } from "../../../src/hosts/sandbox/workbook";

mendArrayConstants();

export async function start() {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.ERROR });
  for (const plugin of [UniverFormulaEnginePlugin, UniverSheetsPlugin, UniverSheetsFormulaPlugin]) {
    univer.registerPlugin(plugin);
  }
  const api = FUniver.newAPI(univer);
  const book = api.createWorkbook({ sheets: { own: { id: "own", name: "Sheet1", ...SHEET_SIZE } } });
  await registerCustomFunctions(univer.__getInjector());
  const workbook = new SandboxWorkbook(api, univer.__getInjector(), book);
  // These belong to the user interface.
  book.isCellEditing = () => false;
  workbook.select = async () => undefined;
  return { workbook, close: () => univer.dispose() };
}
