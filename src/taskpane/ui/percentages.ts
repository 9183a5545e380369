// Fields that hold a share or a rate.
import { sum } from "../../core/numerics/arrays";
import { HIGHEST_RATE } from "../../core/treaty/treaty";
import { HIGHEST_REPORTED } from "../../programme/schema";
import { notation, Unreadable, type Notation } from "./notations";
import { PAYOUT_ROUNDING } from "../../core/checks";

const hasSign = (text: string) => /[%‰]/.test(text);

/** 5 and 5% are both 0.05. Up to 1, a bare number is as likely to be meant as a fraction, so it needs the sign. */
function percentage(range: string, accepts: (value: number) => boolean): Notation<number> {
  const plain = notation(`a percentage ${range}`, accepts);
  return {
    show: (value, numbers) => `${numbers.exact(value * 100)}%`,
    read(text, numbers) {
      const bare = hasSign(text) ? undefined : numbers.parse(text);
      if (bare && Math.abs(bare) <= 1) {
        throw new Unreadable(`Enter ${numbers.exact(100 * bare)}% or ${numbers.exact(bare)}%, with the sign.`);
      }
      return plain.read(hasSign(text) ? text : `${text}%`, numbers);
    },
  };
}

const fromTo = (lowest: number, highest: number) =>
  percentage(`from ${lowest * 100}% to ${highest * 100}%`, (value) => value >= lowest && value <= highest);
const upTo = (highest: number) =>
  percentage(`above 0%, up to ${highest * 100}%`, (value) => value > 0 && value <= highest);

export const INFLATION = fromTo(-0.5, 2);
export const PERCENTAGE = fromTo(0, HIGHEST_RATE);
export const FRACTION = fromTo(0, 1);
export const SHARE = upTo(1);
export const REPORTED = upTo(HIGHEST_REPORTED);
export const LOSS_RATIO = upTo(HIGHEST_RATE);
export const CHANGE = percentage("between -100% and 100%", (value) => Math.abs(value) < 1);

/** One rate for all reinstatements, or one for each: "100%; 50%". */
export const RATES: Notation<readonly number[]> = {
  show: (rates, numbers) => rates.map((rate) => PERCENTAGE.show(rate, numbers)).join("; "),
  read: (text, numbers) =>
    text
      .replace(/%\s*,/g, "%;")
      .split(/[;/]/)
      .map((part) => (/^\s*free\s*$/i.test(part) ? 0 : PERCENTAGE.read(part, numbers))),
};

/** Shares as typed, or as pasted from a row or column. Their sum tells fractions from percentages. */
export const PAYOUT: Notation<readonly number[]> = {
  show: RATES.show,
  read(text, numbers) {
    const parts = text
      .replace(/\s*%,?/g, "% ")
      .split(/(?:[;/\s]|,\s)+/)
      .filter(Boolean);
    const typed = parts.map((part) => numbers.parse(part) ?? NaN);
    const total = sum(typed);
    if (!typed.every((share) => share >= 0 && share < Infinity))
      throw new Unreadable("Enter shares such as 20%; 50%; 30%.");
    const inPercent = !hasSign(text) && total > 10;
    const paid = inPercent ? total / 100 : total;
    if (Math.abs(paid - 1) > PAYOUT_ROUNDING) {
      throw new Unreadable(
        `Enter each year's own share, adding up to 100%, not to ${PERCENTAGE.show(Number(paid.toFixed(10)), numbers)}.`,
      );
    }
    return inPercent ? parts.map((part) => numbers.parse(`${part}%`) ?? 0) : typed;
  },
};
