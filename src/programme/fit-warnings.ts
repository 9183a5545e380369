import { countUpTo } from "../core/numerics/arrays";
import { orNothing } from "../core/outcome";
import { upToDigits } from "../core/numerics/round-amounts";
import type { Numbers } from "../cells/numbers";
import type { Fit } from "./fit";

/** Under this many, the 95% interval of alpha is wider than about ±40%. */
const FEW_LOSSES = 25;

/** What an actuary should know before relying on the fit, in plain words. */
export function fitWarnings(fit: Fit, numbers: Numbers): string[] {
  const { experience, threshold, count } = fit;
  const warnings: string[] = [];
  if (threshold < experience.completeFrom * (1 - 1e-14)) {
    const what = experience.index ? "indexed reporting threshold" : "reporting threshold";
    warnings.push(
      `The threshold is below the ${what} (${numbers.exact(upToDigits(experience.completeFrom, 7))}). Losses between ` +
        "them are missing, so alpha comes out too low. Raise the threshold, or state where the list really starts.",
    );
  }
  if (count > 0 && count < FEW_LOSSES) {
    warnings.push(
      `Only ${count === 1 ? "one loss is" : `${count} losses are`} above the threshold, so alpha is very uncertain. ` +
        "Lower the threshold, or use the bounded or Bayes alpha.",
    );
  }
  const pile = count > 0 ? findPile(fit) : undefined;
  if (pile) {
    warnings.push(
      `${numbers.amount(pile.count)} losses are exactly ${numbers.exact(pile.amount)}, which looks like a policy limit. ` +
        "Their full size is unknown, so alpha comes out too high. RE.FIT_ALPHA can treat them as censored.",
    );
  }
  if ([fit.alpha, fit.alphas.ml].some((alpha) => (orNothing(alpha) ?? Infinity) <= 1)) {
    const which = (orNothing(fit.alpha) ?? Infinity) <= 1 ? "Alpha" : "The fitted alpha";
    warnings.push(`${which} is at or under 1: the mean loss is infinite, and an unlimited cover has no price.`);
  }
  return warnings;
}

type Pile = { readonly amount: number; readonly count: number };

const piles = new WeakMap<object, Pile[]>();

/** The largest pile that lies above the threshold once it is indexed. */
function findPile({ experience: { list, index }, threshold }: Fit): Pile | undefined {
  if (!piles.has(list)) piles.set(list, pilesOf(Float64Array.from(list.losses).sort()));
  const growth = index ? index.targetIndex / Math.min(...index.index) : 1;
  return piles.get(list)?.find(({ amount }) => amount * growth > threshold);
}

/**
 * Amounts as reported that repeat too often for rounding: two at the very top, or else three or more that make up a
 * fifth of the losses from there up and are not just the floor of the list.
 */
function pilesOf(ascending: Float64Array): Pile[] {
  const found: Pile[] = [];
  for (let start = 0, end; start < ascending.length; start = end) {
    end = ascending[start + 1] === ascending[start] ? countUpTo(ascending, ascending[start]) : start + 1;
    const count = end - start;
    const atTop = end === ascending.length;
    if (atTop ? count >= 2 : start > 0 && count >= 3 && 5 * count >= ascending.length - start) {
      found.push({ amount: ascending[start], count });
    }
  }
  return found.sort((a, b) => b.count - a.count);
}
