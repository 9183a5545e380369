/** Synthetic Pareto losses above 1,000 with alpha 1.6, at evenly spread probabilities in a scrambled order. */
const losses = (count) => Array.from({ length: count }, (_, i) => 1000 / (((i + 1) * 0.6180339887498949) % 1) ** 0.625);
const thresholds = Array.from({ length: 500 }, (_, i) => 1000 + 100 * i);
const covers = [1000, 1000, 1000, 1000];
const deductibles = [1000, 2000, 3000, 4000];
const study = (frequency, severity) => ["METHOD_STUDY", frequency, severity, 1000, covers, deductibles, 200_000];

export default [
  {
    name: "fitting: FIT_ALPHA, 500 thresholds on 100,000 losses",
    targetMs: 250,
    call: () => ["FIT_ALPHA", losses(100_000), thresholds],
  },
  {
    name: "fitting: the same with reporting thresholds, limits and weights",
    targetMs: 1000,
    call() {
      const amounts = losses(100_000);
      const details = [(i) => 500 * (i % 5), (i) => i % 50 === 0, (i) => 1 + (i % 3)];
      return ["FIT_ALPHA", amounts, thresholds, "ml", ...details.map((detail) => amounts.map((_, i) => detail(i)))];
    },
  },
  { name: "fitting: GPD, 100,000 losses", targetMs: 500, call: () => ["FIT_SEVERITY", losses(100_000), 1000, "gpd"] },
  { name: "fitting: GPD, 1,000,000 losses", call: () => ["FIT_SEVERITY", losses(1_000_000), 1000, "gpd"] },
  { name: "fitting: FIT_COMPARE, 100,000 losses", call: () => ["FIT_COMPARE", losses(100_000), 1000] },
  {
    name: "fitting: the smooth Pareto of 5,000 losses, with intervals for eight layers",
    targetMs: 50,
    call() {
      const tower = Array.from({ length: 8 }, (_, i) => 2000 * 2 ** i);
      return ["EXPERIENCE_INTERVAL", losses(5000), tower, tower, 1000, 10];
    },
  },
  { name: "fitting: SMOOTH_PARETO, 1,000,000 losses", call: () => ["SMOOTH_PARETO", losses(1_000_000), 1000, 10] },
  { name: "fitting: PRICE_INTERVAL, 100 losses", call: () => ["PRICE_INTERVAL", losses(100), 1000, 5000, 5000, 10] },
  {
    name: "fitting: METHOD_STUDY, 200,000 runs of 5 Pareto losses",
    targetMs: 2000,
    call: () => study(5, "pareto(threshold=1000, alpha=2)"),
  },
  {
    name: "fitting: METHOD_STUDY, 200,000 runs of 50 Pareto losses",
    targetMs: 2000,
    call: () => study(50, "pareto(threshold=1000, alpha=2)"),
  },
  {
    name: "fitting: METHOD_STUDY, 200,000 runs of 15 generalized beta losses",
    targetMs: 2000,
    call: () => study(15, "shift(severity=gen_beta(alpha=2, beta=0.8, omega=5000, rho=1.25), amount=1000)"),
  },
  {
    name: "fitting: SIMULATE, 100,000 years of 5 losses",
    call: () => ["SIMULATE", 5, "pareto(threshold=1000, alpha=2)", 100_000],
  },
];
