import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { noticesOf } from "../../tools/notices";
import { freshBuild } from "../support/build";
import { writeFiles } from "./support/command";
import { ROOT } from "./support/manifest";

const DIST = freshBuild("functions", "pane", "excel", "sandbox", "library");
const read = (name) => readFileSync(join(DIST, name), "utf8");

test("every page has a content security policy that allows neither eval nor inline script", () => {
  const pages = readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith(".html"));
  expect(pages).toEqual(expect.arrayContaining(["taskpane.html", join("help", "index.html")]));
  for (const page of pages) {
    const policy = /http-equiv="?Content-Security-Policy"?\s+content="([^"]+)"/.exec(read(page))?.[1];
    expect([page, policy]).toEqual([page, expect.stringMatching(/^default-src '(none|self)'/)]);
    expect(policy).not.toMatch(/unsafe-eval|(default|script)-src[^;]*unsafe-inline|\*/);
  }
});

test("Univer is in the sandbox only, and the functions hold none of the pane's libraries", () => {
  expect(read("licenses/sandbox.txt")).toContain("@univerjs/core");
  expect(read("licenses/pane.txt")).toMatch(/^react-dom /m);
  expect(read("licenses/pane.txt")).not.toContain("@univerjs");
  expect(read("licenses/functions.txt")).not.toMatch(/^(@univerjs|@fluentui|react|chart\.js)/m);
});

test.each([
  ["MIT", true],
  ["(BSD-3-Clause OR GPL-2.0)", true],
  ["GPL-3.0-only", false],
  ["LGPL-2.1", false],
  ["(MIT OR ISC) AND GPL-2.0", false],
  [undefined, false],
])("a library under %s may be bundled: %s", (license, allowed) => {
  const folder = mkdtempSync(join(tmpdir(), "xl-pricer-test-"));
  writeFiles(folder, { "package.json": JSON.stringify({ name: "x", license }), LICENSE: "Terms", NOTICE: "Credit" });
  if (allowed) expect(noticesOf([folder])[0]).toContain("Terms\n\nCredit");
  else expect(() => noticesOf([folder])).toThrow("may not be bundled");
  rmSync(folder, { recursive: true });
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(ROOT, "package-lock.json"), "utf8")).not.toContain('"resolved"');
});

test("Univer and the library are minified, and the library's errors keep their names", () => {
  for (const file of ["sandbox/univer.js", "node/index.js"]) expect(read(file)).not.toMatch(/^\s+\* @param /m);
  const library = jest.requireActual(join(DIST, "node/index.js"));
  expect([library.InputError.name, library.NoAnswerError.name]).toEqual(["InputError", "NoAnswerError"]);
});

test("Excel is asked to hand error cells to the functions", () => {
  expect(JSON.parse(read("functions.json")).allowErrorForDataTypeAny).toBe(true);
});
