// Tables of factors, curves past 100%, and policies. Figures with many digits are from reference.py.
import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { between, share } from "../severity/arbitraries";
import { columnsOf, expectedLoss, steps } from "./support";

describe("CURVE_TABLE", () => {
  test("gives back any concave table, and reads it linearly from the origin to a flat end", async () => {
    const slices = fc.array(fc.tuple(between(1, 1e6), share), { minLength: 1, maxLength: 30 });
    const property = fc.asyncProperty(slices, share, async (rows, part) => {
      const [amounts, values] = [[0], [0]];
      let slope = 1;
      for (const [width, fall] of rows) {
        amounts.push(amounts.at(-1) + width);
        values.push(values.at(-1) + width * (slope *= fall < 0.2 ? 1 : fall));
      }
      const curve = await RE.CURVE_TABLE(amounts.slice(1), values.slice(1));
      const read = await RE.EXPOSURE_CURVE(curve, [...amounts, part * amounts[1], 9 * amounts.at(-1)]);
      const expected = [...values, part * values[1], values.at(-1)].map((value) => value / values.at(-1));
      expectClose(read.flat(), expected, 1e-11);
      expect(await RE.SURVIVAL(curve, 0)).toBe(1);
    });
    await fc.assert(property, { seed: 13, numRuns: 100 });
  });

  test("takes headings, the origin, any order, a flat end and empty rows", async () => {
    expect(await RE.CURVE_TABLE(["Limit", 4, 0, 1, "2", 8, null], ["ILF", 2, 0, 1, 1.5, 2, null])).toBe(
      "discrete(amounts=[1, 2, 4], probabilities=[0.5, 0.25, 0.25])",
    );
  });

  test.each([
    [[1, 1.21, 1.43, 1.5], 1.215],
    // Exactly one unit under the hull.
    [[1, 1.2, 1.42, 1.5], 1.21],
    [[100, 120, 142, 150], 1.21],
  ])("raises a dent within the rounding of %j", async (values, factor) => {
    expectClose(await RE.ILF(await RE.CURVE_TABLE([1e6, 2e6, 3e6, 4e6], values), 2e6, 1e6), factor, 1e-12);
  });

  test.each([
    [[1e6, 2e6, 3e6], [1, 1.2, 1.9], "2,000,000"],
    // Another row has three decimals, so a dent of 0.01 is ten units.
    [[1e6, 2e6, 3e6, 4e6], [1, 1.2, 1.42, 1.505], "2,000,000"],
    [[1e6, 2e6, 3e6], [1, 1.5, 1.49], "3,000,000"],
    [[1e6, 2e6], [0.1, 1], "1,000,000"],
    [[1e6, 1e6], [1, 2], "twice"],
    [[0, 1e6], [1, 2], "amount 0"],
    [[1e6, 2e6], [0, 0], "no factor"],
    [[-1, 2e6], [1, 2], "amounts"],
  ])("refuses %j with %j", async (amounts, values, words) => {
    expectError(await RE.CURVE_TABLE(amounts, values), "#VALUE!", words);
  });
});

describe("a curve that runs past 100%", () => {
  test("reaches a layer above the sum insured", async () => {
    // Losses of 50% and 150% are equally likely, so a quarter of the expected loss lies above the sum insured.
    const profile = [1000, 800, 0.5, "discrete(amounts=[0.5, 1.5])"];
    expectClose(await RE.EXPOSURE_RATE(...profile, "unlimited", 1000), 100, 1e-14);
    expectClose(await expectedLoss(await RE.EXPOSURE_MODEL(...profile), "unlimited", 1000), 100, 1e-14);
    expectClose(await RE.EXPOSURE_RATE(1000, 800, 0.5, "discrete(amounts=[3])", "unlimited", 1500), 200, 1e-14);
  });

  test.each([
    [1000, "swiss_re(c=3, sumInsured=3.01)", "3.01"],
    [[1.5, 2.5], "swiss_re(c=3, sumInsured=2.5)", "exactly at the sum insured"],
  ])("is refused where it must be in amounts: %j, %s", async (sums, curve, words) => {
    expectError(await RE.EXPOSURE_RATE(sums, sums, 1, curve, 1, 1), "#VALUE!", "curves", words);
    expectError(await RE.EXPOSURE_MODEL(sums, sums, 1, curve), "#VALUE!", "curves", words);
    expectError(await RE.POLICY_MODEL(sums, sums, 1, curve, 0, 1, sums), "#VALUE!", "severities", words);
  });
});

describe("POLICY_MODEL", () => {
  const LOGNORMAL = "lognormal(mu=11, sigma=2.1)";
  const rows = (...columns) => fc.array(fc.tuple(...columns), { minLength: 1, maxLength: 12 });
  const columns = (table) => steps(table[0].length, (column) => table.map((row) => row[column]));

  async function expectSameModel(one, other, cover, deductible) {
    expectClose(one[0][0], other[0][0], 1e-10);
    expectClose(await expectedLoss(one, cover, deductible), await expectedLoss(other, cover, deductible), 1e-10);
    const premiums = [one, other].map((model) => RE.REINST_PREMIUM(...columnsOf(model), cover, deductible, 1, 1));
    expectClose(await premiums[0], await premiums[1], 1e-6);
  }

  test("without attachments equals EXPOSURE_MODEL", async () => {
    const curve = fc.oneof(between(0.5, 8), fc.constantFrom("mbbefd(b=0.05, g=20)", "swiss_re(c=3, sumInsured=1.3)"));
    const bands = rows(between(1e5, 1e8), between(1e3, 1e6), share, curve);
    const property = fc.asyncProperty(bands, between(1e4, 1e7), between(1e4, 1e7), async (table, ...layer) => {
      const [sums, ...rest] = columns(table);
      const policies = await RE.POLICY_MODEL(
        sums.map(() => "unlimited"),
        ...rest,
        undefined,
        undefined,
        sums,
      );
      await expectSameModel(policies, await RE.EXPOSURE_MODEL(sums, ...rest), ...layer);
    });
    await fc.assert(property, { seed: 13, numRuns: 40 });
  });

  test("without attachments equals LIABILITY_MODEL", async () => {
    const severity = fc.constantFrom(
      LOGNORMAL,
      "pareto(threshold=1e4, alpha=1.3)",
      "discrete(amounts=[1e4, 3e5, 2e7])",
    );
    const bands = rows(fc.oneof(between(1e5, 1e8), fc.constantFrom(1e6, "unlimited")), between(1e3, 1e6), share);
    const property = fc.asyncProperty(
      bands,
      severity,
      between(1e4, 1e7),
      between(1e4, 1e7),
      async (table, text, ...layer) => {
        const profile = [...columns(table), text];
        await expectSameModel(await RE.POLICY_MODEL(...profile), await RE.LIABILITY_MODEL(...profile), ...layer);
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 40 });
  });

  test("gives a layer each policy's loss in proportion to the slice of X that the layer pays for", async () => {
    const policies = rows(between(1e5, 1e8), between(1e3, 1e6), fc.oneof(fc.constant(0), between(1e3, 1e8)), share);
    const property = fc.asyncProperty(
      policies,
      between(1e4, 1e7),
      between(1e3, 1e6),
      async (table, cover, deductible) => {
        let expected = 0;
        for (const [limit, premium, attachment, part] of table) {
          const width = Math.min((cover + deductible) / part, limit) - deductible / part;
          if (width <= 0) continue;
          const slice = await RE.LAYER_MEAN(LOGNORMAL, width, attachment + deductible / part);
          expected += (0.6 * premium * slice) / (await RE.LAYER_MEAN(LOGNORMAL, limit, attachment));
        }
        const [limits, premiums, ...terms] = columns(table);
        const model = await RE.POLICY_MODEL(limits, premiums, 0.6, LOGNORMAL, ...terms);
        expectClose(await expectedLoss(model, cover, deductible), expected, 1e-9);
      },
    );
    await fc.assert(property, { seed: 13, numRuns: 60 });
  });

  test("reads headings, blank shares and empty rows, and counts only the losses that are paid", async () => {
    const model = await RE.POLICY_MODEL(
      ["Limit", 5e6, "10m", null, 2e6],
      ["Premium", 1e6, 2e6, null, 1.5e6],
      ["Loss ratio", 0.6, "65%", null, 0.7],
      LOGNORMAL,
      ["Attachment", "-", 5e6, null, 1e6],
      ["Share", 1, 0.4, null, null],
    );
    expectClose([model[0][0], await expectedLoss(model, 3e6, 1e6)], [3.25810785714459, 1379771.06006295], 1e-10);
    expectClose((await RE.POLICY_MODEL(100, 60, 1, "discrete(amounts=[0, 0, 30])"))[0][0], 2, 1e-14);
  });

  test("takes property and liability side by side, and 30,000 policies on a few terms", async () => {
    const mixed = await RE.POLICY_MODEL([1e6, 1e6], [100, 300], 1, [3, LOGNORMAL], 0, 1, [1e6, null]);
    expectClose(await expectedLoss(mixed, "unlimited", 0), 400, 1e-12);
    const many = await RE.POLICY_MODEL(
      steps(30_000, (i) => 1e6 * (1 + (i % 5))),
      steps(30_000, () => 10),
      1,
      LOGNORMAL,
    );
    expectClose(await expectedLoss(many, "unlimited", 0), 300_000, 1e-12);
  });

  test.each([
    [[1e6, 1e5, 0.6, 3], "values"],
    [[1e6, 1e5, 0.6, "mbbefd(b=2, g=50)"], "values"],
    [["unlimited", 1e5, 0.6, "swiss_re(c=3)"], "values"],
    [[1e6, 1e5, 0.6, "discrete(amounts=[0.1, 1.2])"], "values"],
    [[1e6, 1e5, 0.6, LOGNORMAL, 0, 1, 2e6], "damage ratio"],
    [[["Limit", 1e6, 1e6], ["Premium", 1, 1], 0.6, 3, ["From", 0, 4e6], 1, 4e6], "row 3"],
    // 1.1 times 3,000,000 rounds to just above the attachment.
    [[1e6, 1e5, 0.6, "discrete(amounts=[1.1])", 3.3e6, 1, 3e6], "no loss can reach"],
    [[1e6, 1e5, 0.6, LOGNORMAL, 0, 40], "shares"],
    [[1e6, 1e5, 0.6, LOGNORMAL, -1], "attachments"],
    [[1e6, 1e5, 0.6, null], "severities"],
    [[1e6, 0, 0.6, LOGNORMAL], "premiums"],
  ])("refuses %j: %s", async (args, words) => {
    expectError(await RE.POLICY_MODEL(...args), "#VALUE!", words);
  });

  test("passes over a policy without premium, and needs a finite mean under an unlimited one", async () => {
    const model = await RE.POLICY_MODEL([1e6, 1e6], [100, 0], 1, 3, [0, 9e6], 1, 4e6);
    expectClose(await expectedLoss(model, "unlimited", 0), 100, 1e-12);
    expectError(await RE.POLICY_MODEL("unlimited", 1, 1, "pareto(threshold=10, alpha=0.9)"), "#N/A", "infinite");
  });
});
