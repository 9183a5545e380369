import { checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { numbersOf, sum } from "../numerics/arrays";
import { invertGrowth } from "../numerics/log-newton";
import type { Work } from "../work";
import { mergeAtomsInSteps } from "./atoms";
import { BetaEvent, betaSize } from "./beta-event";
import { fromParts } from "./composite";
import { DEEP_TAIL, EventSum } from "./event-sum";
import { GRAIN, type Law } from "./law";
import type { Part, Severity } from "./severity";
import { Stretch } from "./stretch";

/** An event loss table: one entry for each event in every list. */
export interface EventTable {
  /** How often each event occurs in a year. */
  readonly rates: readonly number[];
  readonly means: readonly number[];
  /** The standard deviation of each event's loss. Without them, every event costs its mean. */
  readonly sds?: readonly number[];
  /** The most that each event can cost; needed where the deviation is above 0. */
  readonly exposures?: readonly number[];
}

/** One pass over this many events with a deviation takes a quarter of a second, and cannot be paused. */
const MOST_UNCERTAIN_EVENTS = 250_000;
const EVENTS_PER_STEP = 16_384;
/** A deviation under this share of the mean moves no price, and the event costs its mean. */
const NARROWEST = 1e-8;
/** Between these, no density or square of an amount leaves the range of numbers. */
const AMOUNTS = { least: 1e-30, most: 1e30 };
/** Under this share of a typical mean, an event table is seldom asked anything, so it is not prepared there. */
const LOWEST_PREPARED = 1 / 256;

/**
 * The loss of an event drawn from the table by its rate: its exposure times a beta with its mean and deviation.
 * `place` says where a faulty event stands.
 */
export function* eltInSteps(table: EventTable, place = (event: number) => ` in row ${event + 1}`): Work<Severity> {
  checkTable(table, place);
  yield 0;
  const { rates, means, sds, exposures } = table;
  const isUncertain = (i: number) => sds !== undefined && sds[i] > NARROWEST * means[i];
  const certainRates = numbersOf(rates.length, (i) => (isUncertain(i) ? 0 : rates[i]));
  const uncertainRate = sum(numbersOf(rates.length, (i) => (isUncertain(i) ? rates[i] : 0)));
  yield 0;
  const events: BetaEvent[] = [];
  for (let i = 0; sds && exposures && i < rates.length; i++) {
    if (i % EVENTS_PER_STEP === 0) yield i / rates.length;
    if (!(rates[i] > 0 && isUncertain(i))) continue;
    if (events.push(new BetaEvent(rates[i] / uncertainRate, means[i], sds[i], exposures[i])) <= MOST_UNCERTAIN_EVENTS)
      continue;
    throw new InputError(
      `sds gives more than ${show(MOST_UNCERTAIN_EVENTS)} events a deviation, which is the limit. Leave out the ` +
        "events whose exposure is under the deductible.",
    );
  }
  const parts: Part[] = [];
  const certainRate = sum(certainRates);
  if (certainRate > 0)
    parts.push({ logWeight: Math.log(certainRate), shape: yield* mergeAtomsInSteps(means, certainRates) });
  if (events.length > 0) {
    const losses = new EventSum(events);
    const typical = Math.exp(sum(events.map(({ weight, mean }) => weight * Math.log(mean))));
    const shape = new Stretch(new EventLaw(losses, typical, 0), 0, losses.maximum, true);
    parts.push({ logWeight: Math.log(uncertainRate), shape });
  }
  return fromParts({ name: "elt", parameters: { rates, means, sds, exposures } }, parts);
}

function checkTable({ rates, means, sds, exposures }: EventTable, place: (event: number) => string): void {
  if (rates.length === 0) throw new InputError("rates has no event: give at least one rate above 0.");
  for (const [name, list] of Object.entries({ rates, means, sds, exposures })) {
    if (!list) continue;
    checkSameLength(name, list, "rates", rates);
    const bad = list.findIndex((value) => !(value >= 0 && value < Infinity));
    if (bad >= 0) throw new InputError(`${name}: ${show(list[bad])}${place(bad)} must be 0 or more.`);
  }
  const total = sum(rates);
  if (!(total > 0 && total < Infinity)) throw new InputError("rates must have a finite sum above 0.");
  means.forEach((mean, i) => {
    const fault = faultOf(mean, sds?.[i] ?? 0, exposures?.[i] ?? 0);
    if (fault) throw new InputError(fault(place(i)));
  });
}

function faultOf(mean: number, sd: number, exposure: number): ((place: string) => string) | undefined {
  if (exposure === 0) {
    if (sd === 0) return undefined;
    return (place) =>
      `exposures is missing for the event${place}, which has a deviation in sds. Give the most that it can cost.`;
  }
  if (mean > exposure) {
    return (place) =>
      `means: ${show(mean)}${place} is above the event's exposure (${show(exposure)}). Check the order and the ` +
      "units of the columns.";
  }
  if (sd === 0) return undefined;
  if (!(sd * sd < mean * (exposure - mean) && betaSize(mean, sd, exposure) > 0)) {
    return (place) =>
      `sds: ${show(sd)}${place} is too large. A loss with a mean of ${show(mean)} and an exposure of ` +
      `${show(exposure)} has a deviation under ${show(Math.sqrt(mean * (exposure - mean)))}. Correct the row.`;
  }
  if (mean >= AMOUNTS.least && exposure <= AMOUNTS.most) return undefined;
  return (place) => `means and exposures${place} must lie from ${AMOUNTS.least} to ${AMOUNTS.most}. Change the unit.`;
}

/** The excess over `from` of the events that have a deviation. */
class EventLaw implements Law {
  readonly tailIndex = Infinity;
  private reached?: number;

  constructor(
    private readonly losses: EventSum,
    private readonly typical: number,
    private readonly from: number,
  ) {}

  get grain(): number {
    return GRAIN * this.from;
  }

  get size(): number {
    return this.losses.events.length;
  }

  hazard(t: number): number {
    const { losses, from } = this;
    if (t === 0) return 0;
    if (from + t >= losses.maximum) return Infinity;
    const left = losses.survival(from + t);
    if (left <= DEEP_TAIL) return Math.max(losses.logSurvival(from) - losses.logSurvival(from + t), 0);
    return from === 0 && left < 0.9 ? -Math.log(left) : Math.log1p(losses.mass(from, t) / left);
  }

  survival(t: number): number {
    const reached = (this.reached ??= this.losses.survival(this.from));
    if (reached * reached < DEEP_TAIL) return Math.exp(-this.hazard(t));
    // The logs of the deep tail take a pass over all events, and only a tilt or a truncation has a use for them.
    const left = this.losses.survival(this.from + t);
    return left > DEEP_TAIL ? Math.min(left / reached, 1) : 0;
  }

  rate(t: number): number {
    return this.losses.rate(this.from + t);
  }

  reach(hazard: number): number {
    const room = this.losses.maximum - this.from;
    const growth = (t: number) => {
      const value = this.hazard(t);
      return { value, elasticity: (t * this.rate(t)) / value };
    };
    return Math.min(invertGrowth(growth, hazard, Math.min(Math.max(this.typical, this.from), room / 2)), room);
  }

  beyond(t: number): Law {
    return new EventLaw(this.losses, this.typical, this.from + t);
  }

  mean(width: number): number {
    return this.moment(1, width);
  }

  secondMoment(width: number): number {
    return this.moment(2, width);
  }

  kinks(): Float64Array {
    return this.losses.kinks.map((amount) => amount - this.from);
  }

  prepare(start: number, end: number): Work<void> {
    const { losses, from, typical } = this;
    return losses.prepare(Math.max(from + start, LOWEST_PREPARED * Math.min(typical, from + end)), from + end);
  }

  /** NaN in the deep tail, where the stretch integrates the hazard instead. */
  private moment(order: 1 | 2, width: number): number {
    const reached = (this.reached ??= this.losses.survival(this.from));
    return reached > DEEP_TAIL ? this.losses.layerMoment(order, width, this.from) / reached : NaN;
  }
}
