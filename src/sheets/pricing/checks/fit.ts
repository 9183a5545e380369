// The warnings on the fit.
import { FEW_LOSSES, PILE } from "../../../programme/warnings/fit";
import { AMOUNT } from "../../builder/formats";
import type { Ref } from "../../builder/ref";
import type { Draft } from "../draft";
import type { Experience, Fit } from "../experience";
import { countWhere, isAbove, literal } from "../formulas";
import { either, isUnder, type Checks } from "./check";

type Code = "incomplete-threshold" | "few-losses" | "policy-limit" | "infinite-mean";

export function addFitChecks(draft: Draft, past: Experience | undefined): Checks<Code> {
  const fit = past?.fit;
  const limit = past?.losses.limit;
  const isInfinite = (cell: Ref) => `IF(ISNUMBER(${cell}),${cell}<=1,FALSE)`;
  return {
    "incomplete-threshold": fit && {
      isOpen: isUnder(fit.threshold, past.completeFrom),
      message: literal("The threshold is under the lowest complete one. Losses are missing, so alpha is too low."),
    },
    "few-losses": fit && {
      isOpen: `AND(${fit.count}>0,${fit.count}<${FEW_LOSSES})`,
      message: `"The fit rests on only "&${fit.count}&" above the threshold. Lower it, or use the bounded or Bayes alpha."`,
    },
    "policy-limit": either(
      fit && {
        isOpen: `SUM(${addPiles(draft, past, fit)})>0`,
        message: literal("Several losses are equal, as at a policy limit, so alpha is too high. Give their limits."),
      },
      limit && {
        isOpen: `${countWhere(`ISNUMBER(${limit})`, isUnder(limit, past.losses.counted))}>0`,
        message: literal("A loss is above its policy limit, and is cut to it. Check what the amounts hold."),
      },
    ),
    "infinite-mean": fit && {
      isOpen: `AND(${limit ? `${countWhere(isAbove(past.losses.asIf, fit.threshold), `${limit}=""`)}>0` : "TRUE"},OR(${isInfinite(fit.alpha)},${isInfinite(fit.ml)}))`,
      message: literal("An alpha is at or under 1: the mean loss is infinite, and an unlimited cover has no price."),
    },
  };
}

/**
 * Ranks from the top, so close that no pile fits between two of them. Looking only there takes a few dozen passes over
 * the list, where counting each loss's equals would take thousands.
 */
function tellingRanks(losses: number): number[] {
  const ranks = [1];
  for (let rank = 1; ; ranks.push(rank)) {
    rank += Math.max(PILE.count, Math.floor((rank * PILE.share) / (1 - PILE.share)));
    if (rank > losses) return ranks;
  }
}

/** Gives a column with 1 for each amount that looks like a policy limit, and that the fit takes at face value. */
function addPiles({ sheets, amount: format }: Draft, { losses, count }: Experience, { threshold }: Fit): Ref {
  const { counted, asIf, censored } = losses;
  sheets.Models.section(
    "Repeated amounts",
    "An amount that repeats often enough to be a policy limit has one of these ranks.",
  );
  const table = sheets.Models.table("Rank from the top", tellingRanks(counted.block.rows));
  const amount = table.each("Amount", (at) => `LARGE(${counted},${at(table.labels)})`, format);
  const equal = table.each("Losses of it", (at) => countWhere(`${counted}=${at(amount)}`), AMOUNT);
  const fromThere = table.each("Of it or more", (at) => countWhere(`${counted}>=${at(amount)}`), AMOUNT);
  const fitted = table.each(
    "Fitted as they stand",
    (at) => countWhere(`${counted}=${at(amount)}`, isAbove(asIf, threshold), `${censored}<>"yes"`),
    AMOUNT,
  );
  return table.each(
    "Policy limit",
    (at) => {
      const [some, all] = [at(equal), at(fromThere)];
      const isPile = `AND(${all}<${count},${some}>=${PILE.count},${some}>=${PILE.share}*${all})`;
      return `IF(AND(${at(fitted)}>0,IF(${some}=${all},${some}>=2,${isPile})),1,0)`;
    },
    "0",
  );
}
