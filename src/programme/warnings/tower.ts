// What to know about each layer before quoting it, and about how the layers lie.
import type { Numbers } from "../../cells/numbers";
import type { Basis } from "../basis";
import type { LayerPrice } from "../layer-price";
import { orNothing } from "../../core/outcome";
import type { ExposureModel } from "../exposure";
import type { Warning, WarningCode } from "../rating";
import { layerName } from "../tower";
import { isUnder } from "../rounding";

/** Experience and exposure often differ by a factor of two. At three, one of them usually has an error of input. */
export const MOST_DIFFERENCE = 3;

/** Offers at half or twice the technical premium are known. At a fifth, a unit or a rate is wrong. */
export const MOST_OFFER_GAP = 5;
/** Losses on line are equal where no loss ends between two layers, and then differ by this much in their last digits. */
export const SAME_ON_LINE = 1e-9;

/** A layer with three past losses in it seldom passes this, and one above the largest loss mostly does. */
export const MOSTLY_PRIOR = 2 / 3;
export const RESTS_ON_PRIOR =
  "its price rests mostly on the prior about how tails bend, and little on these losses. Weigh it with exposure, or check it against the market.";

interface Context {
  readonly tower: readonly LayerPrice[];
  /** Of the losses in the burning cost. */
  readonly largest: number;
  readonly numbers: Numbers;
}

export function layerWarnings(
  price: LayerPrice,
  { past, smooth, exposure, sharing }: Basis,
  { tower, largest, numbers }: Context,
): Omit<Warning, "layer">[] {
  const { given, layer, seen, method, expected, joined } = price;
  const { premium, weight, priorShare } = price.figures;
  const { cover, deductible } = seen;
  const found: [WarningCode, string][] = [];
  if (premium instanceof Error) found.push(["no-answer", `there is no premium. ${premium.message}`]);
  for (const words of given.otherTerms ?? []) found.push(["term-not-priced", `“${words}” is not priced.`]);
  if (joined && Math.max(...joined) > MOST_DIFFERENCE * Math.min(...joined)) {
    const [experience, exposure] = joined.map(numbers.amount);
    found.push([
      "methods-differ",
      `experience (${experience}) and exposure (${exposure}) differ by more than a factor of ${MOST_DIFFERENCE}. ` +
        "Check the units and volumes of both before you weigh them.",
    ]);
  }
  for (const text of oddResults(price, tower, numbers)) found.push(["odd-result", text]);
  for (const text of exposure ? beyondExposure(price, exposure, numbers) : []) found.push(["beyond-exposure", text]);
  if (expected.exposure === 0)
    found.push(["unreached", "the exposure cannot reach this cover, and gives it away free."]);
  if (past) {
    const { fit, experience } = past;
    if (method === "burning-cost" && weight !== 0 && sharing.costRatio && !experience.costs.some(Boolean))
      found.push(["term-not-priced", "costs are covered, but no loss has any, so the burning cost lacks them."]);
    if ((orNothing(priorShare) ?? 0) > MOSTLY_PRIOR) found.push(["rests-on-prior", RESTS_ON_PRIOR]);
    const start = method === "smooth-pareto" ? orNothing(smooth)?.threshold : fit?.threshold;
    if (start !== undefined && deductible < start) {
      const others = typeof expected["smooth-pareto"] === "number" ? " and the smooth Pareto" : "";
      found.push([
        "under-threshold",
        `the deductible is under the threshold (${numbers.short(start)}), so experience gives only the burning cost${others}.`,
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

function* oddResults(price: LayerPrice, tower: readonly LayerPrice[], numbers: Numbers): Iterable<string> {
  const figure = (name: keyof LayerPrice["figures"], of = price) => orNothing(of.figures[name] ?? NaN) ?? NaN;
  const [premium, offered] = [figure("premium"), figure("offered")];
  if (figure("rate") > 1)
    yield `the premium is ${numbers.percent(figure("rate"))} of the premium income. Check that both are in the same unit.`;
  if (Math.max(premium, offered) > MOST_OFFER_GAP * Math.min(premium, offered)) {
    yield (
      `the offer (${numbers.amount(offered)}) and the premium (${numbers.amount(premium)}) differ by more than a ` +
      `factor of ${MOST_OFFER_GAP}. Check the offer's unit.`
    );
  }
  const onLine = (of: LayerPrice) => figure("selected", of) / of.treaty.cover;
  const topOf = ({ treaty }: LayerPrice) => treaty.deductible + treaty.cover;
  const cheaper = tower.find(
    (other) =>
      other.treaty.deductible < price.treaty.deductible &&
      topOf(other) <= topOf(price) &&
      onLine(price) > onLine(other) * (1 + SAME_ON_LINE),
  );
  if (cheaper)
    yield `its loss on line is above that of ${layerName(cheaper.layer, numbers)}, which no one risk can give. Check their methods and weights.`;
}

function* beyondExposure(price: LayerPrice, exposure: ExposureModel, numbers: Numbers): Iterable<string> {
  const { given, seen: treaty, expected, figures } = price;
  // A blend has no weight. A layer that the exposure cannot reach has one of 1 by default.
  if (given.weight === 1 || (figures.weight === 1 && expected.exposure !== 0)) return;
  if (isUnder(treaty.deductible, exposure.threshold))
    yield `the exposure model has no loss under ${numbers.amount(exposure.threshold)}, so its price is too low.`;
  if (isUnder(exposure.severity.maximum, treaty.deductible + treaty.cover))
    yield `the exposure has no loss above ${numbers.amount(exposure.severity.maximum)}, and gives the cover above that away free.`;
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
