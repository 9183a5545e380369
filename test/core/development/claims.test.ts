import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { SEEDED, total } from "../fitting/support";
import { columnOf, inLayer, run, simulateClaims } from "./support";

const _ = undefined;
const YEARS = run(2020, 5);

describe("CLAIM_TRIANGLE", () => {
  // Whole amounts, which enter the layer, leave it and fall to nothing.
  const amounts = fc.array(fc.oneof(fc.constant(0), fc.nat(60)), { minLength: 5, maxLength: 5 });
  const claims = fc.array(fc.tuple(fc.constantFrom(...YEARS), amounts), { minLength: 2 }).map((rows) => ({
    valuations: rows.map(([lossYear, row]) => row.map((amount, j) => (YEARS[j] < lossYear ? 0 : amount))),
    lossYears: rows.map(([lossYear]) => lossYear),
  }));
  const forAll = (check) =>
    fc.assert(
      fc.asyncProperty(claims, fc.integer({ min: 1, max: 40 }), fc.nat(30), fc.constantFrom("nil", "settled"), check),
      SEEDED,
    );

  test("new less decrease, summed, is the amount triangle: Schnieper's identity", () =>
    forAll(async ({ valuations, lossYears }, cover, deductible, zeros) => {
      const of = (measure) =>
        RE.CLAIM_TRIANGLE(valuations, lossYears, [YEARS], YEARS, cover, deductible, measure, zeros);
      const [added, fallen] = [await of("new"), await of("decrease")];
      const summed = added.map((row, i) =>
        row.map((cell, j) => (cell === "" ? "" : total(row.slice(0, j + 1)) - total(fallen[i].slice(0, j + 1)))),
      );
      expect(await of("amount")).toEqual(summed);
    }));

  test("amount and count are their definitions, cell by cell", () =>
    forAll(async ({ valuations, lossYears }, cover, deductible, zeros) => {
      const at = (row, j) => (zeros === "nil" ? row[j] : (row.slice(0, j + 1).findLast(Boolean) ?? 0));
      const parts = { amount: (x) => inLayer(x, cover, deductible), count: (x) => Number(x > deductible) };
      for (const [measure, part] of Object.entries(parts)) {
        const cell = (i, j) =>
          total(valuations.map((row, k) => (lossYears[k] === YEARS[i] ? part(at(row, i + j)) : 0)));
        expect(
          await RE.CLAIM_TRIANGLE(valuations, lossYears, [YEARS], YEARS, cover, deductible, measure, zeros),
        ).toEqual(YEARS.map((_, i) => YEARS.map((_, j) => (i + j < 5 ? cell(i, j) : ""))));
      }
    }));
});

describe("simulated claims give back the pattern that they were drawn from", () => {
  const [reported, links, perYear] = [[0.4, 0.7, 0.9, 1], [1.3, 1.15, 1.05, 0.98], 4000];
  const simulate = (scatter) => simulateClaims({ years: YEARS, perYear, reported, links, scatter, seed: 7 });
  const toUltimate = YEARS.map((_, i) => links.slice(4 - i).reduce((a, b) => a * b, 1));

  test("IBNER is exact where claims do not scatter, however many come late", async () => {
    expectClose((await RE.IBNER(...simulate(0), YEARS)).flat(), toUltimate, 1e-12);
  });

  test("IBNER is within four standard errors where they do", async () => {
    // A step has a deviation of 0.3/√3, and the four links rest on about 6,400, 8,400, 7,200 and 4,000 claims, whose
    // unequal amounts widen the error by about a tenth: 0.5% in all.
    expectClose((await RE.IBNER(...simulate(0.3), YEARS)).flat(), toUltimate, 0.02);
  });

  test("the count triangle gives the shares reported, within four standard errors", async () => {
    const counts = await RE.CLAIM_TRIANGLE(...simulate(0.3), YEARS, "unlimited", 0, "count");
    // Binomial: the share at age 1 rests on 16,000 claims, and has an error of 0.004.
    expectClose(columnOf(await RE.CHAIN_LADDER(counts), "share reported"), [1, 1, 0.9, 0.7, 0.4], 0, 0.016);
  });
});

describe("IBNER", () => {
  const claims = [
    [
      [100, 150, null],
      [null, 50, 80],
      [null, 200, 250],
    ],
    [2023, 2023, 2024],
    [run(2023, 3)],
  ];

  test("a blank after an amount is what zeros says; the links are worked out in the figures", async () => {
    const factors = async (zeros) => (await RE.IBNER(...claims, run(2023, 3), 1.1, zeros)).flat();
    expectClose(await factors("settled"), [1.1, 1.1 * (230 / 200), 1.1 * (230 / 200) * (400 / 300)], 1e-12);
    expectClose(await factors("nil"), [1.1, 1.1 * (80 / 200), 1.1 * (80 / 200) * (400 / 300)], 1e-12);
  });

  test("without zeros, it is one error that names the claim", async () => {
    expectError(await RE.IBNER(...claims, run(2023, 3)), "#VALUE!", "row 1", "2025", "settled or nil");
  });

  test("a year after the last valuation fails in its own cell", async () => {
    const [[first], [second]] = await RE.IBNER(...claims, [2023, 2026], _, "nil");
    expect(first).toBe(1);
    expectError(second, "#VALUE!", "years", "2025");
  });
});
