// The entry of the sandbox: the built functions and the built pane, beside a spreadsheet.
import { IUndoRedoService, LifecycleService, LifecycleStages } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { blockAddress, cellAddress } from "../../cells/address";
import { watchColorScheme } from "./color-scheme";
import { errorMessage, readArea } from "./cells";
import { drawChart } from "./chart";
import { registerCustomFunctions } from "./custom-functions";
import { exampleSheet } from "./example";
import { sheetsOfFile } from "./file-sheets";
import { takeOverPaste } from "./paste";
import { calculated, startUniver } from "./spreadsheet";
import { submission } from "./submission";
import { SandboxWorkbook, SHEET_SIZE } from "./workbook";
import "./sandbox.css";

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

async function start(): Promise<void> {
  const { api, injector } = startUniver(element("sheet"));
  watchColorScheme((theme) => api.toggleDarkMode(theme === "dark"));
  const book = api.createWorkbook({ sheets: { own: { id: "own", name: "Your losses", ...SHEET_SIZE } } });
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  await registerCustomFunctions(injector);

  const workbook = new SandboxWorkbook(api, injector, book);
  const { sheets, list } = submission();
  const own = book.getActiveSheet();
  await workbook.addSheets([...sheets, exampleSheet()]);
  book.moveSheet(own, sheets.length + 1);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  await workbook.select(list);
  followSheet(api, workbook);
  takeOverPaste(api, workbook, (error) => api.showMessage({ content: error.message }));
  offerToOpen(workbook);
  await calculated(injector);
  await showPane(workbook);
  // For the browser tests, and for anyone at the console.
  Object.assign(window, { sandbox: { api, workbook } });
}

function offerToOpen(workbook: SandboxWorkbook): void {
  const [button, input] = [element<HTMLButtonElement>("open"), element<HTMLInputElement>("file")];
  const say = (text: string) => (element("opened").textContent = text);
  const open = async (file: File) => {
    say(`Opening ${file.name}…`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { sheets, note = "" } = await sheetsOfFile(file.name, bytes, await workbook.sheetNames());
    await workbook.addSheets(sheets);
    say(`Opened ${file.name} as ${sheets.map(({ name }) => `“${name}”`).join(", ")}. ${note}`);
  };
  button.disabled = false;
  button.onclick = () => input.click();
  input.onchange = () => {
    const file = input.files?.[0];
    // So that the same file can be chosen again.
    input.value = "";
    if (file) open(file).catch((error: Error) => say(`Nothing was opened. ${error.message}`));
  };
}

/** Keeps the line for error messages and the chart in step with the sheet. */
function followSheet(api: FUniver, { book, charts }: SandboxWorkbook): void {
  let drawn = "";
  const update = () => {
    const sheet = book.getActiveSheet();
    const cell = sheet.getActiveCell();
    const message = cell && errorMessage(sheet, cell.getRow(), cell.getColumn());
    element("message").textContent = message ? `${cellAddress(cell.getRow(), cell.getColumn())}: ${message}` : "";

    const chart = charts.get(sheet.getSheetId());
    element("chart").hidden = !chart;
    if (!chart) return;
    const { values } = readArea(sheet, chart.data);
    const wanted = JSON.stringify([chart, values, api.isDarkMode()]);
    if (wanted === drawn) return;
    drawn = wanted;
    element("chart-title").textContent = chart.title;
    element("chart-place").textContent = blockAddress(chart.position);
    drawChart(element("chart-canvas"), values, chart.kind);
  };
  let frame = 0;
  api.addEvent(api.Event.CommandExecuted, () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(update);
  });
}

/** The pane has a frame to itself, as in Excel: its own width, styles and keyboard. */
function showPane(workbook: SandboxWorkbook): Promise<void> {
  const frame = element<HTMLIFrameElement>("pane");
  return new Promise((resolve) => {
    frame.onload = () => {
      const root = frame.contentDocument?.getElementById("pane");
      if (root) frame.contentWindow?.mountPane(root, workbook);
      resolve();
    };
    frame.src = "pane.html";
  });
}

start().catch((error: unknown) => {
  element("message").textContent = `The sandbox could not start. ${String(error)}`;
  throw error;
});
