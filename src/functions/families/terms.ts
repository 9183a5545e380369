// The treaty terms that many functions take.
import { each, limit, number, optional, rateList, readLimit } from "../worksheet/arguments";
import { frequency, pricedSeverity } from "../worksheet/models";
import type { Entries } from "../worksheet/entries";
import type { List } from "../worksheet/lists";
import type { Layer } from "../../core/treaty/treaty";

export const cover = limit('The cover C of "C xs D": the most that the layer pays for one loss, or "unlimited".');
export const deductible = number('The deductible D of "C xs D".');
export const aad = optional(number("The annual aggregate deductible. Default: none."), 0);
export const aal = optional(limit('The annual aggregate limit. Default: "unlimited".'), Infinity);
export const reinstatements = limit('The number of reinstatements, or "unlimited".');
export const rates = rateList("The price of a reinstatement as a share of the premium: one for all, or one for each.");

/** A collective model and a layer, as the functions that price one start. */
export const pricedLayer = {
  frequency: each(frequency()),
  severity: pricedSeverity,
  cover: each(cover),
  deductible: each(deductible),
};

export const seed = optional(number("A whole number. Default: 1."));

/** The layers of two lists, either of which may hold one value for all, and the entries that other lists match. */
export function layersIn({ covers, deductibles }: Record<"covers" | "deductibles", List>): {
  rows: Entries;
  layers: Layer[];
} {
  const rows = (deductibles.cells.length > 1 ? deductibles : covers).all();
  const amounts = rows.matchOneOrEach(deductibles);
  return {
    rows,
    layers: rows.matchOneOrEach(covers, readLimit).map((cover, i) => ({ cover, deductible: amounts[i] })),
  };
}
