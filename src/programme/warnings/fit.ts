// What an actuary should know before relying on the fit.
import type { Numbers } from "../../cells/numbers";
import { countUpTo } from "../../core/numerics/arrays";
import { upToDigits } from "../../core/numerics/round-amounts";
import { orNothing } from "../../core/outcome";
import type { Fit } from "../alphas";
import type { Experience } from "../as-if";
import type { Warning } from "../rating";
import { isUnder } from "../rounding";

/** Under this many, the 95% interval of alpha is wider than about ±40%. */
export const FEW_LOSSES = 25;
/** Rounded amounts repeat too, but not so many times and as so large a share of the losses from there up. */
export const PILE = { count: 3, share: 0.2 };

export function fitWarnings(fit: Fit, numbers: Numbers): Warning[] {
  const { experience, threshold, count } = fit;
  const warnings: Warning[] = [];
  if (isUnder(threshold, experience.completeFrom)) {
    const what = experience.indexation ? "indexed reporting threshold" : "reporting threshold";
    warnings.push({
      code: "incomplete-threshold",
      text:
        `The threshold is below the ${what} (${numbers.exact(upToDigits(experience.completeFrom, 7))}). Losses between ` +
        "them are missing, so alpha comes out too low. Raise the threshold, or state where the list really starts.",
    });
  }
  if (count > 0 && count < FEW_LOSSES) {
    warnings.push({
      code: "few-losses",
      text:
        `Only ${count === 1 ? "one loss is" : `${count} losses are`} above the threshold, so alpha is very uncertain. ` +
        "Lower the threshold, or use the bounded or Bayes alpha.",
    });
  }
  const pile = pileAbove(fit);
  if (pile) {
    warnings.push({
      code: "policy-limit",
      text:
        `${numbers.amount(pile.count)} losses are exactly ${numbers.exact(pile.amount)}, which looks like a policy limit. ` +
        "Their full size is unknown, so alpha comes out too high. Give the list its policy limits, or mark them as censored.",
    });
  }
  const isInfinite = (alpha: Fit["alpha"]) => (orNothing(alpha) ?? Infinity) <= 1;
  const isCapped = experience.limits?.every((limit, i) => limit < Infinity || experience.amounts[i] <= threshold);
  if (!isCapped && (isInfinite(fit.alpha) || isInfinite(fit.alphas.ml))) {
    const which = isInfinite(fit.alpha) ? "Alpha" : "The fitted alpha";
    const text = `${which} is at or under 1: the mean loss is infinite, and an unlimited cover has no price.`;
    warnings.push({ code: "infinite-mean", text });
  }
  return warnings;
}

interface Pile {
  /** As reported. */
  readonly amount: number;
  readonly count: number;
  /** The largest as-if amount of those that are not censored. */
  readonly reach: number;
}

const piles = new WeakMap<Experience, Pile[]>();

/** The largest pile that the fit takes at face value. */
export function pileAbove({ experience, threshold }: Fit): Pile | undefined {
  if (!piles.has(experience)) piles.set(experience, pilesOf(experience));
  return piles.get(experience)?.find(({ reach }) => reach > threshold);
}

/** Amounts as reported that repeat too often for rounding: two at the very top, or a `PILE` above the list's floor. */
function pilesOf({ kept, amounts, areCensored }: Experience): Pile[] {
  const ascending = Float64Array.from(kept, ({ amount }) => amount).sort();
  const found = new Map<number, { amount: number; count: number; reach: number }>();
  for (let start = 0, end; start < ascending.length; start = end) {
    const amount = ascending[start];
    end = ascending[start + 1] === amount ? countUpTo(ascending, amount) : start + 1;
    const count = end - start;
    const isPile = start > 0 && count >= PILE.count && count >= PILE.share * (ascending.length - start);
    if (end === ascending.length ? count >= 2 : isPile) found.set(amount, { amount, count, reach: 0 });
  }
  kept.forEach(({ amount }, i) => {
    const pile = areCensored[i] ? undefined : found.get(amount);
    if (pile) pile.reach = Math.max(pile.reach, amounts[i]);
  });
  return [...found.values()].sort((a, b) => b.count - a.count);
}
