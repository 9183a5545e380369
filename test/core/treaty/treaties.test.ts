import fc from "fast-check";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { SEEDED, total } from "../fitting/support";

const _ = undefined;
const inLayer = (amount, cover, deductible) => Math.min(Math.max(amount - deductible, 0), cover);
const amount = fc.integer({ min: 1, max: 60 });

describe("XL_RECOVERY", () => {
  test("after every loss, each year has recovered Antal's (1.5) of its events so far", async () => {
    const rows = fc.array(fc.tuple(amount, fc.integer({ min: 2020, max: 2022 }), fc.nat(3)), { minLength: 2 });
    const property = fc.asyncProperty(rows, fc.tuple(amount, fc.nat(30), fc.nat(40), amount), async (rows, terms) => {
      const [cover, deductible, aad, aal] = terms;
      const [losses, years, events] = [0, 1, 2].map((field) => rows.map((row) => row[field]));
      const recoveries = (await RE.XL_RECOVERY(losses, ...terms, years, events)).flat();
      years.forEach((year, last) => {
        const places = [...years.keys()].filter((i) => i <= last && years[i] === year);
        const sums = {};
        for (const i of places) sums[events[i] || `alone ${i}`] = losses[i] + (sums[events[i]] ?? 0);
        const layered = total(Object.values(sums).map((sum) => inLayer(sum, cover, deductible)));
        expect(total(places.map((i) => recoveries[i]))).toBe(inLayer(layered, aal, aad));
      });
    });
    await fc.assert(property, SEEDED);
  });

  test("keeps the shape of the list", async () => {
    const block = [
      ["Fire", "Storm"],
      [30, null],
      ["-", "12"],
    ];
    expect(await RE.XL_RECOVERY(block, 15, 10)).toEqual([
      ["", ""],
      [15, 0],
      [0, 2],
    ]);
    expect(await RE.XL_RECOVERY([[40, 50, 60]], "unlimited", 0, 70, 50)).toEqual([[0, 20, 30]]);
  });

  test("event names ignore case and spaces, under a heading or without one", async () => {
    for (const events of [
      ["Event", "Lothar", " lothar", "-", "-"],
      ["Lothar", "LOTHAR", null, null],
    ]) {
      expect((await RE.XL_RECOVERY(["Loss", 6, 7, 6, 7], 10, 10, _, _, _, events)).flat()).toEqual(["", 0, 3, 0, 0]);
    }
  });

  // With an aal of 5, the first loss of each year recovers 5 and the others nothing.
  test.each([
    ["a calendar year among dates", [44_300, 44_310, 44_320, 2021, 2022], [5, 0, 0, 0, 5]],
    ["dates as text beside a number too large for one", ["2021-03-04", 44_300, 44_310, 200_000], [5, 0, 0, 5]],
    ["the years of a simulation", [7, 44_300, 44_301, 44_301, 200_000], [5, 5, 5, 0, 5]],
  ])("%s: the same whether numbers are stored as text or not", async (_name, years, expected) => {
    const losses = years.map(() => 5);
    for (const given of [years, years.map(String)])
      expect((await RE.XL_RECOVERY(losses, 5, 0, _, 5, given)).flat()).toEqual(expected);
  });

  test("a first loss that cannot be read is no heading beside its date, whether that is a number or text", async () => {
    for (const date of [44_269, "2021-03-14"]) {
      const result = await RE.XL_RECOVERY(["Incurred", "n/a", 5], 5, 0, _, 5, ["Date", date, date]);
      expectError(result, "#VALUE!", "losses", "row 2");
    }
  });

  test("dates mean their calendar year, but the numbered years of a simulation do not", async () => {
    const recoveries = async (years) => (await RE.XL_RECOVERY([5, 5, 5], 5, 0, _, 5, years)).flat();
    expect(await recoveries([44_600, "2022-12-31", 2023])).toEqual([5, 0, 5]);
    expect(await recoveries([7, 44_600, 44_601])).toEqual([5, 5, 5]);
    expect(await recoveries([44_600, 44_601, 900_000])).toEqual([5, 5, 5]);
    expectError(await RE.XL_RECOVERY([5, 5], 5, 0, _, 5, [2021, null]), "#VALUE!", "years", "row 2");
  });

  test("rounding leaves no crumbs, and a huge loss hides no small one", async () => {
    expect((await RE.XL_RECOVERY([0.1, 0.2, 1], 1, 0, 0.3)).flat()).toEqual([0, 0, 1]);
    expect((await RE.XL_RECOVERY([0.1, 0.7, 1], 1, 0, _, 0.8)).flat()).toEqual([0.1, 0.7, 0]);
    expect((await RE.XL_RECOVERY([1e20, 0.5], "unlimited", 0)).flat()).toEqual([1e20, 0.5]);
  });
});

describe("REINST_LEDGER", () => {
  test("its recoveries are those of XL_RECOVERY, and its premiums add up to Antal's (4.5)", async () => {
    const rates = fc.array(fc.constantFrom(0, 0.5, 1, 1.25), { minLength: 1, maxLength: 4 });
    const terms = [fc.array(amount, { minLength: 2 }), amount, fc.nat(20), rates, fc.nat(30)] as const;
    const property = fc.asyncProperty(...terms, async (losses, cover, deductible, rates, aad) => {
      const [, ...rows] = await RE.REINST_LEDGER(losses, cover, deductible, rates.length, [rates], aad, 8);
      const aal = (rates.length + 1) * cover;
      const layered = total(losses.map((loss) => inLayer(loss, cover, deductible)));
      const premiums = rates.map((rate, i) => (8 * rate * inLayer(layered, cover, aad + i * cover)) / cover);
      expect(rows.map((row) => [row[1]])).toEqual(await RE.XL_RECOVERY(losses, cover, deductible, aad, aal));
      expectClose(total(rows.map((row) => row[3])), total(premiums), 1e-12, 1e-13);
      expect(rows.at(-1)[4]).toBe(Math.min(cover, aal - inLayer(layered, aal, aad)));
    });
    await fc.assert(property, SEEDED);
  });

  test("takes no reinstatements or unlimited ones, and a year without losses", async () => {
    const rows = async (...args) => (await RE.REINST_LEDGER(...args)).slice(1);
    expect(await rows([25, 25], 20, 10, 0, 1)).toEqual([
      [25, 15, 0, 0, 5],
      [25, 5, 0, 0, 0],
    ]);
    expect(await rows(["Loss", 30, null, 30], 20, 10, "unlimited", "50%")).toEqual(
      Array(2).fill([30, 20, 20, 0.5, 20]),
    );
    expect(await rows([null, null], 20, 10, 1, 1)).toEqual([]);
  });

  test("refuses rates that do not match, and an unlimited cover", async () => {
    expectError(await RE.REINST_LEDGER([25], 20, 10, 3, [[1, 0.5]]), "#VALUE!", "rates");
    expectError(await RE.REINST_LEDGER([25], "unlimited", 10, 1, 1), "#VALUE!", "cover");
  });
});

test("LARGEST_CLAIMS cedes no more than count, the earlier of equal losses first", async () => {
  expect((await RE.LARGEST_CLAIMS(["Loss", 7, 9, null, 7, 7], 2)).flat()).toEqual(["", 7, 9, 0, 0, 0]);
  expect((await RE.LARGEST_CLAIMS([1, 2, 3], 1, [2021, 2020, 2021])).flat()).toEqual([0, 2, 3]);
  expectError(await RE.LARGEST_CLAIMS([1, 2], null), "#VALUE!", "count");
});

test("QUOTA_SHARE shows a loss to the reinsurer, and refuses a share of 40 for 40%", async () => {
  expect(await RE.QUOTA_SHARE(1000, 1200, "50%")).toEqual([[500, 600, 0, -100]]);
  expectError(await RE.QUOTA_SHARE(1000, 600, 40), "#VALUE!", "share");
});

test("SURPLUS_SHARE has unlimited lines by default, and cedes nothing of a blank", async () => {
  expect(await RE.SURPLUS_SHARE([null, 2, 20], 2, [[null, 1.5]])).toEqual([
    [0, 0],
    [0, 0],
    [0.9, 0.15],
  ]);
  expectError(await RE.SURPLUS_SHARE(20, null), "#VALUE!", "retention");
});
