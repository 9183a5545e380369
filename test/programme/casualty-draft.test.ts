// What the pane makes of a casualty submission: its questions, its slip, its factors, and a price that is corrected.
import { serialOf } from "../../src/cells/dates";
import { fromFactors } from "../../src/programme/draft/factors";
import { questionsOf } from "../../src/programme/draft/questions";
import { withTreaty } from "../../src/programme/draft/revisions/treaty";
import { programmeFrom } from "../../src/programme/draft/to-programme";
import { rateProgramme } from "../../src/programme/rate-programme";
import { readSettings } from "../../src/programme/stored/format";
import { asPricedByRelease2 } from "../../src/programme/stored/late-claims-2";
import { readTower } from "../../src/readers/tower/read-tower";
import { expectClose } from "../support/expectations";
import { draftWith, english, layerOf, listOf, SMALL, SMALL_YEARS } from "./support";

const list = listOf(SMALL, SMALL_YEARS);
const source = { block: { sheet: "Slip", row: 0, column: 0, rows: 5, columns: 5 }, choices: {}, grows: true };
const answered = (draft, given, label) => {
  const answers = questionsOf(draft, { list: given }).flatMap((question) => question.answers);
  return { ...draft, ...answers.find((answer) => answer.label === label).members };
};

test("a list with costs has no price until the user has said how they are covered", () => {
  const costly = { ...list, costs: SMALL.map((amount) => amount / 4) };
  const draft = draftWith({ tower: [layerOf(2000, 2000)], method: "burning-cost" });
  expect(() => programmeFrom(draft, { list: costly })).toThrow("Say how the treaty covers");
  const priced = (label) =>
    rateProgramme(programmeFrom(answered(draft, costly, label), { list: costly })).layers[0].selected;
  expectClose(priced("Pro rata, in addition"), 1.25 * priced("Not covered"), 1e-12);
});

test("a list with valuations is not taken as final without a question", () => {
  const valued = { ...list, valuations: { years: [2022, 2023], amounts: SMALL.map((amount) => [null, amount]) } };
  const draft = answered(draftWith(), valued, "Develop them, with late claims");
  expect([draft.development, questionsOf(draft, { list: valued })]).toEqual(["valuations", []]);
});

describe("a slip", () => {
  const slipWith = (start, clause = "SIC 10%") => ({
    source,
    reading: readTower([
      [`Period: 12 months at 1 July ${start}, losses occurring during`],
      [],
      ["Limit", "Priority", "Reinstatements", "Index clause"],
      [2000, 2000, "Unlimited free", clause],
    ]),
  });
  const taken = (draft, slip, occasion = "selected") => {
    const { members, changes } = withTreaty(draft, list, slip, occasion, english);
    return [{ ...draft, ...members }, changes];
  };
  const [draft] = taken(draftWith(), slipWith(2024));

  test("gives the inception and the basis, and follows its own edits", () => {
    expect(draft).toMatchObject({ treatyYear: 2024, anniversary: { month: 7, day: 1 }, basis: "losses-occurring" });
    expect(taken(draft, slipWith(2025), "edited")).toEqual([
      expect.objectContaining({ treatyYear: 2025 }),
      ["Inception: 2024-07-01 → 2025-07-01."],
    ]);
  });

  test("leaves a fact that the user has changed, and says so", () => {
    const [kept, changes] = taken({ ...draft, basis: "risks-attaching" }, slipWith(2024));
    expect([kept.basis, changes]).toEqual(["risks-attaching", [expect.stringContaining("keeps risks attaching")]]);
  });

  test("has its index clause left out, with a question, until there are a payout and an index growth", () => {
    const rated = (more) => rateProgramme(programmeFrom({ ...draft, confirmed: ["treaty years"], ...more }, { list }));
    const isOpen = ({ warnings }) => warnings.some(({ code }) => code === "open-question");
    const [waiting, whole] = [rated({ payout: [0, 1] }), rated({ payout: [0, 1], indexGrowth: 0.1 })];
    expect([waiting.layers[0].indexFactor, isOpen(waiting), isOpen(whole)]).toEqual([1, true, false]);
    expectClose(whole.layers[0].indexFactor, 1.21 / 1.1, 1e-12);
  });

  test("keeps an index growth that the user gave one layer's clause", () => {
    const tower = [{ ...draft.tower[0], indexClause: { ...draft.tower[0].indexClause, rate: 0.05 } }];
    expect(taken({ ...draft, tower }, slipWith(2024, "Full"))[0].tower[0].indexClause).toEqual({
      clause: "full",
      rate: 0.05,
    });
  });
});

describe("factors from a table", () => {
  const byAge = [
    { months: 12, factor: 4 },
    { months: 24, factor: 2 },
    { months: 36, factor: 1.25 },
  ];
  const of = (factors, develops, asAt) => (year) =>
    fromFactors({ factorsTable: { source, read: { factors, develops } }, asAt }, { last: 2023 }, year);

  test("by age follow the as-at date, with the share straight between two ages", () => {
    expect([2023, 2022, 2019].map(of(byAge, "layer", undefined))).toEqual(
      [0.25, 0.5, 0.8].map((reported) => ({ reported })),
    );
    // 1 July 2024 ends day 183 of 366.
    const halfway = [2024, 2023].map(of(byAge, "layer", serialOf(2024, 7, 1)));
    expectClose(halfway[0].reported, 0.125, 1e-12);
    expectClose(halfway[1].reported, 0.375, 1e-12);
  });

  test("by year need each year that is not older than the table, and for claims are their development", () => {
    const factorOf = of(
      [
        { year: 2022, factor: 2 },
        { year: 2021, factor: 1.1 },
      ],
      "claims",
      undefined,
    );
    expect([2022, 2020].map(factorOf)).toEqual([{ development: 2 }, { development: 1.1 }]);
    expect(() => factorOf(2023)).toThrow("no row for 2023");
  });
});

describe("late claims that release 0.2.0 priced", () => {
  test("are marked when the settings are opened, and only they", () => {
    const opened = (lateClaims) => {
      const programmes = [draftWith({ development: "valuations", lateClaims })];
      return readSettings(JSON.stringify({ version: 2, current: "1", programmes })).programmes[0].isCorrected;
    };
    expect([true, false, undefined].map(opened)).toEqual([true, undefined, undefined]);
  });

  test("were counted twice, where every year has the same claims and they double once", () => {
    const years = [2023, 2024, 2025];
    // The claim of 800 is not listed while it stands at 400.
    const losses = years.flatMap((year) =>
      [800, 2000].flatMap((ultimate) => {
        const amounts = years.map((at) => (at < year ? 0 : at === year ? ultimate / 2 : ultimate));
        const valuations = amounts.map((amount) => (amount > 500 ? amount : null));
        return valuations.at(-1) ? { year, amount: valuations.at(-1), valuations } : [];
      }),
    );
    const programme = {
      ...{ year: 2026, volume: 1, inflation: 0, years: years.map((year) => ({ year, volume: 1 })), losses },
      valuationDates: years.map((year) => serialOf(year, 12, 31)),
      layers: [{ cover: 1000, deductible: 900, method: "burning-cost" }],
    };
    // Three claims of 2,000, over two and a half years in place of three.
    const selected = [asPricedByRelease2(programme), programme].map((each) => rateProgramme(each).layers[0].selected);
    expectClose(selected, [1200, 1000], 1e-12);
  });
});
