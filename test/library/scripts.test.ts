// What scripts really pass. The figures are Pareto integrals and sums done by hand.
import fc from "fast-check";
import * as xl from "../../src/index";
import { isSlipFor } from "../../src/library/spelling";
import { expectClose } from "../support/expectations";

const severity = xl.pareto(100, 1.2);
const model = { frequency: 0.5, severity };
const layer = { cover: 100, deductible: 100 };
const losses = [150, 200, 300];
const year = { pastVolume: 1 };
/** 0.5·∫ (100/x)^1.2 dx from 100 to 200. */
const MEAN = 250 * (1 - 2 ** -0.2);
const refusal = (text) => expect.objectContaining({ name: "InputError", message: expect.stringContaining(text) });

test.each([
  ["amounts as text", { cover: "100", deductible: "0.1k" }],
  ["terms that change nothing", { ...layer, aad: 0, aal: " Unlimited", reinstatements: Infinity, indexClause: "none" }],
  ["an AAD of null", { ...layer, aad: null }],
  ["a programme's layer", { ...layer, method: "exposure", weight: 0, offered: 40, share: 0.2, rates: [1] }],
  ["a layer with its rating", { ...layer, rate: 0.04, premium: 40, rateOnLine: 0.4, reinstatementShare: 0.1 }],
  ["a row beside its terms", { Cover: "100", Deductible: 100, limit: 100, ...layer, deductiblePY: 80, dates: [] }],
  [
    "a layer that is read",
    xl.readTower([
      ["Limit", "Deductible", "Rate on line"],
      [100, 100, "40%"],
    ]).layers[0],
  ],
  ["the list that a term came from", { ...layer, deductibles: [100, 200] }],
  ["an instance of a class", Object.create(layer)],
])("%s passes", (_, given) => {
  expectClose(xl.aggregateMean(model, given), MEAN, 1e-12);
  expect(xl.burningCost(losses, given, year)).toBe(250);
});

test('"unlimited" is a cover, whose reinstatements then limit nothing', () => {
  const unlimited = { cover: "unlimited", deductible: 100, reinstatements: 0 };
  expectClose(xl.aggregateMean(model, unlimited), 250, 1e-12);
  expect(xl.burningCost(losses, unlimited, year)).toBe(350);
  expect(() => xl.aggregateMean(model, { cover: 100, deductible: "unlimited" })).toThrow(refusal("treaty.deductible"));
});

test.each([
  ["AAD", "aad"],
  ["deductable", "deductible"],
  ["reinstatement", "reinstatements"],
  ["re_instatments", "reinstatements"],
  ["numberOfReinstatements", "reinstatements"],
  ["annualAggregateLimit", "aal"],
  ["agg_deductible", "aad"],
])("%s is refused as a slip for %s", (slip, term) => {
  const message = `has "${slip}", which would be ignored. If it means ${term},`;
  expect(() => xl.aggregateMean(model, { ...layer, [slip]: 2 })).toThrow(refusal(message));
  expect(() => xl.burningCost(losses, { ...layer, [slip]: 2 }, year)).toThrow(refusal(message));
});

test("any one slip of the keys in a long term is caught, also beside the term itself", () => {
  const terms = fc.constantFrom("deductible", "reinstatements", "threshold", "targetVolume");
  const slipped = (term, at, letter, dropped) => term.slice(0, at) + letter + term.slice(at + dropped);
  const parts = [terms, fc.nat(8), fc.constantFrom("", "a", "e", "x"), fc.nat(1), fc.boolean()];
  fc.assert(
    fc.property(...parts, (term, at, letter, dropped, isGiven) =>
      isSlipFor(slipped(term, at, letter, dropped), term, isGiven),
    ),
    { seed: 1 },
  );
});

const basis = { method: "poisson-pareto", threshold: 100, ...year };
const profile = { limits: [500], premiums: [10], lossRatios: [0.6] };
test.each([
  ["layer.aal cannot be honoured", () => xl.burningCost(losses, { ...layer, aal: 50 }, year)],
  ["layer.reinstatements cannot", () => xl.paretoLayer({ ...layer, reinstatements: 0 }, { alpha: 2 })],
  ["layer.aad cannot", () => xl.fitExperience(losses, basis).price({ ...layer, aad: 5 })],
  ["treaty.indexClause cannot", () => xl.aggregateMean(model, { ...layer, indexClause: { rate: 0.03 } })],
  ["details.weights cannot", () => xl.fitSeverity(losses, 100, "pareto", { weights: [1, 2, 1] })],
  ["basis.censored cannot", () => xl.experienceRate(losses, layer, { ...basis, censored: [false, false, true] })],
  ["basis.alpha cannot", () => xl.priceInterval(losses, layer, { ...basis, alpha: 2 })],
  ["profile.attachments cannot", () => xl.liabilityModel({ ...profile, attachments: [100] }, severity)],
  ['volumes has "volume"', () => xl.burningCost(losses, layer, { ...year, volume: 2 })],
  ['model has "freq"', () => xl.paretoLayer(layer, { alpha: 2, threshold: 100, freq: 3 })],
  ["model (an object) must be one severity", () => xl.writeModel({ ...model, description: "Fire" })],
  ['treaty has "rate"', () => xl.reinstatementPremium(model, { ...layer, rate: 1 })],
  ["treaty.aal (null) must be", () => xl.aggregateMean(model, { ...layer, aal: null })],
  ["model.frequency is missing", () => xl.aggregateMean({ severity }, layer)],
  ["model.frequency is missing", () => xl.aggregateMean(layer, model)],
  ["model.frequency (an object)", () => xl.aggregateMean({ frequency: severity, severity: xl.poisson(1) }, layer)],
  ["model.frequency: ", () => xl.aggregateMean({ frequency: xl.writeModel(severity), severity: 0.5 }, layer)],
  ["model.severity (an object)", () => xl.aggregateMean(JSON.parse('{"frequency":1,"severity":{"parts":[]}}'), layer)],
  ['losses[1] ("n/a") must be a number', () => xl.burningCost([150, "n/a"], layer, year)],
  ["losses[1] is missing", () => xl.burningCost(Object.assign([], { 0: 150, 2: 200 }), layer, year)],
  ["could mean 1.5 or 1500", () => xl.burningCost(["1.500"], layer, year)],
  ["takes only: model, treaty", () => xl.aggregateMean(model, layer, 50)],
  ["lossYear is missing", () => xl.asIf({ years: [2020], index: [100], targetIndex: 110 })(150)],
  ["index of 2020 (0)", () => xl.asIf({ years: [2020], index: [null], targetIndex: 110 })(150, 2020)],
  ["to (null)", () => xl.fitTrend([44000, 44300, 44350]).expectedCount(44400, null)],
  ['options has "lossColumn"', () => xl.readLossList([[150]], { lossColumn: ["A"] })],
])("%s", (message, run) => expect(run).toThrow(refusal(message)));

test("the other entries of a list settle its decimal mark", () => {
  expect(xl.burningCost(["1.500", "2.300.000"], { cover: Infinity, deductible: 0 }, year)).toBe(2_301_500);
});

test("a fit gives its model for a treaty, to price the aggregate terms with", () => {
  const fit = xl.fitExperience(losses, basis);
  expectClose(xl.aggregateMean(fit.model({ ...layer, aad: 5 }), layer), fit.price(layer), 1e-12);
});

test.each([xl.poisson(2), xl.negativeBinomial(2, 3), xl.binomial(8, 0.25)])(
  "a $family frequency survives JSON, and its text",
  (frequency) => {
    const sd = (given) => xl.aggregateSd({ frequency: given, severity }, layer);
    expect([JSON.parse(JSON.stringify(frequency)), xl.writeModel(frequency)].map(sd)).toEqual([
      sd(frequency),
      sd(frequency),
    ]);
  },
);

test("a function of one argument can be mapped over a list", () => {
  expect([1, 2].map(xl.poisson).map(({ mean }) => mean)).toEqual([1, 2]);
});

test("a model does not change with the list that it was made from", () => {
  const amounts = [1, 2];
  const made = xl.discrete(amounts);
  amounts.push(3);
  expect(xl.writeModel(made)).toBe("discrete(amounts=[1, 2])");
});

test("years and events may be names, and a loss without an event stands alone", () => {
  const groups = { years: ["2020/21", "2020/21", "2021/22"], events: [null, null, "Storm"] };
  expect(xl.xlRecoveries(losses, { ...layer, aal: 120 }, groups)).toEqual([50, 70, 100]);
  expect(xl.largestClaims(losses, 1, ["2020", 2020, 2021])).toEqual([0, 200, 300]);
});

test("more policies than there may be curves share the text of one", () => {
  const each = (value) => Array(10_001).fill(value);
  const bands = {
    sumsInsured: each(400),
    premiums: each(1),
    lossRatios: each(0.5),
    curves: each("discrete(amounts=[0.5])"),
  };
  expectClose(xl.exposureRate(bands, layer), 10_001 * 0.25, 1e-10);
});

test("onLevel takes dates as cells do, in years that start in any month", () => {
  const level = (year, date, startMonth = undefined) =>
    xl.onLevel(year, { changeDates: [date], changes: [0.1], startMonth });
  // 2 July 2020, serial 44014, is day 183 of 366, and 1 July starts a July year.
  for (const middle of [level(2020, "2020-07-02"), level(2020, 44014), level(1, 1.5)])
    expectClose(middle, 1.1 / 1.05, 1e-14);
  expect([level("2019/20", "2020-07-01", 7), level(2020, "2020-07-01", 7)]).toEqual([1.1, 1]);
  expect(() => level("2019/20", "2020-07-01")).toThrow(refusal("startMonth is missing"));
  expect(xl.onLevel(2020, { changeDates: [], changes: [] })).toBe(1);
});
