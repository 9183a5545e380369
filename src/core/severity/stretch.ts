import { decayIntegral } from "../numerics/decay-integral";
import { gaussPanel } from "../numerics/quadrature";
import type { Work } from "../work";
import { slopesOf, type Law } from "./law";

/** A closed form that is a difference is used while it keeps this share of its terms. */
const CANCELLATION = 1e-3;
/** The same for a quick form, which may have lost two digits already. */
const QUICK_CANCELLATION = 0.05;

/** A smooth distribution from `low` to `high`: low + scale·T, where T follows the law, given that it ends by `high`. */
export class Stretch {
  /** The law's hazard over the whole stretch. */
  readonly hazard: number;
  /** The law's probability of the stretch. */
  readonly kept: number;
  /** The moments of the excess over `low`, once asked for: every wide layer around the stretch needs them. */
  private wholeMean?: number;
  private wholeSecondMoment?: number;

  /** `isWhole` says that the law itself ends at `high`, so that nothing is cut off, whatever rounding suggests. */
  constructor(
    readonly law: Law,
    readonly low: number,
    readonly high = Infinity,
    private readonly isWhole = high === Infinity,
    readonly scale = 1,
  ) {
    this.hazard = isWhole ? Infinity : law.hazard((high - low) / scale);
    this.kept = -Math.expm1(-this.hazard);
  }

  get tailIndex(): number {
    return this.high < Infinity ? Infinity : this.law.tailIndex;
  }

  get hasClosedMean(): boolean {
    return this.law.mean !== undefined;
  }

  /** The same shape between other ends, which are `factor` times as far apart. */
  moved(low: number, high: number, factor: number): Stretch {
    return new Stretch(this.law, low, high, this.isWhole, this.scale * factor);
  }

  /** The part between two amounts, with the log of its probability; undefined if it has none. */
  between(lower: number, upper: number): { shape: Stretch; logWeight: number } | undefined {
    const [low, high] = [Math.max(lower, this.low), Math.min(upper, this.high)];
    if (!(low < high)) return undefined;
    if (low === this.low && high === this.high) return { shape: this, logWeight: 0 };
    const offset = (low - this.low) / this.scale;
    const passed = this.law.hazard(offset);
    if (!(passed < Infinity)) return undefined;
    const shape = new Stretch(this.lawBeyond(offset), low, high, this.isWhole && high === this.high, this.scale);
    return shape.kept > 1e-300 ? { shape, logWeight: Math.log(shape.kept / this.kept) - passed } : undefined;
  }

  survival(amount: number): number {
    if (amount <= this.low) return 1;
    if (amount >= this.high) return 0;
    const offset = (amount - this.low) / this.scale;
    const reached = this.law.survival?.(offset) ?? Math.exp(-this.law.hazard(offset));
    if (this.isWhole || reached === 0) return reached;
    const cutOff = Math.exp(-this.hazard);
    if (cutOff < 0.9 * reached) return (reached - cutOff) / this.kept;
    const left = this.law.beyond(offset).hazard((this.high - amount) / this.scale);
    return (reached * -Math.expm1(-left)) / this.kept;
  }

  cdf(amount: number): number {
    if (amount <= this.low) return 0;
    return amount >= this.high ? 1 : -Math.expm1(-this.law.hazard((amount - this.low) / this.scale)) / this.kept;
  }

  density(amount: number): number {
    if (amount < this.low || amount >= this.high) return 0;
    const offset = (amount - this.low) / this.scale;
    const reached = Math.exp(-this.law.hazard(offset));
    return reached === 0 ? 0 : (this.law.rate(offset) * reached) / this.kept / this.scale;
  }

  /** The log of the probability from `from` over `width`, with its relative accuracy kept however small either is. */
  logMass(from: number, width: number): number {
    const start = Math.max(from, this.low);
    const used = width - (start - from);
    if (!(used > 0 && start < this.high)) return -Infinity;
    const offset = (start - this.low) / this.scale;
    const passed = this.law.hazard(offset);
    if (!(passed < Infinity)) return -Infinity;
    const room = this.high - start;
    const hazard =
      this.isWhole && used >= room ? Infinity : this.lawBeyond(offset).hazard(Math.min(used, room) / this.scale);
    return Math.log(-Math.expm1(-hazard) / this.kept) - passed;
  }

  /** The log of `density`, also where that underflows. */
  logDensity(amount: number): number {
    if (amount < this.low || amount >= this.high) return -Infinity;
    const offset = (amount - this.low) / this.scale;
    const passed = this.law.hazard(offset);
    return passed < Infinity ? Math.log(this.law.rate(offset) / this.kept / this.scale) - passed : -Infinity;
  }

  /** Its finite ends, and the amounts between them at which it is not smooth. */
  breakpoints(): number[] {
    const { low, high, scale } = this;
    const kinks = this.law.kinks?.().map((t) => low + scale * t);
    const inside = kinks?.filter((amount, i) => amount > low && amount < high && amount !== kinks[i - 1]) ?? [];
    return high < Infinity ? [low, ...inside, high] : [low, ...inside];
  }

  /** The amount with the probability `below` under it and `above` over it. Each is given for its own accuracy. */
  quantile(below: number, above: number): number {
    if (below <= 0) return this.low;
    if (above <= 0) return this.high;
    const passed = below * this.kept;
    const left = this.isWhole ? above : Math.exp(-this.hazard) + above * this.kept;
    const hazard = passed < 0.5 ? -Math.log1p(-passed) : -Math.log(left);
    return hazard > 0 ? Math.min(this.low + this.scale * this.law.reach(hazard), this.high) : this.low;
  }

  /** E[Y^order] for the layer's part Y. */
  layerMoment(order: 1 | 2, cover: number, deductible: number): number {
    if (deductible >= this.high) return 0;
    if (cover === Infinity && this.tailIndex <= order) return Infinity;
    if (deductible === this.low) return this.startMoment(order, cover);
    if (deductible > this.low) {
      const reached = this.survival(deductible);
      return reached === 0 ? 0 : reached * this.excessMoment(order, deductible, cover);
    }
    const certain = this.low - deductible;
    if (cover <= certain) return order === 1 ? cover : cover * cover;
    const mean = this.startMoment(1, cover - certain);
    if (order === 1) return certain + mean;
    return certain * (certain + 2 * mean) + this.startMoment(2, cover - certain);
  }

  /** E[Z^order] for Z = (amount − X)⁺, by which a loss falls short of the amount. */
  shortfallMoment(order: 1 | 2, amount: number): number {
    const { law, scale } = this;
    const share = this.cdf(amount);
    if (share === 0) return 0;
    const top = (Math.min(amount, this.high) - this.low) / scale;
    const drop = (t: number) => -Math.log(-Math.expm1(-law.hazard(Math.max(top - t, 0))) / (share * this.kept));
    const moment = (power: 1 | 2) => share * scale ** power * decayIntegral({ drop, scale: top }, top, power);
    const certain = Math.max(amount - this.high, 0);
    if (order === 1) return certain + moment(1);
    return certain === 0 ? moment(2) : certain * (certain + 2 * moment(1)) + moment(2);
  }

  /** Does, in steps, the work that questions between two amounts would do at once. */
  *prepare(from: number, to: number): Work<void> {
    const { law, low, high, scale } = this;
    if (!law.prepare || from >= high || to <= low) return;
    yield* law.prepare((Math.max(from, low) - low) / scale, (Math.min(to, high) - low) / scale);
  }

  private lawBeyond(offset: number): Law {
    return offset === 0 ? this.law : this.law.beyond(offset);
  }

  /** E[min(X − low, cover)^order]. */
  private startMoment(order: 1 | 2, cover: number): number {
    if (cover < this.high - this.low) return this.excessMoment(order, this.low, cover);
    if (order === 1) return (this.wholeMean ??= this.excessMoment(1, this.low, Infinity));
    return (this.wholeSecondMoment ??= this.excessMoment(2, this.low, Infinity));
  }

  /** E[min(X − from, cover)^order], given X > from. */
  private excessMoment(order: 1 | 2, from: number, cover: number): number {
    const { scale } = this;
    const law = this.lawBeyond((from - this.low) / scale);
    const room = (this.high - from) / scale;
    const width = Math.min(cover / scale, room);
    if (width < 1e-290) return Math.min(cover, this.high - from) ** order;
    const unit = order === 1 ? scale : scale * scale;
    const exact = order === 1 ? law.mean?.(width) : law.secondMoment?.(width);
    const closed = exact ?? (order === 1 ? law.quickMean?.(width) : undefined) ?? NaN;
    if (this.isWhole && closed > 0 && closed < Infinity) return unit * closed;
    const hazard = this.isWhole ? Infinity : law.hazard(room);
    const kept = -Math.expm1(-hazard);
    const difference = closed - Math.exp(-hazard) * width * (order === 1 ? 1 : width);
    if (difference > (exact === undefined ? QUICK_CANCELLATION : CANCELLATION) * closed)
      return (unit * difference) / kept;
    if (kept === 0) return 0;

    const drop = (t: number) => {
      const passed = law.hazard(t);
      if (hazard === Infinity || passed === Infinity) return passed;
      const left = passed < 0.9 * hazard ? hazard - passed : law.beyond(t).hazard(Math.max(room - t, 0));
      return passed - Math.log(-Math.expm1(-left) / kept);
    };
    if (width < (law.grain ?? 0))
      return unit * gaussPanel((t) => (order === 1 ? 1 : 2 * t) * Math.exp(-drop(t)), 0, width);
    const slopes = (t: number) => slopesOf(law, t);
    const typical = width < Infinity && law.hazard(width) < 2 ? width : law.reach(1);
    return unit * decayIntegral({ drop, slopes, scale: typical }, width, order);
  }
}
