// What must hold for every severity, plain or nested.
import fc from "fast-check";
import { InputError, NoAnswerError } from "../../../src/core/errors";
import { SEVERITIES } from "../../../src/core/model-text/constructors";
import { readSeverity } from "../../../src/core/model-text/read";
import { writeModel } from "../../../src/core/model-text/write";
import { integrate } from "../../../src/core/numerics/quadrature";
import { layerMean, layerSd } from "../../../src/core/severity/layer-moments";
import { expectClose } from "../../support/expectations";
import { anyOf, between, EVERY_SEVERITY, share, tryRead } from "./arbitraries";

/** ∫ f by Gauss's rule, which the severities do not use, between their breakpoints. */
function quadrature(severity, f, from, to) {
  const cuts = [from, ...Array.from(severity.breakpoints()).filter((x) => x > from && x < to), to];
  return cuts.slice(1).reduce((total, end, i) => total + integrate(f, cuts[i], end, 1e-11), 0);
}

test("the suite covers every constructor", () => {
  expect(Object.keys(EVERY_SEVERITY).sort()).toEqual([...SEVERITIES.keys()].sort());
});

describe.each(Object.entries(EVERY_SEVERITY))("%s", (_, texts) => {
  /** Gives the check a severity, a deductible within its range, a cover and a share. */
  const holds = (check) => () => {
    const property = fc.property(texts, share, between(1e-3, 10), share, (text, level, size, part) => {
      const severity = tryRead(text);
      fc.pre(severity !== undefined);
      const deductible = severity.quantile(level) * (part < 0.5 ? 1 : part);
      check(severity, { deductible, cover: size * (deductible || 100), part });
    });
    fc.assert(property, { seed: 4, numRuns: 40 });
  };

  test(
    "layers add up",
    holds((severity, { cover, deductible, part }) => {
      const middle = deductible + part * cover;
      const lower = severity.layerMean(middle - deductible, deductible);
      for (const whole of [cover, Infinity]) {
        const upper = severity.layerMean(whole - (middle - deductible), middle);
        expectClose(lower + upper, severity.layerMean(whole, deductible), 1e-10);
      }
    }),
  );

  test(
    "layer moments match quadrature",
    holds((severity, { cover, deductible }) => {
      const moment = (weight) =>
        quadrature(severity, (x) => weight(x) * severity.survival(x), deductible, deductible + cover);
      const [mean, second] = [moment(() => 1), moment((x) => 2 * (x - deductible))];
      expectClose(
        [severity.layerMean(cover, deductible), severity.layerSecondMoment(cover, deductible)],
        [mean, second],
        1e-9,
      );
      expectClose(layerSd(severity, cover, deductible) ** 2 + mean ** 2, second, 1e-9);
    }),
  );

  test(
    "survival and quantile invert each other",
    holds((severity, { part }) => {
      for (const p of [part, part ** 30]) {
        const [upper, lower] = [severity.upperQuantile(p), severity.quantile(p)];
        expect(severity.survival(upper * (1 + 1e-11))).toBeLessThanOrEqual(p * (1 + 1e-10));
        if (upper > 0) expect(severity.survival(upper * (1 - 1e-11))).toBeGreaterThanOrEqual(p * (1 - 1e-10));
        expect(severity.cdf(lower * (1 + 1e-11) + 1e-300)).toBeGreaterThanOrEqual(p * (1 - 1e-10));
        if (lower > 1e-300) expect(severity.cdf(lower * (1 - 1e-11))).toBeLessThanOrEqual(p * (1 + 1e-10));
      }
    }),
  );

  test(
    "the survival falls by the atoms, exactly at their amounts, and by the density between",
    holds((severity, { part }) => {
      const { amounts, probabilities } = severity.atoms();
      const breakpoints = Array.from(severity.breakpoints());
      expect(breakpoints).toEqual([...new Set(breakpoints)].sort((a, b) => a - b));
      expect(severity.maximum === Infinity || breakpoints.at(-1) === severity.maximum).toBe(true);
      Array.from(amounts).forEach((amount, i) => {
        const before = amount === 0 ? 1 : severity.survival(amount * (1 - Number.EPSILON));
        expectClose(before - severity.survival(amount), probabilities[i], 1e-9, 1e-12);
        expect(breakpoints).toContain(amount);
      });
      const i = Math.floor(part * breakpoints.length);
      const [low, high] = [breakpoints[i], breakpoints[i + 1] ?? 3 * breakpoints[i] + 100];
      const [from, to] = [low + (high - low) / 100, high - (high - low) / 100];
      const fall = integrate((x) => severity.density(x), from, to, 1e-10);
      expectClose(severity.survival(from) - severity.survival(to), fall, 1e-9, 1e-12);
      expectClose(severity.survival(from) + severity.cdf(from), 1, 1e-12);
    }),
  );

  test(
    "its text reads back to the same numbers",
    holds((severity, { cover, deductible }) => {
      const copy = readSeverity(writeModel(severity));
      expect(writeModel(copy)).toBe(writeModel(severity));
      expect(copy.layerMean(cover, deductible)).toBe(severity.layerMean(cover, deductible));
    }),
  );
});

test("extreme parameters give a number or a reason", () => {
  const extreme = fc.constantFrom(5e-324, 1e-300, 1e-20, 1e-8, 0.5, 1, 2, 1e6, 1e20, 1e300, 1.7e308);
  const property = fc.property(
    anyOf(EVERY_SEVERITY),
    fc.infiniteStream(fc.option(extreme, { freq: 2 })),
    extreme,
    extreme,
    (text, values, x, y) => {
      const severity = tryRead(text.replace(/\d[\d.]*(e[-+]\d+)?/g, (digits) => values.next().value ?? digits));
      if (!severity) return;
      const computations = [
        () => severity.survival(x),
        () => severity.density(x),
        () => severity.quantile(0.3),
        () => severity.upperQuantile(1e-9),
        () => layerMean(severity, y, x),
        () => layerSd(severity, y, x),
      ];
      for (const compute of computations) {
        try {
          expect(compute()).toBeGreaterThanOrEqual(0);
        } catch (error) {
          if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
        }
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 1000 });
});

test("thin cells of a mixture of many bands equal the bands' own, whatever was asked before", () => {
  const bands = Array.from({ length: 300 }, (_, i) =>
    i % 10
      ? `swiss_re(c=${1 + i / 70}, sumInsured=${1e5 * 1.02 ** i})`
      : `shift(severity=gamma(shape=0.4, scale=1e6), amount=${i * 1e4})`,
  );
  const text = `mixture(severities=[${bands}], weights=[${bands.map(() => 1)}])`;
  const [mixed, each] = [readSeverity(text), bands.map(readSeverity)];
  const property = fc.property(between(1e4, 1e8), between(1e-7, 1), (deductible, size) => {
    const cover = size * deductible;
    const mean = (value) => each.reduce((total, band) => total + value(band), 0) / each.length;
    expectClose(
      mixed.layerMean(cover, deductible),
      mean((band) => band.layerMean(cover, deductible)),
      1e-11,
    );
    expectClose(
      mixed.survival(deductible),
      mean((band) => band.survival(deductible)),
      1e-11,
    );
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(readSeverity(text).layerMean(1000, 5e5)).toBe(mixed.layerMean(1000, 5e5));
});

test("the deepest nesting keeps the model small", () => {
  let text = "lognormal(mu=5, sigma=2)";
  for (let i = 0; i < 31; i++) text = `retained(severity=${text}, cover=10, deductible=100)`;
  const [deep, flat] = [text, "retained(severity=lognormal(mu=5, sigma=2), cover=310, deductible=100)"].map(
    readSeverity,
  );
  expect(deep.parts.length).toBeLessThan(40);
  expectClose(layerSd(deep, 500, 50), layerSd(flat, 500, 50), 1e-11);
});
