// Exposure curves: the distribution of a loss as a share of the sum insured or PML.
import { check } from "../checks";
import { InputError, show } from "../errors";
import { LARGEST_C, swissRe } from "../severity/mbbefd";
import { scale } from "../severity/scale";
import type { Severity } from "../severity/severity";

/** A Swiss Re c above 0, or the distribution of the damage ratio. */
export type Curve = number | Severity;

/** A PML can be exceeded, but a severity that runs further than this is in amounts or in percent, not in ratios. */
export const LARGEST_DAMAGE = 3;
const MOST_CURVES = 10_000;
/** What scaling or adding may have done to the end of a curve. */
const ROUNDING = 4 * Number.EPSILON;

export interface Damage {
  readonly damage: Severity;
  readonly mean: number;
}

/** Checks the curves of the argument `name` against their sums insured. Each different curve is built once. */
export function curveReader(name: string): (curve: Curve, sumInsured: number) => Damage {
  const known = new Map<Curve, Damage>();
  return (curve, sumInsured) => {
    let found = known.get(curve);
    if (!found) {
      known.set(curve, (found = damageOf(name, curve)));
      checkCurveCount(name, known.size);
    }
    const { maximum, description } = found.damage;
    if (maximum > 1 + ROUNDING && Math.abs(maximum - sumInsured) <= ROUNDING * sumInsured) {
      throw new InputError(
        `${name}: this ${description.name} ends exactly at the sum insured (${show(sumInsured)}), so it is in ` +
          "amounts, and would be multiplied by that sum again. Leave out its sum insured.",
      );
    }
    return found;
  };
}

/** The loss of a risk with this curve. */
export function inAmounts(curve: Curve, sumInsured: number): Severity {
  return typeof curve === "number" ? swissRe(curve, sumInsured) : scale(curve, sumInsured);
}

export function checkCurveCount(name: string, count: number): void {
  if (count > MOST_CURVES)
    throw new InputError(`${name} has more than the limit of ${show(MOST_CURVES)} different curves.`);
}

function damageOf(name: string, curve: Curve): Damage {
  if (typeof curve === "number") {
    const range = `a Swiss Re c above 0 and at most ${LARGEST_C}, or the severity of a damage ratio`;
    check(curve > 0 && curve <= LARGEST_C, name, curve, `${range}; a blank cell counts as 0`);
  }
  const damage = typeof curve === "number" ? swissRe(curve) : curve;
  if (damage.maximum > LARGEST_DAMAGE * (1 + ROUNDING)) {
    throw new InputError(
      `${name}: the largest loss of this ${damage.description.name} is ${show(damage.maximum)}, but a curve is a ` +
        `damage ratio: 1 is the sum insured, and ${LARGEST_DAMAGE} the most. Leave out its sum insured, give ` +
        "percentages as fractions, or cap it at 1.",
    );
  }
  const mean = damage.layerMean(Infinity, 0);
  if (!(mean > 0)) throw new InputError(`${name}: a damage ratio that is always 0 cannot carry a band's losses.`);
  return { damage, mean };
}
