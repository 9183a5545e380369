// Numbers as the user's locale shows and types them.
import { UNLIMITED_WORDS } from "../core/model-text/parse";
import { parseTypedNumber, resolveTypedNumber } from "./typed-numbers";

export interface Numbers {
  /** 25,988,670 or 20.81: every whole digit, and at least four significant ones. */
  amount(value: number): string;
  /** 12m, 15k, 1,500, 0.25: for axes and the names of layers. */
  short(value: number): string;
  /** With exactly so many decimals: 1.624 by default. */
  fixed(value: number, decimals?: number): string;
  /** 0.125 is 12.5%. */
  percent(value: number): string;
  /** All digits, as a field shows them. `parse` reads it back. */
  exact(value: number): string;
  /** Reads 1,500,000, 1.5m, 20% or "unlimited". The locale settles 1.500 and 1,500. */
  parse(text: string): number | undefined;
}

// The letters are those that `parse` reads, whatever the language.
const UNITS = [
  [1e9, "bn"],
  [1e6, "m"],
  [1e3, "k"],
] as const;

export function numbersFor(locale: string): Numbers {
  const format = (options: Intl.NumberFormatOptions) => {
    const formatter = new Intl.NumberFormat(knownLocale(locale), { numberingSystem: "latn", ...options });
    return (value: number) => (value === Infinity ? "unlimited" : formatter.format(value + 0));
  };
  const whole = format({ maximumFractionDigits: 0 });
  const fourDigits = format({ maximumSignificantDigits: 4 });
  const decimals = [0, 1, 2, 3, 4].map((n) => format({ minimumFractionDigits: n, maximumFractionDigits: n }));
  const decimalMark = decimals[1](0.5).includes(",") ? "," : ".";
  const percent = format({ style: "percent", maximumSignificantDigits: 3 });
  return {
    amount: (value) => (Math.abs(value) < 1000 ? fourDigits(value) : whole(value)),
    short(value) {
      const rounded = Math.abs(Number(value.toPrecision(4)));
      const [size, letter] = UNITS.find(([size]) => rounded >= Math.max(size, 1e4) && rounded < Infinity) ?? [1, ""];
      return fourDigits(value / size) + letter;
    },
    fixed: (value, places = 3) => decimals[places](value),
    percent,
    exact: format({ maximumSignificantDigits: 15 }),
    parse(text) {
      if (UNLIMITED_WORDS.has(text.trim().toLowerCase())) return Infinity;
      const typed = parseTypedNumber(text);
      return typed && resolveTypedNumber(typed, () => decimalMark);
    },
  };
}

function knownLocale(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}
