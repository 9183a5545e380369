// Each year in turn is left out, and what it cost a layer is predicted from the other years by every method.
import { NoAnswerError } from "../../core/errors";
import { checkLayerByYear, type CheckedYear, type LayerCheck } from "../../core/experience/year-check";
import { sortLosses } from "../../core/fitting/sorted-losses";
import { sum } from "../../core/numerics/arrays";
import { attempt, need, orNothing } from "../../core/outcome";
import type { Work } from "../../core/work";
import { fitAt } from "../alphas";
import type { AsIfAmounts, Experience } from "../as-if";
import type { Basis, Past } from "../basis";
import type { LayerPrice } from "../layer-price";
import { fitMethod, layerScaling } from "../methods";
import { keysOf, METHODS, type Method } from "../programme";
import type { Appraisal } from "../rate-programme";
import { isUnder } from "../rounding";
import { smoothOf } from "../smooth";

/** With fewer, a year would be predicted from a single other. */
const LEAST_YEARS = 3;

/** Its amounts are in the unit of the losses: before costs, the quota share and aggregate terms. */
export interface YearCheck extends LayerCheck<Method> {
  readonly years: readonly number[];
  readonly predicted: readonly CheckedYear<Method>[];
}

/** Throws `NoAnswerError` where the losses allow no such check. The threshold stays where it is. */
export function* checkByYear({ basis }: Appraisal, { seen, given }: LayerPrice): Work<YearCheck> {
  const { past } = basis;
  const { years = [], kept = [], amounts = [], completeFrom = 0 } = past?.experience ?? {};
  if (!past || years.length < LEAST_YEARS || kept.some(({ year }) => year === undefined))
    throw new NoAnswerError(`The check needs ${LEAST_YEARS} years or more, and the year of every loss.`);
  if (isUnder(seen.deductible, completeFrom))
    throw new NoAnswerError("The list misses losses of this layer, so there is nothing to hold the methods against.");

  // With late claims a young year has had less of a high layer than of the count.
  const { byYear, pastVolume, targetVolume } = layerScaling(basis, past, { ...seen, links: given.links });
  const volumes = byYear.map((volume) => (volume * pastVolume) / sum(byYear));
  const losses = years.map((year) => amounts.filter((_, i) => kept[i].year === year));
  const paid = losses.map((ofYear) => sortLosses(ofYear).layerTotal(seen.cover, seen.deductible));
  const predicted: CheckedYear<Method>[] = [];
  for (const [i, volume] of volumes.entries()) {
    const others = yield* withoutYear(basis, past, i);
    const expected: Partial<Record<Method, number>> = {};
    for (const method of keysOf(METHODS)) {
      const fit = method === "burning-cost" ? undefined : fitMethod(others, method);
      const price = fit && orNothing(attempt(() => need(fit).price(seen)));
      if (price !== undefined) expected[method] = (price * volume) / targetVolume;
      yield i / years.length;
    }
    if (volume < pastVolume) expected["burning-cost"] = ((sum(paid) - paid[i]) * volume) / (pastVolume - volume);
    predicted.push({ losses: losses[i], expected });
  }
  return { ...checkLayerByYear(seen, predicted, keysOf(METHODS)), years, predicted };
}

/** As if the year in this place had not been observed. The index, the development and the triangles stay as they are. */
function* withoutYear(basis: Basis, { experience, scaling, fit }: Past, place: number): Work<Basis> {
  const { programme } = basis;
  const byYear = scaling.byYear.with(place, 0);
  const rest = { ...scaling, byYear, pastVolume: (scaling.pastVolume * sum(byYear)) / sum(scaling.byYear) };
  const others = withoutLossesOf(experience, experience.years[place]);
  const refit = fit && fitAt(others, fit.threshold, programme);
  return {
    ...basis,
    past: { experience: others, scaling: rest, fit: refit },
    smooth: refit && (yield* smoothOf(programme, refit, rest)),
  };
}

function withoutLossesOf(experience: Experience, year: number): Experience {
  const { kept, places, limits, ultimate } = experience;
  const rest = <T>(list: readonly T[]) => list.filter((_, i) => kept[i].year !== year);
  const restOf = ({ amounts, costs, areCensored }: AsIfAmounts) => ({
    amounts: rest(amounts),
    costs: rest(costs),
    areCensored: rest(areCensored),
  });
  const own = restOf(experience);
  return {
    ...experience,
    ...own,
    kept: rest(kept),
    places: rest(places),
    limits: limits && rest(limits),
    ultimate: restOf(ultimate),
    sorted: sortLosses(own.amounts),
    censored: sortLosses(own.amounts.filter((_, i) => own.areCensored[i])),
  };
}
