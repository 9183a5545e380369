// Exposure rating of policies as they are written, with attachments and shares.
import { checkSameLength } from "../checks";
import type { CollectiveModel } from "../collective-model";
import { InputError, show } from "../errors";
import { cap } from "../severity/cap";
import { layer } from "../severity/layer";
import { requireMoment } from "../severity/layer-moments";
import { scale } from "../severity/scale";
import type { Severity } from "../severity/severity";
import { truncate } from "../severity/truncate";
import { positiveMean } from "../severity/values";
import { finish, type Work } from "../work";
import { combineRates } from "./combine";
import { curveReader, inAmounts, LARGEST_DAMAGE, type Curve } from "./curves";
import { bandLosses, modelSize, type Profile } from "./profile";

/** Policies, or bands of them: one entry for each in every list. Premiums are for the share, the amounts at 100%. */
export interface Policies extends Profile {
  /** `Infinity` for an unlimited policy. */
  readonly limits: readonly number[];
  /** The loss from the ground up; for a policy with a value, its curve. */
  readonly severities: readonly Curve[];
  readonly attachments?: readonly number[];
  /** 1 by default. */
  readonly shares?: readonly number[];
  /** The sum insured or PML; 0 for a policy whose severity is in amounts. */
  readonly values?: readonly number[];
}

interface Policy {
  readonly limit: number;
  readonly severity: Curve;
  readonly attachment: number;
  readonly share: number;
  readonly value: number;
}

/** A severity that ends where a curve may, under a limit this many times as large, is a curve too. */
const FAR_ABOVE_A_CURVE = 1000;
/** What multiplying a value by a curve may have added to the largest loss. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * The Poisson model of the losses that the policies pay: share·min(limit, (X − attachment)⁺), where that is above 0,
 * as often as premium·lossRatio needs.
 */
export function policyModel(policies: Policies): CollectiveModel {
  return finish(policyModelInSteps(policies));
}

/** `place` says where a faulty policy stands. */
export function* policyModelInSteps(
  policies: Policies,
  place = (policy: number) => ` in row ${policy + 1}`,
): Work<CollectiveModel> {
  const { limits, premiums, severities, attachments, shares, values } = policies;
  const losses = bandLosses(policies, "limits", limits);
  for (const [name, list] of Object.entries({ severities, attachments, shares, values }))
    if (list) checkSameLength(name, list, "limits", limits);
  const checkCurve = curveReader("severities");
  const count = modelSize("limits");
  // A list of single policies repeats its terms, and equal policies are one band.
  const bands: { paid: Severity; mean: number; loss: number }[] = [];
  const known = new Map<Curve, Map<string, (typeof bands)[number]>>();
  for (let i = 0; i < limits.length; i++) {
    yield i / limits.length;
    if (premiums[i] === 0) continue;
    const [limit, severity] = [limits[i], severities[i]];
    const policy = {
      limit,
      severity,
      attachment: attachments?.[i] ?? 0,
      share: shares?.[i] ?? 1,
      value: values?.[i] ?? 0,
    };
    const alike = known.get(severity) ?? new Map<string, (typeof bands)[number]>();
    known.set(severity, alike);
    const terms = `${limit} ${policy.attachment} ${policy.share} ${policy.value}`;
    let band = alike.get(terms);
    if (!band) {
      checkPolicy(policy, () => place(i));
      if (policy.value > 0) checkCurve(severity, policy.value);
      const paid = paidBy(policy, () => place(i));
      count(paid);
      requireMoment(paid, 1);
      band = { paid, mean: positiveMean(paid, Infinity), loss: 0 };
      alike.set(terms, band);
      bands.push(band);
    }
    band.loss += losses[i];
  }
  if (bands.length === 0) throw new InputError("premiums has no premium above 0 beside a limit.");
  return combineRates(
    bands.map(({ loss, mean }) => loss / mean),
    bands.map(({ paid }) => paid),
  );
}

function checkPolicy({ limit, severity, attachment, share, value }: Policy, place: () => string): void {
  const require = (holds: boolean, name: string, given: number, requirement: string) => {
    if (!holds) throw new InputError(`${name}: ${show(given)} for the policy${place()} must be ${requirement}.`);
  };
  require(attachment >= 0 && attachment < Infinity, "attachments", attachment, "0 or more");
  require(share > 0 && share <= 1, "shares", share, "above 0 and at most 1 (100%)");
  require(value >= 0 && value < Infinity, "values", value, "0 or more");
  if (value > 0) return;
  require(severity !== 0, "severities", 0, "a severity, or a Swiss Re c above 0; a blank cell counts as 0");
  if (typeof severity === "number" || isDamageRatio(severity, limit)) {
    throw new InputError(
      `values is missing for the policy${place()}, whose severity is a curve of damage ratios. Give the sum insured ` +
        "or PML at 100%.",
    );
  }
}

function isDamageRatio({ description, maximum }: Severity, limit: number): boolean {
  if (description.parameters.sumInsured === 1) return true;
  return maximum <= LARGEST_DAMAGE && limit < Infinity && limit > FAR_ABOVE_A_CURVE * LARGEST_DAMAGE;
}

/** What the policy pays for a loss that it pays at all, in the fewest wrappers. */
function paidBy({ limit, severity, attachment, share, value }: Policy, place: () => string): Severity {
  const loss = typeof severity === "number" || value > 0 ? inAmounts(severity, value) : severity;
  if (!(loss.maximum * (1 - ROUNDING) > attachment)) {
    throw new InputError(
      `attachments: no loss can reach the policy${place()}, which has premium. It attaches at ${show(attachment)}, ` +
        `and its largest loss is ${show(loss.maximum)}. Give limits, attachments and values at 100%, or leave it out.`,
    );
  }
  const hasSmallLosses = attachment > 0 || loss.parts.some(({ shape }) => "amounts" in shape && shape.amounts[0] === 0);
  let paid = hasSmallLosses ? truncate(loss, attachment) : loss;
  if (attachment > 0) paid = layer(paid, limit, attachment);
  else if (limit < paid.maximum) paid = cap(paid, limit);
  return share < 1 ? scale(paid, share) : paid;
}
