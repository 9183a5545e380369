// One fact in one place, and what survives when a table is read again or a programme moves on a year.
import { nextYearOf } from "../../src/programme/draft/next-year";
import { periodOf, withInception } from "../../src/programme/draft/period";
import { pinned } from "../../src/programme/draft/pinned";
import { questionsOf } from "../../src/programme/draft/questions";
import { moveBetween, movedLossChoices, movedTableChoices } from "../../src/programme/draft/revisions/columns";
import { withPart } from "../../src/programme/draft/revisions/exposure";
import { lossChanges } from "../../src/programme/draft/revisions/losses";
import { towerOf, withSlip } from "../../src/programme/draft/revisions/slip";
import { withYears } from "../../src/programme/draft/revisions/years";
import { followingRenames, withSheetIds } from "../../src/programme/draft/submission";
import { programmeFrom } from "../../src/programme/draft/to-programme";
import { incomeOf, withIncome } from "../../src/programme/draft/volumes";
import { rateProgramme } from "../../src/programme/rate-programme";
import { expectClose } from "../support/expectations";
import { draftWith, english, layerOf, listOf, paretoLosses, pricingOf, SMALL, SMALL_YEARS } from "./support";

const list = listOf(SMALL, SMALL_YEARS);
const sourceOn = (sheet) => ({ block: { sheet, row: 0, column: 0, rows: 5, columns: 3 }, choices: {}, grows: true });
const source = sourceOn("Slip");
const after = (draft, { members }) => ({ ...draft, ...members });
const textsOf = (draft, submission = { list }) => questionsOf(draft, submission).map(({ text }) => text);
function answering(draft, label, submission = { list }) {
  const answers = questionsOf(draft, submission).flatMap((question) => question.answers);
  return after(
    draft,
    answers.find((answer) => answer.label === label),
  );
}

const YEARS = [2020, 2021, 2022, 2023, 2024].map((year, i) => ({ year, volume: 10_000 + 500 * i }));
const readingYears = (draft, years, occasion = "selected", more = { volumeKind: "premium" }) =>
  withYears(draft, list, { source, years, ...more }, occasion, english);
const profile = { kind: "profile", sumsInsured: [3000, 9000], premiums: [7000, 4000] };
const RENEWAL = {
  ...after(draftWith(), readingYears(draftWith(), YEARS)),
  source: list.source,
  threshold: 1000,
  exposure: { parts: [{ source, lossRatio: 0.6, curve: 3 }], scaled: true },
  tower: [layerOf(2000, 2000, { offeredRate: 0.1, weight: 0.4 })],
};
const submission = { list, tables: [profile] };
const layerOfDraft = (draft) => rateProgramme(programmeFrom(draft, submission)).layers[0];

describe("the premium income", () => {
  test("moves experience, exposure and the offer together", () => {
    const [before, now] = [RENEWAL, { ...RENEWAL, ...withIncome(RENEWAL, list, 15_000) }].map(layerOfDraft);
    const figures = ({ expected, offered }) => [expected["poisson-pareto"], expected.exposure, offered];
    expectClose(
      figures(now),
      figures(before).map((figure) => figure * 1.25),
      1e-12,
    );
  });

  test("is no count of vehicles, and where a heading does not say, the pane asks", () => {
    const read = (more) => after(draftWith(), readingYears(draftWith(), YEARS, "selected", more));
    expect([{ volumeKind: "premium" }, { volumeKind: "other" }, {}].map((more) => incomeOf(read(more), list))).toEqual([
      12_000,
      undefined,
      undefined,
    ]);
    expect(textsOf(read({ volumeKind: "other" }))).toEqual([]);
    expect(incomeOf(answering(read({}), "Premium income"), list)).toBe(12_000);
  });

  test("is waited for by an offer that is a rate", () => {
    const draft = draftWith({ tower: [layerOf(2000, 2000, { offeredRate: 0.1 })] });
    expect(rateProgramme(programmeFrom(draft, { list })).warnings[0]).toMatchObject({ code: "open-question" });
    expect(rateProgramme(programmeFrom({ ...draft, income: 5000 }, { list })).layers[0].offered).toBe(500);
  });
});

describe("a slip", () => {
  const SLIP = [layerOf(2000, 2000, { offeredRate: 0.1 }), layerOf(6000, 4000, { offeredRate: 0.05 })];
  const read = towerOf(SLIP);
  const taken = after(draftWith(), withSlip(draftWith(), source, read, "selected", english));
  const judged = {
    ...taken,
    tower: [
      { ...read[0], method: "burning-cost", aad: 300, share: 0.2 },
      { ...read[1], weight: 0.5 },
    ],
  };

  test("keeps the offer that the others follow from, as it is stated", () => {
    const offers = [
      { offered: 7, offeredRate: 0.01, offeredRateOnLine: 0.2 },
      { offered: 7, offeredRateOnLine: 0.2 },
      { offered: 7 },
    ];
    expect(towerOf(offers.map((offer) => ({ cover: 50, deductible: 5, ...offer })))).toEqual(
      [{ offeredRate: 0.01 }, { offeredRateOnLine: 0.2 }, { offered: 7 }].map((offer) => ({
        cover: 50,
        deductible: 5,
        ...offer,
      })),
    );
  });

  test("selected again, sets what it states and keeps methods, weights and the rest", () => {
    const { members, changes } = withSlip(judged, source, read, "selected", english);
    expect(members.tower).toEqual([{ ...judged.tower[0], aad: 0 }, judged.tower[1]]);
    expect(changes).toEqual(["2,000 xs 2,000: AAD 300 → 0. It keeps your method."]);
  });

  test("edited where it stands, sets only what was edited, and leaves the user's own layers", () => {
    const own = layerOf(9000, 10_000);
    const edited = read.with(0, { ...read[0], offeredRate: 0.12 });
    const { members, changes } = withSlip(
      { ...judged, tower: [judged.tower[0], own] },
      source,
      edited,
      "edited",
      english,
    );
    expect(members.tower).toEqual([{ ...judged.tower[0], offeredRate: 0.12 }, own]);
    expect(changes).toEqual([expect.stringContaining("offered rate 10% → 12%")]);
  });

  test("of other layers, hands each method to the layer that lies there, and says what is new or gone", () => {
    const option = towerOf([layerOf(5000, 5000), layerOf(20_000, 10_000)]);
    const { members, changes } = withSlip(judged, source, option, "selected", english);
    expect(members.tower).toEqual([{ ...option[0], weight: 0.5 }, option[1]]);
    expect(changes.slice(1)).toEqual(["20k xs 10k is new.", "2,000 xs 2,000 is gone."]);
  });
});

describe("a table of years", () => {
  const typed = { ...RENEWAL, ...withIncome(RENEWAL, list, 15_000), indexVolumes: true, onLevels: { 2020: 1.1 } };
  const edited = YEARS.with(1, { year: 2021, volume: 10_600, rateChange: 0.02 });

  test("edited where it stands, leaves a typed income and the user's answers alone", () => {
    const revision = readingYears(typed, edited, "edited");
    expect(after(typed, revision)).toMatchObject({
      volumes: { 2021: 10_600, 2024: 15_000 },
      rateChanges: [{ date: 2021, change: 0.02 }],
      indexVolumes: true,
      onLevels: { 2020: 1.1 },
    });
    expect(revision.changes).toContain("Volume of 2021: 10,500 → 10,600.");
  });

  test("selected again, sets the income too, and says so", () => {
    const revision = readingYears(typed, YEARS);
    expect([incomeOf(after(typed, revision), list), revision.changes]).toEqual([
      12_000,
      ["Volume of 2024: 15,000 → 12,000."],
    ]);
  });

  test("of other volumes, is not mixed with the earlier ones, and the income stays", () => {
    const vehicles = YEARS.slice(1).map(({ year }) => ({ year, volume: year - 1900 }));
    const next = after(typed, readingYears(typed, vehicles, "selected", { volumeKind: "other" }));
    expect([next.volumes[2020], next.indexVolumes, next.onLevels, incomeOf(next, list)]).toEqual([
      undefined,
      undefined,
      undefined,
      15_000,
    ]);
  });
});

test("a new profile keeps its loss ratio and curve, and stands for the present income", () => {
  const draft = { ...RENEWAL, exposure: { ...RENEWAL.exposure, scaled: false, volume: 9000 } };
  const put = (table) => withPart(draft, [profile], 0, { source, table }, 12_000, english);
  expect(put(profile)).toEqual({ members: { exposure: draft.exposure }, changes: [] });
  const { members, changes } = put({ ...profile, premiums: [7500, 4000] });
  expect(members.exposure).toEqual({ ...draft.exposure, volume: 12_000 });
  expect(changes[0]).toBe("Premium: 11,000 → 11,500.");
  expect(put({ kind: "policies", limits: [5000], premiums: [100] }).members.exposure.parts).toEqual([{ source }]);
});

test("two lists differ by the claims that are new, gone, revalued and redated", () => {
  const named = (rows) => ({
    ...listOf(
      rows.map((row) => row[1]),
      rows.map((row) => row[2]),
    ),
    claims: rows.map((row) => row[0]),
  });
  const before = named([
    ["A", 10, 2020],
    ["B", 20, 2020],
    ["C", 30, 2021],
  ]);
  expect(
    lossChanges(
      before,
      named([
        ["D", 5, 2022],
        ["C", 35, 2021],
        ["B", 20, 2021],
      ]),
      english,
    ),
  ).toEqual([
    "1 new: D (5).",
    "1 gone: A (10).",
    "1 with another amount: C (30 → 35).",
    "1 with another date: B (2020 → 2021).",
  ]);
  expect(lossChanges(before, { ...before }, english)).toEqual([]);
});

test("choices follow their columns by heading, and one whose column is gone is dropped", () => {
  const move = moveBetween({ A: "Date", B: "Gross", C: "Net" }, { A: "Claim", B: "DATE", C: "Gross", D: "Net" });
  expect(movedLossChoices({ lossColumns: ["C"], dateColumn: "A" }, move)).toMatchObject({
    lossColumns: ["D"],
    dateColumn: "B",
  });
  const lost = moveBetween({ A: "Limit", B: "Rate" }, { A: "Layer", B: "Limit" });
  expect(movedTableChoices({ columns: { cover: "A", rate: "B", share: null }, scales: { A: 1e6 } }, lost)).toEqual({
    columns: { cover: "B", share: null },
    scales: { B: 1e6 },
  });
});

test("tables follow a sheet that is renamed, and a saved id never takes them off a sheet that has their name", () => {
  const tabs = (...names) => names.map((name, i) => ({ id: `${i}`, name }));
  const saved = withSheetIds(RENEWAL, tabs("Claims", "Slip"));
  const sheetsOf = ({ source, yearsTable, exposure }) =>
    [source.blocks[0], yearsTable.source.block, exposure.parts[0].source.block].map(({ sheet }) => sheet);
  expect(sheetsOf(followingRenames(saved, tabs("Losses", "Terms")))).toEqual(["Losses", "Terms", "Terms"]);
  expect(followingRenames(saved, tabs("Slip", "Claims"))).toBe(saved);
  expect(sheetsOf(followingRenames(RENEWAL, tabs("Old", "Slip", "Claims"), tabs("Claims", "Slip")))).toEqual([
    "Old",
    "Slip",
    "Slip",
  ]);
});

test("what was suggested when it was filed stays when the losses change", () => {
  const amounts = paretoLosses(400, 1000, 1.5);
  const long = listOf(
    amounts,
    amounts.map((_, i) => (i === 0 ? 2019 : 2020 + (i % 3))),
  );
  const tower = [layerOf(20_000, 20_000)];
  const appraisal = pricingOf(long, undefined, tower);
  const draft = draftWith(pinned(draftWith(), tower, appraisal));
  const revised = listOf([...amounts.slice(1).map((amount) => 3 * amount), 5000], [...long.years.slice(1), 2023]);
  expect(pricingOf(revised, undefined, tower).rating.threshold).not.toBe(appraisal.rating.threshold);
  expect(rateProgramme(programmeFrom(draft, { list: revised })).threshold).toBe(appraisal.rating.threshold);
  expect(periodOf(revised, draft)).toMatchObject({ first: 2019, last: 2023 });
});

describe("the pane asks", () => {
  // 1 March and 1 September 2022.
  const dated = listOf([1500, 2500], [2022, 2022], [44_621, 44_805]);

  test("whether a year without a loss was observed", () => {
    const draft = draftWith({ treatyYear: 2025 });
    expect(textsOf(draft)).toEqual([expect.stringContaining("no loss of 2024")]);
    const periods = ["They had no loss", "Leave them out"].map((label) => answering(draft, label));
    expect(periods.map((each) => [periodOf(list, each).last, textsOf(each)])).toEqual([
      [2024, []],
      [2023, []],
    ]);
  });

  test("for the inception where years are written 2021/22, and then counts by it", () => {
    const split = { ...dated, examined: { areas: [{ values: [["2021/22"], ["2022/23"]] }] } };
    expect(textsOf(draftWith(), { list: split })).toEqual([expect.stringContaining("Enter the inception")]);
    const july = draftWith(withInception(45_108));
    expect([textsOf(july, { list: split }), periodOf(split, july)]).toEqual([
      [],
      { years: [2021, 2022], first: 2021, last: 2022, treaty: 2023 },
    ]);
  });

  test("whether years without dates are treaty years, and dates those of the policies", () => {
    expect(textsOf(draftWith(withInception(45_474)))).toEqual([expect.stringContaining("Are they treaty years")]);
    const attaching = draftWith({ basis: "risks-attaching", tower: [layerOf(1000, 1000)] });
    expect(() => programmeFrom(attaching, { list: dated })).toThrow("dates are those of the policies");
    expect(programmeFrom({ ...attaching, datesArePolicies: true }, { list: dated }).losses[0].policyDate).toBe(44_621);
  });
});

describe("next year", () => {
  const last = { ...RENEWAL, asAt: 45_199, development: "typed", reported: { 2023: 0.5 }, excluded: ["2020: 1100"] };
  const next = nextYearOf({ ...last, filed: {} }, submission);
  const topics = (draft, tables = submission) => textsOf(draft, tables).filter((text) => text.includes("last year"));

  test("keeps the judgements, moves the year on, and asks about each thing that is old", () => {
    expect(next).toMatchObject({ treatyYear: 2025, tower: last.tower, excluded: last.excluded, filed: undefined });
    const words = ["losses", "as-at", "past volumes", "development", "threshold", "exposure", "layers", "offers"];
    expect(topics(next)).toEqual(words.map((word) => expect.stringContaining(word)));
    expect(() => programmeFrom(next, submission)).toThrow("Enter the volume of 2025");
  });

  test("a question closes when it is answered, or when its subject changes", () => {
    const moved = answering(answering(next, "Move them on a year", submission), "Clear the offers", submission);
    expect([moved.reported, moved.tower[0].offeredRate, topics(moved).length]).toEqual([{ 2024: 0.5 }, undefined, 6]);
    const renewed = {
      list: listOf([...SMALL, 1900], [...SMALL_YEARS, 2024]),
      tables: [{ ...profile, premiums: [1, 2] }],
    };
    expect(topics({ ...moved, asAt: 45_565 }, renewed)).toHaveLength(3);
  });

  test("an exposure that stood as it was grows with the income from then on", () => {
    const events = { tables: [{ kind: "events", rates: [0.1], means: [3000] }] };
    const cat = draftWith({
      treatyYear: 2024,
      income: 1e5,
      exposure: { parts: [{ source }] },
      tower: [layerOf(2000, 2000)],
    });
    const grown = { ...nextYearOf(cat, events), income: 1.1e5 };
    expectClose(rateProgramme(programmeFrom(grown, events)).layers[0].selected, 0.1 * 1300, 1e-12);
  });
});
