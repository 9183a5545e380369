import { checkLimit } from "../checks";
import { fromParts } from "./composite";
import { mapped } from "./parts";
import type { Severity } from "./severity";

/** min(X, limit). */
export function cap(severity: Severity, limit: number): Severity {
  checkLimit("limit", limit);
  const parts = mapped(severity.parts, (x) => Math.min(x, limit), [limit]);
  return fromParts({ name: "cap", parameters: { severity, limit } }, parts);
}
