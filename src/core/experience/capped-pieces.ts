import { countUpTo, sum } from "../numerics/arrays";
import { logRatio } from "../numerics/elementary";
import { discrete } from "../severity/discrete";
import { mixture } from "../severity/mixture";
import { pareto } from "../severity/pareto";
import type { Severity } from "../severity/severity";
import { truncate } from "../severity/truncate";
import type { LimitShare } from "./policy-limits";

/**
 * A piecewise Pareto under policy limits, none of which is under its first threshold. It is a Pareto between each two of
 * its thresholds and limits, with an atom at each limit. `capAtLimits` would repeat all the pieces for every limit.
 */
export function cappedPieces(
  thresholds: readonly number[],
  alphas: readonly number[],
  caps: readonly LimitShare[],
): Severity {
  const shares = new Map(caps.map(({ limit, share }) => [limit, share]));
  const highest = caps[caps.length - 1].limit;
  const cuts = [...new Set([...thresholds, ...shares.keys()])].filter((cut) => cut <= highest).sort((a, b) => a - b);
  const [pieces, weights, limits, atoms]: [Severity[], number[], number[], number[]] = [[], [], [], []];
  for (let i = 0, survival = 1, open = 1; i < cuts.length && cuts[i] < Infinity; i++) {
    const [from, to] = [cuts[i], cuts.at(i + 1)];
    const share = shares.get(from) ?? 0;
    if (share * survival > 0) {
      limits.push(from);
      atoms.push(share * survival);
    }
    if (to === undefined) break;
    open -= share;
    const alpha = alphas[countUpTo(thresholds, from) - 1];
    const hazard = alpha * logRatio(to, from);
    const weight = -open * survival * Math.expm1(-hazard);
    if (weight > 0) {
      pieces.push(to < Infinity ? truncate(pareto(from, alpha), from, to) : pareto(from, alpha));
      weights.push(weight);
    }
    survival *= Math.exp(-hazard);
  }
  return limits.length > 0
    ? mixture([...pieces, discrete(limits, atoms)], [...weights, sum(atoms)])
    : mixture(pieces, weights);
}
