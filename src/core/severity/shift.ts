import { check, checkFinite } from "../checks";
import { show } from "../errors";
import { fromParts } from "./composite";
import { mapped, staysFinite } from "./parts";
import type { Severity } from "./severity";

/** X + amount. The amount may be negative while no loss becomes so. */
export function shift(severity: Severity, amount: number): Severity {
  checkFinite("amount", amount);
  const lowest = severity.quantile(0);
  if (lowest + amount < 0) {
    check(false, "amount", amount, `at least ${show(0 - lowest)}, or losses turn negative. To deduct it, take a layer`);
  }
  const plus = (x: number) => x + amount;
  check(staysFinite(severity.parts, plus), "amount", amount, "smaller, to keep losses in the range of numbers");
  return fromParts({ name: "shift", parameters: { severity, amount } }, mapped(severity.parts, plus, []));
}
