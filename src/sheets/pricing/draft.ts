// The sheets of one programme while they are laid out.
import type { Programme } from "../../programme/programme";
import type { Rating } from "../../programme/rating";
import type { Sheet } from "../builder/sheet";
import type { InputTests } from "./input-tests";

/** In the order of their tabs. */
export const ROLES = ["Quote", "Decision", "Inputs", "Workings", "As-if losses", "Triangles", "Models"] as const;
export type Role = (typeof ROLES)[number];

export interface Draft {
  readonly programme: Programme;
  /** For what the pane chose where the programme is silent, such as the threshold. */
  readonly rating: Rating;
  readonly sheets: Readonly<Record<Role, Sheet>>;
  /** What the pane would refuse. While one of them fails, no layer has a price. */
  readonly refusals: InputTests;
  /** The usual ranges. */
  readonly oddities: InputTests;
  /** What the serial of a date must lose, to show the same day in this workbook. */
  readonly dateShift: number;
  /** The number format of amounts. */
  readonly amount: string;
}

/** Amounts in millions need decimals, and amounts in units none. */
export function amountFormat(amounts: readonly (number | string | undefined)[]): string {
  const smallest = Math.min(...amounts.map(Number).filter((amount) => amount > 0));
  return smallest >= 10_000 ? "#,##0" : smallest >= 100 ? "#,##0.0" : "#,##0.000";
}
