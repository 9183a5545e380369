import type { Numbers } from "../../../cells/numbers";
import type { Field } from "../../fields/field";
import type { Draft } from "../draft";

/** What reading a table again does to a draft, and the same for people to read. */
export interface Revision {
  readonly members: Partial<Draft>;
  readonly changes: readonly string[];
}

/**
 * A table that the user has `selected` sets all that it states. One that was `edited` where it stands sets only what
 * was edited, so that a figure which the user typed over stays.
 */
export type Occasion = "selected" | "edited";

export function isTaken(occasion: Occasion, isEdited: boolean, stated: unknown): boolean {
  return isEdited || (occasion === "selected" && stated !== undefined);
}

/** "6.6% → 7%". */
export function fromTo({ kind }: Pick<Field, "kind">, before: unknown, now: unknown, numbers: Numbers): string {
  const show = (value: unknown): string => {
    if (Array.isArray(value)) return value.map(show).join("; ");
    if (typeof value === "number")
      return kind === "percentage" ? `${numbers.exact(100 * value)}%` : numbers.amount(value);
    if (typeof value === "object" && value !== null) return Object.values(value).filter(Boolean).map(show).join(" ");
    return typeof value === "string" ? value : "none";
  };
  return `${show(before)} → ${show(now)}`;
}
