import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { columnOf, run } from "../development/support";
import { total } from "../fitting/support";

const _ = undefined;
const SEVERITY = "pareto(threshold=1000, alpha=1.6)";
const [COVERS, DEDUCTIBLES, AADS, AALS] = [
  [1000, 3000, 10_000],
  [1000, 2000, 6000],
  [800, 500, 0],
  [2500, "unlimited", 10_000],
];
const scenarios = (frequency, years, seed) =>
  RE.TOWER_SCENARIOS(frequency, SEVERITY, COVERS, DEDUCTIBLES, years, AADS, AALS, seed);

test.each([3, "negbin(mean=3, dispersion=2.5)"])(
  "with a frequency of %s, each layer's mean is that of PANJER_AGG within four standard errors",
  async (frequency) => {
    const years = 50_000;
    const table = await scenarios(frequency, years, 11);
    for (const i of COVERS.keys()) {
      const recoveries = columnOf(table, `layer ${i + 1}`);
      const mean = total(recoveries) / years;
      const error = Math.sqrt(total(recoveries.map((recovery) => (recovery - mean) ** 2))) / years;
      const exact = await RE.PANJER_AGG(frequency, SEVERITY, COVERS[i], DEDUCTIBLES[i], AADS[i], AALS[i]);
      expectClose(mean, exact, 0, 4 * error);
    }
  },
);

test("each year is what AS_IF_YEARS makes of the losses of SIMULATE, and adds up to them", async () => {
  const [table, drawn] = [await scenarios(2, 300, 5), await RE.SIMULATE(2, SEVERITY, 300, 5)];
  const [losses, lossYears] = [columnOf(drawn, "loss"), columnOf(drawn, "year")];
  const asIf = async (...terms) => columnOf(await RE.AS_IF_YEARS(losses, lossYears, run(1, 300), ...terms), "recovery");
  for (const i of COVERS.keys()) {
    const expected = await asIf(COVERS[i], DEDUCTIBLES[i], "unlimited", 0, AADS[i], AALS[i]);
    expectClose(columnOf(table, `layer ${i + 1}`), expected, 1e-12);
  }
  expectClose(table.slice(1).map(total), await asIf("unlimited", 0, 0, 0), 1e-12);
});

test("layers that overlap are refused, and layers that touch within rounding are not", async () => {
  expectError(await RE.TOWER_SCENARIOS(2, SEVERITY, [1000, 3000], [1500, 2000], 10), "#VALUE!", "overlaps");
  expect(await RE.TOWER_SCENARIOS(2, SEVERITY, [0.1, 1], [0.2, 0.3], 10, _, _, 1)).toHaveLength(11);
});
