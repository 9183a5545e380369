import type { CollectiveModel } from "../collective-model";
import { thin } from "../frequency/frequency";
import { annualLimit, checkTreaty, type Treaty } from "../treaty/treaty";
import { AnnualTotal } from "./engine/annual-total";
import { PanjerCount } from "./engine/counts";
import { LayerLoss } from "./engine/layer-loss";
import type { Work } from "../work";
import { isLarge, prepare } from "../severity/prepare";

/** A treaty under a model: it pays the part of the year's total in the layer between `from` and `to`; Antal (1.5). */
export interface Cession {
  readonly total: AnnualTotal<PanjerCount>;
  readonly from: number;
  readonly to: number;
}

export function* cessionOf({ frequency, severity }: CollectiveModel, treaty: Treaty): Work<Cession> {
  checkTreaty(treaty);
  const { cover, deductible, aad = 0 } = treaty;
  if (isLarge(severity)) yield* prepare(severity, deductible, deductible + cover);
  const loss = new LayerLoss(severity, cover, deductible);
  if (loss.isCostly) yield* loss.prepare();
  const { mean, overdispersion } = thin(frequency, loss.reach);
  const total = new AnnualTotal(loss, new PanjerCount(mean, overdispersion));
  return { total, from: aad, to: aad + annualLimit(treaty) };
}
