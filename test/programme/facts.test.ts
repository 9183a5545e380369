// What `rateProgramme` works out from a submission's facts. Expected values are worked by hand, or are identities.
import fc from "fast-check";
import {
  eventTableModel,
  exposureModel,
  InputError,
  negativeBinomial,
  rateProgramme,
  readExposure,
  readLossList,
  readTower,
  readYears,
} from "../../src/index";
import { programmeJson } from "../../src/programme/json";
import { takeProgramme } from "../../src/programme/given";
import { expectClose } from "../support/expectations";
import { paretoLosses } from "./support";

const layer = { cover: 2e6, deductible: 2e6, method: "burning-cost" };
const JULY = {
  inception: "2025-07-01",
  volume: 100e6,
  index: 100,
  years: [2022, 2023].map((year) => ({ year, volume: 100e6, index: 100 })),
  losses: [
    { amount: 3e6, date: "2022-07-01", policyDate: "2022-07-01" },
    { amount: 2.5e6, date: "2023-06-30", policyDate: "2022-08-01" },
    { amount: 5e6, date: "2023-07-01", policyDate: "2023-06-30" },
  ],
  reportingThreshold: 1e6,
  layers: [layer],
};
const MODEL = { frequency: 2, severity: "pareto(threshold=1000000, alpha=2)" };
/** 2 × 1m² × (1/2m − 1/4m). */
const MODEL_LOSS = 500_000;
const EXPOSED = { volume: 50e6, exposure: MODEL, layers: [{ cover: 2e6, deductible: 2e6 }] };
const withLayer = (programme, terms) => ({ ...programme, layers: [{ ...programme.layers[0], ...terms }] });
const codesOf = (programme) => rateProgramme(programme).warnings.map(({ code }) => code);
const yearsOf = (programme, member) => rateProgramme(programme).years.map((year) => year[member]);
const selectedOf = (programme) => rateProgramme(programme).layers[0].selected;

describe("treaty years", () => {
  const lossesByYear = (programme) => rateProgramme(programme).layers[0].history.map(({ loss }) => loss);

  test("start on the anniversary, and go by the policy's date for risks attaching", () => {
    expect(lossesByYear(JULY)).toEqual([1.5e6, 2e6]);
    expect(lossesByYear({ ...JULY, basis: "risks-attaching" })).toEqual([3.5e6, 0]);
    expect(lossesByYear({ ...JULY, inception: undefined, year: 2025 })).toEqual([1e6, 2.5e6]);
  });

  test("a loss's own year holds, with a warning if its date says another", () => {
    const losses = JULY.losses.with(1, { ...JULY.losses[1], year: 2023 });
    expect(lossesByYear({ ...JULY, losses })).toEqual([1e6, 2.5e6]);
    expect(codesOf({ ...JULY, losses })).toContain("year-mismatch");
    expect(codesOf(JULY)).not.toContain("year-mismatch");
  });

  test("count by their days up to the as-at date, and risks attaching by the parallelogram", () => {
    // 1 July to 31 December 2023 are 184 of that treaty year's 366 days.
    const [asAt, t] = ["2023-12-31", 184 / 366];
    expectClose(yearsOf({ ...JULY, asAt }, "reported"), [1, t], 1e-14);
    expectClose(
      yearsOf({ ...JULY, asAt, basis: "risks-attaching" }, "reported"),
      [1 - (1 - t) ** 2 / 2, t ** 2 / 2],
      1e-14,
    );
    const years = JULY.years.with(1, { ...JULY.years[1], reported: 0.3 });
    expect(yearsOf({ ...JULY, asAt, years }, "reported")).toEqual([1, 0.3]);
  });

  test("the shares of all years add up to the time that has passed, less half a year for risks attaching", () => {
    const day = fc.record({ month: fc.integer({ min: 1, max: 12 }), day: fc.integer({ min: 1, max: 28 }) });
    const holds = ({ month, day }, passed) => {
      const on = (year, more = 0) => new Date(Date.UTC(year, month - 1, day + more)).toISOString().slice(0, 10);
      const years = [2020, 2021, 2022].map((year) => ({ year, volume: 1, index: 100 }));
      const programme = {
        ...JULY,
        inception: on(2025),
        asAt: on(2022, passed - 1),
        years,
        losses: [{ amount: 3e6, year: 2020 }],
      };
      const time = 2 + passed / ((Date.parse(on(2023)) - Date.parse(on(2022))) / 864e5);
      expectClose(rateProgramme(programme).pastVolume, time, 1e-12);
      expectClose(rateProgramme({ ...programme, basis: "risks-attaching" }).pastVolume, time - 0.5, 1e-12);
    };
    fc.assert(fc.property(day, fc.integer({ min: 1, max: 365 }), holds), { seed: 19, numRuns: 40 });
  });

  test("rate changes lie in treaty years, and a typed factor overrules them", () => {
    const rateChanges = [{ date: "2023-07-01", change: 0.1 }];
    expectClose(yearsOf({ ...JULY, rateChanges }, "onLevel"), [1.1, 1], 1e-14);
    // Half of a year's earned premium was written in the year before.
    expectClose(yearsOf({ ...JULY, rateChanges, premiumBasis: "earned" }, "onLevel"), [1.1, 1.1 / 1.05], 1e-14);
    const years = JULY.years.with(0, { ...JULY.years[0], onLevel: 2 });
    expect(yearsOf({ ...JULY, rateChanges, years }, "onLevel")).toEqual([2, 1]);
  });
});

test("valuations give the development, and the tail multiplies typed factors too", () => {
  const valuations = [
    [2e6, 3e6],
    [null, 2.5e6],
    [null, 5e6],
  ];
  const valued = {
    ...JULY,
    valuationDates: ["2023-06-30", "2024-06-30"],
    lateClaims: false,
    losses: JULY.losses.map((loss, i) => ({ ...loss, valuations: valuations[i] })),
    tail: 1.1,
  };
  expectClose(yearsOf(valued, "development"), [1.1, 1.5 * 1.1], 1e-14);
  const years = JULY.years.with(1, { ...JULY.years[1], development: 2 });
  expectClose(yearsOf({ ...valued, years }, "development"), [1.1, 2.2], 1e-14);
});

describe("exposure", () => {
  const profile = { kind: "profile", sumsInsured: [1e6, 8e6], premiums: [15e6, 5e6] };
  const groundUp = { layers: [{ cover: "unlimited", deductible: 0 }], principle: "mean" };

  test("has more losses with the income, and its parts add up", () => {
    expectClose(selectedOf({ ...EXPOSED, exposure: { ...MODEL, volume: 40e6 } }), 1.25 * MODEL_LOSS, 1e-12);
    const parts = [MODEL, { table: profile, lossRatio: 0.6, curve: 3 }];
    // From the ground up the model costs 2 × 2m, and a profile its premium times its loss ratio.
    expectClose(
      selectedOf({ ...EXPOSED, ...groundUp, exposure: { parts, volume: "premiums" } }),
      2.5 * (4e6 + 12e6),
      1e-9,
    );
  });

  test("events cost more with the income, as a table or as its model", () => {
    const table = { kind: "events", rates: [0.1, 0.2], means: [2.4e6, 1.2e6] };
    // They become 4.8m and 2.4m.
    for (const part of [{ table }, eventTableModel({ rates: table.rates, means: table.means })])
      expectClose(selectedOf({ ...EXPOSED, exposure: { ...part, volume: 25e6 } }), 0.1 * 2e6 + 0.2 * 0.4e6, 1e-12);
  });

  test("follows a table that a script changes in place", () => {
    const programme = {
      ...EXPOSED,
      ...groundUp,
      exposure: { table: structuredClone(profile), lossRatio: 0.5, curve: 3 },
    };
    expectClose(selectedOf(programme), 10e6, 1e-9);
    programme.exposure.table.premiums[0] = 25e6;
    expectClose(selectedOf(programme), 15e6, 1e-9);
  });

  test("says where it cannot see, unless the layer does not rest on it", () => {
    const texts = (programme) => rateProgramme(programme).warnings.filter(({ code }) => code === "beyond-exposure");
    expect(texts(withLayer(EXPOSED, { deductible: 5e5 }))[0].text).toContain("no loss under 1,000,000");
    const capped = { ...JULY, exposure: { table: profile, lossRatio: 0.6, curve: 3 } };
    expect(texts(withLayer(capped, { cover: 1e7 }))[0].text).toContain("no loss above 8,000,000");
    expect(texts(withLayer(capped, { deductible: 1e7 }))).toHaveLength(1);
    expect(texts(withLayer(capped, { cover: 1e7, weight: 1 }))).toEqual([]);
    expect(texts(capped)).toEqual([]);
  });
});

test("an offer follows the income or the cover as the slip has it, and is at least the minimum", () => {
  const indexed = { ...EXPOSED, payout: [0.5, 0.5], indexClause: { rate: 0.1 } };
  const offers = [
    { offeredRate: 0.02 },
    { offeredRateOnLine: 0.3 },
    { offeredRate: 0.02, minimumPremium: 1.2e6 },
    { minimumPremium: 5 },
  ];
  expect(offers.map((offer) => rateProgramme(withLayer(indexed, offer)).layers[0].offered)).toEqual([
    1e6,
    6e5,
    1.2e6,
    undefined,
  ]);
});

test("the suggested threshold comes down to a deductible that a fit has to price", () => {
  const losses = paretoLosses(900, 1e6, 1.5).map((amount) => ({ amount, year: 2022 }));
  const long = { ...JULY, losses, payout: [1], indexClause: { rate: 0.1 } };
  const thresholdAt = (terms) => rateProgramme(withLayer(long, { method: "poisson-pareto", ...terms })).threshold;
  const unmoved = thresholdAt({ deductible: 2e7 });
  expect(unmoved).toBeGreaterThan(3e6);
  expectClose(thresholdAt({}), 2.2e6, 1e-12);
  expect([thresholdAt({ method: "burning-cost" }), thresholdAt({ deductible: 5e5 })]).toEqual([unmoved, unmoved]);
});

test.each([
  ["odd-input", "AAD of layer 1 is 1,", withLayer(EXPOSED, { aad: 1 })],
  ["odd-input", "Offered premium of layer 1", withLayer(EXPOSED, { offeredRate: 1e-6 })],
  ["odd-input", "Loading factor is 1,500%", { ...EXPOSED, loadingFactor: 15 }],
  ["odd-input", "Change of rates no. 1 is 60%", { ...JULY, rateChanges: [{ date: 2023, change: 0.6 }] }],
  ["odd-input", "from 2023 to 2025", { ...JULY, index: 230, indexVolumes: false }],
  ["odd-input", "no payout", { ...EXPOSED, riskFree: 0.02 }],
  ["odd-result", "of the premium income", { ...EXPOSED, volume: 5e4 }],
  ["odd-result", "factor of 5", withLayer(EXPOSED, { offered: 2e7 })],
  [
    "odd-result",
    "loss on line",
    {
      ...JULY,
      exposure: MODEL,
      layers: [
        { cover: 1e6, deductible: 2e6, weight: 0 },
        { ...layer, cover: 1e6, deductible: 3e6, weight: 1 },
      ],
    },
  ],
  ["volume-jump", "whole past volume", { ...JULY, pastVolume: 2 }],
  ["open-question", "Is it?", { ...EXPOSED, openQuestions: ["Is it?"] }],
])("%s opens: %s", (code, words, programme) => {
  expect(rateProgramme(programme).warnings).toContainEqual(
    expect.objectContaining({ code, text: expect.stringContaining(words) }),
  );
});

test("a move of the index is judged by the year, and a large factor only where it is a multiple", () => {
  expect(codesOf({ ...JULY, index: 220, indexVolumes: false })).not.toContain("odd-input");
  expect(codesOf({ ...EXPOSED, principle: "wang", loadingFactor: 2.5 })).not.toContain("odd-input");
});

test("the readers' results are priced as they are", () => {
  const losses = readLossList([["Date of loss", "Incurred"], ...JULY.losses.map(({ date, amount }) => [date, amount])]);
  const { years } = readYears([
    ["Year", "Premium", "Index", "Rate change"],
    [2022, 100e6, 100, "0%"],
    [2023, 100e6, 100, "10%"],
    [2025, 105e6, 100, "0%"],
  ]);
  const { layers } = readTower([
    ["Limit", "Deductible", "Rate on line"],
    [2e6, 2e6, "40%"],
  ]);
  const { table } = readExposure([
    ["Sum insured", "Premium"],
    [1e6, 15e6],
    [8e6, 5e6],
  ]);
  const exposure = { table, lossRatio: 0.6, curve: 3 };
  const [priced] = rateProgramme({ inception: "2025-07-01", losses, years, layers, exposure }).layers;
  const built = exposureModel({ ...table, kind: undefined, lossRatios: [0.6, 0.6], curves: [3, 3] });
  expectClose(priced.expected["burning-cost"], (3.5e6 * 105) / (110 + 100), 1e-12);
  expectClose(priced.expected.exposure, selectedOf({ ...EXPOSED, exposure: built }), 1e-12);
  expect(priced.offered).toBe(8e5);
});

test("its JSON has dates and words that people can read, and gives the same rating", () => {
  const exposure = { parts: [eventTableModel({ rates: [0.1], means: [5e6] }), MODEL] };
  const programme = {
    ...JULY,
    asAt: "2023-12-31",
    exposure,
    rateChanges: [{ date: 2023, change: 0.1 }],
    layers: [{ ...layer, aal: Infinity }],
  };
  const text = programmeJson(takeProgramme(programme));
  expect(JSON.parse(text)).toMatchObject({ asAt: "2023-12-31", losses: JULY.losses, layers: [{ aal: "unlimited" }] });
  expect(rateProgramme(JSON.parse(text))).toEqual(rateProgramme(programme));
});

const dated = (valuations) => ({
  ...JULY,
  valuationDates: ["2023-06-30", "2024-06-30"],
  losses: [{ amount: 3e6, year: 2022, valuations }],
});

test.each([
  ["inception (2025-07-01) is not in the year priced (2026)", { ...JULY, year: 2026 }],
  ['inception ("01/07/2025") must be a date', { ...JULY, inception: "01/07/2025" }],
  ['asAt ("2023-02-30") must be a date', { ...JULY, asAt: "2023-02-30" }],
  ["asAt (2,023) must be a date", { ...JULY, asAt: 2023 }],
  ["row 3 is after the as-at date", { ...JULY, asAt: "2023-06-30" }],
  ["before the start of 2023", { ...JULY, asAt: "2023-06-30", losses: JULY.losses.slice(0, 2) }],
  ["no policyDate", { ...JULY, basis: "risks-attaching", losses: [{ amount: 3e6, date: "2022-09-01" }] }],
  ["date in row 1 (202,307) must be a year", { ...JULY, rateChanges: [{ date: 202307, change: 0.1 }] }],
  ["tail (0.05)", { ...JULY, tail: 0.05 }],
  ["a year apart", { ...dated([1e6, 3e6]), valuationDates: ["2023-06-30", "2023-12-31"] }],
  ["one for each of the 2 valuationDates", dated([3e6])],
  ["valuations end at 2,000,000", dated([1e6, 2e6])],
  ["valuationDates is missing", { ...dated([1e6, 3e6]), valuationDates: undefined }],
  ["two offers", withLayer(EXPOSED, { offeredRate: 0.02, offeredRateOnLine: 0.5 })],
  ["offeredRate needs volume", withLayer({ ...EXPOSED, volume: undefined }, { offeredRate: 0.02 })],
  ["no line", withLayer(EXPOSED, { cover: "unlimited", offeredRateOnLine: 0.2 })],
  ["needs the premium income", { ...EXPOSED, volume: undefined, exposure: { ...MODEL, volume: 4e7 } }],
  ["has no premiums", { ...EXPOSED, exposure: { ...MODEL, volume: "premiums" } }],
  ["must be Poisson", { ...EXPOSED, exposure: { ...MODEL, frequency: negativeBinomial(2, 3) } }],
  ["at least one part", { ...EXPOSED, exposure: { parts: [] } }],
  [
    "exposure.parts[1].lossratio is not known",
    { ...EXPOSED, exposure: { parts: [MODEL, { table: { kind: "events", rates: [1], means: [1] }, lossratio: 1 }] } },
  ],
  [
    "lossRatio is missing",
    { ...EXPOSED, exposure: { table: { kind: "profile", sumsInsured: [1], premiums: [1] }, curve: 3 } },
  ],
  ["exposure.table is missing", { ...EXPOSED, exposure: { table: undefined, lossRatio: 0.6, curve: 3 } }],
])("it refuses: %s", (words, programme) => {
  expect(() => rateProgramme(programme)).toThrow(words);
  expect(() => rateProgramme(programme)).toThrow(InputError);
});
