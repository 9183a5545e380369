import { checkFinite, checkOption } from "../checks";
import { NoAnswerError } from "../errors";
import { sum } from "../numerics/arrays";
import type { Work } from "../work";
import { DEFAULT_LEVEL, Outcomes, scenarioTotals, type Measure, type Units } from "./risk-measure";

export const ALLOCATION_PRINCIPLES = ["euler", "covariance", "with-without", "marginal"] as const;
export type AllocationPrinciple = (typeof ALLOCATION_PRINCIPLES)[number];

export interface AllocationOptions {
  readonly measure?: Measure;
  readonly level?: number;
  /** The amount to divide; by default the measure itself. */
  readonly total?: number;
}

/** The change in a unit's volume by which a principle judges it; Antal (3.5) and (3.7). */
const VOLUME_CHANGES = { marginal: 0.1, "with-without": -1 };

/** Amounts that differ by less than this share of the terms that were summed differ by rounding. */
const ROUNDING = 1e-14;

/** One amount for each unit, in proportion to its contribution under the principle; Antal 3.2.3. */
export function* allocateCapital(
  units: Units,
  principle: AllocationPrinciple,
  { measure = "centred-tvar", level = DEFAULT_LEVEL, total }: AllocationOptions = {},
): Work<number[]> {
  checkOption("principle", principle, ALLOCATION_PRINCIPLES);
  if (total !== undefined) checkFinite("total", total);
  const totals = scenarioTotals(units);
  yield 0;
  const outcomes = new Outcomes(totals);
  const risk = outcomes.measure(measure, level);
  yield 0;
  const sizes = new Float64Array(totals.length);
  for (const unit of units) for (let i = 0; i < sizes.length; i++) sizes[i] += Math.abs(unit[i]);

  let contributionOf: (unit: ArrayLike<number>) => number;
  if (principle === "euler" || principle === "covariance") {
    const gradientOf = principle === "euler" ? measure : "sd";
    const weights =
      gradientOf === "sd" ? sdWeights(totals, outcomes) : tailWeights(totals, sizes, outcomes, measure, level);
    // Weights that sum to 0 ignore a shift, and taking it out first spares a constant unit their rounding.
    const isCentred = gradientOf !== "quantile" && gradientOf !== "tvar";
    contributionOf = (unit) => {
      const origin = isCentred ? unit[0] : 0;
      return sum(weights.map((weight, i) => weight * (unit[i] - origin)));
    };
  } else {
    const change = VOLUME_CHANGES[principle];
    contributionOf = (unit) => {
      const changed = new Outcomes(totals.map((value, i) => value + change * unit[i]));
      return (changed.measure(measure, level) - risk) / change;
    };
  }
  yield 0;
  const contributions: number[] = [];
  for (const unit of units) yield contributions.push(contributionOf(unit)) / units.length;

  // Euler's contributions add up to the measure as they are, also when that is 0.
  if (principle === "euler" && total === undefined) return contributions;
  const amount = total ?? risk;
  const whole = sum(contributions);
  const noise = (ROUNDING * units.length * sum(sizes)) / sizes.length + 1e-12 * sum(contributions.map(Math.abs));
  if (Math.abs(whole) > noise) return contributions.map((contribution) => amount * (contribution / whole));
  if (total === undefined && Math.abs(risk) <= noise) return contributions.map(() => 0);
  throw new NoAnswerError(
    `The units' contributions under principle ${principle} add up to 0, so they give no key. Choose another ` +
      "principle or measure, or check that the scenarios vary.",
  );
}

/** The derivative of the standard deviation by each scenario's loss: Antal (3.12). */
function sdWeights(totals: Float64Array, outcomes: Outcomes): Float64Array {
  const sd = outcomes.measure("sd");
  return totals.map((total) => sd && (total - outcomes.mean) / sd / totals.length);
}

/** The same for the other measures. Scenarios tied at the quantile share its weight, so their order cannot matter. */
function tailWeights(totals: Float64Array, sizes: Float64Array, outcomes: Outcomes, measure: Measure, level: number) {
  const { quantile, size } = outcomes.tail(level);
  const ownSize = sizes.reduce((most, each, i) => (totals[i] === quantile ? Math.max(most, each) : most), 0);
  const sides = totals.map((total, i) =>
    Math.abs(total - quantile) <= ROUNDING * Math.max(sizes[i], ownSize) ? 0 : Math.sign(total - quantile),
  );
  const countOf = (side: number) => sides.reduce((count, each) => count + Number(each === side), 0);
  const [above, tied] = measure.endsWith("tvar")
    ? [1 / size, (1 - countOf(1) / size) / countOf(0)]
    : [0, 1 / countOf(0)];
  const centring = measure.startsWith("centred") ? 1 / totals.length : 0;
  return sides.map((side) => (side > 0 ? above : side === 0 ? tied : 0) - centring);
}
