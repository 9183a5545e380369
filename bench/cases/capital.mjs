/** Synthetic: 100,000 scenarios of 20 Pareto units, from Park and Miller's generator. */
function scenarios() {
  let state = 1;
  const loss = (unit) => (10 + unit) / ((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) ** 0.4;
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
