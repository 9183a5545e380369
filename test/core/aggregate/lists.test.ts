// Plain lists of losses as the severity: the year's total is then all atoms, which no grid resolves.
import { uniformStream } from "../../../src/core/numerics/random";
import { call, RE } from "../../support/addin";
import { expectClose } from "../../support/expectations";
import cases from "./lists.json";

// lists.py has the exact law on the lattice of whole units.
test.each(cases.map((each, i) => [i + 1, each]))("list %d has its exact probabilities", async (_, each) => {
  const { frequency, losses, cover, deductible, aal, exhaust, at } = each;
  const statistic = (...asked) => RE.PANJER_AGG(frequency, losses, cover, deductible, 0, aal, ...asked);
  expectClose(await statistic("exhaust"), exhaust, 1e-4, 1e-10);
  for (const [amount, cumulative] of at) expectClose(await statistic("cdf", amount), cumulative, 1e-4, 1e-10);
});

test.each([1, 2, 3, 4])(
  "AGG_TABLE answers for 50 lists of 10 to 500 losses, from seed %d",
  async (seed) => {
    const uniform = uniformStream(seed);
    const pick = (...choices) => choices[Math.floor(uniform() * choices.length)];
    for (let list = 0; list < 50; list++) {
      const [alpha, roundShare, mean] = [1.2 + 1.8 * uniform(), pick(0, 0, 0.3, 0.7), 0.5 + 7.5 * uniform()];
      const losses = Array.from({ length: Math.round(10 * 50 ** uniform()) }, () => {
        const unit = uniform() < roundShare ? 25_000 : 1;
        return unit * Math.round((250_000 * (1 - uniform()) ** (-1 / alpha)) / unit);
      });
      const cover = pick(250_000, 500_000, 1_000_000);
      const aal = cover * pick(2, 3, 5);
      const [headings, ...rows] = await call("AGG_TABLE", [mean, losses, cover, 250_000, 0, aal]);
      expect({ list, headings }).toEqual({
        list,
        headings: ["amount", "probability", "cumulative", "stop-loss premium"],
      });
      // A year is free of loss with the chance exp(−mean · the share that reaches the layer).
      const reach = losses.filter((loss) => loss > 250_000).length / losses.length;
      expectClose(rows[0][2], Math.exp(-mean * reach), 1e-4);
      // The stop-loss premium is ∫(1 − cumulative), so its fall over a row lies between the two tails times the width.
      rows.slice(1).forEach(([amount, probability, cumulative, stopLoss], i) => {
        const [before, , lower, earlier] = rows[i];
        const [tail, slack] = [(earlier - stopLoss) / (amount - before), 1e-4 + (2e-6 * earlier) / (amount - before)];
        expect([probability >= 0, tail <= 1 - lower + slack, tail >= 1 - cumulative - slack]).toEqual([
          true,
          true,
          true,
        ]);
      });
    }
  },
  300_000,
);
