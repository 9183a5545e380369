// The sheets of one programme while they are laid out.
import type { Programme } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import type { Sheet } from "../builder/sheet";
import type { Refusals } from "./refusals";

/** In the order of their tabs. */
export const ROLES = ["Quote", "Inputs", "Workings", "As-if losses", "Models"] as const;
export type Role = (typeof ROLES)[number];

export interface Draft {
  readonly programme: Programme;
  /** For what the pane chose where the programme is silent, such as the threshold. */
  readonly rating: Rating;
  readonly sheets: Readonly<Record<Role, Sheet>>;
  readonly refusals: Refusals;
  /** The number format of amounts. */
  readonly amount: string;
}

/** Whether years were observed, with losses or without. */
export function hasPast({ years, pastVolume }: Programme): boolean {
  return Boolean(years?.length || pastVolume);
}

/** Amounts in millions need decimals, and amounts in units none. */
export function amountFormat(amounts: readonly (number | string | undefined)[]): string {
  const smallest = Math.min(...amounts.map(Number).filter((amount) => amount > 0));
  return smallest >= 10_000 ? "#,##0" : smallest >= 100 ? "#,##0.0" : "#,##0.000";
}
