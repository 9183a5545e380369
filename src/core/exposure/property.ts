// Exposure rating of a property profile; Antal 4.1.2, and Mack and Fackler, section 3.
import { check, checkLayer, checkPositive, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { LARGEST_C, swissRe } from "../severity/mbbefd";
import { scale } from "../severity/scale";
import type { Severity } from "../severity/severity";
import type { Work } from "../work";
import { combineRates } from "./combine";
import { bandLosses, checkModelSize, type Profile } from "./profile";
import type { CollectiveModel } from "../collective-model";

/** A Swiss Re c above 0, or the distribution of the damage ratio. */
export type Curve = number | Severity;

export interface PropertyProfile extends Profile {
  readonly sumsInsured: readonly number[];
  readonly curves: readonly Curve[];
}

const MOST_CURVES = 10_000;
const BANDS_PER_STEP = 256;

/** The expected loss of any layer over the profile, which may list every policy. */
export function exposureRate(profile: PropertyProfile): (cover: number, deductible: number) => Work<number> {
  const bands = bandsOf(profile);
  return function* (cover, deductible) {
    checkLayer(cover, deductible);
    let total = 0;
    for (let i = 0; i < bands.length; i++) {
      const { sumInsured, damage, rate } = bands[i];
      if (deductible < sumInsured)
        total += rate * sumInsured * damage.layerMean(cover / sumInsured, deductible / sumInsured);
      if ((i + 1) % BANDS_PER_STEP === 0) yield i / bands.length;
    }
    return total;
  };
}

/** The profile as a Poisson model of all its losses, from the ground up. */
export function exposureModel(profile: PropertyProfile): CollectiveModel {
  const bands = bandsOf(profile);
  checkModelSize(
    "sumsInsured",
    bands.map(({ damage }) => damage),
  );
  return combineRates(
    bands.map(({ rate }) => rate),
    bands.map(({ curve, sumInsured }) =>
      typeof curve === "number" ? swissRe(curve, sumInsured) : scale(curve, sumInsured),
    ),
  );
}

function bandsOf(profile: PropertyProfile) {
  const { sumsInsured, curves } = profile;
  const losses = bandLosses(profile, "sumsInsured", sumsInsured);
  checkSameLength("curves", curves, "sumsInsured", sumsInsured);
  const known = new Map<Curve, { damage: Severity; mean: number }>();
  return sumsInsured.map((sumInsured, i) => {
    checkPositive("sumsInsured", sumInsured);
    const curve = curves[i];
    const { damage, mean } = known.get(curve) ?? damageOf(curve);
    known.set(curve, { damage, mean });
    checkCurveCount(known.size);
    return { sumInsured, curve, damage, rate: losses[i] / (sumInsured * mean) };
  });
}

export function checkCurveCount(count: number): void {
  if (count > MOST_CURVES)
    throw new InputError(`curves has more than the limit of ${show(MOST_CURVES)} different curves.`);
}

function damageOf(curve: Curve): { damage: Severity; mean: number } {
  if (typeof curve === "number") {
    const range = `a Swiss Re c above 0 and at most ${LARGEST_C}, or a severity on [0, 1]; a blank cell counts as 0`;
    check(curve > 0 && curve <= LARGEST_C, "curves", curve, range);
  }
  const damage = typeof curve === "number" ? swissRe(curve) : curve;
  if (damage.maximum > 1 + 4 * Number.EPSILON) {
    throw new InputError(
      `curves: the largest loss of this ${damage.description.name} is ${show(damage.maximum)}, but a curve is a ` +
        "damage ratio from 0 to 1. Leave out its sum insured, or cap it at 1.",
    );
  }
  const mean = damage.layerMean(Infinity, 0);
  if (!(mean > 0)) throw new InputError("curves: a damage ratio that is always 0 cannot carry a band's losses.");
  return { damage, mean };
}
