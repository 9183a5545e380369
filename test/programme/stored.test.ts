import fc from "fast-check";
import { draftSchema } from "../../src/programme/draft/draft";
import { NEW_SETTINGS, readSettings, writeSettings } from "../../src/programme/stored/format";
import { loadSettings, saveSettings } from "../../src/programme/stored/store";
import { draftWith } from "./support";
import { readText } from "../support/text";

// Workbooks in use hold these texts. Never edit the files: a new format gets a new one, and these must still be read.
const [VERSION_1, VERSION_2] = [1, 2].map((n) => readText(__dirname, `settings-version-${n}.json`));
const changed = (change) => JSON.stringify({ ...JSON.parse(VERSION_1), ...change });
const settingsOf = (...programmes) => ({ current: programmes[0].id, programmes });

function workbookWith(text) {
  const workbook = {
    text,
    loadSettings: async () => workbook.text,
    saveSettings: async (next) => void (workbook.text = next),
  };
  return workbook;
}

test("version 1 becomes one programme that has every member of it", () => {
  const settings = readSettings(VERSION_1);
  const [draft] = settings.programmes;
  expect(draft).toMatchObject({ threshold: 1500, alpha: "bayes", indices: { 2025: 125 }, method: "bc-pareto" });
  const [written] = JSON.parse(writeSettings(settings)).programmes;
  const added = { id: "1", name: "Programme 1", wholeList: true, indexVolumes: false };
  expect({ ...written, version: 1 }).toEqual({ ...JSON.parse(VERSION_1), ...added });
});

test("version 2 is read, and written back the same; its example has every member", () => {
  expect(JSON.parse(writeSettings(readSettings(VERSION_2)))).toEqual(JSON.parse(VERSION_2));
  const members = new Set(JSON.parse(VERSION_2).programmes.flatMap(Object.keys));
  expect([...members].sort()).toEqual(Object.keys(draftSchema.shape).sort());
});

test("a sheet named unlimited stays a name, and an emptied year stays empty", () => {
  const source = { blocks: [{ sheet: "unlimited", row: 0, column: 0, rows: 2, columns: 1 }], choices: {} };
  const settings = settingsOf(draftWith({ source, volumes: { 2020: undefined, 2021: 5 } }));
  expect(readSettings(writeSettings(settings))).toEqual(settings);
});

const version2 = (...programmes) => JSON.stringify({ version: 2, current: "1", programmes });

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
  ["no programme", version2()],
  ["two programmes of one id", version2(draftWith(), draftWith())],
  ["an unknown member of a programme", version2(draftWith({ commission: 0.1 }))],
])("settings are damaged with %s", (_, text) => expect(readSettings(text)).toBe("damaged"));

test("no value in any member makes reading throw, and what is read can be written", () => {
  const keys = Object.keys(draftSchema.shape);
  const reads = (key, value) => {
    for (const text of [changed({ [key]: value }), version2(draftWith({ [key]: value }))]) {
      const settings = readSettings(text);
      expect(typeof settings === "string" ? settings : readSettings(writeSettings(settings))).toEqual(settings);
    }
  };
  const value = fc.jsonValue().map((json) => JSON.parse(JSON.stringify(json)));
  fc.assert(fc.property(fc.constantFrom(...keys), value, reads), { seed: 6, numRuns: 500 });
});

test("settings that could not be read again are not written", () => {
  expect(() => writeSettings(settingsOf(draftWith({ brokerage: 7 })))).toThrow("brokerage");
});

test.each([
  ["newer", changed({ version: 3, tower: "elsewhere" })],
  ["damaged", "{"],
])("%s settings are replaced only on request", async (obstacle, text) => {
  const workbook = workbookWith(text);
  const base = NEW_SETTINGS;
  expect(await loadSettings(workbook)).toEqual({ settings: base, obstacle });
  expect(await saveSettings(workbook, base, { base })).toBe(obstacle);
  expect(workbook.text).toBe(text);
  await saveSettings(workbook, settingsOf(draftWith({ threshold: 5 })), { base, replace: true });
  expect((await loadSettings(workbook)).settings.programmes[0].threshold).toBe(5);
});

describe("beside a co-author", () => {
  const [fire, motor, cat] = ["fire", "motor", "cat"].map((id) => draftWith({ id, name: id }));
  const base = settingsOf(fire, motor);
  const at = (draft, threshold) => ({ ...draft, threshold });
  async function save(ours, theirs, replace = false) {
    const workbook = workbookWith(writeSettings(settingsOf(...theirs)));
    const result = await saveSettings(workbook, settingsOf(...ours), { base, replace });
    return { result, stored: readSettings(workbook.text).programmes };
  }

  test("changes to different programmes are both kept", async () => {
    expect((await save([at(fire, 1), motor], [fire, at(motor, 2), cat])).stored).toEqual([
      at(fire, 1),
      at(motor, 2),
      cat,
    ]);
    expect((await save([at(fire, 1), motor], [fire])).stored).toEqual([at(fire, 1)]);
  });

  test.each([
    ["both have changed", [at(fire, 1), motor], [at(fire, 2), at(motor, 3)]],
    ["they have changed and we have deleted", [motor], [at(fire, 2), at(motor, 3)]],
    ["they have deleted and we have changed", [at(fire, 1), motor], [at(motor, 3)]],
  ])("a programme that %s is overwritten only on request, and then alone", async (_, ours, theirs) => {
    expect(await save(ours, theirs)).toEqual({ result: "changed", stored: theirs });
    expect((await save(ours, theirs, true)).stored).toEqual([...ours.slice(0, -1), at(motor, 3)]);
  });

  test("what a colleague saves with version 1 is not overwritten either", async () => {
    const workbook = workbookWith(changed({ threshold: 1700 }));
    const old = readSettings(VERSION_1);
    expect(await saveSettings(workbook, settingsOf(at(old.programmes[0], 1600)), { base: old })).toBe("changed");
  });
});
