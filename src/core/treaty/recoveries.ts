// What non-proportional treaties pay for known losses; Antal 1.2.3 and 4.2.
import { checkLosses, checkPositive, checkSameLength, checkWhole, MOST_LOSSES } from "../checks";
import { numbersOf } from "../numerics/arrays";
import type { Work } from "../work";
import { Grouping, type Key } from "./groups";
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

/** A year is known by its number or its name. */
type Years = readonly (number | string)[] | undefined;
type EventName = string | number | undefined;

/** Gives the key of each loss's year. */
function yearKeys(losses: readonly number[], years: Years): (place: number) => Key {
  checkLosses(losses);
  if (years) checkSameLength("years", years, "losses", losses);
  return (place) => [years?.[place]];
}

/**
 * The recovery of each loss, taken in the order given. Aggregates start afresh each year. Losses of one year with the
 * same event accumulate against the deductible and cover; an undefined event stands alone.
 */
export function* xlRecoveriesInSteps(
  losses: readonly number[],
  treaty: Treaty,
  years: Years,
  eventOf?: (place: number) => EventName,
): Work<number[]> {
  checkTreaty(treaty);
  const { cover, deductible, aad = 0 } = treaty;
  const yearKey = yearKeys(losses, years);
  const recoveries = numbersOf(losses.length, (place) => new Account(cover, deductible).pay(losses[place]));
  const groups = new Grouping(losses.length);
  if (eventOf) {
    const eventKey = (place: number) => {
      const event = eventOf(place);
      return event === undefined ? [undefined, place] : [event, years?.[place]];
    };
    yield* groups.forEach(eventKey, (places) => {
      const layer = new Account(cover, deductible);
      for (const place of places) recoveries[place] = layer.pay(losses[place]);
    });
  }
  yield* groups.forEach(yearKey, (places) => {
    const aggregate = new Account(annualLimit(treaty), aad);
    for (const place of places) recoveries[place] = aggregate.pay(recoveries[place]);
  });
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

export type LedgerTreaty = Treaty & { /** The base premium. Default 1. */ readonly premium?: number };

/** One year's losses in order, with the cover reinstated pro rata to the amount; Antal (4.5). */
export function reinstatementLedger(losses: readonly number[], treaty: LedgerTreaty): LedgerRow[] {
  return [...ledgerRows(losses, treaty)];
}

export function* ledgerRows(losses: readonly number[], treaty: LedgerTreaty): Iterable<LedgerRow> {
  const { cover, deductible, aad = 0, premium = 1 } = treaty;
  checkReinstatable(treaty);
  const rates = reinstatementRates(treaty);
  refuseTiming(treaty);
  checkPositive("premium", premium);
  checkLosses(losses);
  const aggregate = new Account(annualLimit(treaty), aad);
  const reserve = new Account(reinstatable(treaty), 0);
  let coversUsed = 0;
  for (const loss of losses) {
    const recovery = aggregate.pay(new Account(cover, deductible).pay(loss));
    const reinstated = reserve.pay(recovery);
    const reinstatementPremium = premium * reinstatementCost(rates, coversUsed, (coversUsed += reinstated / cover));
    yield { loss, recovery, reinstated, reinstatementPremium, coverLeft: Math.min(cover, aggregate.limitLeft) };
  }
}

/** The recovery of each loss when each year's `count` largest are ceded in full. Of equal losses, the earlier go first. */
export function* largestClaimsInSteps(losses: readonly number[], count: number, years?: Years): Work<number[]> {
  checkWhole("count", count, 1, MOST_LOSSES);
  const yearKey = yearKeys(losses, years);
  const recoveries = losses.slice();
  yield* new Grouping(losses.length).forEach(yearKey, (places) => {
    if (places.length <= count) return;
    const ceded = new Float64Array(places)
      .map((place) => losses[place])
      .sort()
      .subarray(-count);
    const least = ceded[0];
    let equalsLeft = ceded.lastIndexOf(least) + 1;
    for (const place of places) {
      if (losses[place] < least || (losses[place] === least && equalsLeft-- <= 0)) recoveries[place] = 0;
    }
  });
  return recoveries;
}
