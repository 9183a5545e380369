import { uniformStream } from "../random.mjs";

/** Synthetic: 100,000 scenarios of 20 Pareto units. */
function scenarios() {
  const uniform = uniformStream();
  const loss = (unit) => (10 + unit) / uniform() ** 0.4;
  return Array.from({ length: 100_000 }, () => Array.from({ length: 20 }, (_, unit) => loss(unit)));
}

export default [
  {
    name: "capital: RISK_MEASURE, 100,000 scenarios of 20 units",
    targetMs: 1000,
    call: () => ["RISK_MEASURE", scenarios(), "centred-tvar"],
  },
  ...["euler", "covariance", "with-without", "marginal"].map((principle) => ({
    name: `capital: ALLOCATE_CAPITAL ${principle}, 100,000 scenarios of 20 units`,
    targetMs: 1000,
    call: () => ["ALLOCATE_CAPITAL", scenarios(), principle],
  })),
];
