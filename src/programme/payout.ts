// What the time until a loss is paid does to a layer: the index clause raises it, and interest lowers its cost.
import { indexClause } from "../core/development/index-clause";
import { layerPayout } from "../core/development/layer-payout";
import type { Work } from "../core/work";
import { sum } from "../core/numerics/arrays";
import type { Severity } from "../core/severity/severity";
import type { Layer } from "../core/treaty/treaty";
import type { Programme } from "./programme";

export interface Payout {
  /** On cover, deductible, AAD and AAL. */
  readonly indexFactor: number;
  /** The present value of 1 of the layer's loss. The layer is as the slip has it, not indexed. */
  discount(severity: Severity, layer: Layer): Work<number>;
}

export function payoutOf({
  payout = [],
  riskFree = 0,
  indexClause: given,
}: Pick<Programme, "payout" | "riskFree" | "indexClause">): Payout {
  const { rate = 0, ...terms } = given ?? {};
  const ratios = payout.map((_, year) => (1 + rate) ** (year + 1));
  return {
    indexFactor: given ? indexClause(payout, ratios, terms) : 1,
    *discount(severity, layer) {
      if (riskFree === 0 || payout.length === 0) return 1;
      const shares = yield* layerPayout(severity, layer, payout, given && ratios, terms);
      return sum(shares.map((share, year) => share / (1 + riskFree) ** (year + 1)));
    },
  };
}
