import { check, checkNonNegative, checkSameLength } from "../checks";
import { InputError } from "../errors";
import { poisson } from "../frequency/frequency";
import { indicesWhere, numbersOf, sum } from "../numerics/arrays";
import { discreteInSteps } from "../severity/discrete";
import { finish, type Work } from "../work";
import type { CollectiveModel } from "../collective-model";

/**
 * The Poisson model of an event table; Antal 4.1.2. Each event has a yearly rate and a row of damage ratios, one for
 * each of the sums insured.
 */
export function catastropheModel(
  rates: readonly number[],
  damageRatios: readonly (readonly number[])[],
  sumsInsured: readonly number[],
): CollectiveModel {
  return finish(catastropheModelInSteps(rates, damageRatios, sumsInsured));
}

export function* catastropheModelInSteps(
  ...[rates, damageRatios, sumsInsured]: Parameters<typeof catastropheModel>
): Work<CollectiveModel> {
  checkSameLength("damageRatios", damageRatios, "rates", rates);
  yield 0;
  for (const rate of rates) checkNonNegative("rates", rate);
  for (const sumInsured of sumsInsured) checkNonNegative("sumsInsured", sumInsured);
  checkNonNegative("the total of sumsInsured", sum(sumsInsured));
  const total = sum(rates);
  if (!(total > 0 && total < Infinity)) throw new InputError("rates must have a finite sum above 0.");
  const losses = numbersOf(rates.length, (event) => {
    const ratios = damageRatios[event];
    checkSameLength("a row of damageRatios", ratios, "sumsInsured", sumsInsured);
    return ratios.reduce((loss, ratio, zone) => {
      check(
        ratio >= 0 && ratio <= 1,
        "damageRatios",
        ratio,
        "from 0 to 1 (100%). For a table of losses, use RE.DISCRETE",
      );
      return loss + ratio * sumsInsured[zone];
    }, 0);
  });
  yield 0;
  const occurring = indicesWhere(0, rates.length, (event) => rates[event] > 0);
  const [amounts, weights] = [losses, rates].map((list) => numbersOf(occurring.length, (i) => list[occurring[i]]));
  return { frequency: poisson(total), severity: yield* discreteInSteps(amounts, weights) };
}
