// What non-proportional treaties pay for known losses; Antal 1.2.3 and 4.2.
import { checkLosses, checkPositive, checkSameLength, checkWhole, MOST_LOSSES } from "../checks";
import {
  annualLimit,
  checkReinstatable,
  checkTreaty,
  refuseTiming,
  reinstatable,
  reinstatementCost,
  reinstatementRates,
  type Treaty,
} from "./treaty";

/** A remainder below this share of what it is left from is rounding: 0.1 and 0.2 use up 0.3. */
const ROUNDING = 1e-14;

function remainder(amount: number, used: number, whole: number): number {
  return whole === Infinity || amount - used > ROUNDING * whole ? amount - used : 0;
}

/** A deductible and a limit that successive amounts use up. */
class Account {
  limitLeft: number;
  private deductibleLeft: number;

  constructor(
    private readonly limit: number,
    private readonly deductible: number,
  ) {
    this.limitLeft = limit;
    this.deductibleLeft = deductible;
  }

  pay(amount: number): number {
    const kept = Math.min(amount, this.deductibleLeft);
    const paid = Math.min(remainder(amount, kept, kept && this.deductible), this.limitLeft);
    this.deductibleLeft -= kept;
    this.limitLeft = remainder(this.limitLeft, paid, this.limit);
    return paid;
  }
}

/** The places of each year's losses, in order. */
function byYear(losses: readonly number[], years?: readonly number[]): Iterable<number[]> {
  checkLosses(losses);
  if (years) checkSameLength("years", years, "losses", losses);
  const places = new Map<number | undefined, number[]>();
  for (let i = 0; i < losses.length; i++) {
    const earlier = places.get(years?.[i]);
    if (earlier) earlier.push(i);
    else places.set(years?.[i], [i]);
  }
  return places.values();
}

/**
 * The recovery of each loss, taken in the order given. Aggregates start afresh each year. Losses of one year with the
 * same event accumulate against the deductible and cover; an undefined event stands alone.
 */
export function xlRecoveries(
  losses: readonly number[],
  treaty: Treaty,
  { years, events }: { years?: readonly number[]; events?: readonly (string | number | undefined)[] } = {},
): number[] {
  checkTreaty(treaty);
  const { cover, deductible, aad = 0 } = treaty;
  if (events) checkSameLength("events", events, "losses", losses);
  // From a copy, which is laid out for fractions already: a new array of zeros would be copied again at the first.
  const recoveries = losses.slice().fill(0);
  for (const places of byYear(losses, years)) {
    const aggregate = new Account(annualLimit(treaty), aad);
    const accounts = events && new Map<unknown, Account>();
    for (const i of places) {
      const account = accounts?.get(events?.[i]) ?? new Account(cover, deductible);
      if (events?.[i] !== undefined) accounts?.set(events[i], account);
      recoveries[i] = aggregate.pay(account.pay(losses[i]));
    }
  }
  return recoveries;
}

export interface LedgerRow {
  readonly loss: number;
  readonly recovery: number;
  readonly reinstated: number;
  readonly reinstatementPremium: number;
  /** What the next loss can recover at most. */
  readonly coverLeft: number;
}

/** One year's losses in order, with the cover reinstated pro rata to the amount; Antal (4.5). */
export function reinstatementLedger(
  losses: readonly number[],
  treaty: Treaty & { /** The base premium. Default 1. */ readonly premium?: number },
): LedgerRow[] {
  const { cover, deductible, aad = 0, premium = 1 } = treaty;
  checkReinstatable(treaty);
  const rates = reinstatementRates(treaty);
  refuseTiming(treaty);
  checkPositive("premium", premium);
  checkLosses(losses);
  const aggregate = new Account(annualLimit(treaty), aad);
  const reserve = new Account(reinstatable(treaty), 0);
  let coversUsed = 0;
  return losses.map((loss) => {
    const recovery = aggregate.pay(new Account(cover, deductible).pay(loss));
    const reinstated = reserve.pay(recovery);
    const reinstatementPremium = premium * reinstatementCost(rates, coversUsed, (coversUsed += reinstated / cover));
    return { loss, recovery, reinstated, reinstatementPremium, coverLeft: Math.min(cover, aggregate.limitLeft) };
  });
}

/** The recovery of each loss when each year's `count` largest are ceded in full. Of equal losses, the earlier go first. */
export function largestClaims(losses: readonly number[], count: number, years?: readonly number[]): number[] {
  checkWhole("count", count, 1, MOST_LOSSES);
  const recoveries = losses.map(() => 0);
  for (const places of byYear(losses, years)) {
    // Sorting bare amounts is far quicker than sorting their places.
    const least = new Float64Array(places.map((i) => losses[i])).sort().at(-count) ?? 0;
    const largest = places.filter((i) => losses[i] >= least).sort((a, b) => losses[b] - losses[a]);
    for (const i of largest.slice(0, count)) recoveries[i] = losses[i];
  }
  return recoveries;
}
