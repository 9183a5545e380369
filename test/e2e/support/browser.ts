// A browser and a server on the built files. A test fails if one of its pages throws, logs an error, breaks its content
// security policy or sends a request to another site.
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { serveFolder } from "../../../src/hosts/command/server";
import { findBrowser, NO_BROWSER } from "../../../tools/find-browser";
import { freshBuild } from "../../support/build";

export const DIST = freshBuild("functions", "pane", "excel", "sandbox", "command");

const executablePath = findBrowser();

let browser;
const servers = [];
const contexts = [];
const faults = [];
let site;

/** `describe` for browser tests. A page opened in a test closes with it; one opened in `beforeAll` stays. */
export function describeInBrowser(name, body) {
  if (!executablePath) {
    if (process.env.CI === "true") return test(name, () => Promise.reject(new Error(NO_BROWSER)));
    process.stderr.write(`${NO_BROWSER} Skipping the browser tests of "${name}".\n`);
    return describe.skip(name, body);
  }
  describe(name, () => {
    // A click is lost if background work moves its button at that moment. The first failure is still printed.
    jest.retryTimes(1, { logErrorsBeforeRetry: true });
    let shared = 0;
    beforeAll(async () => {
      site = await serve(DIST);
      browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    });
    beforeEach(() => void (shared = contexts.length));
    afterEach(async () => {
      const found = faults.splice(0);
      for (const context of contexts.splice(shared)) await context.close();
      faults.length = 0;
      expect(found).toEqual([]);
    });
    afterAll(async () => {
      contexts.length = 0;
      await browser?.close();
      for (const server of servers.splice(0)) server.close();
    });
    body();
  });
}

/** Serves a folder on loopback until the tests end, and gives its address. */
export async function serve(folder) {
  const server = createServer(serveFolder(folder));
  servers.push(server);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * Opens a path of the build, or an address from `serve`. `prepare(page)` runs first: a route that it adds answers in
 * place of the network. Other options are Playwright's: `locale`, `colorScheme`, `forcedColors`, `viewport`.
 */
export async function openPage(path, { prepare = undefined, ...options } = {}) {
  const url = new URL(path, site);
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    locale: "en-US",
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  contexts.push(context);
  context.setDefaultTimeout(60_000);
  await context.route(
    ({ origin }) => origin !== url.origin,
    (route) => {
      faults.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on("weberror", (event) => faults.push(`Page error: ${event.error().stack ?? event.error()}`));
  context.on("console", (message) => {
    const source = message.location().url;
    if (message.type() === "error" && !source.endsWith("/favicon.ico")) faults.push(`${message.text()} (${source})`);
  });
  // A violation that the page catches, as around an eval, is not logged.
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", (event) =>
      console.error(`CSP violation: ${event.violatedDirective} ${event.blockedURI} in ${event.sourceFile}`),
    ),
  );
  const page = await context.newPage();
  await prepare?.(page);
  await page.goto(url.href, { waitUntil: "domcontentloaded" });
  return page;
}

/** The faults seen so far, for a test that expects some. They then no longer fail it. */
export function takeFaults() {
  return faults.splice(0);
}

/** What axe finds wrong with a page or frame, one line for each element. */
export async function accessibilityViolations(frame) {
  await frame.evaluate((await import("axe-core")).default.source);
  const { violations } = await frame.evaluate(() => window.axe.run(document, { iframes: false }));
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
