// The entry of the sandbox: the built functions and the built pane, beside a spreadsheet.
import { IUndoRedoService, LifecycleService, LifecycleStages } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { blockAddress, cellAddress } from "../../cells/address";
import { watchColorScheme } from "./color-scheme";
import { errorMessage, readArea } from "./cells";
import { drawChart } from "./chart";
import { registerCustomFunctions } from "./custom-functions";
import { EXAMPLE_LOSSES, exampleSheet } from "./example";
import { Grid } from "./grid";
import { takeOverPaste } from "./paste";
import { calculated, startUniver } from "./spreadsheet";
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
  await workbook.addSheet(exampleSheet());
  book.moveActiveSheet(0);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
  await workbook.select(EXAMPLE_LOSSES);
  followSheet(api, workbook);
  takeOverPaste(api, workbook, (error) => api.showMessage({ content: error.message }));
  await calculated(injector);
  await showPane(workbook);
  // For the browser tests, and for anyone at the console.
  Object.assign(window, { sandbox: { api, workbook, Grid } });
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
    drawChart(element("chart-canvas"), values);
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
