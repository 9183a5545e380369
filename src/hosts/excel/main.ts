// The entry of taskpane.js. The page has loaded functions.js before it, so formulas do not wait for the pane.
import { loadScript } from "../load-script";
import { excelWorkbook } from "./workbook";

async function start(root: HTMLElement): Promise<void> {
  if (typeof Office === "undefined") throw new Error("Office.js could not be loaded. Check the connection.");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    root.innerHTML =
      '<p class="notice">This page runs inside Excel. Without it, try the <a href="sandbox/index.html">sandbox</a>.</p>';
    return;
  }
  const [workbook] = await Promise.all([excelWorkbook(), loadScript("pane.js")]);
  window.mountPane(root, workbook);
}

const root = document.getElementById("pane") as HTMLElement;
start(root).catch((error: Error) => {
  const textContent = `XL Pricer could not start. ${error.message}`;
  root.replaceChildren(Object.assign(document.createElement("p"), { className: "notice", role: "alert", textContent }));
});
