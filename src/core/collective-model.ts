import type { Frequency } from "./frequency/frequency";
import type { Severity } from "./severity/severity";

/** The frequency counts all losses that the severity describes. */
export interface CollectiveModel {
  readonly frequency: Frequency;
  readonly severity: Severity;
}
