// The terms of a draft's layers that wait for something. Each is left out until then, and an open question says so.
import type { ProgrammeLayer } from "../programme";
import type { Draft } from "./draft";

/** The one figure for the index growth of all clauses that state none. */
export function indexGrowthOf({ indexClause, indexGrowth }: Draft): number | undefined {
  return indexClause?.rate ?? indexGrowth;
}

/** A slip names its index clause, but not how fast claims are paid or the index grows. */
export function isClauseWaiting(draft: Draft, { indexClause: own }: ProgrammeLayer): boolean {
  return typeof own === "object" && (!draft.payout || (own.rate ?? indexGrowthOf(draft)) === undefined);
}

export function layersOf(draft: Draft, tower: readonly ProgrammeLayer[]): ProgrammeLayer[] {
  return tower.map((layer) => {
    const own = layer.indexClause;
    if (isClauseWaiting(draft, layer)) return { ...layer, indexClause: "none" };
    const needsRate = typeof own === "object" && !draft.indexClause;
    return needsRate ? { ...layer, indexClause: { ...own, rate: own.rate ?? draft.indexGrowth } } : layer;
  });
}
