// Bernegger's damage ratios, as in Antal 2.1.2. With k = −ln b, all his special cases are one formula:
// 1/P(X > x) = 1 + (g − 1)·(e^(kx) − 1)/(e^k − 1) below 1, and the remaining 1/g is a total loss.
import { check, checkPositive } from "../checks";
import { NoAnswerError, show } from "../errors";
import type { Description } from "../description";
import { expm1OverX, log1pOverX } from "../numerics/elementary";
import { findRoot } from "../numerics/roots";
import { fromParts } from "./composite";
import type { Law } from "./law";
import { atomAt } from "./parts";
import type { Severity } from "./severity";
import { Stretch } from "./stretch";

const LARGEST_B = 1e200;
const LARGEST_G = 1e100;
export const LARGEST_C = 40;

/** The damage ratio times the sum insured. At b = 0 or g = 1 every loss is total. */
export function mbbefd(b: number, g: number, sumInsured = 1): Severity {
  check(b === 0 || (b >= 1 / LARGEST_B && b <= LARGEST_B), "b", b, "0, or from 1e-200 to 1e200");
  check(g >= 1 && g <= LARGEST_G, "g", g, "from 1 to 1e100: it is 1 over the probability of a total loss");
  return damage({ name: "mbbefd", parameters: { b, g, sumInsured } }, -Math.log(b), g - 1, sumInsured);
}

/** The MBBEFD of Bernegger's one-parameter family: c = 1.5, 2, 3 and 4 are Swiss Re's Y curves, 5 is Lloyd's. */
export function swissRe(c: number, sumInsured = 1): Severity {
  check(c >= 0 && c <= LARGEST_C, "c", c, `from 0 to ${LARGEST_C}`);
  const odds = Math.expm1(c * (0.78 + 0.12 * c));
  return damage({ name: "swiss_re", parameters: { c, sumInsured } }, 0.15 * c * (1 + c) - 3.1, odds, sumInsured);
}

/** The MBBEFD with this mean damage ratio and this probability of a total loss; Antal (2.10). */
export function fitMbbefd(meanDamage: number, totalLossProbability: number, sumInsured = 1): Severity {
  const isProbability = totalLossProbability >= 1 / LARGEST_G && totalLossProbability <= 1;
  check(isProbability, "totalLossProbability", totalLossProbability, "above 0 (1e-100) and at most 1 (100%)");
  const range = `from totalLossProbability (${show(totalLossProbability)}), which total losses alone give, to 1 (100%)`;
  check(meanDamage >= totalLossProbability && meanDamage <= 1, "meanDamage", meanDamage, range);
  const g = 1 / totalLossProbability;
  if (meanDamage === 1) return mbbefd(0, g, sumInsured);
  const miss = (k: number) => Math.log(lawOf(k, g - 1).mean(1) / meanDamage);
  const farthest = Math.log(LARGEST_B) - 1e-9;
  if (!(miss(-farthest) < 0 && miss(farthest) > 0)) {
    const limit = miss(0) > 0 ? "totalLossProbability" : "1";
    throw new NoAnswerError(
      `meanDamage (${show(meanDamage)}) is so near ${limit} that no b from 1e-200 to 1e200 fits.`,
    );
  }
  return mbbefd(Math.exp(-findRoot(miss, -farthest, farthest, 1e-16)), g, sumInsured);
}

/** `odds` is g − 1. */
function damage(description: Description, k: number, odds: number, sumInsured: number): Severity {
  checkPositive("sumInsured", sumInsured);
  if (k === Infinity || odds < 1e-100) return fromParts(description, [atomAt(sumInsured)]);
  const shape = new Stretch(lawOf(k, odds), 0, sumInsured, false, sumInsured);
  return fromParts(description, [{ logWeight: Math.log(odds), shape }, atomAt(sumInsured)]);
}

function lawOf(k: number, odds: number): DamageLaw {
  return new DamageLaw(k, odds / expm1OverX(k));
}

/** 1/P(T > t) = 1 + firstRate·(e^(kt) − 1)/k, a form that the excess over any amount shares. */
class DamageLaw implements Law {
  readonly tailIndex = Infinity;

  constructor(
    private readonly k: number,
    private readonly firstRate: number,
  ) {}

  hazard(t: number): number {
    return Math.log1p(this.odds(t));
  }

  rate(t: number): number {
    return (this.firstRate * Math.exp(this.k * t)) / (1 + this.odds(t));
  }

  reach(hazard: number): number {
    const straight = Math.expm1(hazard) / this.firstRate;
    return this.k * straight > -1 ? straight * log1pOverX(this.k * straight) : Infinity;
  }

  beyond(t: number): Law {
    return new DamageLaw(this.k, this.rate(t));
  }

  /** With u = (1 − e^(−kt))/k the integrand is 1/(1 + (firstRate − k)·u): exact as b and b·g pass 1. */
  mean(width: number): number {
    const { k, firstRate } = this;
    const u = width * expm1OverX(-k * width);
    const growth = (firstRate - k) * u;
    return growth > -0.5 ? u * log1pOverX(growth) : Math.log(Math.exp(-k * width) + firstRate * u) / (firstRate - k);
  }

  private odds(t: number): number {
    return this.firstRate * t * expm1OverX(this.k * t);
  }
}
