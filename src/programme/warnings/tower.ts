// What to know about each layer before quoting it, and about how the layers lie.
import type { Numbers } from "../../cells/numbers";
import type { Past } from "../basis";
import type { LayerPrice } from "../layer-price";
import type { Warning, WarningCode } from "../rating";
import { layerName } from "../tower";
import { isUnder } from "./rounding";

/** Experience and exposure often differ by a factor of two. At three, one of them usually has an error of input. */
export const MOST_DIFFERENCE = 3;

export function layerWarnings(price: LayerPrice, past: Past | undefined, numbers: Numbers): Omit<Warning, "layer">[] {
  const { layer, treaty, method, expected, joined } = price;
  const { premium, weight } = price.figures;
  const { cover, deductible } = treaty;
  const found: [WarningCode, string][] = [];
  if (premium instanceof Error) found.push(["no-answer", `there is no premium. ${premium.message}`]);
  if (joined && Math.max(...joined) > MOST_DIFFERENCE * Math.min(...joined)) {
    const [experience, exposure] = joined.map(numbers.amount);
    found.push([
      "methods-differ",
      `experience (${experience}) and exposure (${exposure}) differ by more than a factor of ${MOST_DIFFERENCE}. ` +
        "Check the units and volumes of both before you weigh them.",
    ]);
  }
  if (expected.exposure === 0)
    found.push(["unreached", "the exposure cannot reach this cover, and gives it away free."]);
  if (past) {
    const { fit, experience } = past;
    const largest = experience.sorted.largest(1);
    if (fit && deductible < fit.threshold) {
      const threshold = numbers.short(fit.threshold);
      found.push([
        "under-threshold",
        `the deductible is under the threshold (${threshold}), so experience gives only the burning cost.`,
      ]);
    }
    if (isUnder(deductible, experience.completeFrom) && method !== "exposure" && weight !== 0) {
      const complete = numbers.short(experience.completeFrom);
      found.push(["incomplete-threshold", `the list misses losses under ${complete}, so the burning cost is too low.`]);
    }
    if (deductible >= largest) {
      found.push(["unreached", "no loss has reached this cover. The burning cost gives it away free."]);
    } else if (largest < deductible + cover) {
      found.push([
        "top-unreached",
        `no loss has reached the top; the largest is ${numbers.short(largest)}. The burning cost gives the rest away free.`,
      ]);
    }
  }
  return found.map(([code, text]) => ({ code, text: `${layerName(layer, numbers)}: ${text}` }));
}

/** Each layer, in order of deductible, is held against the highest top of those under it. */
export function gapsAndOverlaps(prices: readonly LayerPrice[], numbers: Numbers): Warning[] {
  const [lowest, ...rest] = prices
    .map(({ layer }, index) => ({ ...layer, index, top: layer.deductible + layer.cover }))
    .sort((a, b) => a.deductible - b.deductible);
  let under = lowest;
  return rest.flatMap((layer) => {
    const { deductible, index } = layer;
    const { top } = under;
    const pair = `${layerName(under, numbers)} and ${layerName(layer, numbers)}`;
    if (layer.top > top) under = layer;
    const advice = "Check that cover and deductible are not swapped.";
    if (isUnder(top, deductible)) {
      const text = `${pair} leave a gap from ${numbers.short(top)} to ${numbers.short(deductible)}. ${advice}`;
      return { code: "gap", layer: index, text };
    }
    const text = `${pair} overlap from ${numbers.short(deductible)}, so a loss there is priced twice. ${advice}`;
    return isUnder(deductible, top) ? { code: "overlap", layer: index, text } : [];
  });
}
