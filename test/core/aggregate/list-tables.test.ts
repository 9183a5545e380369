// AGG_TABLE on plain lists of losses. The amounts of half the lists are ten times smaller, which makes those quicker.
import { uniformStream } from "../../../src/core/numerics/random";
import { call } from "../../support/addin";
import { expectClose } from "../../support/expectations";

test.each([
  [1, 250_000],
  [2, 250_000],
  [3, 25_000],
  [4, 25_000],
])(
  "it answers for 50 lists of 10 to 500 losses, from seed %d and above %d",
  async (seed, threshold) => {
    const uniform = uniformStream(seed);
    const pick = (...choices) => choices[Math.floor(uniform() * choices.length)];
    for (let list = 0; list < 50; list++) {
      const [alpha, roundShare, mean] = [1.2 + 1.8 * uniform(), pick(0, 0, 0.3, 0.7), 0.5 + 7.5 * uniform()];
      const losses = Array.from({ length: Math.round(10 * 50 ** uniform()) }, () => {
        const unit = uniform() < roundShare ? threshold / 10 : 1;
        return unit * Math.round((threshold * (1 - uniform()) ** (-1 / alpha)) / unit);
      });
      const cover = threshold * pick(1, 2, 4);
      const aal = cover * pick(2, 3, 5);
      const [headings, ...rows] = await call("AGG_TABLE", [mean, losses, cover, threshold, 0, aal]);
      expect({ list, headings }).toEqual({
        list,
        headings: ["amount", "probability", "cumulative", "stop-loss premium"],
      });
      // A year is free of loss with the chance exp(−mean · the share that reaches the layer).
      const reach = losses.filter((loss) => loss > threshold).length / losses.length;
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
