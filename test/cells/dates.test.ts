// Excel gives 44259 for DATE(2021, 3, 4), and 44289 for DATE(2021, 4, 3).
import fc from "fast-check";
import { parseTypedDate, resolveTypedDate, serialOf, showDate } from "../../src/cells/dates";
import { parseYear } from "../../src/cells/years";
import { RE } from "../support/addin";
import { expectError } from "../support/expectations";

const read = (text, order?) => {
  const typed = parseTypedDate(text);
  return typed && resolveTypedDate(typed, () => order);
};

test.each([
  "2021-03-04",
  "20210304",
  "4 Mar 21",
  "4-Mar-2021",
  "4. März 2021",
  "March 4, 2021",
  "4th March 2021 09:30",
])("%s is 4 March 2021", (text) => expect(read(text)).toBe(44_259));

test.each(["4 Marketing 2021", "31 Feb 2021", "March 2021", "13/13/2021", "4 Decent 21"])("%s is no date", (text) => {
  expect(parseTypedDate(text)).toBeUndefined();
});

test("04/03/2021 waits for an order of day and month", () => {
  const orders = [undefined, "day-first", "month-first"];
  expect(orders.map((order) => read("04/03/2021", order))).toEqual([undefined, 44_259, 44_289]);
});

test("every day reads back from its text, and Excel's 29 February 1900 is counted", () => {
  const readsBack = (serial) => read(showDate(serial)) === serial;
  fc.assert(fc.property(fc.integer({ min: 61, max: 100_000 }), readsBack), { seed: 10 });
  expect([serialOf(1900, 2, 28), serialOf(1900, 3, 1)]).toEqual([59, 61]);
});

test.each(["2019", "2019/20", "19/20", "UY 2019", "FY19", "2019 Q3", "03/2019", "March 2019"])(
  "%s is the year 2019",
  (text) => expect(parseYear(text)).toBe(2019),
);

test.each(["2015-2024", "19", "19/21", "Claim 2019", "1799", "2201"])("%s is no year", (text) => {
  expect(parseYear(text)).toBeUndefined();
});

test("a formula reads dates and years as the pane does", async () => {
  const asIf = (lossYear) => RE.AS_IF(100, lossYear, [2019, 2021], [50, 80], 100);
  expect([await asIf("4 Mar 21"), await asIf("19/20")]).toEqual([125, 200]);
  expectError(await asIf("4 Marketing 2021"), "#VALUE!", "4 Marketing 2021");
});
