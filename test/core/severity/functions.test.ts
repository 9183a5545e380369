// The distributions as a worksheet has them. Expected values are worked by hand unless a source is named.
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";

const P = "pareto(threshold=1000, alpha=2)";
const EVENTS = "discrete(amounts=[0, 10, 20], probabilities=[0.1, 0.7, 0.2])";
const upTo = (count) => Array.from({ length: count }, (_, i) => i + 1);

test("a quantile at a step is the lower amount, though the probabilities round", async () => {
  expect(await RE.QUANTILE(EVENTS, [0, 0.1, 0.1000001, 0.8, 0.8000001, 1])).toEqual([[0], [0], [10], [10], [20], [20]]);
  const ranks = [1, 3, 99, 101, 30_000, 70_000, 99_900, 99_990, 99_997, 99_999];
  expect(
    (
      await RE.QUANTILE(
        upTo(100_000),
        ranks.map((rank) => rank / 1e5),
      )
    ).flat(),
  ).toEqual(ranks);
  const gap = await RE.MIXTURE([await RE.GPD(0, -1, 10), P], [3, 7]);
  expectClose(await RE.QUANTILE(gap, [0.15, 0.3, 0.825]), [[5], [10], [2000]], 1e-12);
});

test("an atom stays at its listed amount after scaling and shifting", async () => {
  const moved = await RE.SHIFT(await RE.SCALE(await RE.CAP(P, 3000), 1.1), 0.1);
  const top = await RE.QUANTILE(moved, 1);
  expect(top).toBe(3000 * 1.1 + 0.1);
  expectClose(await RE.SURVIVAL(moved, [top * (1 - Number.EPSILON), top]), [[1 / 9], [0]], 1e-12);
});

test("TRUNCATE keeps an atom at its upper end and none at its lower end, not even at 0", async () => {
  expect(await RE.SURVIVAL(await RE.TRUNCATE(EVENTS, 10, 20), 19)).toBe(1);
  expect(await RE.LAYER_MEAN(await RE.TRUNCATE(EVENTS, null, 10), "unlimited", 0)).toBe(10);
});

test("SPLICE gives the tail only what the body has above the threshold", async () => {
  const spliced = await RE.SPLICE([500, 2000, 2000, 9000], 2000, P);
  expectClose(await RE.SURVIVAL(spliced, [1999, 2000, 4000]), [[0.75], [0.25], [1 / 16]], 1e-14);
});

test("LAYER_SD keeps its digits when the layer is nearly always a total loss", async () => {
  const rare = await RE.DISCRETE([0, 1e6], [1e-40, 1]);
  expectClose(await RE.LAYER_SD(rare, 1000, 10), 1000 * 1e-20, 1e-12);
  expect(await RE.LAYER_SD(P, 500, 100)).toBe(0);
  // Just above the threshold the cdf is alpha·t/threshold.
  expectClose(await RE.LAYER_SD(P, 1e-9, 1000), Math.sqrt(((2 / 1000) * 1e-27) / 3), 1e-10);
});

test("LOCAL_ALPHA holds where the survival underflows", async () => {
  expectClose(await RE.LOCAL_ALPHA("weibull(shape=2, scale=1)", [0, 3, 1000]), [[0], [18], [2e6]], 1e-12);
  expectClose(await RE.LOCAL_ALPHA(await RE.MIXTURE([P, "pareto(threshold=1, alpha=3)"], [1, 1]), 1e250), 2, 1e-12);
});

test("EXPOSURE_CURVE is Bernegger's G, on both sides of b = 1 and b·g = 1", async () => {
  for (const c of [0.5, 1.5, 3, 4, 4.2, 5, 8, 25, 26]) {
    const [b, g] = [Math.exp(3.1 - 0.15 * c * (1 + c)), Math.exp(c * (0.78 + 0.12 * c))];
    const curve = (x) => Math.log(((g - 1) * b + (1 - g * b) * b ** x) / (1 - b)) / Math.log(g * b);
    const amounts = [0, 0.01, 0.5, 1, 2];
    const expected = [0, curve(0.01), curve(0.5), 1, 1];
    expectClose((await RE.EXPOSURE_CURVE(await RE.SWISS_RE(c), amounts)).flat(), expected, 1e-10);
  }
});

test.each([
  [0.08, 0.02],
  [Math.log(20) / 19, 0.05],
  [0.95 / Math.log(20), 0.05],
  [0.0203, 0.02],
  [0.98, 0.02],
  [1e-4, 1e-9],
  [1, 1],
])("FIT_MBBEFD gives back the mean %d and the total loss probability %d", async (mean, probability) => {
  const fitted = await RE.FIT_MBBEFD(mean, probability, 1e6);
  expectClose(await RE.LAYER_MEAN(fitted, "unlimited", 0), mean * 1e6, 1e-11);
  expectClose(1 / (await RE.PARAM(fitted, "g")), probability, 1e-15);
});

test("PARAM reads lists, nested models and frequencies", async () => {
  const fitted = "truncate(severity=lognormal(mu=9, sigma=2), lower=500)";
  expect([await RE.PARAM(fitted, " MU "), await RE.PARAM(fitted, "lower")]).toEqual([9, 500]);
  expect(await RE.PARAM(fitted, "severity")).toBe("lognormal(mu=9, sigma=2)");
  expect(await RE.PARAM(await RE.SPLICE(fitted, 5000, P), "threshold")).toBe(5000);
  expect(await RE.PARAM(EVENTS, "amounts")).toEqual([[0], [10], [20]]);
  expect(await RE.PARAM(await RE.CAP(P, "inf"), "limit")).toBe("unlimited");
  expect([await RE.PARAM(4.5, "mean"), await RE.PARAM(4.5, "dispersion")]).toEqual([4.5, 1]);
  const thinned = await RE.THIN(await RE.BINOMIAL(20, 0.5), 0.5);
  expect([
    await RE.PARAM(thinned, "trials"),
    await RE.PARAM(thinned, "mean"),
    await RE.PARAM(thinned, "dispersion"),
  ]).toEqual([20, 5, 0.75]);
});

test("MIXTURE takes headings, empty rows and texts that run over several cells", async () => {
  const long = (await RE.DISCRETE(upTo(12_000))).flat();
  expect(long.length).toBeGreaterThan(2);
  const blanks = long.slice(1).map(() => null);
  const beside = await RE.MIXTURE(["Severity (EUR)", ...long, null, P], ["Weight", "75%", ...blanks, null, "25%"]);
  expect(await RE.MIXTURE([...long, P], [0.75, 0.25])).toEqual(beside);
  expectClose(await RE.LAYER_MEAN(beside, "unlimited", 0), 0.75 * 6000.5 + 0.25 * 2000, 1e-13);
  expect((await RE.PARAM(beside, "severities")).flat()).toEqual([...long, P]);
  expectError(await RE.MIXTURE([...long.slice(1), P], [1, 1]), "#VALUE!", "severities", "start is missing");
});

test.each([
  [
    "PIECEWISE_PARETO",
    [
      [1, 2],
      [1, null],
    ],
    "#VALUE!",
    "alphas",
  ],
  ["GPD", [0, 0.5, 0], "#VALUE!", "sigma"],
  ["BENKTANDER", [1, 1, 1.5], "#VALUE!", "b (1.5)"],
  ["GEN_BETA", [1e7, 1, 1, 1], "#VALUE!", "alpha"],
  ["LOGNORMAL", [9, null], "#VALUE!", "sigma"],
  ["MBBEFD", [2, 0.02], "#VALUE!", "g (0.02)"],
  ["FIT_MBBEFD", [0.02, 0.02], "#N/A", "meanDamage"],
  [
    "DISCRETE",
    [
      [1, 2],
      [1, -1],
    ],
    "#VALUE!",
    "probabilities",
  ],
  [
    "MIXTURE",
    [
      [P, null],
      [1, 1],
    ],
    "#VALUE!",
    "no model beside it",
  ],
  [
    "MIXTURE",
    [
      [P, 5],
      [1, 1],
    ],
    "#VALUE!",
    "severities",
  ],
  [
    "MIXTURE",
    [
      [P, P],
      [0, 0],
    ],
    "#VALUE!",
    "weights",
  ],
  ["TRUNCATE", [P, null, 900], "#VALUE!", "no losses"],
  ["TRUNCATE", [P, 5000, 2000], "#VALUE!", "upper"],
  ["CAP", [P, 0], "#VALUE!", "limit"],
  ["SCALE", [P, 1e306], "#VALUE!", "factor"],
  ["SHIFT", [P, -1001], "#VALUE!", "amount"],
  ["SPLICE", [P, 2000, EVENTS], "#VALUE!", "tail"],
  ["NEGBIN", [3, 0.5], "#VALUE!", "dispersion"],
  ["THIN", [3, 1.5], "#VALUE!", "probability"],
  ["DENSITY", ["gamma(shape=0.5, scale=1)", 0], "#N/A", "infinite"],
  ["QUANTILE", [P, 1], "#N/A", "no largest loss"],
  ["LAYER_SD", [P, "unlimited", 0], "#N/A", "variance"],
  ["LOCAL_ALPHA", [EVENTS, 20], "#N/A", "No loss exceeds"],
  ["EXPOSURE_CURVE", ["pareto(threshold=1, alpha=1)", 5], "#N/A", "infinite"],
  ["EXPOSURE_CURVE", [P, -5], "#VALUE!", "amount (-5) must be 0 or more"],
  ["PARAM", [P, "xi"], "#VALUE!", "threshold, alpha"],
  ["PARAM", [`mixture(severities=[${P}, ${P}], weights=[1, 1])`, "alpha"], "#VALUE!", "2 models"],
])("%s(%j) is %s and says: %s", async (name, args, code, words) => {
  expectError(await RE[name](...args), code, words);
});
