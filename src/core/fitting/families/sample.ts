import { sum } from "../../numerics/arrays";
import { findRoot } from "../../numerics/roots";
import type { Severity } from "../../severity/severity";
import { searching, type Work } from "../../work";

/** A severity of the losses above a threshold, with the log-likelihood of those losses in their own unit. */
export interface Fit {
  readonly severity: Severity;
  readonly logLikelihood: number;
}

/** Values with weights that sum to 1. */
export interface Sample {
  readonly values: Float64Array;
  readonly weights: Float64Array;
}

export function sampleOf(values: Float64Array): Sample {
  return { values, weights: new Float64Array(values.length).fill(1 / values.length) };
}

export function meanOf(values: Float64Array): number {
  return sum(values) / values.length;
}

/** A group of a sketch holds this share of the values between it and the nearer end. */
const GROUP_SHARE = 1 / 16;

/**
 * A few hundred points that stand in for an ascending sample while a likelihood is searched. The ends are kept as they
 * are; each group between them becomes the two points that share its first three moments (a Gauss rule).
 */
export function sketch({ values }: Pick<Sample, "values">): Sample {
  const points: number[] = [];
  const counts: number[] = [];
  for (let start = 0, size; start < values.length; start += size) {
    size = Math.max(Math.floor(Math.min(start, values.length - start) * GROUP_SHARE), 1);
    const group = values.subarray(start, start + size);
    const mean = meanOf(group);
    let [second, third] = [0, 0];
    for (const value of group) {
      second += (value - mean) ** 2;
      third += (value - mean) * (value - mean) ** 2;
    }
    if (!(second > 0)) {
      points.push(Number.isNaN(mean) ? group[0] : mean);
      counts.push(size);
      continue;
    }
    const centre = third / second / 2;
    const reach = Math.sqrt(centre * centre + second / size);
    points.push(Math.max(mean + centre - reach, group[0]), Math.min(mean + centre + reach, group[size - 1]));
    counts.push((size * (1 + centre / reach)) / 2, (size * (1 - centre / reach)) / 2);
  }
  return { values: Float64Array.from(points), weights: Float64Array.from(counts, (count) => count / values.length) };
}

/** A log-likelihood per loss at one value of a parameter, with the others at their best, and its derivative. */
export interface Profile {
  readonly value: number;
  readonly slope: number;
}

/**
 * The local maxima of a profile likelihood, highest first. The grid is scanned on a sketch, and each maximum is then
 * found as a root of the slope on the whole sample. `atEnd` marks an end of the grid towards which the profile rises.
 */
export function* peaksOf<Data, P extends Profile>(
  profile: (data: Data, at: number) => P,
  whole: Data,
  rough: Data,
  grid: readonly number[],
): Work<(P & { atEnd: boolean })[]> {
  const rising = grid.map((at) => profile(rough, at).slope > 0);
  return yield* searching(
    (at) => profile(whole, at),
    (exact) => {
      const firstFalling = new Set<number>();
      for (let i = 0; i <= grid.length; i++) {
        if (rising[i - 1] === false || rising[i]) continue;
        let j = i;
        while (j > 0 && !(exact(grid[j - 1]).slope > 0)) j--;
        while (j < grid.length && exact(grid[j]).slope > 0) j++;
        firstFalling.add(j);
      }
      return Array.from(firstFalling, (j) => {
        if (j === 0 || j === grid.length) return { ...exact(grid[Math.max(j - 1, 0)]), atEnd: true };
        return { ...exact(findRoot((at) => exact(at).slope, grid[j - 1], grid[j], 1e-12)), atEnd: false };
      }).sort((a, b) => b.value - a.value);
    },
  );
}

export function profilePeaks<P extends Profile>(
  profile: (sample: Sample, at: number) => P,
  sample: Sample,
  grid: readonly number[],
) {
  return peaksOf(profile, sample, sketch(sample), grid);
}

/** From `from` to `to`, both included, in equal steps of at most `step`. */
export function evenGrid(from: number, to: number, step: number): number[] {
  const steps = Math.ceil((to - from) / step);
  return Array.from({ length: steps + 1 }, (_, i) => from + (to - from) * (i / steps));
}
