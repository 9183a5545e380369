import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { columnOf, inLayer, run } from "../development/support";
import { SEEDED, total } from "../fitting/support";

const amount = fc.integer({ min: 1, max: 60 });

test("each year is the sum of its REINST_LEDGER, and a loss-free year is a row of zeros", async () => {
  const rows = fc.array(fc.tuple(amount, fc.integer({ min: 2020, max: 2022 })), { minLength: 1, maxLength: 9 });
  const terms = fc.tuple(amount, fc.nat(30), fc.nat(20), fc.nat(150));
  const property = fc.asyncProperty(rows, terms, async (rows, [cover, deductible, aad, aal]) => {
    const treaty = [cover, deductible, 2, [1, 0.5], aad];
    // Quarters keep the last loss from being the total of the others.
    const [losses, lossYears] = [rows.map(([loss]) => loss + 0.25), rows.map(([, year]) => year)];
    const table = await RE.AS_IF_YEARS(losses, lossYears, run(2019, 4), ...treaty, aal);
    for (const [year, ...figures] of table.slice(1)) {
      const own = losses.filter((_, i) => lossYears[i] === year);
      const ledger = own.length > 0 && (await RE.REINST_LEDGER(own, ...treaty, 1, aal));
      const sumOf = (name) => (ledger ? total(columnOf(ledger, name)) : 0);
      const layered = own.map((loss) => inLayer(loss, cover, deductible)).filter(Boolean);
      expectClose(figures, [layered.length, total(layered), sumOf("recovery"), sumOf("reinstatement premium")], 1e-12);
    }
  });
  await fc.assert(property, SEEDED);
});

describe("loss years", () => {
  const yearsHit = async (lossYears, years) => {
    const table = await RE.AS_IF_YEARS([15, 27], lossYears, years, 20, 10, 1, 1);
    return Array.isArray(table) ? table.slice(1).flatMap(([year, count]) => (count ? year : [])) : table;
  };

  test("dates go to their calendar years: 45,300 is 9 January 2024", async () => {
    expect(await yearsHit([45_300, "2021-03-04"], run(2020, 5))).toEqual([2021, 2024]);
  });

  test("the years of a simulation stand as they are, also among the serials of dates", async () => {
    expect(await yearsHit([10_500, "12000"], run(1, 12_000))).toEqual([10_500, 12_000]);
  });

  test.each([10_500, "10500"])("%p after the years of a simulation is refused, not booked to 1928", async (year) => {
    expectError(await yearsHit([7, year], run(1, 10_000)), "#VALUE!", "lossYears", "10500");
    expectError(await yearsHit([1950, year], run(1001, 2000)), "#VALUE!", "lossYears", "10500");
  });
});
