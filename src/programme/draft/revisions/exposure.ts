// A table of exposure that is read, or read again, into a draft.
import type { Numbers } from "../../../cells/numbers";
import { sum } from "../../../core/numerics/arrays";
import type { ExposureTable } from "../../../readers/profile/read-exposure";
import { needsCurve } from "../../exposure";
import { EXPOSURE_FIELDS } from "../../fields/fields";
import type { Draft, PartDraft } from "../draft";
import type { Tables } from "../exposure";
import { isSame } from "../../fingerprint";
import { fromTo, type Revision } from "./revision";

function summaryOf(table: ExposureTable): Record<string, number> {
  if (table.kind === "events") {
    const { rates, means } = table;
    return { Events: rates.length, "Average annual loss": sum(rates.map((rate, i) => rate * means[i])) };
  }
  const sizes = table.kind === "profile" ? table.sumsInsured : table.limits.map(Number);
  const largest = sizes.reduce((most, size) => (size > most ? size : most), 0);
  return { Rows: table.premiums.length, Premium: sum(table.premiums), "Largest risk": largest };
}

/** Empty if the two are the same. */
export function tableChanges(before: ExposureTable, now: ExposureTable, numbers: Numbers): string[] {
  if (isSame(before, now)) return [];
  const [was, is] = [summaryOf(before), summaryOf(now)];
  const changes = Object.keys(is)
    .filter((label) => was[label] !== is[label])
    .map((label) => `${label}: ${fromTo({ kind: "amount" }, was[label], is[label], numbers)}.`);
  return changes.length > 0 ? changes : ["Some rows have other figures."];
}

/** Puts a table or a model in the place of one part of a draft's exposure, or after the last. */
export function withPart(
  { exposure }: Draft,
  tables: Tables,
  place: number,
  { table, ...now }: Pick<PartDraft, "source" | "model"> & { readonly table?: ExposureTable },
  income: number | undefined,
  numbers: Numbers,
): Revision {
  const { parts = [], volume } = exposure ?? {};
  const before = tables[place];
  // A curve of damage ratios is no severity in amounts. While a table has a question, nothing says that it is another kind.
  const isAlike = !before || !table || needsCurve(before) === needsCurve(table);
  const part = { ...(isAlike && parts[place]), ...now };
  const changes = before && table ? tableChanges(before, table, numbers) : [];
  if (changes.length > 0 && (part.lossRatio ?? part.curve) !== undefined)
    changes.push("It keeps your loss ratio and curve.");
  // What was said to stand for an earlier income was the table before.
  const isNew = place < parts.length && !(isSame(before, table) && isSame(parts[place].model, now.model));
  const standsFor = isNew && volume !== undefined ? income : volume;
  if (standsFor !== volume)
    changes.push(`${EXPOSURE_FIELDS.volume.label}: ${fromTo({ kind: "amount" }, volume, standsFor, numbers)}.`);
  return { members: { exposure: { ...exposure, parts: parts.toSpliced(place, 1, part), volume: standsFor } }, changes };
}
