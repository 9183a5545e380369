import { InputError } from "../errors";
import { fromParts } from "./composite";
import { checkWeights } from "./discrete";
import { checkPartCount, weighing } from "./parts";
import type { Severity } from "./severity";

/** Each loss follows one of the severities, chosen with a probability in proportion to its weight. */
export function mixture(severities: readonly Severity[], weights: readonly number[]): Severity {
  if (severities.length === 0) throw new InputError("severities is empty: give at least one.");
  checkWeights("weights", weights, "severities", severities);
  checkPartCount(
    "severities",
    severities.reduce((count, { parts }) => count + parts.length, 0),
  );
  const largest = weights.reduce((most, weight) => Math.max(most, weight));
  const parts = severities.flatMap((severity, i) => weighing(Math.log(weights[i] / largest), severity.parts));
  return fromParts({ name: "mixture", parameters: { severities, weights } }, parts);
}
