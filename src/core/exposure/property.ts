// Exposure rating of a property profile; Antal 4.1.2, and Mack and Fackler, section 3.
import { checkLayer, checkPositive, checkSameLength } from "../checks";
import type { Work } from "../work";
import { combineRates } from "./combine";
import { curveReader, inAmounts, type Curve } from "./curves";
import { bandLosses, modelSize, type Profile } from "./profile";
import type { CollectiveModel } from "../collective-model";

export interface PropertyProfile extends Profile {
  readonly sumsInsured: readonly number[];
  readonly curves: readonly Curve[];
}

const BANDS_PER_STEP = 256;

/** The expected loss of any layer over the profile, which may list every policy. */
export function exposureRate(profile: PropertyProfile): (cover: number, deductible: number) => Work<number> {
  const bands = bandsOf(profile);
  return function* (cover, deductible) {
    checkLayer(cover, deductible);
    let total = 0;
    for (let i = 0; i < bands.length; i++) {
      const { sumInsured, damage, rate } = bands[i];
      if (deductible < sumInsured * damage.maximum)
        total += rate * sumInsured * damage.layerMean(cover / sumInsured, deductible / sumInsured);
      if ((i + 1) % BANDS_PER_STEP === 0) yield i / bands.length;
    }
    return total;
  };
}

/** The profile as a Poisson model of all its losses, from the ground up. */
export function exposureModel(profile: PropertyProfile): CollectiveModel {
  const bands = bandsOf(profile);
  const count = modelSize("sumsInsured");
  for (const { damage } of bands) count(damage);
  return combineRates(
    bands.map(({ rate }) => rate),
    bands.map(({ curve, sumInsured }) => inAmounts(curve, sumInsured)),
  );
}

function bandsOf(profile: PropertyProfile) {
  const { sumsInsured, curves } = profile;
  const losses = bandLosses(profile, "sumsInsured", sumsInsured);
  checkSameLength("curves", curves, "sumsInsured", sumsInsured);
  const damageOf = curveReader("curves");
  return sumsInsured.map((sumInsured, i) => {
    checkPositive("sumsInsured", sumInsured);
    const { damage, mean } = damageOf(curves[i], sumInsured);
    return { sumInsured, curve: curves[i], damage, rate: losses[i] / (sumInsured * mean) };
  });
}
