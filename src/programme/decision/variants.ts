// Programmes that differ from a given one in some facts, and their premiums.
import { numbersFor } from "../../cells/numbers";
import { attemptWork, orNothing } from "../../core/outcome";
import type { Work } from "../../core/work";
import { indicesOf } from "../as-if";
import type { Programme, ProgrammeLayer } from "../programme";
import { appraise, type Appraisal } from "../rate-programme";
import { smoothFromOf } from "../smooth";
import { OFFERS } from "../tower";

/** No warning of a variant is shown, so any locale will do. */
export const appraised = (programme: Programme): Work<Appraisal> => appraise(programme, numbersFor("en-US"));

export function withoutOffer(layer: ProgrammeLayer): ProgrammeLayer {
  return { ...layer, ...Object.fromEntries([...OFFERS, "swing", "minimumPremium"].map((offer) => [offer, undefined])) };
}

/** With a cost index for each year in place of a rate of inflation. */
export function withIndices(programme: Programme): Programme {
  if (programme.inflation === undefined || !programme.years?.length) return programme;
  const { index, targetIndex } = indicesOf(programme);
  const years = programme.years.map((past, i) => ({ ...past, index: index[i] }));
  return { ...programme, inflation: undefined, index: targetIndex, years };
}

/** Nothing if it contradicts itself. A threshold comes down to a layer that it would leave without a price. */
export function* variantOf(programme: Programme): Work<Appraisal | undefined> {
  const appraisal = orNothing(yield* attemptWork(appraised(programme)));
  const unpriced = appraisal?.prices.filter(({ figures }) => figures.premium instanceof Error) ?? [];
  const threshold = Math.min(...unpriced.map(({ seen }) => seen.deductible));
  if (!(threshold > 0 && threshold < (appraisal?.rating.threshold ?? 0))) return appraisal;
  return orNothing(yield* attemptWork(appraised({ ...programme, threshold, smoothFrom: smoothFromOf(programme) })));
}
