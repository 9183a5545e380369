import type { WarningCode } from "../../../programme/rating";
import { ROUNDING } from "../../../programme/rounding";
import type { Term } from "../formulas";

/** A warning of programme/warnings as formulas. */
export interface Check {
  readonly isOpen: string;
  /** What to say while it is open. */
  readonly message: string;
}

/** Each code has an entry, so that the compiler finds a warning that the sheets lack. It is nothing where no input could open it. */
export type Checks<Code extends WarningCode = WarningCode> = Readonly<Record<Code, Check | undefined>>;

/** Open while either is. The first has the word. */
export function either(first: Check | undefined, second: Check | undefined): Check | undefined {
  if (!first || !second) return first ?? second;
  return {
    isOpen: `OR(${first.isOpen},${second.isOpen})`,
    message: `IF(${first.isOpen},${first.message},${second.message})`,
  };
}

export function isUnder(amount: Term, other: Term): string {
  return `${amount}<${other}*(1-${ROUNDING})`;
}

/** Stands for the top of an unlimited cover. */
const BEYOND_ALL = "1E+300";

/** The top of a layer, or of each in a column. */
export function topOf(cover: Term, deductible: Term): string {
  return `IF(ISNUMBER(${cover}),${cover}+${deductible},${BEYOND_ALL})`;
}
