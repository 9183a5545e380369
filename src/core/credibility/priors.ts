// What both ways of weighing experience against exposure assume about the exposure model.
import { InputError, show } from "../errors";
import { volumeFactor, type Volumes } from "../experience/burning-cost";

/** A cedant's true level is thought to lie within about 30% of its exposure model's. It is a judgement, not a fit. */
export const DEFAULT_PRIOR_CV = 0.3;
/** Likewise its alphas within about 20%: 1.2 to 1.8, where the model has 1.5. */
export const DEFAULT_TAIL_CV = 0.2;

/** No experience period is longer, so a larger past volume is an amount. */
const MOST_YEARS = 1000;

/** How many years like the one priced the experience is worth. */
export function yearsObserved(volumes: Volumes): number {
  const years = 1 / volumeFactor(volumes);
  if (volumes.targetVolume === undefined && volumes.pastVolume > MOST_YEARS) {
    throw new InputError(
      `targetVolume is missing: pastVolume (${show(volumes.pastVolume)}) is too large for a number of years. Give ` +
        "the volume of the year to price, in the same unit.",
    );
  }
  return years;
}
