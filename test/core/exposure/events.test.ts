// Event loss tables and return periods. Figures with many digits are from reference.py.
import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { between, share } from "../severity/arbitraries";
import { columnsOf, expectedLoss, steps } from "./support";

const RATES = [0.2, 0.05, 0.01, 0.3];
const MEANS = [4e6, 3e7, 2e8, 1e6];
const EXPOSURES = [5e8, 9e8, 2e9, 1e8];
const TABLE = [RATES, MEANS, [3e6, 2.5e7, 1e8, 0], EXPOSURES];

describe("ELT_MODEL", () => {
  test("prices a layer with a reinstatement, and gives OEP and AEP", async () => {
    const model = columnsOf(await RE.ELT_MODEL(...TABLE));
    expectClose(await RE.REINST_PREMIUM(...model, 1e8, 5e7, 1, 1), 1028141.5752, 1e-6);
    expectClose(await RE.PML(...model, 200, "occurrence"), 184851157.60045, 1e-9);
    expectClose(await RE.PML(...model, 100, "aggregate"), 96458762, 1e-4);
  });

  test("adds two columns of deviations, with or without headings and empty rows", async () => {
    const model = await RE.ELT_MODEL(...TABLE);
    const pairs = [
      [2e6, 1e6],
      [1e7, 1.5e7],
      [4e7, 6e7],
      [null, "-"],
    ];
    expect(await RE.ELT_MODEL(RATES, MEANS, pairs, EXPOSURES)).toEqual(model);
    expect(await RE.ELT_MODEL(RATES, MEANS, [["STDDEVI", "STDDEVC"], ...pairs], EXPOSURES)).toEqual(model);
    const framed = (heading, list, blank = null) => [heading, ...list, blank];
    const sds = framed(["Independent", "Correlated"], pairs, [null, null]);
    expect(
      await RE.ELT_MODEL(framed("Rate", RATES), framed("Mean", MEANS), sds, framed("Exposure", EXPOSURES)),
    ).toEqual(model);
    expect(await RE.ELT_MODEL(...TABLE.map((list) => [list]))).toEqual(model);
  });

  test("tells one event with two deviations from two events in a row", async () => {
    expect(await RE.ELT_MODEL(1, 50, [[5, 15]], 100)).toEqual(await RE.ELT_MODEL(1, 50, 20, 100));
    const two = [
      [1, 1],
      [50, 50],
      [5, 15],
      [100, 100],
    ];
    expect(await RE.ELT_MODEL(...two.map((list) => [list]))).toEqual(await RE.ELT_MODEL(...two));
  });

  test("keeps each event's mean and deviation", async () => {
    const events = fc.array(fc.tuple(share, between(1e3, 1e9), share, between(1.01, 1e7)), {
      minLength: 1,
      maxLength: 30,
    });
    const property = fc.asyncProperty(events, async (rows) => {
      const table = rows.map(([rate, mean, part, times]) => [
        rate,
        mean,
        part ** 3 * mean * Math.sqrt(times - 1),
        times * mean,
      ]);
      const model = columnsOf(await RE.ELT_MODEL(...steps(4, (column) => table.map((row) => row[column]))));
      const total = (value) => table.reduce((sum, [rate, mean, sd]) => sum + rate * value(mean, sd), 0);
      expectClose(
        await RE.PANJER_AGG(...model, "unlimited", 0),
        total((mean) => mean),
        1e-11,
      );
      const sd = await RE.PANJER_AGG(...model, "unlimited", 0, 0, 0, "sd");
      expectClose(
        sd ** 2,
        total((mean, sd) => mean ** 2 + sd ** 2),
        1e-10,
      );
    });
    await fc.assert(property, { seed: 13, numRuns: 60 });
  });

  test("without deviations is a list of amounts, exact in the aggregate", async () => {
    const model = columnsOf(await RE.ELT_MODEL([1, 2], [100, 300]));
    // No loss, or one or two of 100, or one of 300, or three of 100.
    expectClose(
      await RE.PANJER_AGG(...model, "unlimited", 0, 0, 0, "cdf", 300),
      Math.exp(-3) * (1 + 1 + 1 / 2 + 2 + 1 / 6),
      1e-12,
    );
    expectClose(await expectedLoss(await RE.ELT_MODEL(1, 100, 0, 100), "unlimited", 40), 60, 1e-14);
  });

  test("of more events than a mixture has parts combines with another, and nests in the wrappers", async () => {
    const means = steps(21_000, (i) => 1e4 + 50 * i);
    const storms = await RE.ELT_MODEL(
      means.map(() => 1e-4),
      means,
      means,
      means.map((mean) => 50 * mean),
    );
    const [frequency, severity] = columnsOf(storms);
    const stacked = [...storms, ...(await RE.ELT_MODEL(...TABLE))];
    const both = await RE.COMBINE(...steps(2, (column) => stacked.map((row) => row[column])));
    expectClose(await expectedLoss(both, "unlimited", 0), 2.1 * (1e4 + 25 * 20_999) + 4.6e6, 1e-11);
    const net = await RE.PANJER_AGG(frequency, await RE.LAYER(severity, 2e6, 1e6), "unlimited", 0, 5e5, 3e6);
    expectClose(net, await RE.PANJER_AGG(frequency, severity, 2e6, 1e6, 5e5, 3e6), 1e-6);
  });

  test.each([
    [
      [
        ["Rate", 0.1, 0.1],
        ["Mean", 50, 50],
        ["Sd", 20, 50],
        ["Exposure", 100, 100],
      ],
      "sds",
      "row 3",
    ],
    [
      [
        [0.1, 0.1],
        [50, 50],
        [0, 20],
      ],
      "exposures",
      "row 2",
    ],
    [[0.1, 150, 0, 100], "means", "row 1"],
    [[0.1, 0, 5, 100], "sds", "row 1"],
    [
      [
        [0.1, -0.1],
        [50, 50],
      ],
      "rates",
      "row 2",
    ],
    [[0.1, 50, [[30, -10]], 100], "sds", "column 2"],
    [
      [
        [0.1, 0.1],
        [50, 50, 50],
      ],
      "means",
      "cells",
    ],
    [[null, 50], "rates", "no event"],
    [
      [
        [0.0123, 0.2, 0.031, 0.2433],
        [50, 70, 90, 17.4],
      ],
      "rates",
      "row 4",
      "total",
    ],
    [
      [
        [0.1, 0.2, 0.3, 0.1],
        [501, 70, 90, 661],
      ],
      "means",
      "row 4",
      "total",
    ],
    [
      [
        ["Rate", 0.1],
        ["Mean", 50],
        [
          [5, 5],
          [6, 6],
        ],
        100,
      ],
      "rates",
      "same row",
    ],
    [
      [
        [0.1, 0.1],
        [50, 50],
        [
          ["Independent", "Correlated"],
          [6, 6],
        ],
        100,
      ],
      "sds",
      "Independent",
    ],
  ])("refuses %j", async (args, ...words) => {
    expectError(await RE.ELT_MODEL(...args), "#VALUE!", ...words);
  });
});

describe("PML", () => {
  test.each(["frequency", "occurrence"])("inverts FIT_PML on the %s basis", async (basis) => {
    const rises = fc.array(fc.tuple(between(1.05, 10), between(1.01, 5)), { minLength: 2, maxLength: 10 });
    const property = fc.asyncProperty(rises, async (points) => {
      const [periods, amounts] = [0, 1].map((side) =>
        points.map((_, i) => points.slice(0, i + 1).reduce((product, rise) => product * rise[side], 1)),
      );
      const model = columnsOf(await RE.FIT_PML(periods, amounts, 2, basis));
      // At the first period even 0 is exceeded no more often, so the least amount is 0 until just after it.
      const found = await RE.PML(...model, [periods[0], periods[0] * (1 + 1e-12), ...periods.slice(1)], basis);
      expectClose(found.flat(), [0, ...amounts], 1e-9);
    });
    await fc.assert(property, { seed: 13, numRuns: 100 });
  });

  test.each([
    [2, (share) => Math.exp(-2 * share)],
    ["negbin(mean=2, dispersion=1.8)", (share) => (1 + 0.8 * share) ** -2.5],
    ["binomial(trials=4, probability=0.5)", (share) => (1 - 0.5 * share) ** 4],
    ["binomial(trials=1, probability=1)", (share) => 1 - share],
  ])("under %s, no loss of a year passes the OEP with the probability 1 − 1/period", async (frequency, none) => {
    const amount = await RE.PML(frequency, "pareto(threshold=1000, alpha=1.2)", 10, "occurrence");
    expectClose(none((1000 / amount) ** 1.2), 0.9, 1e-13);
  });

  test("takes the least amount at a jump, and 0 where losses are rarer than the period", async () => {
    const events = "discrete(amounts=[0, 10, 20], probabilities=[7, 2, 1])";
    expect((await RE.PML(0.1, events, [10, 100 / 3, 34, 100, 101])).flat()).toEqual([0, 0, 10, 10, 20]);
    for (const basis of ["frequency", "occurrence", "aggregate"])
      expect((await RE.PML([0, 0.05], "pareto(threshold=1000, alpha=1.2)", [[1, 10]], basis)).flat()).toEqual([
        0, 0, 0, 0,
      ]);
    // Years of 0, 1, 2 and 3 losses have the probabilities 0.368, 0.368, 0.184 and 0.061.
    expect((await RE.PML(1, "discrete(amounts=[10])", [1.5, 2, 10, 50], "aggregate")).flat()).toEqual([0, 10, 20, 30]);
  });

  test("refuses a probability in place of the period", async () => {
    expectError(await RE.PML(2, "pareto(threshold=1, alpha=2)", 0.005, "occurrence"), "#VALUE!", "returnPeriod");
    expectError(await RE.PML(2, "pareto(threshold=1, alpha=2)", null), "#VALUE!", "returnPeriod");
  });
});
