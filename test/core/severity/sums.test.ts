// Severities that add up many terms, against their terms one by one and against their definitions.
import fc from "fast-check";
import { readSeverity, readSeverityInSteps } from "../../../src/core/model-text/read";
import { writeModel, writeModelInSteps } from "../../../src/core/model-text/write";
import { cap } from "../../../src/core/severity/cap";
import { discrete, discreteInSteps } from "../../../src/core/severity/discrete";
import { layerMean } from "../../../src/core/severity/layer-moments";
import { mixture } from "../../../src/core/severity/mixture";
import { isLarge, prepare } from "../../../src/core/severity/prepare";
import { truncate } from "../../../src/core/severity/truncate";
import { finish } from "../../../src/core/work";
import { elt, tilt } from "../../../src/index";
import { expectClose } from "../../support/expectations";
import { anyOf, between, EVERY_SEVERITY, share, tryRead } from "./arbitraries";

const steps = (count, value) => Array.from({ length: count }, (_, i) => value(i));
/** Evenly spread over (0, 1), differently for each stream. */
const spread = (i, stream) => ((i + 1) * Math.sqrt([2, 3, 5, 7][stream])) % 1;

/** The mixture answers as the weighted sum of its terms does, in thin and in wide layers. */
function expectSumOf(mixed, terms, weights, deductibles) {
  const total = weights.reduce((sum, weight) => sum + weight);
  const mean = (value) => terms.reduce((sum, term, i) => sum + weights[i] * value(term), 0) / total;
  const sizes = fc.oneof(between(1e-6, 1e3), fc.constant(Infinity));
  const property = fc.property(fc.oneof(deductibles, fc.constant(0)), sizes, (deductible, size) => {
    const cover = size * (deductible || 1e5);
    for (const value of [
      (severity) => severity.survival(deductible),
      (severity) => severity.layerMean(cover, deductible),
      (severity) => severity.layerSecondMoment(cover, deductible),
    ])
      expectClose(value(mixed), mean(value), 1e-10, 1e-150);
  });
  fc.assert(property, { seed: 4, numRuns: 25 });
}

describe("an event table equals the mixture of its events", () => {
  test.each([
    ["wide", (u) => 0.3 + 4 * u, (u) => 100 * 1e5 ** u],
    ["narrow", (u) => 1e-4 * 1e3 ** u, () => 40],
    ["near their exposures", (u) => 0.2 + 0.7 * u, (u) => 2 + 4 * u],
  ])("%s", (_, cv, times) => {
    const means = steps(300, (i) => 1e4 * 1e3 ** spread(i, 0));
    const table = {
      rates: steps(300, (i) => spread(i, 1)),
      means,
      sds: means.map((mean, i) => (i % 10 ? mean * cv(spread(i, 2)) : 0)),
      exposures: means.map((mean, i) => mean * times(spread(i, 3))),
    };
    // A lone event is checked against mpmath in reference.test.ts.
    const events = steps(300, (i) =>
      elt(Object.fromEntries(Object.entries(table).map(([name, list]) => [name, [list[i]]]))),
    );
    expectSumOf(elt(table), events, table.rates, between(1e3, 5e7));
  });
});

describe("many bands equal the bands one by one", () => {
  const limit = (i) => 1e5 * 300 ** spread(i, 0);
  const lognormal = "lognormal(mu=10, sigma=2)";
  test.each([
    ["one severity under many limits", (i) => `cap(severity=${lognormal}, limit=${i % 40 ? limit(i) : "unlimited"})`],
    ["one severity truncated at many", (i) => `truncate(severity=pareto(threshold=1e4, alpha=0.9), upper=${limit(i)})`],
    [
      "policies",
      (i) =>
        `scale(severity=layer(severity=${lognormal}, cover=${limit(i)}, deductible=${1e4 * i}), factor=${spread(i, 1)})`,
    ],
    ["property bands", (i) => `swiss_re(c=${1 + 4 * spread(i, 1)}, sumInsured=${limit(i)})`],
    ["endless tails", (i) => `gpd(threshold=${1e3 * i}, xi=${0.45 * spread(i, 1)}, sigma=${limit(i) / 100})`],
  ])("%s", (_, band) => {
    const [bands, weights] = [steps(120, band), steps(120, (i) => spread(i, 2))];
    const mixed = readSeverity(`mixture(severities=[${bands}], weights=[${weights}])`);
    expectSumOf(mixed, bands.map(readSeverity), weights, between(1e3, 3e7));
  });
});

describe("TILT", () => {
  test("raises the survival to the power, at and between the atoms, and is undone by its inverse", () => {
    const property = fc.property(anyOf(EVERY_SEVERITY), between(0.05, 20), share, (text, power, level) => {
      const severity = tryRead(text);
      fc.pre(severity !== undefined);
      const tilted = tilt(severity, power);
      const undone = tilt(tilted, 1 / power);
      const amount = severity.quantile(level);
      for (const x of [amount, 0.99 * amount, 3 * amount]) {
        if (severity.survival(x) < 1e-100) continue;
        expectClose(tilted.survival(x), severity.survival(x) ** power, 1e-10, 1e-250);
        expectClose(undone.survival(x), severity.survival(x), 1e-10);
      }
      expect(tilted.maximum).toBe(severity.maximum);
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test("of a Pareto is a Pareto, up to the alpha at which the mean ends", () => {
    const pareto = readSeverity("pareto(threshold=100, alpha=2)");
    expectClose(layerMean(tilt(pareto, 0.5000005), Infinity, 100), 100 / (2 * 0.5000005 - 1), 1e-12);
    expect(() => layerMean(tilt(pareto, 0.5), Infinity, 100)).toThrow("infinite");
  });

  test("of a mixture takes its far tail from the heaviest part, however light that is nearby", () => {
    // With the power 2 the survival is a sum of three power laws.
    const [heavy, weight] = [0.51, 1e-6];
    const mixed = `mixture(severities=[pareto(threshold=1, alpha=3), pareto(threshold=1, alpha=${heavy})], weights=[${1 - weight}, ${weight}])`;
    const mean = (1 - weight) ** 2 / 5 + (2 * weight * (1 - weight)) / (2 + heavy) + weight ** 2 / (2 * heavy - 1);
    expectClose(layerMean(tilt(readSeverity(mixed), 2), Infinity, 1), mean, 1e-11);
  });

  test("is integrated across a nearly empty gap that ends where a heavy part starts", () => {
    const parts = [
      "gamma(shape=1, scale=31)",
      "gamma(shape=1, scale=37)",
      "discrete(amounts=[620.3])",
      "pareto(threshold=2000.7, alpha=3)",
    ];
    const tilted = tilt(readSeverity(`mixture(severities=[${parts}], weights=[1, 1, 1, 1])`), 2);
    // Above the atom, the survival is ((e^(−x/31) + e^(−x/37) + Pareto)/4)², in which the small squares are under 1e-14.
    const mean = (2000.7 - 620.3 + 2000.7 / 5 + 2 * (31 * Math.exp(-620.3 / 31) + 37 * Math.exp(-620.3 / 37))) / 16;
    expectClose(layerMean(tilted, Infinity, 620.3), mean, 1e-12);
  });

  test("may be repeated without end on one law, and four times on mixtures", () => {
    let plain = readSeverity("cap(severity=lognormal(mu=5, sigma=1), limit=1000)");
    const expected = plain.survival(500) ** (1.05 ** 15);
    for (let i = 0; i < 15; i++) plain = tilt(truncate(plain, 0), 1.05);
    expectClose(plain.survival(500), expected, 1e-12);
    let mixed = plain;
    const mixAndTilt = () => (mixed = tilt(mixture([mixed, plain], [1, 1]), 0.9));
    for (let i = 0; i < 4; i++) mixAndTilt();
    expect(mixAndTilt).toThrow("limit");
  });
});

describe("a large model", () => {
  /** The result of the work, and how often it paused. */
  function counted(work) {
    for (let pauses = 0; ; pauses++) {
      const step = work.next();
      if (step.done) return [step.value, pauses];
    }
  }

  test("is sorted, written and read in steps, to the same model", () => {
    const amounts = steps(300_000, (i) => Math.round(1e6 * spread(i, 0)));
    const weights = amounts.map((_, i) => i % 3);
    const [severity, sorting] = counted(discreteInSteps(amounts, weights));
    const [text, writing] = counted(writeModelInSteps(cap(severity, 9e5)));
    const [copy, reading] = counted(readSeverityInSteps(text));
    expect(Math.min(sorting, writing, reading)).toBeGreaterThan(5);
    expect(text).toBe(
      `cap(severity=discrete(amounts=[${amounts.join(", ")}], probabilities=[${weights.join(", ")}]), limit=900000)`,
    );
    const paid = amounts.reduce((total, amount, i) => total + weights[i] * Math.min(Math.max(amount - 5e5, 0), 4e5), 0);
    expectClose(copy.layerMean(Infinity, 5e5), paid / 300_000, 1e-12);
  });

  test("read in steps, has the faults that it has when read at once", () => {
    const numbers = steps(1000, (i) => i).join(", ");
    for (const text of [
      `discrete(amounts=[${numbers}, ])`,
      `discrete(amounts=[${numbers}, 1e999, 2])`,
      `discrete(amounts=[${numbers}, -1, 2])`,
      `discrete(amounts=[${numbers}`,
      `cap(severity=discrete(amounts=[${numbers}], weights=[1]), limit=5)`,
    ]) {
      const fault = (read) => {
        try {
          return writeModel(read());
        } catch (error) {
          return error;
        }
      };
      expect(fault(() => readSeverity(text))).toBeInstanceOf(Error);
      expect(fault(() => finish(readSeverityInSteps(text)))).toEqual(fault(() => readSeverity(text)));
    }
  });

  test("gives the same answers, prepared or not", () => {
    const means = steps(1500, (i) => 1e4 * 1e3 ** spread(i, 0));
    const lognormal = readSeverity("lognormal(mu=10, sigma=2)");
    for (const build of [
      () => elt({ rates: means.map(() => 1), means, sds: means, exposures: means.map((mean) => 40 * mean) }),
      () =>
        mixture(
          means.map((limit) => cap(lognormal, limit)),
          means,
        ),
    ]) {
      const [prepared, plain] = [build(), build()];
      expect(counted(prepare(prepared))[1]).toBeGreaterThan(10);
      expect(prepared.layerMean(3e6, 1e5)).toBe(plain.layerMean(3e6, 1e5));
      expect(prepared.quantile(0.9)).toBe(plain.quantile(0.9));
    }
    expect([lognormal, discrete(means)].map(isLarge)).toEqual([false, false]);
  });
});
