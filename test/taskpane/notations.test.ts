import fc from "fast-check";
import { numbersFor } from "../../src/cells/numbers";
import { english } from "../programme/support";
import { LAYER_FIELDS, TERM_FIELDS } from "../../src/programme/fields/fields";
import { notationOf, PAYOUT, RATES } from "../../src/taskpane/ui/notations";

const [AMOUNT, DATE, INFLATION, PERCENTAGE] = ["threshold", "asAt", "inflation", "loadingFactor"].map((member) =>
  notationOf(TERM_FIELDS[member]),
);
const [COVER, REINSTATEMENTS] = ["cover", "reinstatements"].map((member) => notationOf(LAYER_FIELDS[member], "narrow"));

const german = numbersFor("de-DE");

test("numbers are shown in the locale, with digits enough for any unit", () => {
  expect([25988669.6, 20.80827, 0.00123456, -0].map(english.amount)).toEqual(["25,988,670", "20.81", "0.001235", "0"]);
  expect([german.amount(25988669.6), german.fixed(1.6236), german.short(1250000)]).toEqual([
    "25.988.670",
    "1,624",
    "1,25m",
  ]);
  expect([999999, 1500, Infinity].map(english.short)).toEqual(["1m", "1,500", "unlimited"]);
  expect(numbersFor("not a tag").parse("12m")).toBe(12e6);
});

test("the locale settles what 1.500 means, and only that", () => {
  expect(["1.500", "1,500", "1,5m", "1.5m", "1.500.000"].map(english.parse)).toEqual([1.5, 1500, 1.5e6, 1.5e6, 1.5e6]);
  expect(["1.500", "1,500", "1,5m", "1.5m", "1,500,000"].map(german.parse)).toEqual([1500, 1.5, 1.5e6, 1.5e6, 1.5e6]);
});

test.each(["en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "es-ES", "en-IN", "ar-EG", "pt-BR", "ja-JP"])(
  "in %s a field reads back what it shows",
  (locale) => {
    const numbers = numbersFor(locale);
    const amount = fc.tuple(fc.integer({ min: 1, max: 999999 }), fc.integer({ min: -6, max: 9 }));
    const readsBack = ([digits, power]) => {
      const value = Number(`${digits}e${power}`);
      for (const notation of [AMOUNT, COVER]) expect(notation.read(notation.show(value, numbers), numbers)).toBe(value);
    };
    fc.assert(fc.property(amount, readsBack), { seed: 6 });
    expect(RATES.read(RATES.show([0, 0.075, 1.25], numbers), numbers)).toEqual([0, 0.075, 1.25]);
    expect(INFLATION.read(INFLATION.show(-0.015, numbers), numbers)).toBe(-0.015);
  },
);

test("rates are percentages with or without the sign, and a decimal comma is no separator", () => {
  expect(RATES.read("free; 50/100%", english)).toEqual([0, 0.5, 1]);
  expect(RATES.read("100%, 50%", english)).toEqual([1, 0.5]);
  expect(RATES.read("12,5", german)).toEqual([0.125]);
});

test.each([
  [AMOUNT, "0"],
  [AMOUNT, "-5"],
  [AMOUNT, "unlimited"],
  [AMOUNT, "1e300"],
  [COVER, ""],
  [REINSTATEMENTS, "1.5"],
  [RATES, "100%;"],
])("a bad entry is told what to type (%#)", (notation, text) =>
  expect(() => notation.read(text, english)).toThrow(/^Enter /),
);

test("a percentage that could be a fraction needs its sign", () => {
  expect(["15", "15%", "0.15%", "0"].map((text) => PERCENTAGE.read(text, english))).toEqual([0.15, 0.15, 0.0015, 0]);
  expect(() => PERCENTAGE.read("0.15", english)).toThrow("Enter 15% or 0.15%");
  expect(() => PERCENTAGE.read("1", english)).toThrow("Enter 100% or 1%");
});

test("a payout is read as typed or pasted, and must add up", () => {
  for (const text of ["20%; 50%; 30%", "20\t50\t30", "0.2\n0.5\n0.3", "20%, 50%, 30%"]) {
    expect(PAYOUT.read(text, english)).toEqual([0.2, 0.5, 0.3]);
  }
  expect(PAYOUT.read("0,2; 0,5; 0,3", german)).toEqual([0.2, 0.5, 0.3]);
  expect(() => PAYOUT.read("20; 70; 100", english)).toThrow("each year's own share");
});

test("a date is read only if it has one meaning", () => {
  expect(["2026-09-30", "30 Sep 26", "30/09/2026"].map((text) => DATE.read(text, english))).toEqual([
    46295, 46295, 46295,
  ]);
  expect(() => DATE.read("04/03/2026", english)).toThrow();
});
