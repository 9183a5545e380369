import { check, checkPositive } from "../checks";
import { fromParts } from "./composite";
import { mapped, staysFinite } from "./parts";
import type { Severity } from "./severity";

/** factor·X. */
export function scale(severity: Severity, factor: number): Severity {
  checkPositive("factor", factor);
  const times = (x: number) => factor * x;
  check(
    staysFinite(severity.parts, times, factor),
    "factor",
    factor,
    "nearer 1, to keep losses in the range of numbers",
  );
  return fromParts({ name: "scale", parameters: { severity, factor } }, mapped(severity.parts, times, [], factor));
}
