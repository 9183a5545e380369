// rateProgramme in the built package. programmes.json holds synthetic programmes whose results come from quadrature
// and from transforms on four million points.
import { createRequire } from "node:module";
import { join } from "node:path";
import fc from "fast-check";
import { RE } from "../support/addin";
import { freshBuild } from "../support/build";
import { expectClose } from "../support/expectations";
import cases from "./programmes.json";

const { rateProgramme, InputError } = createRequire(__filename)(join(freshBuild("library"), "node/index.js"));
const CODES =
  "incomplete-threshold units volume-jump immature-year losses-left-out gap overlap methods-differ no-answer".split(
    " ",
  );
const codesOf = (programme) =>
  CODES.filter((code) => rateProgramme(programme).warnings.some((each) => each.code === code));
const [fire, weighed, motor] = cases.map(({ programme }) => programme);
const withLayer = (programme, terms) => ({ ...programme, layers: [{ cover: 2e6, deductible: 1e6, ...terms }] });

/** A premium joins several results that are each good to 1e-6. A profit and R are differences of them. */
function expectResult(actual, expected, name) {
  if (expected === null) return expect(actual).toBeUndefined();
  const floor = { profit: 5, reinstatementShare: 5e-6 }[name] ?? 0;
  if (typeof expected === "number") return expectClose(actual, expected, 5e-6, floor);
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  for (const key of Object.keys(expected)) expectResult(actual[key], expected[key], key);
}

test.each(cases)("$name", ({ programme, refused, warns, warnings, result }) => {
  if (refused) return expect(() => rateProgramme(programme)).toThrow(refused);
  expect(codesOf(programme)).toEqual(warns ? expect.arrayContaining([warns]) : warnings);
  if (result) expectResult(rateProgramme(programme), result);
});

test("input and result are plain data", () => {
  const frozen = JSON.parse(JSON.stringify(motor), (_, value) => Object.freeze(value));
  const rating = rateProgramme(frozen);
  expect(JSON.parse(JSON.stringify(rating))).toStrictEqual(
    JSON.parse(JSON.stringify(rating, (_, value) => value ?? "absent")),
  );
  expect(JSON.stringify(rating)).not.toContain("null");
});

test("the currency unit, the order of years and losses, and the base of the index do not matter", () => {
  const holds = (programme, unit, base) => {
    const times = (value) => (typeof value === "number" ? unit * value : value);
    const other = {
      ...programme,
      index: base * programme.index,
      volume: times(programme.volume),
      threshold: times(programme.threshold),
      reportingThreshold: times(programme.reportingThreshold),
      years: programme.years
        .map((past) => ({ ...past, volume: times(past.volume), index: base * past.index }))
        .toReversed(),
      losses: programme.losses.map((loss) => ({ ...loss, amount: times(loss.amount) })).toReversed(),
      layers: programme.layers.map((layer) => ({
        ...layer,
        ...Object.fromEntries(
          ["cover", "deductible", "aad", "aal", "offered"].map((name) => [name, times(layer[name])]),
        ),
      })),
    };
    const figures = (each) =>
      rateProgramme(each).layers.map(({ rate, history }) => [rate, history.map(({ count }) => count)]);
    expectClose(figures(other), figures(programme), 3e-6);
  };
  const factor = fc.double({ min: 1e-6, max: 1e3, noNaN: true });
  fc.assert(fc.property(fc.constantFrom(fire, motor), factor, factor, holds), { seed: 14, numRuns: 8 });
});

test("at the quoted premium the profit is the margin", () => {
  for (const programme of [weighed, motor]) {
    const quoted = rateProgramme(programme).layers;
    const layers = programme.layers.map((layer, i) => ({ ...layer, offered: quoted[i].premium, share: 1 }));
    expectClose(
      rateProgramme({ ...programme, layers }).layers.map(({ profit }) => profit),
      quoted.map(({ margin }) => margin),
      1e-9,
    );
  }
});

test("censored losses give the alpha and the GPD of the worksheet functions", async () => {
  const losses = fire.losses.map(({ amount, year }) => ({
    amount: Math.min(amount, 2e6),
    year,
    censored: amount > 2e6,
  }));
  const level = {
    ...fire,
    inflation: 0,
    index: undefined,
    years: fire.years.map(({ year, volume }) => ({ year, volume })),
  };
  const { alpha, layers, pastVolume } = rateProgramme(withLayer({ ...level, losses }));
  const [amounts, censored] = [losses.map(({ amount }) => amount), losses.map((loss) => loss.censored)];
  expectClose(alpha, await RE.FIT_ALPHA(amounts, 5e5, "ml", undefined, censored), 1e-12);
  const gpd = await RE.FIT_SEVERITY(amounts, 5e5, "gpd", undefined, censored);
  const frequency = (amounts.filter((amount) => amount > 5e5).length * fire.volume) / pastVolume;
  expectClose(layers[0].expected["poisson-gpd"], frequency * (await RE.LAYER_MEAN(gpd, 2e6, 1e6)), 1e-9);
});

describe("with exposure", () => {
  test("a layer out of its reach rests on experience, and one with no weight needs no experience", () => {
    const [high] = rateProgramme(withLayer(weighed, { cover: 1e7, deductible: 6e7 })).layers;
    expect([high.weight, high.selected]).toEqual([1, high.expected["poisson-pareto"]]);
    const low = withLayer(weighed, { cover: 1e5, deductible: 1e5, weight: 0 });
    expect(rateProgramme(low).layers[0].selected).toBe(rateProgramme(low).layers[0].expected.exposure);
    expect(codesOf(low)).not.toContain("incomplete-threshold");
  });

  test("years without a loss are experience too", () => {
    const [layer] = rateProgramme(
      withLayer({ ...weighed, losses: [] }, { method: "burning-cost", weight: 0.25 }),
    ).layers;
    expectClose(layer.ceded, 0.75 * layer.expected.exposure, 1e-9);
  });

  test("alone, it says when it gives a layer away", () => {
    const { layers, warnings } = rateProgramme({
      ...withLayer({}, { deductible: 1e8 }),
      exposure: weighed.exposure,
      payout: [1],
      riskFree: 0.02,
    });
    expect([layers[0].premium, warnings.map(({ code }) => code)]).toEqual([0, ["beyond-exposure", "unreached"]]);
  });

  test("a credibility that has no answer asks for a weight", () => {
    const exposure = { frequency: 2, severity: "pareto(threshold=500000, alpha=1.8)" };
    const { warnings } = rateProgramme(withLayer({ ...fire, exposure, principle: "mean" }, { cover: "unlimited" }));
    expect(warnings).toContainEqual({
      code: "no-answer",
      layer: 0,
      text: expect.stringContaining("Give the layer a weight"),
    });
  });
});

test("a gap is judged against all layers under it, and rounding makes none", () => {
  const codes = (...pairs) =>
    codesOf({ exposure: weighed.exposure, layers: pairs.map(([cover, deductible]) => ({ cover, deductible })) });
  expect(codes([0.5, 0.3], [0.1, 0.2])).toEqual([]);
  expect(codes([10, 0], [1, 2], [5, 10])).toEqual(["overlap"]);
  expect(codes(["unlimited", 5], [5, 10])).toEqual(["overlap"]);
});

test("a last year is immature from a chance of 5% down", () => {
  // All of n losses fall in the first of two equal years with a chance of 2^−n: 6.25% for 4, and 3.1% for 5.
  const codes = (count) =>
    codesOf({
      ...withLayer({ year: 2027, volume: 10, index: 1, threshold: 1e6, reportingThreshold: 1e6 }),
      years: [2025, 2026].map((year) => ({ year, volume: 10, index: 1 })),
      losses: Array.from({ length: count }, (_, i) => ({ amount: 1.5e6 + 1e5 * i, year: 2025 })),
    });
  expect([codes(4), codes(5)]).toEqual([[], ["immature-year"]]);
});

test.each([
  ["brokarage is not known", { ...fire, brokarage: 0.1 }],
  ["Layer 1: reinstatement is not known", withLayer(fire, { reinstatement: 1 })],
  ["losses: exclude in row 1 is not known", { ...fire, losses: [{ amount: 5, year: 2020, exclude: true }] }],
  ["brokerage (10) must be from 0 to 1", { ...fire, brokerage: 10 }],
  ["take the whole premium", { ...fire, brokerage: 0.9, expenses: 0.1 }],
  ['losses: amount in row 1 ("1m") must be a number', { ...fire, losses: [{ amount: "1m", year: 2020 }] }],
  ["losses: amount in row 1 (NaN)", { ...fire, losses: [{ amount: NaN, year: 2020 }] }],
  ["one has none", { ...fire, losses: [{ amount: 5 }] }],
  ["volume is missing", { ...fire, volume: undefined }],
  ["index is missing", { ...fire, index: undefined }],
  ["index of 2018 is missing", { ...fire, years: fire.years.with(0, { year: 2018, volume: 4e7 }) }],
  ["2019 twice", { ...fire, years: fire.years.with(0, fire.years[1]) }],
  ["not before the year priced", { ...fire, year: 2024 }],
  ["years is missing", { ...fire, years: undefined }],
  ["nothing to price from", { ...fire, losses: undefined }],
  ["at least one layer", { ...fire, layers: [] }],
  ["Layer 1: cover (0)", withLayer(fire, { cover: 0 })],
  ["Layer 1: rates (100)", withLayer(fire, { reinstatements: 1, rates: [100] })],
  ["needs exposure", withLayer(fire, { method: "blend" })],
  ["needs exposure to take the rest", withLayer(fire, { weight: 0.5 })],
  ["needs losses", withLayer({ exposure: weighed.exposure }, { method: "burning-cost" })],
  ["indexClause needs payout", { ...motor, payout: undefined }],
  ["payout adds up to 90%", { ...motor, payout: [0.5, 0.4] }],
  ["margin", { ...motor, indexClause: { rate: 0.03, clause: "franchise" } }],
  ["indexClause.rate (3)", { ...motor, indexClause: { rate: 3 } }],
  ["variance has no default", { ...fire, principle: "variance" }],
  ["lowest alpha", { ...fire, alpha: "bounded", alphaMin: 3, alphaMax: 2 }],
  ["priorCv (0)", { ...weighed, priorCv: 0 }],
  ["exposure.severity", { ...weighed, exposure: { frequency: 1, severity: "pareto(" } }],
  ["The programme is missing", undefined],
])("it refuses: %s", (words, programme) => {
  expect(() => rateProgramme(programme)).toThrow(words);
  expect(() => rateProgramme(programme)).toThrow(InputError);
});
