import { readSeverity } from "../../src/core/model-text/read";
import { readFactors } from "../../src/readers/development/read-factors";
import { readSeverityTable } from "../../src/readers/severity/read-severity-table";

describe("development factors", () => {
  test("by year, with a question on what they develop", () => {
    const cells = [
      ["AY", "LDF to ultimate"],
      [2023, 1.2],
      [2024, 1.8],
    ];
    const [question] = readFactors(cells).questions;
    expect(readFactors(cells, question.answers[1].choices)).toMatchObject({
      factors: [
        { year: 2024, factor: 1.8 },
        { year: 2023, factor: 1.2 },
      ],
      develops: "claims",
    });
  });

  // 2 · 1.5 · 1.25 = 3.75, and 1 / 3.75 of it is reported at first.
  const factors = [3.75, 1.875, 1.25].map((factor, i) => ({ months: 12 * (i + 1), factor: expect.closeTo(factor, 9) }));
  test.each([
    [
      "links",
      [
        ["Age", "Factor"],
        ["12-24", 2],
        ["24-36", 1.5],
        ["Tail", 1.25],
      ],
    ],
    [
      "shares reported",
      [
        ["Development year", "% reported"],
        [0, 4 / 15],
        [1, 8 / 15],
        [2, 0.8],
      ],
    ],
    [
      "a row",
      [
        ["Months", 12, 24, 36],
        ["CDF", 3.75, 1.875, 1.25],
      ],
    ],
  ])("by age, from %s", (_, cells) => {
    expect(readFactors(cells, { develops: "layer" }).factors).toEqual(factors);
  });

  test("a bare LDF may be a link or a factor to ultimate", () => {
    const cells = [
      ["Age", "Excess LDF"],
      [12, 2],
      [24, 1.5],
    ];
    const { answers } = readFactors(cells).questions[0];
    expect(answers.slice(0, 2).map(({ choices }) => readFactors(cells, choices).factors[0].factor)).toEqual([2, 3]);
  });
});

describe("a severity from a table", () => {
  const cells = [
    ["Limit", "ILF", null, "Mean", "Weight"],
    [1e5, 0.5, null, 1e4, 0.9],
    [5e5, 0.9, null, 1e6, 0.1],
    [1e6, 1],
  ];
  const limitedMean = (form, limit) => readSeverity(readSeverityTable(cells, { form }).severity).layerMean(limit, 0);

  test("both kinds side by side are a question", () => {
    expect(readSeverityTable(cells).questions[0].answers).toHaveLength(2);
  });
  test("ILFs come back as ratios of limited means", () => {
    expect(limitedMean("ilf", 5e5) / limitedMean("ilf", 1e6)).toBeCloseTo(0.9, 9);
  });
  test("a mixed exponential has the limited mean Σ w·μ·(1 − e^(−limit/μ))", () => {
    expect(limitedMean("mixed-exponential", 1e6) / (9000 + 1e5 * (1 - Math.exp(-1)))).toBeCloseTo(1, 9);
  });
  test("weights that are cut short are refused", () => {
    expect(() =>
      readSeverityTable([
        ["Mean", "Weight"],
        [1e4, 0.6],
        [1e5, 0.2],
      ]),
    ).toThrow("add up to 0.8");
  });
});
