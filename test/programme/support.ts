import mt19937 from "@stdlib/random-base-mt19937";
import { numbersFor } from "../../src/cells/numbers";
import { finish } from "../../src/core/work";
import { fitAt } from "../../src/programme/alphas";
import { experienceOf } from "../../src/programme/as-if";
import { newDraft } from "../../src/programme/draft/draft";
import { historyOf } from "../../src/programme/draft/history";
import { programmeFrom } from "../../src/programme/draft/to-programme";
import { withVolumes } from "../../src/programme/draft/volumes";
import { scalingOf } from "../../src/programme/scaling";
import { appraise } from "../../src/programme/rate-programme";

export const english = numbersFor("en-US");

export const SMALL = [1100, 1250, 1400, 1800, 2100, 2600, 3900, 7000];
export const SMALL_YEARS = [2020, 2020, 2021, 2021, 2022, 2022, 2023, 2023];

export function listOf(losses, years = undefined, dates = undefined) {
  const block = { sheet: "Claims", row: 0, column: 0, rows: losses.length, columns: 1 };
  return {
    losses,
    years,
    dates,
    origin: "Claims!A:A",
    live: { losses: block },
    source: { blocks: [block], choices: {} },
  };
}

/** It names no method, like a stored one of an earlier release. */
export const draftWith = (changes = {}) => ({ ...newDraft("1", "Programme 1"), method: undefined, ...changes });

export const experienceWith = (list, changes = {}) => experienceOf(historyOf(list, draftWith(changes)));

export function scalingWith(list, changes = {}) {
  const draft = draftWith(changes);
  const history = historyOf(list, draft);
  return scalingOf(withVolumes(history, list, draft), experienceOf(history), draft.threshold ?? 0);
}

export const fitOf = (list, threshold, changes = {}) => fitAt(experienceWith(list, changes), threshold, changes);

/** What the Price tab works out. */
export function pricingOf(list, threshold, tower, changes = {}) {
  return finish(appraise(programmeFrom(draftWith({ threshold, tower, ...changes }), { list }), english));
}

/** The texts of a rating's warnings that have one of these codes. */
export const textsOf = ({ warnings }, ...codes) =>
  warnings.filter(({ code }) => codes.includes(code)).map(({ text }) => text);

export const layerOf = (cover, deductible, terms = {}) => ({
  cover,
  deductible,
  aad: 0,
  reinstatements: Infinity,
  rates: [0],
  ...terms,
});

/** Synthetic Pareto losses. */
export function paretoLosses(count, threshold, alpha, seed = 1) {
  const uniform = mt19937.factory({ seed }).normalized;
  return Array.from({ length: count }, () => threshold * (1 - uniform()) ** (-1 / alpha));
}

/** A selection of these rows, from A1. */
export function selection(values, hiddenRows = []) {
  return [{ sheet: "Terms", row: 0, column: 0, values, formulas: [], dateColumns: [], hiddenRows }];
}
