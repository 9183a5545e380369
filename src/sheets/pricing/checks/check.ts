import type { WarningCode } from "../../../programme/rating";
import { ROUNDING } from "../../../programme/warnings/rounding";
import type { Term } from "../formulas";

/** A warning of programme/warnings as formulas. */
export interface Check {
  readonly isOpen: string;
  /** What to say while it is open. */
  readonly message: string;
}

/** A programme has no check that its data could never open. */
export type Checks = Partial<Record<WarningCode, Check>>;

export function isUnder(amount: Term, other: Term): string {
  return `${amount}<${other}*(1-${ROUNDING})`;
}

/** Stands for the top of an unlimited cover. */
const BEYOND_ALL = "1E+300";

/** The top of a layer, or of each in a column. */
export function topOf(cover: Term, deductible: Term): string {
  return `IF(ISNUMBER(${cover}),${cover}+${deductible},${BEYOND_ALL})`;
}
