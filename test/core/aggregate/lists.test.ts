// Plain lists of losses as the severity: the year's total is then all atoms, which no grid resolves.
import { RE } from "../../support/addin";
import { expectClose } from "../../support/expectations";
import cases from "./lists.json";

// lists.py has the exact law on the lattice of whole units.
test.each(cases.map((each, i) => [i + 1, each]))("list %d has its exact probabilities", async (_, each) => {
  const { frequency, losses, cover, deductible, aal, exhaust, at } = each;
  const statistic = (...asked) => RE.PANJER_AGG(frequency, losses, cover, deductible, 0, aal, ...asked);
  expectClose(await statistic("exhaust"), exhaust, 1e-4, 1e-10);
  for (const [amount, cumulative] of at) expectClose(await statistic("cdf", amount), cumulative, 1e-4, 1e-10);
});
