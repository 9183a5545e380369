// The laws of a severity whose survival is raised to a power, between two of its breakpoints.
import { invertGrowth } from "../numerics/log-newton";
import type { Work } from "../work";
import { GRAIN, slopesOf, type Law } from "./law";
import { logAdd, logSum } from "./log-sums";
import type { Stretch } from "./stretch";
import { StretchSum } from "./stretch-sum";

/** Under this, a sum of probabilities may have lost terms to underflow, and their logs are added up instead. */
const UNDERFLOW = 1e-200;
/** The log of the share of a tail under which a stretch that falls faster than the heaviest no longer matters. */
const LOG_NEGLIGIBLE = Math.log(1e-15);

/** From this power on, a survival that a law has dropped as under 1e-100 stays under 1e-25, and is dropped too. */
const LEAST_DROPPING_POWER = 0.25;

/** The law whose hazard is `power` times another's. */
export function tiltedLaw(law: Law, power: number): Law {
  return law.tilted?.(power) ?? new MultipliedLaw(law, power);
}

class MultipliedLaw implements Law {
  readonly tailIndex: number;
  readonly grain?: number;
  readonly size?: number;
  readonly nesting?: number;

  constructor(
    private readonly law: Law,
    private readonly power: number,
  ) {
    this.tailIndex = power * law.tailIndex;
    this.grain = law.grain;
    this.size = law.size;
    this.nesting = law.nesting;
  }

  hazard(t: number): number {
    return this.power * this.law.hazard(t);
  }

  survival(t: number): number {
    const isDropped = this.power >= LEAST_DROPPING_POWER && this.law.survival?.(t) === 0;
    return isDropped ? 0 : Math.exp(-this.hazard(t));
  }

  rate(t: number): number {
    return this.power * this.law.rate(t);
  }

  reach(hazard: number): number {
    const own = hazard / this.power;
    return own > 0 && own < Infinity ? this.law.reach(own) : own;
  }

  beyond(t: number): Law {
    return new MultipliedLaw(this.law.beyond(t), this.power);
  }

  tilted(power: number): Law {
    return new MultipliedLaw(this.law, this.power * power);
  }

  slopes(t: number): readonly [number, number] {
    const [least, most] = slopesOf(this.law, t);
    return [this.power * least, this.power * most];
  }

  *prepare(start: number, end: number): Work<void> {
    if (this.law.prepare) yield* this.law.prepare(start, end);
  }
}

export interface WeightedStretch {
  readonly logWeight: number;
  readonly shape: Stretch;
}

/** Stretches that may overlap, with their probabilities as logs. */
export class Overlay {
  readonly size: number = 0;
  readonly nesting: number = 0;
  readonly tailIndex: number = Infinity;
  private readonly sum?: StretchSum;

  constructor(readonly parts: readonly WeightedStretch[]) {
    for (const { shape } of parts) {
      this.size += shape.law.size ?? 0;
      this.nesting = Math.max(this.nesting, shape.law.nesting ?? 0);
      this.tailIndex = Math.min(this.tailIndex, shape.tailIndex);
    }
    if (parts.length > 1)
      this.sum = new StretchSum(parts.map(({ logWeight, shape }) => ({ weight: Math.exp(logWeight), stretch: shape })));
  }

  logMass(from: number, width: number): number {
    if (!(width > 0)) return -Infinity;
    const mass = this.sum?.mass(from, width) ?? 0;
    if (mass > UNDERFLOW) return Math.log(mass);
    return logSum(this.parts, ({ logWeight, shape }) => logWeight + shape.logMass(from, width));
  }

  logDensity(amount: number): number {
    const density = this.sum?.density(amount) ?? 0;
    if (density > UNDERFLOW) return Math.log(density);
    return logSum(this.parts, ({ logWeight, shape }) => logWeight + shape.logDensity(amount));
  }

  /** In the endless tail: bounds on the slope of the hazard by ln(x − from), from x = from + t on. */
  slopes(from: number, t: number): readonly [number, number] {
    const logTail = this.logMass(from + t, Infinity);
    let [least, most] = [Infinity, 0];
    for (const { logWeight, shape } of this.parts) {
      if (shape.high < Infinity) continue;
      const [low, high] = slopesOf(shape.law.beyond((from - shape.low) / shape.scale), t / shape.scale);
      const isSmall = !(logWeight + shape.logMass(from + t, Infinity) - logTail > LOG_NEGLIGIBLE);
      if (isSmall && !(low < this.tailIndex)) continue;
      [least, most] = [Math.min(least, low), Math.max(most, high)];
    }
    return [least, most];
  }

  *prepare(from: number, to: number): Work<void> {
    for (const { shape } of this.parts) if (shape.law.size) yield* shape.prepare(from, to);
  }
}

/** The excess over `from` of the stretches of an overlay, and of what lies beyond the next breakpoint. */
export class OverlayLaw implements Law {
  /** `logBeyond` is the log of the probability from the breakpoint `end` on, which is `room` above `from` exactly. */
  constructor(
    private readonly overlay: Overlay,
    private readonly from: number,
    private readonly end: number,
    private readonly logBeyond: number,
    private readonly room = end - from,
  ) {}

  get tailIndex(): number {
    return this.overlay.tailIndex;
  }

  get grain(): number {
    return GRAIN * this.from;
  }

  get size(): number {
    return this.overlay.size;
  }

  get nesting(): number {
    return this.overlay.nesting + 1;
  }

  /** ln(1 + gone/left), which keeps the digits of both a small and a large hazard. */
  hazard(t: number): number {
    if (t === 0) return 0;
    const logLeft = this.logLeft(t);
    if (logLeft === -Infinity) return Infinity;
    return logAdd(0, this.logMass(this.from, Math.min(t, this.room)) - logLeft);
  }

  rate(t: number): number {
    const logLeft = this.logLeft(t);
    return logLeft === -Infinity ? Infinity : Math.exp(this.overlay.logDensity(this.from + t) - logLeft);
  }

  reach(hazard: number): number {
    const { from, room } = this;
    const whole = this.hazard(room);
    if (hazard >= whole) return room;
    const growth = (t: number) => {
      const value = t < room ? this.hazard(t) : Infinity;
      return { value, elasticity: (t * this.rate(t)) / value };
    };
    const guess = whole < Infinity ? room * (hazard / whole) : Math.min(from || 1, room / 2);
    return Math.min(invertGrowth(growth, hazard, guess), room);
  }

  beyond(t: number): Law {
    return new OverlayLaw(this.overlay, this.from + t, this.end, this.logBeyond, Math.max(this.room - t, 0));
  }

  slopes(t: number): readonly [number, number] {
    return this.overlay.slopes(this.from, t);
  }

  prepare(start: number, end: number): Work<void> {
    return this.overlay.prepare(this.from + start, this.from + end);
  }

  /** A rounded start must not carry the range past the breakpoint, where the density may be far higher. */
  private logMass(from: number, width: number): number {
    const room = this.end - from;
    if (width <= room) return this.overlay.logMass(from, width);
    return room > 0 ? this.overlay.logMass(from, room) + Math.log(width / room) : -Infinity;
  }

  private logLeft(t: number): number {
    return t < this.room ? logAdd(this.logBeyond, this.logMass(this.from + t, this.room - t)) : this.logBeyond;
  }
}
