// taskpane.html with Microsoft's real Office.js, from the npm copy, and a stand-in for the Windows program around it.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { excelSession } from "../hosts/support/excel-session";
import { FakeExcel } from "../hosts/support/fake-excel";
import { DECLARED } from "../hosts/support/manifest";
import { describeInBrowser, DIST, openPage, serve, takeFaults } from "./support/browser";

const OFFICE_JS = dirname(require.resolve("@microsoft/office-js/dist/office.js"));
const CDN = "https://officeapis.public.onecdn.static.microsoft/1/";
const OLD_CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";

const BLOCKED_TELEMETRY = /^(Connecting to '|CSP violation: connect-src )https:\/\/\w+\.pipe\.aria\.microsoft\.com\//;

const answerForCdn = (page) =>
  page.route(`${CDN}**`, (route) => route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }));

/** Runs in the page: what Excel on Windows offers to Office.js. */
function offerHost(sets) {
  const answers = {
    GetAppType: 1,
    GetAppVersionMajor: 16,
    GetAppUILocale: "en-US",
    GetAppCapabilities: 1,
    GetControlIntegrationLevel: 0,
    GetSupportedMatrix: JSON.stringify(sets),
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: 0x262626 }),
    GetSettings: { Read() {}, Write() {} },
  };
  const [REQUEST, MESSAGE_EVENT] = [93, 33];
  const safeArray = (...items) => ({ toArray: () => items });
  const succeeded = (...payload) => safeArray(0, ...payload);
  window.external = {
    // The last field holds the flags for a shared runtime with custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$3",
    GetContext: () => new Proxy({}, { get: (_, name) => () => answers[name] }),
    async Execute(id, [request], done) {
      window.readyForFunctions ||= /ReadyForCustomFunctions/.test(request[4]);
      if (id === REQUEST) done(succeeded([200, [], await window.askExcel(request[4])]));
    },
    RegisterEvent(id, _target, handler, done) {
      if (id === MESSAGE_EVENT) window.tellAddIn = (entries) => handler(id, safeArray(...entries));
      done(succeeded());
    },
  };
}

async function actAsExcel(page, excel) {
  const sets = Object.fromEntries(Object.entries(DECLARED).map(([name, version]) => [name.toLowerCase(), version]));
  await page.addInitScript(offerHost, sets);
  await page.exposeFunction("askExcel", excelSession(excel));
}

/** Calls a custom function as Excel does, through Microsoft's runtime, and gives what that sends back. */
async function calculate(page, excel, name, args) {
  const result = new Promise((resolve) => (excel.CustomFunctions.SetInvocationResults = ([first]) => resolve(first)));
  const [CUSTOM_FUNCTION, INVOCATION] = [1, 1000];
  await page.waitForFunction(() => window.readyForFunctions);
  await page.evaluate(
    (entry) => window.tellAddIn([entry]),
    [CUSTOM_FUNCTION, INVOCATION, "", JSON.stringify([1, name, args, "", 0])],
  );
  return result;
}

function workbookWithLosses() {
  const excel = Object.assign(new FakeExcel(), {
    CustomFunctions: {},
    TelemetryService: { SendTelemetryEvent() {} },
    AddinInternalService: { NotifyActionHandlerReady() {} },
  });
  excel.addSheet("Losses", [
    ["Incurred"],
    ...Array.from({ length: 40 }, (_, i) => [Math.round(1e6 / ((i + 1) / 41) ** 0.6)]),
  ]);
  return excel;
}

/** Office.js reports to Microsoft, which the page's policy stops. Nothing else may go wrong. */
function expectOnlyBlockedTelemetry() {
  expect(takeFaults().filter((fault) => !BLOCKED_TELEMETRY.test(fault))).toEqual([]);
}

describeInBrowser("the add-in's page", () => {
  test("calculates without waiting for the pane, which then talks to Excel", async () => {
    const excel = workbookWithLosses();
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const prepare = async (page) => {
      await answerForCdn(page);
      await actAsExcel(page, excel);
      await page.route("**/pane.js", (route) => held.then(() => route.fallback()));
    };
    const page = await openPage("/taskpane.html", { prepare, viewport: { width: 320, height: 800 } });
    expect(await calculate(page, excel, "PARETO_FREQ", [[[2]], [[1]], [[1]], null, null])).toMatchObject({
      value: [[0.5]],
    });
    expect(await calculate(page, excel, "PARETO_FREQ", [[[2]], [[-1]], [[1]], null, null])).toMatchObject({
      failed: true,
      value: expect.stringContaining("alpha (-1)"),
    });
    expect(await calculate(page, excel, "PARETO_FREQ", [[[2]], [[1], [-1]], [[1]], null, null])).toMatchObject({
      value: [[0.5], [{ code: "#VALUE!", message: expect.stringContaining("alpha (-1)") }]],
    });
    await page.getByText("Loading XL Pricer").waitFor();
    release();
    await page.getByRole("tablist").first().waitFor();
    await page
      .getByRole("button", { name: /read.*selection/i })
      .first()
      .click();
    await page
      .getByText(/40 losses/)
      .first()
      .waitFor();
    expectOnlyBlockedTelemetry();
  });

  // Chromium gives a hidden page, as behind a closed pane, a timer once a second or less.
  test("a long call pauses many times, and never by a timer", async () => {
    const excel = workbookWithLosses();
    const countPauses = () => {
      const [timer, Channel] = [window.setTimeout, window.MessageChannel];
      const count = (kind) => new Error().stack.includes("/functions.js") && window.pauses[kind]++;
      window.pauses = { timers: 0, messages: 0 };
      window.setTimeout = (...args) => (count("timers"), timer(...args));
      window.MessageChannel = function () {
        return (count("messages"), new Channel());
      };
    };
    const prepare = (page) =>
      Promise.all([answerForCdn(page), actAsExcel(page, excel), page.addInitScript(countPauses)]);
    const page = await openPage("/taskpane.html", { prepare });
    const study = [50, "pareto(threshold=1, alpha=2)", 1, 2, 2, 400_000].map((value) => [[value]]);
    const { value } = await calculate(page, excel, "METHOD_STUDY", [...study, null, null, null, null]);
    expect(value).toHaveLength(7);
    const { timers, messages } = await page.evaluate(() => window.pauses);
    expect([timers, messages > 2]).toEqual([0, true]);
    expectOnlyBlockedTelemetry();
  });

  test("outside Excel, it points to the sandbox", async () => {
    const page = await openPage("/taskpane.html", { prepare: answerForCdn });
    await page.getByRole("link", { name: "sandbox" }).waitFor();
    expectOnlyBlockedTelemetry();
  });

  test("without Office.js, it says so", async () => {
    const page = await openPage("/taskpane.html", {
      prepare: (page) => page.route(`${CDN}**`, (route) => route.abort()),
    });
    expect(await page.getByRole("alert").textContent()).toContain("Office.js could not be loaded");
    takeFaults();
  });

  test.each([CDN, OLD_CDN])("Office.js may open its trust frame at %s", async (base) => {
    const address = `${base}AgaveErrorUX/index.html`;
    const prepare = async (page) => {
      await answerForCdn(page);
      const body = "<script>parent.postMessage('trusted', '*')</script>";
      await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
    };
    const page = await openPage("/taskpane.html", { prepare });
    const answer = (src) =>
      new Promise((resolve) => {
        addEventListener("message", ({ data }) => data === "trusted" && resolve(data));
        addEventListener(
          "securitypolicyviolation",
          (event) => event.violatedDirective === "frame-src" && resolve("blocked"),
        );
        document.body.append(Object.assign(document.createElement("iframe"), { src }));
      });
    expect(await page.evaluate(answer, address)).toBe("trusted");
    expectOnlyBlockedTelemetry();
  });

  test("a start that hangs says so", async () => {
    const prepare = async (page) => {
      const body = "Office = { onReady: () => new Promise(() => {}) }; CustomFunctions = { associate() {} };";
      await page.route(`${CDN}**`, (route) => route.fulfill({ contentType: "text/javascript", body }));
      await page.clock.install();
    };
    const page = await openPage("/taskpane.html", { prepare });
    await page.clock.fastForward(21_000);
    expect(await page.getByRole("alert").textContent()).toContain("still waiting for Excel");
  });

  test("an engine that is too old is told the minimum", async () => {
    const prepare = async (page) => {
      await answerForCdn(page);
      await page.addInitScript(() => delete Array.prototype.toReversed);
    };
    const page = await openPage("/taskpane.html", { prepare });
    expect(await page.getByRole("alert").textContent()).toContain("Safari 16.4");
    expectOnlyBlockedTelemetry();
  });

  test("it waits for a cell edit to end, and warns of a 1904 workbook", async () => {
    const excel = Object.assign(workbookWithLosses(), { editing: true, countsFrom1904: true });
    const prepare = (page) => Promise.all([answerForCdn(page), actAsExcel(page, excel)]);
    const page = await openPage("/taskpane.html", { prepare, viewport: { width: 320, height: 800 } });
    await page.getByText("when you leave the cell").waitFor();
    excel.editing = false;
    await page.getByRole("tablist").first().waitFor();
    await page.getByText("counts days from 1904").waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
    expectOnlyBlockedTelemetry();
  });

  test("exported for an intranet, it and the sandbox run under a sub-path with no other site", async () => {
    const folder = mkdtempSync(join(tmpdir(), "xl-pricer-test-"));
    try {
      const site = ["--url", "https://intranet.example/tools/xl", "--office-js", OFFICE_JS, join(folder, "tools/xl")];
      execFileSync(process.execPath, [join(DIST, "node/command.js"), "export", ...site]);
      const address = `${await serve(folder)}/tools/xl`;
      const pane = await openPage(`${address}/taskpane.html`, {
        prepare: (page) => actAsExcel(page, workbookWithLosses()),
      });
      await pane.getByRole("tablist").first().waitFor();
      expectOnlyBlockedTelemetry();
      await pane.close();
      const sandbox = await openPage(`${address}/`);
      await sandbox.frameLocator("#pane").getByRole("tablist").first().waitFor();
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
