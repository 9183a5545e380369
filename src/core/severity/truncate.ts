import { check, checkNonNegative } from "../checks";
import { InputError, show } from "../errors";
import { fromParts } from "./composite";
import { between } from "./parts";
import type { Severity } from "./severity";

/** X given lower < X ≤ upper. Losses of 0 are left out even when `lower` is 0. */
export function truncate(severity: Severity, lower = 0, upper = Infinity): Severity {
  checkNonNegative("lower", lower);
  if (!(upper > lower)) check(false, "upper", upper, `above lower (${show(lower)})`);
  const parts = between(severity.parts, lower, upper);
  if (parts.length === 0) {
    throw new InputError(
      `severity has no losses between lower (${show(lower)}) and upper (${show(upper)}). Widen the range.`,
    );
  }
  const parameters = { severity, lower: lower > 0 ? lower : undefined, upper: upper < Infinity ? upper : undefined };
  return fromParts({ name: "truncate", parameters }, parts);
}
