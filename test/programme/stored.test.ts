import fc from "fast-check";
import { draftSchema } from "../../src/programme/draft/draft";
import { NEW_SETTINGS, readSettings, writeSettings } from "../../src/programme/stored/format";
import { loadSettings, saveSettings } from "../../src/programme/stored/store";
import { programmeFrom } from "../../src/programme/draft/to-programme";
import { rateProgramme } from "../../src/programme/rate-programme";
import { expectClose } from "../support/expectations";
import { draftWith, listOf, SMALL, SMALL_YEARS } from "./support";
import { readText } from "../support/text";

// Workbooks in use hold these texts. Never edit the files: a new format gets a new one, and these must still be read.
const [VERSION_1, VERSION_2, VERSION_3] = [1, 2, 3].map((n) => readText(__dirname, `settings-version-${n}.json`));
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

/** Those releases read no column beside the losses and their dates. */
function asThenRead(draft) {
  const choices = {
    rivals: "proposed",
    statedYearColumn: null,
    policyDateColumn: null,
    limitColumn: null,
    costColumns: [],
  };
  return { ...draft, source: { ...draft.source, choices } };
}

test("version 1 becomes one programme that has every member of it", () => {
  const settings = readSettings(VERSION_1);
  const [draft] = settings.programmes;
  expect(draft).toMatchObject({ threshold: 1500, alpha: "bayes", indices: { 2025: 125 }, method: "bc-pareto" });
  const [written] = JSON.parse(writeSettings(settings)).programmes;
  const added = {
    id: "1",
    name: "Programme 1",
    wholeList: true,
    indexVolumes: false,
    lateClaims: false,
    volumesArePremium: true,
  };
  expect({ ...written, version: 1 }).toEqual({ ...asThenRead(JSON.parse(VERSION_1)), ...added });
});

test("version 2 keeps every member, with those that have another form now", () => {
  const [before, { programmes }] = [
    JSON.parse(VERSION_2).programmes,
    JSON.parse(writeSettings(readSettings(VERSION_2))),
  ];
  const { scaled, ...part } = before[0].exposure;
  expect(programmes).toEqual([
    {
      ...asThenRead(before[0]),
      rateChanges: [
        { date: 2022.5, change: 0.05 },
        { date: 44_927, change: -0.02 },
      ],
      exposure: { parts: [part], scaled },
      isCorrected: true,
      developments: { 2023: 1.3 / 1.05 },
      // 30 September is the 273rd day of 2023.
      reported: { 2023: 0.8 * (273 / 365) },
    },
    { ...before[1], exposure: { parts: [before[1].exposure] }, lateClaims: false },
  ]);
});

describe("version 2 keeps its figures", () => {
  const valuations = {
    years: [2022, 2023],
    amounts: SMALL.map((amount, i) => [SMALL_YEARS[i] < 2023 ? 0.8 * amount : null, amount]),
  };
  const list = { ...listOf(SMALL, SMALL_YEARS), valuations };
  const volumes = { 2020: 100, 2021: 100, 2022: 100, 2023: 100, 2024: 120 };
  const opened = (members) => {
    const draft = draftWith({
      source: list.source,
      development: "none",
      volumeBasis: "yearly",
      volumes,
      tower: [{ cover: 1000, deductible: 2000 }],
      ...members,
    });
    return programmeFrom(readSettings(version2(draft)).programmes[0], { list });
  };
  const lastYear = (members) => rateProgramme(opened(members)).years.at(-1);

  test("the as-at date acted on top of a typed share, and the valuations gave no share unless asked", () => {
    expectClose(
      lastYear({ development: "typed", reported: { 2023: 0.8 }, asAt: 45_199 }).reported,
      (0.8 * 273) / 365,
      1e-15,
    );
    expectClose(lastYear({ development: "valuations", asAt: 45_199 }).reported, 273 / 365, 1e-15);
  });

  test("the tail was on the factors from the valuations alone", () => {
    const [typed, tail] = [{ developments: { 2023: 1.3 } }, 1.1];
    for (const development of ["typed", "valuations"])
      expectClose(lastYear({ development, tail, ...typed }).development, 1.3, 1e-15);
    expectClose(lastYear({ development: "valuations", tail }).development, 1.25 ** 3 * tail, 1e-14);
    expect(lastYear({ tail, ...typed }).development).toBe(1);
  });

  test("an income that was typed beside another volume stays apart from it, and the pane asks", () => {
    expect(opened({})).toMatchObject({ volume: 120, targetVolume: undefined, openQuestions: undefined });
    expect(opened({ income: 120, treatyYear: 2024 })).toMatchObject({ volume: 120, targetVolume: undefined });
    expect(opened({ income: 150 })).toMatchObject({
      volume: 150,
      targetVolume: 120,
      openQuestions: [expect.stringContaining("Are the volumes premium")],
    });
  });
});

test("version 3 is read, and written back the same; its example has every member", () => {
  expect(JSON.parse(writeSettings(readSettings(VERSION_3)))).toEqual(JSON.parse(VERSION_3));
  const members = new Set(JSON.parse(VERSION_3).programmes.flatMap(Object.keys));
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
    for (const text of [
      changed({ [key]: value }),
      version2(draftWith({ [key]: value })),
      JSON.stringify({ ...JSON.parse(version2(draftWith({ [key]: value }))), version: 3 }),
    ]) {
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
  ["newer", changed({ version: 4, tower: "elsewhere" })],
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
