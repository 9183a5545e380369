import type { LossList } from "../readers/losses/loss-list";
import type { Settings } from "./settings";

/** The years in which losses were watched for, and the year that is priced. */
export interface Period {
  readonly years: readonly number[];
  readonly first: number;
  readonly last: number;
  readonly treaty: number;
}

/** The years of the first and the last loss, if the list has years. */
export function lossSpan({ years = [] }: LossList): { first: number; last: number } | undefined {
  let [first, last] = [Infinity, -Infinity];
  for (const year of years) if (year !== null) [first, last] = [Math.min(first, year), Math.max(last, year)];
  return first <= last ? { first, last } : undefined;
}

/** The user may add years without losses at either end, but every loss stays inside. */
export function periodOf(
  list: LossList,
  { firstYear, lastYear, treatyYear }: Pick<Settings, "firstYear" | "lastYear" | "treatyYear">,
): Period | undefined {
  const span = lossSpan(list);
  if (!span) return undefined;
  const first = Math.min(firstYear ?? Infinity, span.first);
  const last = Math.max(lastYear ?? -Infinity, span.last);
  const years = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return { years, first, last, treaty: Math.max(treatyYear ?? 0, last + 1) };
}
