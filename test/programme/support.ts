import mt19937 from "@stdlib/random-base-mt19937";
import { finish } from "../../src/core/work";
import { fitAt } from "../../src/programme/fit";
import { priceTower } from "../../src/programme/prices";
import { DEFAULT_SETTINGS } from "../../src/programme/settings";
import { numbersFor } from "../../src/cells/numbers";
import { experienceOf, scalingOf } from "../../src/programme/experience";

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

export const settingsWith = (changes = {}) => ({ ...DEFAULT_SETTINGS, ...changes });

export function fitOf(list, threshold, changes = {}) {
  const settings = settingsWith(changes);
  return fitAt(experienceOf(list, settings), threshold, settings);
}

export function pricingOf(list, threshold, tower, changes = {}) {
  const [settings, fit] = [settingsWith(changes), fitOf(list, threshold, changes)];
  return finish(priceTower({ fit, settings, scaling: scalingOf(fit.experience, settings) }, tower));
}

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
