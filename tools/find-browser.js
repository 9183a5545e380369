const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");

const NO_BROWSER = "No Chromium, Chrome or Edge was found. Install one, or name it in XL_BROWSER.";

/** An installed Chromium, Chrome or Edge. XL_BROWSER names one that is somewhere else. */
function findBrowser() {
  const { XL_BROWSER, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  if (XL_BROWSER) return [XL_BROWSER].find(existsSync);
  const within = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((at) => join(at, name)));
  return [
    ...within(PATH.split(delimiter), ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"]),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...within(
      [PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA],
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
    ),
  ].find(existsSync);
}

module.exports = { findBrowser, NO_BROWSER };
