// The lint holds the house. ESLint runs in a process of its own, since it loads its configuration as an ES module.
import { execFileSync } from "node:child_process";
import { join } from "node:path";

const BREACHES = [
  ["src/core/work.ts", 'export { useState } from "react";', "house/imports"],
  ["src/core/work.ts", 'export const pane = import("../taskpane/Pane");', "house/imports"],
  ["src/core/work.ts", 'export type { Workbook } from "../cells/workbook";', "house/imports"],
  ["src/core/work.ts", 'export { attempt } from "./outcome";', "house/imports"],
  ["src/core/work.ts", 'export const sent = fetch("/");', "no-restricted-globals"],
  ["src/core/work.ts", "export const kept = localStorage.length;", "no-restricted-globals"],
  ["src/core/outcome.ts", 'export { finish } from "./work";', "no-restricted-imports"],
  ["src/programme/rating.ts", 'export { pareto } from "../library/exports/distributions";', "house/imports"],
  ["src/taskpane/ui/shallow.ts", 'export const sent = window.fetch("/");', "no-restricted-properties"],
  ["src/taskpane/ui/shallow.ts", "export const { context } = Office;", "no-restricted-globals"],
];

test("a package, a room below, a circle, blocking work, the network and storage are each refused", () => {
  const script = `(async () => {
    const eslint = new (require("eslint").ESLint)();
    const found = [];
    for (const [filePath, text] of JSON.parse(process.argv[1])) {
      const [{ messages }] = await eslint.lintText(text, { filePath });
      found.push(messages.map(({ ruleId }) => ruleId));
    }
    console.log(JSON.stringify(found));
  })()`;
  const options = { cwd: join(__dirname, ".."), encoding: "utf8" };
  const found = JSON.parse(execFileSync(process.execPath, ["-e", script, JSON.stringify(BREACHES)], options));
  expect(found).toEqual(BREACHES.map(([, , rule]) => expect.arrayContaining([rule])));
});
