import { uniformStream } from "../random.mjs";

const list = (count, entry) => Array.from({ length: count }, (_, i) => entry(i));
const named = (count) => count.toLocaleString("en-US");

const YEARS = list(25, (i) => 2001 + i);

/** Synthetic: Pareto claims that are reported up to two years late, and then drift upwards. */
function claims(count) {
  const uniform = uniformStream();
  const lossYears = list(count, (i) => YEARS[i % YEARS.length]);
  const valuations = lossYears.map((lossYear) => {
    const known = lossYear + Math.floor(3 * uniform());
    let amount = 1000 / uniform() ** 0.5;
    return YEARS.map((year) => (year < known ? 0 : (amount *= 0.9 + 0.25 * uniform())));
  });
  return [valuations, lossYears, [YEARS], YEARS];
}

/** Synthetic: five Pareto losses a year, under 3,000 xs 2,000 with two reinstatements. */
function yearLossTable(years) {
  const uniform = uniformStream();
  const losses = list(5 * years, () => 1000 / uniform() ** 0.5);
  const lossYears = list(5 * years, (i) => 1 + Math.floor(i / 5));
  return [losses, lossYears, list(years, (i) => i + 1), 3000, 2000, 2, 1];
}

const TOWER = [
  [1000, 3000, 5000, 10_000, 30_000],
  [1000, 2000, 5000, 10_000, 20_000],
];

// At ten times the size a call may take ten times as long. Past a stated limit, it has a second to refuse.
export default [1, 10].flatMap((times) => [
  {
    name: `development: IBNER, ${named(5000 * times)} claims by 25 valuations`,
    targetMs: 200 * times,
    call: () => ["IBNER", ...claims(5000 * times)],
  },
  {
    name: `development: CLAIM_TRIANGLE, ${named(5000 * times)} claims by 25 valuations`,
    targetMs: 200 * times,
    call: () => ["CLAIM_TRIANGLE", ...claims(5000 * times), 3000, 2000],
  },
  {
    name: `development: AS_IF_YEARS, ${named(500_000 * times)} losses in ${named(100_000 * times)} years${times > 1 ? ", refused" : ""}`,
    targetMs: 1000,
    mayRefuse: times > 1,
    call: () => ["AS_IF_YEARS", ...yearLossTable(100_000 * times)],
  },
  {
    name: `development: TOWER_SCENARIOS, ${named(100_000 * times)} years of five layers${times > 1 ? ", refused" : ""}`,
    targetMs: 1000,
    mayRefuse: times > 1,
    call: () => ["TOWER_SCENARIOS", 5, "pareto(threshold=1000, alpha=2)", ...TOWER, 100_000 * times],
  },
]);
