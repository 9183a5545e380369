import type { CollectiveModel } from "../collective-model";
import { checkReinstatable, reinstatable, reinstatementRates, type Treaty } from "../treaty/treaty";
import { cessionOf } from "./cession";
import { AnnualTotal, MEAN_ERROR } from "./engine/annual-total";
import { ElapsedCount } from "./engine/counts";
import type { Work } from "../work";

/** The base premium at which all premiums are expected to equal the losses; Antal (4.6). */
export function* reinstatementPremium(model: CollectiveModel, treaty: Treaty): Work<number> {
  const { cover, reinstatements = Infinity, timing } = treaty;
  checkReinstatable(treaty);
  const rates = reinstatementRates(treaty);
  const { total, from, to } = yield* cessionOf(model, treaty);
  const loss = yield* total.area(from, to);
  const charged = timing === "time" ? new AnnualTotal(total.loss, new ElapsedCount(total.count)) : total;
  const most = reinstatable(treaty);
  let premiums = 1;
  // From the last to the first, so that one ladder of grids serves them all.
  for (let i = Math.min(rates.length, reinstatements) - 1; i >= 0; i--) {
    const width = rates.length === 1 ? most : Math.min(cover, most - i * cover);
    if (rates[i] === 0 || width <= 0) continue;
    const start = from + i * cover;
    const slack = (MEAN_ERROR * cover) / (2 * rates[i] * rates.length);
    premiums += (rates[i] * (yield* charged.area(start, start + width, slack))) / cover;
  }
  return loss / premiums;
}
