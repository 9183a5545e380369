// The entry of taskpane.js. The page has loaded functions.js before it, so formulas do not wait for the pane.
import { DAYS_1900_TO_1904 } from "../../cells/workbook";
import { loadScript } from "../load-script";
import { excelWorkbook } from "./workbook";

/** A start takes a second or two. It goes on after the message, in case the line is only slow. */
const SLOW_START_MILLISECONDS = 20_000;
const SLOW_START =
  "XL Pricer is still waiting for Excel or for its own files. Close this pane and open it again. If that does not " +
  "help, ask whether a proxy or a browser extension blocks Office.js, at officeapis.public.onecdn.static.microsoft.";
const FROM_1904 =
  "This workbook counts days from 1904. The pane and its sheets allow for that. In formulas of your own, give RE. " +
  `functions years, or dates + ${DAYS_1900_TO_1904}: they would take a date cell for four years earlier.`;

function notice(role: "alert" | "status", textContent: string): HTMLElement {
  const element = Object.assign(document.createElement("p"), { className: "notice", textContent });
  element.setAttribute("role", role);
  return element;
}

async function start(root: HTMLElement, stopWatching: () => void): Promise<void> {
  if (typeof Office === "undefined") throw new Error("Office.js could not be loaded. Check the connection.");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    root.replaceChildren((document.getElementById("outside") as HTMLTemplateElement).content);
    return;
  }
  const onWait = () => {
    stopWatching();
    root.replaceChildren(notice("status", "XL Pricer starts when you leave the cell that is being edited."));
  };
  const connect = async () => {
    const workbook = await excelWorkbook(onWait);
    if (await workbook.countsFrom1904()) root.before(notice("status", FROM_1904));
    return workbook;
  };
  const [workbook] = await Promise.all([connect(), loadScript("pane.js")]);
  window.mountPane(root, workbook);
}

// It is gone if engine.js has found the browser too old.
const root = document.getElementById("pane");
if (root) {
  const timer = setTimeout(() => root.replaceChildren(notice("alert", SLOW_START)), SLOW_START_MILLISECONDS);
  const stopWatching = () => clearTimeout(timer);
  start(root, stopWatching)
    .catch((error: Error) => root.replaceChildren(notice("alert", `XL Pricer could not start. ${error.message}`)))
    .finally(stopWatching);
}
