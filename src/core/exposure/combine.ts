import { checkSameLength } from "../checks";
import { InputError } from "../errors";
import { poisson, type Frequency } from "../frequency/frequency";
import { sum } from "../numerics/arrays";
import { mixture } from "../severity/mixture";
import type { Severity } from "../severity/severity";
import type { CollectiveModel } from "../collective-model";

/** The sum of independent Poisson models: frequencies add up, and weigh the severities (Antal 2.3). */
export function combine(frequencies: readonly Frequency[], severities: readonly Severity[]): CollectiveModel {
  checkSameLength("frequencies", frequencies, "severities", severities);
  const other = frequencies.findIndex(({ overdispersion }) => overdispersion !== 0);
  if (other >= 0) {
    throw new InputError(
      `frequencies: model ${other + 1} is not Poisson, and only Poisson models add up to one. ` +
        "RE.AMMETER turns a negative binomial layer into one.",
    );
  }
  return combineRates(
    frequencies.map(({ mean }) => mean),
    severities,
  );
}

/** The same, from Poisson means. */
export function combineRates(rates: readonly number[], severities: readonly Severity[]): CollectiveModel {
  const frequency = poisson(sum(rates));
  if (severities.length === 1) return { frequency, severity: severities[0] };
  return { frequency, severity: mixture(severities, frequency.mean > 0 ? rates : rates.map(() => 1)) };
}
