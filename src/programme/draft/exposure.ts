// A profile, a list of policies or an event table, as the exposure model of the year priced.
import { InputError, show } from "../../core/errors";
import { eventTableModel } from "../../core/exposure/event-table";
import { policyModel } from "../../core/exposure/policies";
import { exposureModel } from "../../core/exposure/property";
import { readSeverity } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";
import { sum } from "../../core/numerics/arrays";
import type { ExposureTable } from "../../readers/profile/read-exposure";
import type { Programme } from "../programme";
import { amountOf } from "../tower";
import type { ExposureDraft } from "./draft";

export type Exposure = NonNullable<Programme["exposure"]>;

/** Premiums this close to the income are the same figure, rounded. */
const SAME_PREMIUM = 1e-3;

/** The premium income over the table's premiums, where both are known and they differ. */
export function growthOf(table: ExposureTable | undefined, income: number | undefined): number | undefined {
  if (!table || table.kind === "events" || income === undefined) return undefined;
  const growth = income / sum(table.premiums);
  return Math.abs(growth - 1) > SAME_PREMIUM ? growth : undefined;
}

export function exposureOf(
  draft: ExposureDraft,
  table: ExposureTable | undefined,
  income: number | undefined,
): Exposure {
  if (draft.model) {
    readSeverity(draft.model.severity);
    return draft.model;
  }
  if (!table) throw new InputError("The exposure is not read yet, or has an open question.");
  const { frequency, severity } = modelOf(draft, table);
  const growth = growthOf(table, income);
  if (growth !== undefined && draft.scaled === undefined) {
    throw new InputError(`Say whether the exposure is to be scaled to the premium income (${show(income ?? 0)}).`);
  }
  return { frequency: frequency.mean * (draft.scaled ? (growth ?? 1) : 1), severity: writeModel(severity) };
}

function modelOf({ lossRatio, curve }: ExposureDraft, table: ExposureTable) {
  if (table.kind === "events") return eventTableModel(table);
  const { premiums } = table;
  const forAll = <T>(value: T | undefined, what: string): T[] => {
    if (value === undefined) throw new InputError(`Enter ${what} of the exposure.`);
    return premiums.map(() => value);
  };
  const lossRatios = table.lossRatios ?? forAll(lossRatio, "the loss ratio");
  const curves =
    table.curves ??
    forAll(typeof curve === "string" ? readSeverity(curve) : curve, needsCurve(table) ? "the curve" : "the severity");
  if (table.kind === "profile") return exposureModel({ sumsInsured: table.sumsInsured, premiums, lossRatios, curves });
  return policyModel({ ...table, limits: table.limits.map(amountOf), lossRatios, severities: curves });
}

/** Whether losses are shares of a sum insured, as in property, or amounts, as in liability. */
export function needsCurve(table: ExposureTable): boolean {
  return table.kind === "profile" || (table.kind === "policies" && table.values !== undefined);
}
