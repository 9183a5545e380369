// What treaties pay for known losses.
import { checkSameLength } from "../../core/checks";
import { asIfYears as yearByYear } from "../../core/treaty/as-if-years";
import * as proportional from "../../core/treaty/proportional";
import * as recoveries from "../../core/treaty/recoveries";
import type { Treaty } from "../../core/treaty/treaty";
import { checked } from "../boundary";
import { blankAs, label, limit, list, number, numbers, optional, orNone } from "../kinds";
import { record } from "../record";
import { chargedMembers, chargedTreaty, losses, slipTerms, treaty } from "../terms";

/** One entry of each list for each loss. */
interface Groups {
  readonly years?: readonly (number | string)[];
  readonly events?: readonly (number | string | undefined)[];
}

const years = orNone(list(label));
const groups = optional(record<Groups>({ years, events: orNone(list(blankAs(undefined, label))) }));
const ledgerTreaty = record<recoveries.LedgerTreaty>({ ...chargedMembers, premium: optional(number) }, slipTerms);

/**
 * The recovery of each loss, taken in the order given. Aggregates start afresh each year. Losses of one year with the
 * same event accumulate against the deductible and cover; a loss without an event stands alone.
 */
function recoveriesOf(losses: readonly number[], treaty: Treaty, { years, events }: Groups = {}) {
  if (events) checkSameLength("events", events, "losses", losses);
  return recoveries.xlRecoveriesInSteps(losses, treaty, years, events && ((place) => events[place]));
}

export const xlRecoveries = checked(recoveriesOf, { losses }, { treaty }, { groups });
export const reinstatementLedger = checked(recoveries.reinstatementLedger, { losses }, { treaty: ledgerTreaty });
export const largestClaims = checked(recoveries.largestClaimsInSteps, { losses }, { count: number }, { years });
export const asIfYears = checked(
  yearByYear,
  { losses },
  { lossYears: numbers },
  { years: numbers },
  { treaty: chargedTreaty },
);
export const quotaShare = checked(
  proportional.quotaShare,
  { premium: number },
  { loss: number },
  { share: number },
  { commissionRate: orNone(number) },
);
export const surplusShare = checked(
  proportional.surplusShare,
  { sumInsured: number },
  { retention: number },
  { lines: optional(limit) },
);
