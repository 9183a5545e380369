import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { draw, parametersOf, SEEDED, total } from "./support";
import { parseTypedDate, serialOf, yearOfSerial } from "../../../src/cells/dates";

describe("FIT_FREQUENCY", () => {
  test("scales to the target volume, and leaves out years of volume 0", async () => {
    // 10 and 20 are expected, so χ² is 25/10 + 25/20.
    const model = await RE.FIT_FREQUENCY(["Count", 15, 7, 15, null], ["Premium", 100, 0, 200, null], 50);
    expect(parametersOf(model)).toEqual({ mean: 5, dispersion: 3.75 });
  });

  test.each([
    [[4, 5, 4, 5], 4.5],
    [[0, 0, 1], 1 / 3],
    [["Count", 0, 0, 0], 0],
    [[7], 7],
  ])("%j is Poisson", async (counts, mean) => {
    expect(await RE.FIT_FREQUENCY(counts)).toBe(mean);
  });

  test("recovers a negative binomial", async () => {
    // A geometric count of mean 2 has a dispersion of 3.
    const counts = draw(20_000, (u) => Math.floor(Math.log1p(-u) / Math.log(2 / 3)));
    expectClose(Object.values(parametersOf(await RE.FIT_FREQUENCY(counts))), [2, 3], 0.05);
  });

  test.each([
    [
      [
        [1, 2],
        [80, 90],
      ],
      "targetVolume",
    ],
    [[[1, 2], undefined, 100], "volumes"],
    [[[1, 2], [2021, 2022], 100], "calendar years"],
    [[[1, 2], [80, -90], 100], "volumes"],
    [[[1, 2, 3], [80, 90], 100], "same size"],
    [[[1, -2]], "counts"],
  ])("refuses %j", async (args, word) => {
    expectError(await RE.FIT_FREQUENCY(...args), "#VALUE!", word);
  });
});

describe("FREQ_TREND", () => {
  test("counts that double each day go on doubling, and the reverse", async () => {
    const days = [1, 2, 2, 3, 3, 3, 3];
    const rising = days.map((day) => 45_000 + day);
    expectClose(await RE.FREQ_TREND(rising, 45_004, [45_004, 45_006]), [[8], [56]], 1e-12);
    const falling = days.map((day) => 45_000.75 - day);
    expectClose(await RE.FREQ_TREND(falling, 45_000, 45_001), 0.75, 1e-12);
  });

  test("is flat for dates that are symmetric in the period observed", async () => {
    expectClose(await RE.FREQ_TREND([45_010, 45_089], 46_000, 46_049, 45_000, 45_099), 1, 1e-12);
  });

  test("solves the likelihood equations of the Poisson regression", async () => {
    const days = Array.from({ length: 42 }, (_, i) => 45_000 + i);
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...days.slice(1, -1)), { minLength: 1 }),
      async (dates) => {
        const daily = (await RE.FREQ_TREND(dates, days, days, days[0], days[41])).flat();
        const weighted = total(daily.map((count, i) => count * i));
        expectClose([total(daily), weighted], [dates.length, total(dates) - 45_000 * dates.length], 1e-11);
      },
    );
    await fc.assert(property, SEEDED);
  });

  test("recovers a growth of 10% a year", async () => {
    const dates = draw(50_000, (u) => 40_000 + (365 * Math.log1p(u * (1.1 ** 10 - 1))) / Math.log(1.1));
    const [[first], [second]] = await RE.FREQ_TREND(dates, [44_000, 44_365], [44_364, 44_729]);
    expectClose(second / first, 1.1, 0.005);
  });

  test("reads text, with the order of day and month settled by the other cells", async () => {
    const expected = await RE.FREQ_TREND([44_259, 44_523, 44_576], 45_292, 45_657);
    for (const dates of [
      ["Date", "04/03/2021", null, "23/11/2021", "15.1.2022"],
      ["3/4/2021", "11/23/2021 14:30", 44_576],
      ["4 Mar 2021", "November 23rd, 2021", "2022-01-15T08:00:00Z"],
      [20_210_304, "20211123", "44576"],
    ]) {
      expect(await RE.FREQ_TREND(dates, "2024-01-01", "31/12/2024")).toBe(expected);
    }
  });

  test.each([
    [[["04/03/2021", "05/06/2022"], 45_292, 45_657], "04/03/2021"],
    [[["13/03/2021", "03/14/2021", "05/06/2022"], 45_292, 45_657], "05/06/2022"],
    [[["2021-02-30", 44_523], 45_292, 45_657], "2021-02-30"],
    [[[44_259, "03.2021"], 45_292, 45_657], "03.2021"],
    [[[2021, 2022, 2022], 45_292, 45_657], "calendar year"],
    [[[44_259, 44_523], 2025, 2025], "from"],
    [[[44_259, 44_523], 45_292, 45_657, 2020], "observedFrom"],
    [[[44_259, 44_523], 45_657, 45_292], "to"],
    [[[44_259, 44_523], 45_292, 45_657, 44_300], "observedFrom"],
    [[[44_259, 44_523], 45_292, 45_657, undefined, 44_300], "observedTo"],
  ])("refuses %j", async (args, word) => {
    expectError(await RE.FREQ_TREND(...args), "#VALUE!", word);
  });

  test("has no answer when all dates lie on one end of the period", async () => {
    expectError(await RE.FREQ_TREND([44_259, 44_259], 45_292, 45_657, 44_000), "#N/A", "no trend");
  });
});

describe("dates", () => {
  test("serials are those of Excel's 1900 system", () => {
    const days = [serialOf(1900, 1, 1), serialOf(1900, 3, 1), serialOf(2008, 1, 1), serialOf(9999, 12, 31)];
    expect(days).toEqual([1, 61, 39_448, 2_958_465]);
    expect([1, 39_447.99, 39_448].map(yearOfSerial)).toEqual([1900, 2007, 2008]);
  });

  test.each(["04/03/21", "March 2021", "4 Mar 5 2021", "31 Foo 2021", "13/13/2021", "2021", ""])(
    "%j is none",
    (text) => {
      expect(parseTypedDate(text)).toBeUndefined();
    },
  );
});
