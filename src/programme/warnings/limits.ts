// Where policy limits are missing, or contradict the losses.
import type { Numbers } from "../../cells/numbers";
import type { Past } from "../basis";
import type { LayerPrice } from "../layer-price";
import { isSpliced } from "../programme";
import type { Warning } from "../rating";
import { isUnder } from "../rounding";
import { restsOnFit } from "../threshold";
import { layerName } from "../tower";

export const LOW_LIMITS =
  "some policy limits are under the split. The Pareto top counts those policies too, so the price is too high. Use " +
  "a method that is capped throughout.";

export function limitWarnings(
  { experience, fit, split = 0 }: Past,
  prices: readonly LayerPrice[],
  numbers: Numbers,
): Warning[] {
  const { kept, amounts } = experience;
  const over = kept.filter(({ amount, limit = Infinity }) => isUnder(limit, amount)).length;
  const lowest = kept.reduce(
    (least, { censored, limit }, i) => (censored && limit === undefined ? Math.min(least, amounts[i]) : least),
    Infinity,
  );
  const hasLowLimits = kept.some(({ limit = Infinity }, i) => fit && amounts[i] > fit.threshold && limit < split);
  const uncapped = prices.flatMap(({ given, method, seen }, layer) => {
    const reachesAbove = (amount: number) => restsOnFit(given, method) && isUnder(amount, seen.deductible + seen.cover);
    const texts = [
      reachesAbove(lowest) &&
        `it reaches above a censored loss (${numbers.short(lowest)}) that has no policy limit. The fit goes on as if ` +
          "there were no limits, so the price is too high. Give the list its limits.",
      isSpliced(method) && hasLowLimits && reachesAbove(split) && LOW_LIMITS,
    ];
    return texts.flatMap((text): Warning | [] =>
      text ? { code: "policy-limit", layer, text: `${layerName(given, numbers)}: ${text}` } : [],
    );
  });
  if (over === 0) return uncapped;
  const text =
    `${over === 1 ? "One loss is" : `${numbers.amount(over)} losses are`} above the policy limit, and cut to it. If the ` +
    "amounts hold costs, or the treaty covers losses beyond the limit, the price is too low.";
  return [{ code: "policy-limit", text }, ...uncapped];
}
