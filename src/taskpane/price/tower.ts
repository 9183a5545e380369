import { roundAmounts, toDigits } from "../round-amounts";
import type { TowerLayer } from "../settings/settings";
import type { Numbers } from "../ui/numbers";

export const MOST_LAYERS = 25;

/** The terms of a layer until the user says otherwise: none that change its price. */
export const PLAIN_TERMS = { aad: 0, reinstatements: Infinity, rates: [0] } as const;

export function layerName({ cover, deductible }: TowerLayer, numbers: Numbers): string {
  return `${numbers.short(cover)} xs ${numbers.short(deductible)}`;
}

/** The most that the layer pays in a year. */
export function annualLimit({ cover, reinstatements }: TowerLayer): number {
  return cover * (reinstatements + 1);
}

/** Three round layers to start from, which end near the largest loss. */
export function suggestTower(threshold: number, largest: number): TowerLayer[] {
  const edges = roundAmounts(threshold, 1000 * Math.max(threshold, largest), [1, 2, 5]);
  const first = Math.max(edges.findLastIndex((edge) => edge <= largest) - 3, 0);
  return edges.slice(first, first + 3).map((deductible, i) => ({
    ...PLAIN_TERMS,
    cover: toDigits(edges[first + i + 1] - deductible, 15),
    deductible,
    reinstatements: 2,
    rates: [1],
  }));
}

/** A layer on top of another, with its reinstatements, that doubles the height of the tower. */
export function layerAbove(layer: TowerLayer): TowerLayer {
  const top = toDigits(layer.deductible + layer.cover, 15);
  return top === Infinity ? layer : { ...layer, cover: top, deductible: top, aad: 0 };
}
