import type { ProgrammeLayer } from "./programme";
import { amountOf } from "./tower";

type Pair = readonly [number | undefined, number | undefined];

/** The share of their ranges that two layers have in common; 0 or less if they do not meet. */
export function overlapOf(a: ProgrammeLayer, b: ProgrammeLayer): number {
  const tops = [a, b].map(({ cover, deductible }) => Math.min(deductible + amountOf(cover), Number.MAX_VALUE));
  const bottoms = [a.deductible, b.deductible];
  return (Math.min(...tops) - Math.max(...bottoms)) / (Math.max(...tops) - Math.min(...bottoms));
}

/**
 * The places of the layers of two towers that belong side by side, lowest first. Layers are paired by the share of
 * their ranges that they have in common, largest first. One that meets no free layer of the other tower stands alone.
 */
export function pairLayers(before: readonly ProgrammeLayer[], after: readonly ProgrammeLayer[]): Pair[] {
  const candidates = before.flatMap((a, i) => after.map((b, j) => ({ i, j, share: overlapOf(a, b) })));
  const pairs: Pair[] = [];
  const isFree = (side: 0 | 1, place: number) => pairs.every((pair) => pair[side] !== place);
  for (const { i, j, share } of candidates.sort((x, y) => y.share - x.share)) {
    if (share > 0 && isFree(0, i) && isFree(1, j)) pairs.push([i, j]);
  }
  before.forEach((_, i) => isFree(0, i) && pairs.push([i, undefined]));
  after.forEach((_, j) => isFree(1, j) && pairs.push([undefined, j]));
  const heightOf = ([i = 0, j]: Pair) => (j === undefined ? before[i] : after[j]).deductible;
  return pairs.sort((x, y) => heightOf(x) - heightOf(y));
}
