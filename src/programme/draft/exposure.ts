// A draft's exposure, with the tables that it points at, as a programme has it.
import { InputError, show } from "../../core/errors";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import { needsCurve, premiumsOf } from "../exposure";
import type { Exposure, ExposurePart } from "../programme";
import type { ExposureDraft, PartDraft } from "./draft";

/** The table of each part, if it has one and that is read. */
export type Tables = readonly (ExposureTable | undefined)[];

/** More than any submission has: a part is a class of business or a peril. */
export const MOST_PARTS = 20;

/** Premiums this close to the income are the same figure, rounded. */
const SAME_PREMIUM = 1e-3;

/** The premium income over the tables' premiums, where both are known and they differ. */
export function growthOf(tables: Tables, income: number | undefined): number | undefined {
  const growth = (income ?? 0) / premiumsOf(tables);
  return growth > 0 && growth < Infinity && Math.abs(growth - 1) > SAME_PREMIUM ? growth : undefined;
}

export function exposureOf(draft: ExposureDraft, tables: Tables, income: number | undefined): Exposure {
  const whose = (i: number) => (draft.parts.length > 1 ? `part ${i + 1} of the exposure` : "the exposure");
  const parts = draft.parts.map((part, i) => partOf(part, tables[i], whose(i)));
  return { parts, volume: income && volumeOf(draft, tables, income) };
}

function volumeOf({ volume, scaled }: ExposureDraft, tables: Tables, income: number): Exposure["volume"] {
  const premiums = premiumsOf(tables);
  if (volume !== undefined || scaled === false || premiums === 0) return volume;
  if (growthOf(tables, income) === undefined) return premiums === income ? "premiums" : income;
  if (scaled) return "premiums";
  throw new InputError(`Say whether the exposure is to be scaled to the premium income (${show(income)}).`);
}

function partOf({ model, lossRatio, curve }: PartDraft, table: ExposureTable | undefined, whose: string): ExposurePart {
  if (model) return model;
  if (!table) throw new InputError(`The table of ${whose} is not read yet, or has an open question.`);
  if (table.kind === "events") return { table };
  const needed = <T>(value: T | undefined, what: string): T => {
    if (value === undefined) throw new InputError(`Enter ${what} of ${whose}.`);
    return value;
  };
  return {
    table,
    ...(!table.lossRatios && { lossRatio: needed(lossRatio, "the loss ratio") }),
    ...(!table.curves && { curve: needed(curve, needsCurve(table) ? "the curve" : "the severity") }),
  };
}
