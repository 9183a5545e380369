import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { readSettings, writeSettings } from "../../src/programme/stored/format";
import { DEFAULT_SETTINGS } from "../../src/programme/settings";
import { loadSettings, saveSettings } from "../../src/programme/stored/store";

// Workbooks in use hold this text. Never edit the file: a new format gets a new one, and this must still be read.
const VERSION_1 = readFileSync(join(__dirname, "settings-version-1.json"), "utf8");
const changed = (change) => JSON.stringify({ ...JSON.parse(VERSION_1), ...change });

function workbookWith(text) {
  const workbook = {
    text,
    loadSettings: async () => workbook.text,
    saveSettings: async (next) => void (workbook.text = next),
  };
  return workbook;
}

test("version 1 is read, and written back the same", () => {
  const settings = readSettings(VERSION_1);
  expect(settings).toMatchObject({ threshold: 1500, alpha: "bayes", indices: { 2025: 125 }, method: "bc-pareto" });
  expect(settings.tower[1]).toEqual({
    cover: Infinity,
    deductible: 4000,
    aad: 0,
    reinstatements: Infinity,
    rates: [0],
  });
  expect(JSON.parse(writeSettings(settings))).toEqual(JSON.parse(VERSION_1));
});

test("a sheet named unlimited stays a name, and an emptied year stays empty", () => {
  const source = { blocks: [{ sheet: "unlimited", row: 0, column: 0, rows: 2, columns: 1 }], choices: {} };
  const settings = { ...DEFAULT_SETTINGS, source, volumes: { 2020: undefined, 2021: 5 } };
  expect(readSettings(writeSettings(settings))).toEqual(settings);
});

test.each([
  ["cut short", VERSION_1.slice(0, 200)],
  ["no object", "[1]"],
  ["no version", changed({ version: undefined })],
  ["a threshold as text", changed({ threshold: "1500" })],
  ["an unknown method", changed({ method: "toString" })],
  ["an unknown member", changed({ currency: "EUR" })],
  ["an empty tower", changed({ tower: [] })],
  ["a layer without a deductible", changed({ tower: [{ cover: 1 }] })],
  ["a period of a billion years", changed({ firstYear: -1e9 })],
])("settings are damaged with %s", (_, text) => expect(readSettings(text)).toBe("damaged"));

test("no value in any member makes reading throw", () => {
  const keys = Object.keys(JSON.parse(VERSION_1));
  const reads = (key, value) => expect(readSettings(changed({ [key]: value }))).toBeDefined();
  fc.assert(fc.property(fc.constantFrom(...keys), fc.jsonValue(), reads), { seed: 6, numRuns: 500 });
});

test.each([
  ["newer", changed({ version: 2, tower: "elsewhere" })],
  ["damaged", "{"],
])("%s settings are replaced only on request", async (obstacle, text) => {
  const workbook = workbookWith(text);
  expect(await loadSettings(workbook)).toEqual({ settings: DEFAULT_SETTINGS, obstacle });
  expect(await saveSettings(workbook, DEFAULT_SETTINGS)).toBe(obstacle);
  expect(workbook.text).toBe(text);
  await saveSettings(workbook, { ...DEFAULT_SETTINGS, threshold: 5 }, { replace: true });
  expect((await loadSettings(workbook)).settings.threshold).toBe(5);
});
