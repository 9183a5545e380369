const PARETO = "pareto(threshold=100000, alpha=1.6)";

/** A model of property bands from 1m to 300m, at sums insured that no grid holds. */
async function bands(run, count) {
  const sums = Array.from({ length: count }, (_, i) => Math.round(1.013e6 * 300 ** (i / (count - 1))));
  const model = await run(
    "EXPOSURE_MODEL",
    sums,
    sums.map((sum) => (3e7 / count) * (sum / 1e6) ** -0.2),
    0.65,
    3,
  );
  return [model[0][0], model.map((row) => row[1])];
}

/** Synthetic Pareto losses above 100,000 with alpha 1.4, from a low-discrepancy sequence. */
const losses = (count) =>
  Array.from({ length: count }, (_, i) => Math.round(1e5 * (((i + 1) * Math.SQRT2) % 1) ** (-1 / 1.4)));

const tower = (count) => ({
  name: `Five-layer tower with reinstatements, ${count}-band mixture`,
  targetMs: 1000,
  call: async (run) => [
    "REINST_PREMIUM",
    ...(await bands(run, count)),
    [3e6, 5e6, 15e6, 25e6, 50e6],
    [2e6, 5e6, 10e6, 25e6, 50e6],
    2,
    1,
  ],
});

const empirical = (count) => ({
  name: `Layer with AAD and AAL, empirical severity of ${count.toLocaleString("en-US")} losses`,
  targetMs: 1000,
  call: () => ["PANJER_AGG", 60, losses(count), 1.5e6, 5e5, 1_234_567, 4.5e6],
});

const busy = (count, statistic, cover = 9) => ({
  name: `${count.toLocaleString("en-US")} losses a year, ${cover === 9 ? "limited" : cover} cover: ${statistic}`,
  targetMs: 1000,
  call: () => {
    const [mean, spread] = [(cover === 9 ? 0.9 : 1) * count, 2 * Math.sqrt(count)];
    return ["PANJER_AGG", count, "pareto(threshold=1, alpha=2)", cover, 1, mean + spread / 2, 2 * spread, statistic];
  },
});

const ordinary = (statistic, at = null) => ({
  name: `Ordinary layer with AAD and AAL: ${statistic}`,
  targetMs: statistic === "mean" ? 1 : undefined,
  call: () => ["PANJER_AGG", 4.5, PARETO, 5e5, 5e5, 123_457, 876_543, statistic, at],
});

export default [
  {
    name: "Ordinary layer with two reinstatements",
    targetMs: 1,
    call: () => ["REINST_PREMIUM", 4.5, PARETO, 5e5, 5e5, 2, 1],
  },
  ordinary("mean"),
  ordinary("sd"),
  ordinary("quantile", 0.99),
  ordinary("lower"),
  tower(30),
  tower(300),
  empirical(10_000),
  empirical(100_000),
  busy(100_000, "mean"),
  busy(1_000_000, "mean"),
  busy(100_000, "mean", "unlimited"),
  busy(100_000, "sd", "unlimited"),
  busy(100_000, "lower", "unlimited"),
  {
    name: "A bound that the largest grid cannot reach",
    targetMs: 1000,
    mayRefuse: true,
    call: () => ["PANJER_AGG", 1e6, "pareto(threshold=1, alpha=2)", 9, 1, 900_000, 0.01, "lower"],
  },
];
