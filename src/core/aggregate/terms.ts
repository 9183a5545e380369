import { checkLayer, checkLimit, checkNonNegative } from "../checks";
import { thin, type Frequency } from "../frequency/frequency";
import type { Layer } from "../pareto/layers";
import type { Severity } from "../severity/severity";
import { AnnualTotal } from "./engine/annual-total";
import { PanjerCount } from "./engine/counts";
import { LayerLoss } from "./engine/layer-loss";

/** The frequency counts all losses that the severity describes. */
export interface CollectiveModel {
  readonly frequency: Frequency;
  readonly severity: Severity;
}

/** A layer with its annual aggregate deductible (default 0) and annual aggregate limit (default `Infinity`). */
export interface Terms extends Layer {
  readonly aad?: number;
  readonly aal?: number;
}

/** The treaty pays the part of the year's total in the layer that lies between `from` and `to`; Antal (1.5). */
export interface Treaty {
  readonly total: AnnualTotal<PanjerCount>;
  readonly from: number;
  readonly to: number;
}

export function treatyFor({ frequency, severity }: CollectiveModel, terms: Terms): Treaty {
  const { cover, deductible, aad = 0, aal = Infinity } = terms;
  checkLayer(cover, deductible);
  checkNonNegative("aad", aad);
  checkLimit("aal", aal);
  const loss = new LayerLoss(severity, cover, deductible);
  const { mean, overdispersion } = thin(frequency, loss.reach);
  return { total: new AnnualTotal(loss, new PanjerCount(mean, overdispersion)), from: aad, to: aad + aal };
}
