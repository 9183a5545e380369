import { check, checkOption, checkPositive } from "../checks";
import { show } from "../errors";
import { clamp } from "../numerics/elementary";
import { discrete } from "../severity/discrete";
import type { Severity } from "../severity/severity";
import { LayerLoss } from "./engine/layer-loss";
import { disperse, stepsTo, tabulateSurvival } from "./engine/lattice";
import type { Work } from "../work";
import { prepare } from "../severity/prepare";

export const DISCRETIZATIONS = ["dispersion", "concentration", "rounding"] as const;
export const MOST_CELLS = 200_000;

/**
 * min(X, limit) on cells of one step; the last cell ends at the limit. `dispersion` moves a cell's probability to its
 * ends and `concentration` to its mean, which both keep the mean (Antal 2.4.1); `rounding` moves it to the nearer end.
 */
export function* discretize(
  severity: Severity,
  step: number,
  limit: number,
  method: (typeof DISCRETIZATIONS)[number] = "dispersion",
): Work<Severity> {
  checkOption("method", method, DISCRETIZATIONS);
  checkPositive("step", step);
  checkPositive("limit", limit);
  const cells = Math.max(stepsTo(limit, step), 1);
  check(cells <= MOST_CELLS, "step", step, `large enough to reach limit in ${show(MOST_CELLS)} cells`);
  yield* prepare(severity, 0, limit);
  const loss = new LayerLoss(severity, Infinity, 0);
  if (loss.reach === 0) return discrete([0]);
  const node = (j: number) => (j === cells ? limit : onLattice(j, step));
  const lastWidth = limit - node(cells - 1);
  const padded = (values: Float64Array, last: number) =>
    Array.from({ length: cells }, (_, j) => (j === cells - 1 ? last : loss.reach * (values[j] ?? 0)));
  const lastMean = severity.layerMean(lastWidth, node(cells - 1)) / lastWidth;
  const means = method === "rounding" ? [] : padded(yield* disperse(loss, step, cells - 1), lastMean);

  if (method === "concentration") {
    const edges = [
      ...padded(yield* tabulateSurvival(loss, step, 0, cells), severity.survival(node(cells - 1))),
      severity.survival(limit),
    ];
    const amounts = means.map((mean, j) => {
      const share = clamp((mean - edges[j + 1]) / (edges[j] - edges[j + 1]), 0, 1) || 0;
      return node(j) + share * (node(j + 1) - node(j));
    });
    return withTails([0, ...amounts, limit], edges);
  }
  const tails =
    method === "dispersion"
      ? means
      : padded(yield* tabulateSurvival(loss, step, 0.5, cells), severity.survival(limit - lastWidth / 2));
  return withTails(
    Array.from({ length: cells + 1 }, (_, j) => node(j)),
    tails,
  );
}

/** j·step without the rounding that would make 3 × 0.1 differ from 0.3. */
export function onLattice(steps: number, step: number): number {
  return Number((steps * step).toPrecision(15));
}

/** The severity that exceeds amounts[j] with probability tails[j]. Amounts that it never takes are left out. */
function withTails(amounts: number[], tails: number[]): Severity {
  const masses = amounts.map((_, j) => (tails[j - 1] ?? 1) - (tails[j] ?? 0));
  const taken = (_: number, j: number) => masses[j] > 1e-15 * (tails[j - 1] ?? 1);
  return discrete(amounts.filter(taken), masses.filter(taken));
}
