import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { DEVELOPMENT_ID } from "../../src/hosts/command/site";
import { DIST } from "../support/addin";
import { DECLARED, isDeclared, MANIFEST, ROOT } from "./support/manifest";

const all = (pattern) => [...MANIFEST.matchAll(pattern)].map((match) => match.slice(1));
const resources = new Map(all(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]+)"/g));
const built = (url) => readFileSync(join(DIST, new URL(url).pathname));

test("Microsoft's parser reads it as a task pane add-in for Excel", () => {
  // In a process of its own, as jest cannot load its ES modules.
  const script = `require("office-addin-manifest").OfficeAddinManifest.readManifestFile("manifest.xml")
    .then((info) => console.log(JSON.stringify(info)))`;
  expect(JSON.parse(execFileSync(process.execPath, ["-e", script], { cwd: ROOT, encoding: "utf8" }))).toMatchObject({
    id: DEVELOPMENT_ID,
    officeAppType: "TaskPaneApp",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
  });
});

test("every resource is defined and used, and every address is a built file", () => {
  expect(new Set(all(/resid="([^"]+)"/g).flat())).toEqual(new Set(resources.keys()));
  for (const [url] of all(/DefaultValue="(https:[^"]+)"/g)) expect(built(url).length).toBeGreaterThan(0);
});

test("functions, pane and commands share one long-lived runtime, under the namespace RE", () => {
  const pages = all(/(?:<Runtime|<FunctionFile|(?:<Page>|"ShowTaskpane">)\s*<SourceLocation) resid="([^"]+)"/g).flat();
  expect(pages).toEqual(Array(4).fill(pages[0]));
  expect(resources.get(pages[0])).toMatch(/taskpane\.html$/);
  expect(MANIFEST).toMatch(/<Runtime [^>]*lifetime="long"/);
  expect(Object.keys(DECLARED)).toContain("SharedRuntime");
  expect(resources.get(all(/<Namespace resid="([^"]+)"/g)[0][0])).toBe("RE");
});

test("each icon is a PNG of the size that Office asks for", () => {
  const icons = [
    ...all(/<bt:Image size="(\d+)" resid="([^"]+)"/g).map(([size, id]) => [Number(size), resources.get(id)]),
    [32, all(/<IconUrl DefaultValue="([^"]+)"/g)[0][0]],
    [64, all(/<HighResolutionIconUrl DefaultValue="([^"]+)"/g)[0][0]],
  ];
  expect(new Set(icons.map(([size]) => size))).toEqual(new Set([16, 32, 64, 80]));
  for (const [size, url] of icons) {
    const png = built(url);
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});

// Microsoft's typings carry each member's requirement set, and its reference pages are generated from them.
test("no member of Office.js that the source names needs more than the manifest declares", () => {
  const folder = join(ROOT, "src/hosts/excel");
  const files = [
    ...readdirSync(folder).flatMap((name) => (name.endsWith(".ts") ? [join(folder, name)] : [])),
    ...["handler", "results"].map((name) => join(ROOT, `src/functions/worksheet/${name}.ts`)),
  ];
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8")).compilerOptions,
    ROOT,
  );
  const program = ts.createProgram(files, { ...options, types: ["office-js", "custom-functions-runtime"] });
  const checker = program.getTypeChecker();
  const needs = new Map();
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    for (const comment of symbol?.declarations?.flatMap((declaration) => declaration.jsDoc ?? []) ?? []) {
      const set = /\[Api set: (\w+) (\S+?)[\s;,\]]/.exec(comment.getText());
      if (set) needs.set(`${symbol.name}: ${set[1]} ${set[2]}`, /^[\d.]+$/.test(set[2]) && isDeclared(set[1], set[2]));
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file));
  expect([...needs.keys()]).toEqual(expect.arrayContaining(["getSelectedRanges: ExcelApi 1.9"]));
  // These two are used only where Excel has them: the first behind isSetSupported, and the second is else undefined.
  expect([...needs].flatMap(([member, declared]) => (declared ? [] : member))).toEqual([
    "onNameChanged: ExcelApi 1.17",
    "isInValuePreview: CustomFunctionsRuntime 1.5",
  ]);
});
