// Git for Windows checks text out with CRLF unless it is told otherwise, and the lint is the first step of `npm test`.
import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { readText } from "./support/text";

const ROOT = join(__dirname, "..");

test("Git is told to keep LF", () => {
  expect(readText(ROOT, ".gitattributes")).toMatch(/^\* text=auto eol=lf$/m);
});

test("the lint takes a file that has CRLF all the same", () => {
  const prettier = join(dirname(require.resolve("prettier/package.json")), "bin/prettier.cjs");
  const input = readText(ROOT, "src/core/work.ts").replaceAll("\n", "\r\n");
  const args = [prettier, "--stdin-filepath", "src/core/work.ts"];
  expect(spawnSync(process.execPath, args, { cwd: ROOT, input, encoding: "utf8" }).stdout).toBe(input);
});
