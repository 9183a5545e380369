import { roundAmounts, toDigits } from "../core/numerics/round-amounts";
import type { TowerLayer } from "./settings";
import type { Numbers } from "../cells/numbers";

export function layerName({ cover, deductible }: TowerLayer, numbers: Numbers): string {
  return `${numbers.short(cover)} xs ${numbers.short(deductible)}`;
}

/** Up to three round layers to start from, the highest of which the largest loss has entered. */
export function suggestTower(threshold: number, largest: number): TowerLayer[] {
  const [lowest] = roundAmounts(threshold, 10 * threshold);
  const edges = [lowest, ...roundAmounts(1.5 * lowest, 10 * Math.max(lowest, largest), [1, 2, 5])];
  const top = Math.max(
    edges.findLastIndex((edge) => edge < largest),
    0,
  );
  const layers = edges.slice(0, top + 1).map((deductible, i) => ({
    cover: toDigits(edges[i + 1] - deductible, 15),
    deductible,
    aad: 0,
    reinstatements: 2,
    rates: [1],
  }));
  return layers.slice(-3);
}

/** A layer on top of another, with its reinstatements, that doubles the height of the tower. */
export function layerAbove(layer: TowerLayer): TowerLayer {
  const top = toDigits(layer.deductible + layer.cover, 15);
  return top === Infinity ? layer : { ...layer, cover: top, deductible: top, aad: 0 };
}
