// Every function that takes a treaty honours all of it, and AGG_PAYOFF prices any term on the year's total.
import * as xl from "../../../src/index";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { countTable, gammaSums } from "./gamma-sums";

describe("one treaty", () => {
  const model = { frequency: xl.poisson(3), severity: xl.pareto(1000, 2) };
  const layer = { cover: 1000, deductible: 1000 };

  test("one reinstatement ends the year at two covers; by Panjer's recursion on 4,000 steps", () => {
    const [steps, masses] = [4000, [0]];
    const limited = (y) => 1000 - 1e6 / (1000 + Math.min(y, 1000));
    const at = (k) => limited((k * 1000) / steps) / (1000 / steps);
    for (let k = 1; k <= steps; k++) masses.push(2 * at(k) - at(k - 1) - at(k + 1));
    const law = [Math.exp(-3 * at(1))];
    let [tail, mean] = [1, 0];
    for (let n = 1; n <= 2 * steps; n++) {
      mean += ((tail -= law[n - 1]) * 1000) / steps;
      let sum = 0;
      for (let k = 1; k <= Math.min(n, steps); k++) sum += k * masses[k] * law[n - k];
      law.push((3 * sum) / n);
    }
    expectClose(mean, 1253.72, 1e-5);
    expectClose(xl.aggregateMean(model, { ...layer, reinstatements: 1 }), mean, 1e-6);
  });

  test.each([
    [{ reinstatements: 1 }, 2000],
    [{ reinstatements: 3, aal: 2500 }, 2500],
    [{ reinstatements: 0, aal: 2500 }, 1000],
  ])("%j is an annual limit of %d everywhere", (terms, aal) => {
    const figures = (treaty) => [
      xl.aggregateMean(model, treaty),
      xl.aggregateSd(model, treaty),
      xl.aggregateCdf(model, treaty, 2200),
      xl.aggregateQuantile(model, treaty, 0.95),
      xl.aggregateTvar(model, treaty, 0.6),
      xl.aggregateBounds(model, treaty),
      xl.aggregateTable(model, treaty, 100).at(-1),
      xl.aggregatePayoff(model, treaty, [0, 5000], [0, 1]),
      xl.slidePremium(model, treaty, { minimum: 500 }, 4000),
      xl.xlRecoveries([2000, 2000, 1800, 2000], treaty),
    ];
    expect(figures({ ...layer, aad: 100, ...terms })).toEqual(figures({ ...layer, aad: 100, aal }));
  });

  test("an aal limits the loss and what is reinstated; Antal (4.6) on total losses, which makes it a sum over the count", async () => {
    const covers = (most) => countTable({ mean: 3 }).reduce((sum, [n, chance]) => sum + chance * Math.min(n, most), 0);
    const expected = (1000 * covers(2.5)) / (1 + covers(1) + 0.5 * (covers(1.5) - covers(1)));
    const treaty = { ...layer, reinstatements: 3, rates: [1, 0.5, 0.25], aal: 2500 };
    expectClose(xl.reinstatementPremium({ ...model, severity: xl.pareto(2000, 2) }, treaty), expected, 1e-6);
    const formula = RE.REINST_PREMIUM(3, "pareto(threshold=2000, alpha=2)", 1000, 1000, 3, [treaty.rates], 0, "", 2500);
    expectClose(await formula, expected, 1e-6);
  });
});

describe("AGG_PAYOFF", () => {
  const truth = gammaSums(countTable({ mean: 4 }), 2);
  const payoff = (...points) => RE.AGG_PAYOFF(4, "gamma(shape=2, scale=1)", "unlimited", 0, ...points);

  test("Bear and Nemlick's treaty III, a loss corridor, is 3.67% of 10,000", async () => {
    const severity = await RE.PARETO(100, 1.1);
    const frequency = 350 / (await RE.LAYER_MEAN(severity, 400, 100));
    const loss = await RE.AGG_PAYOFF(frequency, severity, 400, 100, [0, 350, 700, 1e5], [0, 350, 350, 1e5 - 350]);
    expect(((100 * loss) / 0.7 / 10_000).toFixed(2)).toBe("3.67");
  });

  test("a sliding commission after an AAD and an AAL is a sum of layers of the total", async () => {
    const expected = 3 - truth.mean(1 + 4, 4) / 4 - (1.5 * truth.mean(1 + 8, 3)) / 6;
    expectClose(await payoff([4, 8, 14], [3, 2, 0.5], 1, 11), expected, 1e-6);
  });

  test("a total given twice is a jump: a no-claims bonus, and a fee above an amount", async () => {
    expectClose(await payoff([0, 0], [10, 0]), 10 * Math.exp(-4), 1e-10);
    expectClose(await payoff([0, 0], [10, 0], 2), 10 * truth.below(2), 1e-4);
    expectClose(await payoff([9, 9], [0, 5]), 5 * truth.exceeds(9), 1e-4);
  });

  test("refuses points that are out of order, unmatched or threefold", async () => {
    expectError(await payoff([5, 3], [0, 1]), "#VALUE!", "totals", "ascending");
    expectError(await payoff([3, 5], [0, 1, 2]), "#VALUE!", "payoffs");
    expectError(await payoff([3, 3, 3], [0, 1, 2]), "#VALUE!", "three times");
  });
});
