// Exposure rating of a property profile; Antal 4.1.2, and Mack and Fackler, section 3.
import { checkLayer, checkPositive, checkSameLength } from "../checks";
import type { Work } from "../work";
import { combineRates } from "./combine";
import { curveReader, inAmounts, type Curve } from "./curves";
import { bandLosses, BANDS_PER_STEP, modelSize, type Profile } from "./profile";
import type { CollectiveModel } from "../collective-model";

export interface PropertyProfile extends Profile {
  readonly sumsInsured: readonly number[];
  readonly curves: readonly Curve[];
}

/** The expected loss of any layer over the profile, which may list every policy. */
export function exposureRate(profile: PropertyProfile): (cover: number, deductible: number) => Work<number> {
  const { sumsInsured } = profile;
  const { rates, damageOf } = bandsOf(profile);
  return function* (cover, deductible) {
    checkLayer(cover, deductible);
    let total = 0;
    for (let i = 0; i < rates.length; i++) {
      const [sumInsured, damage] = [sumsInsured[i], damageOf(i).damage];
      if (deductible < sumInsured * damage.maximum)
        total += rates[i] * sumInsured * damage.layerMean(cover / sumInsured, deductible / sumInsured);
      if ((i + 1) % BANDS_PER_STEP === 0) yield i / rates.length;
    }
    return total;
  };
}

/** The profile as a Poisson model of all its losses, from the ground up. */
export function exposureModel(profile: PropertyProfile): CollectiveModel {
  const { rates, damageOf } = bandsOf(profile);
  const count = modelSize("sumsInsured");
  rates.forEach((_, i) => count(damageOf(i).damage));
  return combineRates(
    rates,
    profile.sumsInsured.map((sumInsured, i) => inAmounts(profile.curves[i], sumInsured)),
  );
}

/** Each band's losses a year, and its curve. */
function bandsOf(profile: PropertyProfile) {
  const { sumsInsured, curves } = profile;
  const rates = bandLosses(profile, "sumsInsured", sumsInsured);
  checkSameLength("curves", curves, "sumsInsured", sumsInsured);
  const read = curveReader("curves");
  const damageOf = (band: number) => read(curves[band], sumsInsured[band]);
  sumsInsured.forEach((sumInsured, i) => {
    checkPositive("sumsInsured", sumInsured);
    rates[i] /= sumInsured * damageOf(i).mean;
  });
  return { rates, damageOf };
}
