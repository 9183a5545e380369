// `xl-pricer rate`, on a made-up computer and then as the built program.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import Papa from "papaparse";
import { rateProgramme } from "../../src/index";
import { freshBuild } from "../support/build";
import { expectClose } from "../support/expectations";
import { readText } from "../support/text";
import { computer, writeFiles } from "./support/command";

/** Its first layer costs 2·∫ (1000/x)² dx from 1,000 to 2,000, which is 1,000. A gap lies under the second. */
const programme = {
  name: "Zürich",
  volume: 50_000,
  exposure: { frequency: 2, severity: "pareto(threshold=1000, alpha=2)" },
  principle: "mean",
  layers: [
    { cover: 1000, deductible: 1000 },
    { cover: "unlimited", deductible: 4000 },
  ],
};
const json = JSON.stringify(programme);
const rating = rateProgramme(programme);

/** Arguments that are no options are names in the computer's folder. `failure` is the message that it ends with. */
async function rate(files, args, changes = {}) {
  const { home, run, written, warnings } = computer(changes);
  const folder = join(home, "book");
  writeFiles(folder, files);
  const paths = args.map((arg) => (arg.startsWith("--") ? arg : join(folder, arg)));
  const failure = await run("rate", ...paths).catch((error) => error.message);
  const prefix = join(folder, "/");
  const short = (text) => text?.replaceAll(JSON.stringify(prefix).slice(1, -1), "").replaceAll(prefix, "");
  return { output: short(written()), warnings: warnings.map(short), failure: short(failure) };
}
const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

test("the manual's programme prints the manual's table", async () => {
  const page = readText(__dirname, "../../docs/installing.md");
  const [, file, table] = /```json\n(.*?)```.*?rate fire.json\n(.*?)```/s.exec(page);
  expect(await rate({ "fire.json": file }, ["fire.json"])).toEqual({ output: table, warnings: [] });
});

test("--json gives one file's rating, and a list wherever there could be several", async () => {
  const parsed = async (...args) => JSON.parse((await rate({ "a.json": json }, ["--json", ...args])).output);
  const entry = { file: "a.json", name: "Zürich", rating };
  expect(await parsed("a.json")).toEqual(rating);
  expect(await parsed("a.json", "a.json")).toEqual([entry, entry]);
  expect([await parsed("."), await parsed("*.json")]).toEqual([[entry], [entry]]);
});

test("--csv gives a row for each layer, with full figures and the warnings", async () => {
  const rows = rowsOf((await rate({ "a.json": json }, ["--csv", "a.json"])).output);
  expect(rows).toMatchObject([
    { file: "a.json", name: "Zürich", layer: "1", cover: "1000", deductible: "1000", error: "" },
    { layer: "2", cover: "unlimited", premium: String(rating.layers[1].premium) },
  ]);
  expectClose(Number(rows[0].selected), 1000, 1e-12);
  expect(rows[1].warnings).toContain(rating.warnings.find(({ code }) => code === "gap").text);
});

test.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)\nmore", "' @SUM(A1)\nmore"],
  ["-2+3", "'-2+3"],
  ["a;=1+1", "a;'=1+1"],
  ['Fire, "per risk"; 2026-27', 'Fire, "per risk"; 2026-27'],
])("in CSV the name %j stays text, and a loss stays a number", async (name, shown) => {
  const layers = [{ cover: 1000, deductible: 1000, offered: 400 }];
  const [row] = rowsOf(
    (await rate({ "a.json": JSON.stringify({ ...programme, name, layers }) }, ["--csv", "a.json"])).output,
  );
  expect(row.name).toBe(shown);
  expectClose(Number(row.profit), -600, 1e-9);
});

test("a name cannot act on the terminal", async () => {
  const { output } = await rate({ "a.json": JSON.stringify({ ...programme, name: "a\x1b[2J\nb" }) }, ["a.json"]);
  expect(output).toMatch(/^a.json: a \[2J b\nLayer/);
});

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${json}`)],
  ["UTF-16 from PowerShell", Buffer.from(`\ufeff${json}\r\n`, "utf16le")],
  ["UTF-16 without a mark", Buffer.from(json, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${json}`, "utf16le").swap16()],
  ["the Windows code page", Buffer.from(json, "latin1")],
])("it reads %s", async (_, bytes) => {
  expect((await rate({ "a.json": bytes }, ["a.json"])).output).toMatch(/^a.json: Zürich\n/);
});

test("a folder and wildcards give their files in the order of their numbers", async () => {
  const names = ["p10.json", "p2.JSON", "p(1).json", "._p2.json", "p.txt", "old.json/p3.json"];
  const files = Object.fromEntries(names.map((name) => [name, json]));
  const found = async (path) => JSON.parse((await rate(files, ["--json", path])).output).map(({ file }) => file);
  expect(await found(".")).toEqual(["p(1).json", "p2.JSON", "p10.json"]);
  expect([await found("p?.json"), await found("p(*")]).toEqual([["p2.JSON"], ["p(1).json"]]);
});

const BAD = [
  ["missing.json", undefined, "There is no such file."],
  ["none*.json", undefined, "No file in this folder matches none*.json."],
  ["*/a.json", undefined, "Only the file's name may have wildcards."],
  ["empty.json", "", "It is empty."],
  ["comma.json", '{\n"volume": 1,\n}', "in line 3."],
  ["book.xlsx", "PK\x03\x04", "It is a workbook"],
  ["null.json", "null", "programme"],
  ["typo.json", JSON.stringify({ ...programme, brokrage: 0.1 }), "brokrage"],
];
const badFiles = Object.fromEntries(BAD.filter(([, content]) => content !== undefined));

test.each([
  ["--json", JSON.parse],
  ["--csv", rowsOf],
])("%s goes on past bad files, records each, and then fails", async (option, parse) => {
  const names = BAD.map(([name]) => name);
  const { output, warnings, failure } = await rate({ ...badFiles, "a.json": json }, [option, ...names, "a.json"]);
  const faults = BAD.map(([name, , fault]) => ({ file: join(name), error: expect.stringContaining(fault) }));
  const entries = parse(output);
  expect(entries.slice(0, BAD.length)).toMatchObject(faults);
  expect(entries.at(-1).name).toBe("Zürich");
  expect(warnings).toEqual(entries.slice(0, BAD.length).map(({ file, error }) => `${file}: ${error}`));
  expect(failure).toBe("8 of 9 could not be rated.");
});

test("one bad file gives one message, and no output", async () => {
  const failure = "empty.json: It is empty.";
  expect(await rate(badFiles, ["--json", "empty.json"])).toEqual({ output: "", warnings: [], failure });
});

test("progress is shown for several files, and cleared before anything is printed", async () => {
  const shown = [];
  const changes = { progress: (text) => shown.push(text), write: async (text) => !text || shown.push("table") > 0 };
  await rate({ "a.json": json }, ["a.json"], changes);
  await rate({ "a.json": json }, ["a.json", "a.json"], changes);
  expect(shown).toEqual(["table", "Rating 1 of 2", "", "table", "Rating 2 of 2", "", "table"]);
});

test.each([[[]], [["--json", "--csv", "a.json"]], [["--xml", "a.json"]]])("%j is a wrong use", async (args) => {
  expect((await rate({ "a.json": json }, args)).failure).toContain("See xl-pricer --help.");
});

describe("the built command", () => {
  const argsFor = (files, ...args) => {
    const { home } = computer();
    writeFiles(home, files);
    return [
      process.execPath,
      [join(freshBuild("command", "library"), "node/command.js"), "rate", ...args],
      { cwd: home, encoding: "utf8" },
    ] as const;
  };

  test("keeps its output whole beside a bad file, shows a pipe no progress, and exits with 1", () => {
    const { status, stdout, stderr } = spawnSync(...argsFor({ "a.json": json }, "--json", "b.json", "a.json"));
    expect([status, stderr]).toEqual([1, "b.json: There is no such file.\n1 of 2 could not be rated.\n"]);
    expectClose(JSON.parse(stdout)[1].rating.layers[0].selected, 1000, 1e-12);
  });

  test("gives many files in their order, whichever thread rates them", () => {
    const places = Array.from({ length: 120 }, (_, i) => i);
    const fileOf = (frequency) => JSON.stringify({ ...programme, exposure: { ...programme.exposure, frequency } });
    const files = Object.fromEntries(places.map((i) => [`${i}.json`, i === 77 ? "" : fileOf((i + 1) / 100)]));
    const { status, stdout } = spawnSync(...argsFor(files, "--json", "."));
    const found = JSON.parse(stdout).map(({ rating, error }) => error ?? Math.round(rating.layers[0].selected));
    expect([status, found]).toEqual([1, places.map((i) => (i === 77 ? "It is empty." : 5 * (i + 1)))]);
  });

  test("stops quietly when its reader has gone", async () => {
    const child = spawn(...argsFor({ "a.json": json }, "a.json", "a.json", "never-reached.json"));
    child.stdout.destroy();
    const [[status], errors] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    expect([status, errors.join("")]).toEqual([0, ""]);
  });
});
