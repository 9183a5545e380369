// The terms of a draft's layers that wait for something. Each is left out until then, and an open question says so.
import { clauseOf } from "../payout";
import type { ProgrammeLayer } from "../programme";
import type { Draft } from "./draft";

/** A slip names its index clause, but not how fast claims are paid or the index grows. */
export function isClauseWaiting(draft: Draft, layer: ProgrammeLayer): boolean {
  const clause = clauseOf(draft, layer);
  return typeof layer.indexClause === "object" && (!draft.payout || clause?.rate === undefined);
}

export function layersOf(draft: Draft, tower: readonly ProgrammeLayer[]): ProgrammeLayer[] {
  return tower.map((layer) => (isClauseWaiting(draft, layer) ? { ...layer, indexClause: "none" } : layer));
}
