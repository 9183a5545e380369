// Microsoft's real proxy layer in Node. It throws on a property that was not loaded and synced, and on a member that
// needs a higher requirement set than the manifest declares.
import { readFileSync } from "node:fs";
import { createContext, runInContext } from "node:vm";
import { excelSession } from "./excel-session";
import { FakeExcel } from "./fake-excel";
import { isDeclared } from "./manifest";

const source = readFileSync(require.resolve("@microsoft/office-js/dist/excel-win32-16.01.debug.js"), "utf8");
const context = {
  requirements: { isSetSupported: isDeclared },
  displayLanguage: "en-GB",
  officeTheme: undefined,
  document: undefined,
};
const realm = createContext({
  navigator: { userAgent: "" },
  setTimeout,
  clearTimeout,
  console,
  OSF: {},
  OSFAriaLogger: { AriaLogger: {} },
  OSFPerformance: new Proxy({}, { get: () => () => 0 }),
});
runInContext("var window = this, self = this;", realm);
runInContext(source.slice(source.indexOf("var __extends"), source.indexOf("var OfficeExt;")), realm);
runInContext(source.slice(source.indexOf("var OfficeExtension;")), realm);
realm.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
const Office = Object.assign((realm.Office ??= {}), { context, AsyncResultStatus: { Succeeded: "succeeded" } });
Object.assign(globalThis, { Office, Excel: realm.Excel, OfficeExtension: realm.OfficeExtension });

/** Connects Office.js to a new workbook. `onRequest` runs before each round trip. */
export function openExcel() {
  const excel = Object.assign(new FakeExcel(), { context, saved: {}, readOnly: false, onRequest: () => {} });
  const answer = excelSession(excel);
  const executeAsync = async (_data, _flags, message) => {
    excel.onRequest();
    return { ErrorCode: "", ErrorMessage: "", Headers: {}, Body: JSON.parse(answer(JSON.stringify(message.Body))) };
  };
  // A private hook, which is why the package's version is pinned.
  const { SessionBase } = realm.OfficeExtension;
  SessionBase._overrideSession = Object.assign(new SessionBase(), {
    _resolveRequestUrlAndHeaderInfo: () => Promise.resolve(null),
    _createRequestExecutorOrNull: () => ({ executeAsync }),
  });
  // As in Excel, the add-in has a copy of the file's settings, which only a refresh brings up to date.
  let copy = {};
  const settings = {
    get: (key) => copy[key] ?? null,
    set: (key, value) => (copy[key] = value),
    refreshAsync(callback) {
      if (excel.offline) return callback({ status: "failed", error: { message: "The server is not there." } });
      copy = { ...excel.saved };
      callback({ status: "succeeded" });
    },
    saveAsync(callback) {
      if (excel.readOnly) return callback({ status: "failed", error: { message: "The file is read-only." } });
      Object.assign(excel.saved, copy);
      callback({ status: "succeeded" });
    },
  };
  // Excel's events come by the number of their kind.
  const { GenericEventRegistration } = realm.OfficeExtension;
  GenericEventRegistration._testReadyImpl = () => Promise.resolve();
  excel.raise = (messageType) => {
    const { eventMessageCategory: messageCategory, eventWorkbookId: targetId } = realm.OfficeExtension.Constants;
    const entries = [{ messageCategory, messageType, targetId, message: "{}" }];
    GenericEventRegistration.getGenericEventRegistration()._handleRichApiMessage({ entries });
  };
  Object.assign(context, { officeTheme: undefined, document: { settings } });
  return excel;
}
