import { checkPositive } from "../checks";
import { InputError, show } from "../errors";
import { fromParts } from "./composite";
import { between, checkPartCount, logTotal, weighing } from "./parts";
import type { Severity } from "./severity";

/** `body` up to the threshold. Its remaining probability follows `tail`, given that it is above the threshold. */
export function splice(body: Severity, threshold: number, tail: Severity): Severity {
  checkPositive("threshold", threshold);
  const remaining = logTotal(between(body.parts, threshold, Infinity));
  const above = between(tail.parts, threshold, Infinity);
  if (above.length === 0 && remaining > -Infinity) {
    throw new InputError(`tail has no losses above threshold (${show(threshold)}). Lower it, or take another tail.`);
  }
  const parts = [...between(body.parts, -Infinity, threshold), ...weighing(remaining, above)];
  checkPartCount("body and tail", parts.length);
  return fromParts({ name: "splice", parameters: { body, threshold, tail } }, parts);
}
