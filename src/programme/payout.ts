// What the time until a loss is paid does to a layer: the index clause raises it, and interest lowers its cost.
import { indexClause } from "../core/development/index-clause";
import { layerPayout } from "../core/development/layer-payout";
import type { Work } from "../core/work";
import { sum } from "../core/numerics/arrays";
import type { Severity } from "../core/severity/severity";
import type { Layer } from "../core/treaty/treaty";
import type { IndexClause, Programme, ProgrammeLayer } from "./programme";

export type PayoutTerms = Pick<Programme, "payout" | "riskFree" | "indexClause">;

/** What an index clause multiplies a layer's amounts by. */
export interface IndexFactors {
  /** On cover and deductible. */
  readonly indexFactor: number;
  /** On AAD and AAL. */
  readonly aggregateFactor: number;
}

export interface Payout extends IndexFactors {
  /** The present value of 1 of the layer's loss. The layer is as the slip has it, not indexed. */
  discount(severity: Severity, layer: Layer): Work<number>;
}

/** The layer's own, or else the programme's. It has no rate if neither gives one. */
export function clauseOf(
  { indexClause: common }: PayoutTerms,
  { indexClause: own = common }: Pick<ProgrammeLayer, "indexClause">,
): Partial<IndexClause> | undefined {
  return own === "none" ? undefined : own && { ...own, rate: own.rate ?? common?.rate };
}

/** Without a layer, that of the programme's own clause. */
export function payoutOf(programme: PayoutTerms, ofLayer: Pick<ProgrammeLayer, "indexClause"> = {}): Payout {
  const { payout = [], riskFree = 0 } = programme;
  const given = clauseOf(programme, ofLayer);
  const { rate = 0, aggregates, ...terms } = given ?? {};
  const ratios = payout.map((_, year) => (1 + rate) ** (year + 1));
  const indexFactor = given ? indexClause(payout, ratios, terms) : 1;
  return {
    indexFactor,
    aggregateFactor: aggregates === "fixed" ? 1 : indexFactor,
    *discount(severity, layer) {
      if (riskFree === 0 || payout.length === 0) return 1;
      const shares = yield* layerPayout(severity, layer, payout, given && ratios, terms);
      return sum(shares.map((share, year) => share / (1 + riskFree) ** (year + 1)));
    },
  };
}
