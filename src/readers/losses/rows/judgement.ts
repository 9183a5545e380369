import type { Summary } from "../../table/labels";

/**
 * What an amount is, where it is not plainly a loss. A "year" heads the losses below it. A "doubt" has to be asked.
 * A "coincidence" and an amount with "no details" are losses that deserve a note.
 */
export type Judgement = Summary | "year" | "doubt" | "coincidence" | "no details";

/** By the index of the entry. */
export type Judgements = Map<number, Judgement>;

export function isNoLoss(judgement: Judgement | undefined): boolean {
  return judgement !== undefined && judgement !== "coincidence" && judgement !== "no details";
}
