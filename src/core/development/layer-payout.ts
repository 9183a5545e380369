import { checkLayer, checkPayout } from "../checks";
import { InputError, NoAnswerError } from "../errors";
import { layerMean } from "../severity/layer-moments";
import { prepare } from "../severity/prepare";
import type { Severity } from "../severity/severity";
import type { Layer } from "../treaty/treaty";
import type { Work } from "../work";
import { factorsSoFar, type ClauseTerms } from "./index-clause";

/**
 * The share of a layer's expected loss that is paid in each year, when every loss is paid by the shares `payout`. A
 * layer pays late, since the first payments on a loss stay under its deductible.
 */
export function* layerPayout(
  severity: Severity,
  { cover, deductible }: Layer,
  payout: readonly number[],
  indexRatios?: readonly number[],
  terms: ClauseTerms = {},
): Work<number[]> {
  checkLayer(cover, deductible);
  checkPayout(payout);
  if (!indexRatios && (terms.clause ?? terms.margin ?? terms.basis) !== undefined) {
    throw new InputError("indexRatios is missing: a clause needs the index ratio of each year of the payout.");
  }
  const factors = indexRatios && factorsSoFar("payout", payout, indexRatios, terms);
  yield* prepare(severity);
  const totals: number[] = [];
  let share = 0;
  for (const [year, part] of payout.entries()) {
    share += part;
    // The layer's part of share·X is share times the part of X in a layer that much higher.
    const scale = (factors?.[year] ?? 1) / share;
    totals.push(scale * deductible < Infinity ? share * layerMean(severity, scale * cover, scale * deductible) : 0);
    yield totals.length / payout.length;
  }
  const whole = totals[totals.length - 1];
  if (whole === 0) throw new NoAnswerError("No loss of the severity reaches the layer, so it has no payout.");
  return totals.map((total, year) => (total - (totals[year - 1] ?? 0)) / whole);
}
