// The smooth Pareto. smooth-reference.py fits it by dense matrices, and draws its intervals.
import fc from "fast-check";
import { smoothPareto } from "../../../src/core/experience/smooth-pareto";
import { readSeverity } from "../../../src/core/model-text/read";
import { uniformStream } from "../../../src/core/numerics/random";
import { finish } from "../../../src/core/work";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { between } from "../severity/arbitraries";
import cases from "./smooth-reference.json";

const TEN = cases[0].losses;
const draw = (count, amountAt, seed = 1) => {
  const uniform = uniformStream(seed);
  return Array.from({ length: count }, () => amountAt(uniform()));
};
const fit = (losses, basis = {}, lookups = {}) =>
  finish(smoothPareto(losses, { threshold: 1, volumes: [1], ...basis }, lookups));
const xs = (cover, deductible) => ({ cover, deductible });

describe.each(cases)("$name", (c) => {
  const details = [c.reportingThresholds, c.censored, c.marketAlpha];
  const basis = [c.threshold, c.volumes, 1, c.yearThresholds, ...details];

  test("has the reference's model", async () => {
    const [[frequency, text]] = await RE.SMOOTH_PARETO(c.losses, ...basis);
    const { thresholds, alphas } = readSeverity(text).description.parameters;
    expectClose([frequency, thresholds, alphas], [c.frequency, c.thresholds, c.alphas], 1e-10);
  });

  test("has its local alphas, to the noise of the draws", async () => {
    expectClose(await RE.SMOOTH_ALPHA(c.losses, c.amounts, c.threshold, ...details), c.localAlphas, 0.006);
  });

  test("has its prices, their intervals to 5%, and the prior's share", async () => {
    const tower = [0, 1].map((side) => c.layers.map((layer) => layer[side]));
    const rows = await RE.EXPERIENCE_INTERVAL(c.losses, ...tower, ...basis);
    [1e-8, 0.05, 0.05, 0.01].forEach((tolerance, column) =>
      rows.forEach((row, i) => expectClose(row[column], c.prices[i][column], tolerance)),
    );
  });
});

describe("any list", () => {
  // Rounded, so that there are ties.
  const lists = fc.array(between(0.5, 1e4).map((loss) => Number(loss.toPrecision(2))), { maxLength: 40 }); // prettier-ignore

  test("gives the same prices in any currency and any order", () => {
    const property = fc.property(lists, between(1e-6, 1e9), between(1, 1e3), (losses, unit, deductible) => {
      const plain = fit(losses, { threshold: 0.955 }).estimate(xs(3, deductible));
      const scaled = losses.map((loss) => loss * unit).reverse();
      const { expected, low, high } = fit(scaled, { threshold: 0.955 * unit }).estimate(
        xs(3 * unit, deductible * unit),
      );
      expectClose([expected / unit, low / unit, high / unit], [plain.expected, plain.low, plain.high], 1e-7);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test("gives a price above 0, inside an interval that also holds any other method's price", () => {
    const property = fc.property(lists, between(1, 30), between(1e-3, 1e3), (losses, deductible, times) => {
      const model = fit(losses);
      const own = model.estimate(xs(deductible, deductible));
      const other = model.estimate(xs(deductible, deductible), times * own.expected);
      expect(own.expected).toBeGreaterThan(0);
      expect(own.low <= own.expected && own.expected <= own.high).toBe(true);
      expect(other.low <= other.expected && other.expected <= other.high).toBe(true);
      expect(own.priorShare >= 0 && own.priorShare <= 1).toBe(true);
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

describe("a long list", () => {
  test("is followed through a kink that no prior has", () => {
    // Alpha 2.5 up to 3, and 1.2 from there.
    const kink = 3 ** -2.5;
    const model = fit(draw(200_000, (p) => (p > kink ? p ** -0.4 : 3 * (p / kink) ** (-1 / 1.2))));
    expectClose([model.localAlpha(1.5).expected, model.localAlpha(8).expected], [2.5, 1.2], 0.05);
    expectClose(model.estimate(xs(10, 10)).expected, 200_000 * kink * 3 ** 1.2 * 5 * (10 ** -0.2 - 20 ** -0.2), 0.03);
  });

  test("with a threshold for each year and a limit has the frequency and the tail of the whole", () => {
    const yearThresholds = [4, 2, 1];
    const all = yearThresholds.flatMap((start, year) =>
      draw(30_000, (p) => p ** (-1 / 1.5), year + 1).map((loss) => ({ loss, start })),
    );
    const listed = all.filter(({ loss, start }) => loss > start);
    const model = fit(
      listed.map(({ loss }) => Math.min(loss, 30)),
      { volumes: [1, 1, 1], yearThresholds },
      { reportingThresholdOf: (i) => listed[i].start, isCensored: (i) => listed[i].loss > 30 },
    );
    expectClose(model.frequency.mean, 30_000, 0.01);
    expectClose(model.estimate(xs(10, 10)).expected, 30_000 * 2 * (10 ** -0.5 - 20 ** -0.5), 0.04);
  });

  test("is not misled by a few strays under its real threshold", () => {
    const losses = draw(300, (p) => 20 * p ** -0.5);
    const price = (list, threshold) => fit(list, { threshold }).estimate(xs(60, 60)).expected;
    expectClose(price([1.5, 4, 11, ...losses], 1), price(losses, 20), 0.15);
  });

  test("of a million equal losses is fitted in steps, and has nothing far above them", () => {
    const work = smoothPareto(new Float64Array(1e6).fill(2), { threshold: 1, volumes: [1e6] });
    let [step, steps] = [work.next(), 0];
    for (; !step.done; steps++) step = work.next();
    expect(steps).toBeGreaterThan(100);
    expectClose(step.value.estimate(xs(0.9, 1)).expected, 0.9, 1e-3);
    expect(step.value.estimate(xs(3, 3)).expected).toBeLessThan(1e-9);
  });
});

describe("the interval", () => {
  test("holds the truth about nine times in ten, on a lognormal tail and on a Pareto", () => {
    const uniform = uniformStream(5);
    const held = ["truncate(severity=lognormal(mu=-1, sigma=1.3), lower=1)", "pareto(threshold=1, alpha=1.8)"]
      .map(readSeverity)
      .flatMap((truth) =>
        Array.from({ length: 200 }, () => {
          const losses = [];
          for (let time = -Math.log(uniform()); time < 40; time -= Math.log(uniform()))
            losses.push(truth.quantile(uniform()));
          const { low, high } = fit(losses).estimate(xs(5, 5));
          return low < 40 * truth.layerMean(5, 5) && 40 * truth.layerMean(5, 5) < high;
        }),
      );
    // Three standard errors of 400 trials.
    expectClose(held.filter(Boolean).length / held.length, 0.9, 0.05);
  });

  test("of a layer that every loss exhausts is that of the count, which contagion widens", async () => {
    const ends = async (contagion) => {
      const rest = [...Array(7).fill(undefined), 200, contagion];
      return (await RE.EXPERIENCE_INTERVAL(TEN, 100, 500, 1000, 5, ...rest))[0].slice(1, 3);
    };
    // χ² with 21 degrees of freedom has its 5% and 95% points at 11.5913 and 32.6706.
    expectClose(await ends(), [115.913, 326.706], 1e-5);
    // With 1/10.5 + contagion/5 = 1/5, it is 21/10 times χ² with 10: 3.9403 and 18.3070.
    expectClose(await ends(1 - 5 / 10.5), [21 * 3.9403, 21 * 18.307], 1e-5);
  });

  test("around a burning cost of 0 starts at 0, and still says what the layer may cost", async () => {
    const [[, , own]] = await RE.EXPERIENCE_INTERVAL(TEN, 1e4, 1e4, 1000, 5);
    const [[expected, low, high]] = await RE.EXPERIENCE_INTERVAL(
      TEN,
      1e4,
      1e4,
      1000,
      5,
      ...Array(7).fill(undefined),
      0,
    );
    expect([expected, low]).toEqual([0, 0]);
    expect(high > own / 2 && high < own).toBe(true);
  });

  test("under policy limits is that of the part of the layer which they reach", () => {
    const basis = { threshold: 1000 };
    const limited = fit(TEN, { ...basis, limits: TEN.map(() => 5000) });
    const censored = fit(
      TEN.map((loss) => Math.min(loss, 5000)),
      basis,
      { isCensored: (i) => TEN[i] > 5000 },
    );
    const wanted = censored.estimate(xs(3000, 2000));
    expectClose(Object.values(limited.estimate(xs(Infinity, 2000))), Object.values(wanted), 1e-12);
    expectClose(limited.frequency.mean * limited.severity.layerMean(9000, 2000), wanted.expected, 1e-12);
    expect(limited.estimate(xs(1000, 6000))).toEqual({ expected: 0, low: 0, high: 0, priorShare: 0 });
  });

  test.each([[[1000, 3000, 3000, 8000, Infinity]], [Array.from({ length: 3000 }, (_, i) => 1500 + 7 * i)]])(
    "has the model that CAP_AT_LIMITS would give, however many the limits: case %#",
    (some) => {
      const losses = draw(3000, (p) => 1000 * p ** -0.6);
      const limits = losses.map((_, i) => some[i % some.length]);
      const capped = losses.map((loss, i) => Math.min(loss, limits[i]));
      const free = fit(capped, { threshold: 1000 }, { isCensored: (i) => losses[i] >= limits[i] }).severity;
      const { severity } = fit(losses, { threshold: 1000, limits });
      const counted = limits.filter((limit) => limit > 1000);
      for (const amount of [1000, 2999, 3000, 9000, 1e6]) {
        const open = counted.filter((limit) => limit > amount).length / counted.length;
        expectClose(severity.survival(amount), open * free.survival(amount), 1e-9);
      }
    },
  );

  test("moves with a frequency that is known apart", () => {
    const [own, apart] = [{}, { frequency: 30 }].map((basis) =>
      fit(TEN, { threshold: 1000, ...basis }).estimate(xs(1000, 2000)),
    );
    expectClose([apart.expected, apart.low, apart.high], [3 * own.expected, 3 * own.low, 3 * own.high], 1e-10);
  });

  test("of an unlimited cover has no upper end where alpha may be 1", async () => {
    expect((await RE.EXPERIENCE_INTERVAL(TEN, "unlimited", 5000, 1000, 5))[0][2]).toBe("unlimited");
    // The 200 quantiles of a Pareto with alpha 3, which puts 1/8 above 2 for each loss.
    const light = Array.from({ length: 200 }, (_, i) => ((i + 0.5) / 200) ** (-1 / 3));
    const { low, high } = fit(light).estimate(xs(Infinity, 2));
    expect(low < 25 && 25 < high && high < 50).toBe(true);
  });

  test("rests more on the prior up the tower, and wholly without a loss", async () => {
    const shares = (await RE.EXPERIENCE_INTERVAL(TEN, 1000, [1000, 3000, 9000, 27_000], 1000, 5)).map((row) => row[3]);
    expect(shares).toEqual(shares.toSorted());
    expect(fit([], { volumes: [10] })).toMatchObject({ count: 0, frequency: { mean: 0.05 } });
    expect(fit([]).estimate(xs(1, 1)).priorShare).toBe(1);
  });
});

test.each([
  [[1000, 5, 1, undefined, TEN.map((_, i) => 1000 + 10 * i)], "yearThresholds"],
  [[1000, [2, 3], 1, [1000, 1050]], "reportingThresholds is missing"],
  [[1000, [2, 3], 1, [1000, 1050, 1100]], "same size"],
  [[1000, 5, 1, undefined, undefined, undefined, 150], "marketAlpha"],
  [[0, 5], "threshold"],
])("SMOOTH_PARETO refuses %j", async (args, words) => {
  expectError(await RE.SMOOTH_PARETO(TEN, ...args), "#VALUE!", words);
});

test("a deductible under the threshold spoils only its own row", async () => {
  const [under, above] = await RE.EXPERIENCE_INTERVAL(TEN, 5000, [500, 5000], 1000, 5);
  expectError(under[0], "#VALUE!", "below threshold");
  expectClose(above[0], cases[0].prices[1][0], 1e-8);
});
