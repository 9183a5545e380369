// Identities over seeded random models and terms.
import fc from "fast-check";
import { compoundByTransform } from "../../../src/core/aggregate/engine/compound";
import { PanjerCount } from "../../../src/core/aggregate/engine/counts";
import { disperse } from "../../../src/core/aggregate/engine/lattice";
import { LayerLoss } from "../../../src/core/aggregate/engine/layer-loss";
import { convolveTrials, recurse } from "../../../src/core/aggregate/engine/recursion";
import { readSeverity } from "../../../src/core/model-text/read";
import { call, RE } from "../../support/addin";
import { expectClose } from "../../support/expectations";
import { finish } from "../../../src/core/work";

const between = (low, high) => fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((i) => low * (high / low) ** (i / 1e6));
const text = (write, ...parts) => fc.tuple(...parts).map((values) => write(...values));

const plainSeverity = fc.oneof(
  text((t, a) => `pareto(threshold=${t}, alpha=${a})`, between(30, 300), between(0.6, 3.5)),
  text((xi, s) => `gpd(threshold=20, xi=${xi - 1}, sigma=${s})`, between(0.4, 2), between(100, 300)),
  text((mu, s) => `lognormal(mu=${mu}, sigma=${s})`, between(4.5, 6), between(0.2, 2)),
  text((c, v) => `swiss_re(c=${c}, sumInsured=${v})`, between(1, 4), between(300, 3000)),
  text((x) => `discrete(amounts=[150, ${x}])`, fc.array(between(20, 2000), { minLength: 1, maxLength: 200 })),
);
const severity = fc.oneof(
  plainSeverity,
  text(
    (a, b, l) => `mixture(severities=[${a}, cap(severity=${b}, limit=${l})], weights=[1, 2])`,
    plainSeverity,
    plainSeverity,
    between(120, 900),
  ),
);
const frequency = fc.oneof(
  between(1e-3, 60),
  text((m, d) => `negbin(mean=${m}, dispersion=${1 + d})`, between(0.1, 30), between(1e-6, 5)),
  text((n, q) => `binomial(trials=${n}, probability=${1 - q})`, fc.integer({ min: 1, max: 30 }), between(1e-4, 0.9)),
);
const treaty = fc.record({
  frequency,
  severity,
  cover: fc.oneof(between(50, 2000), fc.constant("unlimited")),
  deductible: between(1, 100),
  aad: fc.oneof(fc.constant(0), between(5, 3000)),
  aal: between(50, 6000),
});
const price = (t, statistic?) => RE.PANJER_AGG(t.frequency, t.severity, t.cover, t.deductible, t.aad, t.aal, statistic);
/** The floor of the promised accuracy. */
const floorOf = async (t) => 1e-10 * (await price({ ...t, aad: 0, aal: t.aad + t.aal }));
const forAll = (runs, ...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 2026, numRuns: runs, endOnFailure: true });

test("lower ≤ mean ≤ upper, within 1e-4", () =>
  forAll(80, treaty, async (t) => {
    const [lower, mean, upper] = [await price(t, "lower"), await price(t), await price(t, "upper")];
    expect(lower).toBeLessThanOrEqual(mean);
    expect(mean).toBeLessThanOrEqual(upper);
    expectClose([lower, upper], [mean, mean], 1e-4, 10 * (await floorOf(t)));
  }));

test("aggregate layers add up", () =>
  forAll(80, treaty, between(0.05, 0.95), async (t, share) => {
    const low = await price({ ...t, aal: share * t.aal });
    const high = await price({ ...t, aad: t.aad + share * t.aal, aal: (1 - share) * t.aal });
    expectClose(low + high, await price(t), 2e-6, 3 * (await floorOf(t)));
  }));

test("prices scale with the currency", () =>
  forAll(40, treaty, between(1e-6, 1e7), fc.constantFrom("mean", "sd"), async (t, rate, statistic) => {
    const converted = {
      frequency: t.frequency,
      severity: `scale(severity=${t.severity}, factor=${rate})`,
      cover: t.cover === "unlimited" ? t.cover : rate * t.cover,
      deductible: rate * t.deductible,
      aad: rate * t.aad,
      aal: rate * t.aal,
    };
    expectClose((await price(converted, statistic)) / rate, await price(t, statistic), 2e-6, 2 * (await floorOf(t)));
  }));

test("recursion and transform agree, and for a binomial, convolution and transform", () =>
  forAll(
    60,
    severity,
    between(0.01, 50),
    between(0.1, 6),
    fc.integer({ min: 10, max: 600 }),
    async (model, mean, dispersion, last) => {
      const tails = finish(disperse(new LayerLoss(readSeverity(model), 700, 50), 700 / 64, last));
      const [trials, chance] = [Math.ceil(mean), Math.min(1.1 - dispersion, 1)];
      const count =
        dispersion < 1 ? new PanjerCount(trials * chance, -chance) : new PanjerCount(mean, Math.max(dispersion - 2, 0));
      const direct = dispersion < 1 ? convolveTrials(trials, chance, tails, last) : recurse(count, tails, last);
      const law = compoundByTransform(count, tails, last);
      let cumulative = 0;
      for (let node = 0; node <= last; node++) {
        cumulative += direct[node] ?? 0;
        expectClose(law.above(node), 1 - cumulative, 1e-9, 1e-12);
      }
    },
  ));

test("simulated years, run through the ledger, break even at REINST_PREMIUM", () =>
  forAll(
    6,
    between(0.5, 4),
    plainSeverity,
    between(100, 600),
    between(1, 200),
    fc.nat(1e6),
    async (mean, model, cover, aad, seed) => {
      const [years, deductible, rates] = [6000, 60, [[1, 0.5]]];
      const premium = await RE.REINST_PREMIUM(mean, model, cover, deductible, 2, rates, aad);
      const losses = Array.from({ length: years }, () => []);
      for (const [year, loss] of (await RE.SIMULATE(mean, model, years, seed + 1)).slice(1))
        if (loss > 0) losses[year - 1].push(loss);
      const results = [];
      for (const year of losses) {
        const rows = year.length
          ? (await call("REINST_LEDGER", [year, cover, deductible, 2, rates, aad, premium])).slice(1)
          : [];
        results.push(rows.reduce((result, [, recovery, , paid]) => result + paid - recovery, premium));
      }
      const average = results.reduce((sum, result) => sum + result) / years;
      const error = Math.sqrt(results.reduce((sum, result) => sum + (result - average) ** 2, 0)) / years;
      expect(Math.abs(average)).toBeLessThanOrEqual(4 * error);
    },
  ));
