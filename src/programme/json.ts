import { showDate, FIRST_SERIAL_AMONG_YEARS } from "../cells/dates";
import type { Described } from "../core/description";
import { writeModel } from "../core/model-text/write";
import type { Programme } from "./programme";
import { isRecord } from "./schema";

const DAYS: readonly string[] = ["inception", "asAt", "date", "policyDate", "valuationDates"];

/** The programme as `xl-pricer rate` and `rateProgramme` take it, with a line for each entry of its lists. */
export function programmeJson(programme: Programme): string {
  const day = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(day)
      : typeof value === "number" && value >= FIRST_SERIAL_AMONG_YEARS
        ? showDate(value)
        : value;
  const plain = (key: string, value: unknown) => {
    if (isRecord(value) && "description" in value) return writeModel(value as unknown as Described);
    return value === Infinity ? "unlimited" : DAYS.includes(key) ? day(value) : value;
  };
  const lines = Object.entries(programme).flatMap(([key, given]: [string, unknown]) => {
    const value = plain(key, given);
    const isTable = Array.isArray(value) && value.some(isRecord);
    const text = isTable
      ? `[\n${value.map((entry) => `    ${JSON.stringify(entry, plain)}`).join(",\n")}\n  ]`
      : JSON.stringify(value, plain);
    return value === undefined ? [] : `  ${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}
