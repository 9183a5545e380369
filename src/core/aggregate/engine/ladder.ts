import { clamp } from "../../numerics/elementary";
import { aboveZero, compound, decisiveLoss, MOST_NODES, negligibleLoss } from "./compound";
import type { LossCount } from "./counts";
import { compoundDeeply, type Depth } from "./deep-compound";
import { Rung, STENCIL } from "./rung";
import { LikeliestYears } from "./likeliest-years";
import { addedVariance, disperse, disperseAtOnce, halve, stepsTo, tabulateSurvival, type Lattice } from "./lattice";
import type { LayerLoss } from "./layer-loss";
import { chooseUnit, exactUnit, type Unit } from "./units";
import type { Work } from "../../work";
import { lumpOf } from "./lumps";
import { canRecurse, recurseSparsely } from "./recursion";
import { NodeLaw } from "./node-law";

export interface Needs {
  /** Probabilities will be read, for which a lattice that holds every loss exactly is worth its cost. */
  readonly probabilities?: boolean;
  /** Small probabilities must keep their relative accuracy; `from` is an amount here. */
  readonly depth?: Depth;
}

/** The first rung has at least this many cells in the layer, so that it sees the severity fall. */
const FIRST_CELLS = 4;
/** The first grid has about this many nodes at most, however many losses a year has. */
const FIRST_NODES = 4096;
/**
 * The width that the total can fill: ten deviations on either side of its mean, and the geometric tail of a negative
 * binomial count, which falls by e⁻⁵⁰ over 50 times its overdispersion. Only the first step depends on it.
 */
const WIDTH = { deviations: 20, overdispersions: 50 };
/** In theory a halving gains 2 at least. A larger gain than 16 would be trusted further than it has been tested. */
const [LEAST_GAIN, MOST_GAIN] = [2, 16];
/** An added variance under this share of the second moment is lost in rounding, and says nothing. */
const VARIANCE_ROUNDING = 1e-9;
/** Longer lattices are cheaper to interpolate than to halve. */
const SHORT_LATTICE = 128;
/** Three arrays of so many nodes take 240 MB, and so many terms a few seconds. */
const [MOST_SPARSE_NODES, MOST_SPARSE_TERMS] = [1e7, 1e9];
/** From here on it pays to find out where the lattice of one loss may end. */
const LONG_LATTICE = 4 * FIRST_NODES;
/** An exact lattice larger than this is slower than refining, for anything but a probability. */
const CHEAP_EXACT = 1 << 15;

/** Rungs with ever halved steps, for the year's total up to a horizon. Each is solved once, when first needed. */
export class Ladder {
  /** Set when all losses lie on the one grid, which then has no error. */
  isExact = false;
  readonly unit: Unit;
  readonly firstStep: number;
  private readonly rungs: (Rung | undefined)[] = [];
  private moment = { end: NaN, value: NaN };
  private lumpSize?: number;
  private variance = NaN;
  private decisive?: { amount: number; step: number };
  private likeliest?: LikeliestYears | null;
  private readonly weights: number[] = [];

  constructor(
    readonly loss: LayerLoss,
    readonly count: LossCount,
    readonly horizon: number,
    readonly needs: Needs = {},
  ) {
    this.unit = chooseUnit(loss, horizon, needs.probabilities ? horizon / CHEAP_EXACT : Infinity);
    const span = Math.min(loss.top, horizon);
    let step = this.unit.size;
    while (step * FIRST_CELLS > span * (1 + 1e-9)) step /= 2;
    if (horizon > FIRST_NODES * step) {
      const { mean, overdispersion = mean } = count;
      const variance = mean * (this.secondMoment(span) + Math.max(overdispersion, 0) * loss.area(0, span) ** 2);
      const width = Math.min(
        horizon,
        WIDTH.deviations * Math.sqrt(variance) + WIDTH.overdispersions * overdispersion * loss.area(0, span),
      );
      while (width > FIRST_NODES * step) step *= 2;
    }
    this.firstStep = step;
  }

  /** Undefined once the lattices have grown past the limit. The first call finds out whether the ladder is exact. */
  *rung(level: number): Work<Rung | undefined> {
    if (this.rungs.length === 0) yield* this.tryExact(this.needs.probabilities ? MOST_NODES : CHEAP_EXACT);
    while (this.rungs.length <= level) {
      const rung = yield* this.solve(this.firstStep / 2 ** this.rungs.length, MOST_NODES, this.rungs.at(-1)?.tails);
      this.rungs.push(rung && this.withGain(rung));
    }
    return this.rungs[level];
  }

  /** The rung, if it is known, or so short that to pause would cost more than to solve it. Most prices need no others. */
  rungAtOnce(level: number): Rung | undefined {
    const { rungs, loss, count } = this;
    if (level === rungs.length && !loss.isCostly && !this.needs.depth) {
      const step = this.firstStep / 2 ** level;
      const lastNode = this.lastNodeAt(step);
      const tails = lastNode < FIRST_NODES ? this.shortLattice(step, lastNode) : undefined;
      if (tails) {
        const law = compound(count, tails, lastNode);
        rungs.push(law && this.withGain(this.rungOf(step, tails, law)));
      }
    }
    return rungs[level];
  }

  /** Whether an amount is a node of every grid. */
  hasNode(amount: number): boolean {
    const steps = amount / this.firstStep;
    return Math.abs(steps - Math.round(steps)) < 1e-9;
  }

  /** Becomes exact, if the losses lie on a lattice that takes no more nodes than this. */
  *tryExact(mostNodes: number): Work<boolean> {
    const step = exactUnit(this.loss, this.horizon, Math.min(this.loss.top, this.horizon) / mostNodes);
    const solved = step === undefined ? undefined : yield* this.solve(step, mostNodes);
    if (solved) this.rungs.splice(0, Infinity, solved);
    return (this.isExact = solved !== undefined);
  }

  /** The same where the rungs have run out. A list in whole units then gets a longer lattice than a transform could take. */
  *tryExactAtLast(): Work<boolean> {
    if (yield* this.tryExact(MOST_NODES)) return true;
    const { loss, count, horizon } = this;
    const step = this.needs.depth ? undefined : exactUnit(loss, horizon, horizon / MOST_SPARSE_NODES);
    if (step === undefined || horizon / step > MOST_SPARSE_NODES) return false;
    const lastNode = stepsTo(horizon, step) + STENCIL;
    const tails = yield* tabulateSurvival(loss, step, 0.5, Math.min(stepsTo(loss.top, step), lastNode) + 1);
    const masses = canRecurse(count, tails)
      ? yield* recurseSparsely(count, tails, lastNode, MOST_SPARSE_TERMS)
      : undefined;
    if (!masses) return false;
    const law = new NodeLaw(0, masses, { positive: aboveZero(count, tails) });
    this.rungs.splice(0, Infinity, new Rung(this, step, tails, law, lastNode, Infinity));
    return (this.isExact = true);
  }

  /** The chance of a year with this many total losses and one more, over the chance that the one more is partial. */
  onePartialLoss(totalLosses: number): number {
    if (this.weights[totalLosses] === undefined) {
      const allTotal = totalLosses === 0 ? 1 : this.loss.topProbability() ** totalLosses;
      this.weights[totalLosses] =
        allTotal < 1e-18 ? 0 : (totalLosses + 1) * allTotal * this.count.probability(totalLosses + 1);
    }
    return this.weights[totalLosses];
  }

  /** The usual size of an atom of the total that lies off the nodes. */
  lump(): number {
    return (this.lumpSize ??= lumpOf(this.loss, this.count, this.horizon));
  }

  likeliestYears(): LikeliestYears | undefined {
    if (this.likeliest === undefined) {
      this.likeliest = this.unit.holdsAll ? null : new LikeliestYears(this.loss, this.count, this.horizon);
    }
    return this.likeliest ?? undefined;
  }

  /** How far the lattice of one loss has to run, for the total up to a node near the horizon. */
  *cellsFor(step: number, lastNode: number): Work<number> {
    if (lastNode < LONG_LATTICE || lastNode === Infinity) return lastNode;
    const { loss, count, horizon } = this;
    const decisive = (this.decisive ??= yield* decisiveLoss(loss, count, horizon));
    const cells = decisive.amount < horizon && step <= decisive.step ? Math.ceil(decisive.amount / step) : lastNode;
    return this.needs.depth ? cells : Math.min(cells, Math.ceil(negligibleLoss(loss, count) / step) + 2);
  }

  /** The next rung's lattice, if it takes only a few layer means. A first rung that may be exact is left to `rung`. */
  private shortLattice(step: number, lastNode: number): Lattice | undefined {
    const { loss, rungs, horizon } = this;
    if (rungs.length === 0) {
      const isShort = stepsTo(loss.top, step) <= 2 * FIRST_CELLS && !loss.isDiscrete(2 * horizon);
      return isShort ? disperseAtOnce(loss, step, lastNode) : undefined;
    }
    const coarser = rungs[rungs.length - 1]?.tails;
    return coarser && this.canHalve(coarser, step, lastNode) ? halve(loss, step, coarser) : undefined;
  }

  private withGain(rung: Rung): Rung {
    const { step, tails } = rung;
    const secondMoment = this.secondMoment((tails.length - 1) * step);
    const before = this.variance;
    this.variance = addedVariance(tails, step, secondMoment);
    if (this.variance > VARIANCE_ROUNDING * secondMoment && before > 0)
      rung.gain = clamp(before / this.variance, LEAST_GAIN, MOST_GAIN);
    return rung;
  }

  private *solve(step: number, mostNodes: number, coarser?: Lattice): Work<Rung | undefined> {
    const { loss, count } = this;
    const { depth } = this.needs;
    const lastNode = this.lastNodeAt(step);
    const cells = lastNode < LONG_LATTICE ? lastNode : yield* this.cellsFor(step, lastNode);
    if (!(Math.min(cells, loss.top / step) <= mostNodes)) return undefined;
    const halves = coarser && this.canHalve(coarser, step, cells);
    const tails = halves ? halve(loss, step, coarser) : yield* disperse(loss, step, cells);
    if (loss.isCostly || lastNode >= FIRST_NODES) yield 0;
    const law = depth
      ? yield* compoundDeeply(count, tails, lastNode, { ...depth, from: Math.floor(depth.from / step) }, mostNodes)
      : compound(count, tails, lastNode, mostNodes);
    if (lastNode >= LONG_LATTICE) yield 0;
    return law && this.rungOf(step, tails, law);
  }

  private lastNodeAt(step: number): number {
    return stepsTo(this.horizon, step) + (this.needs.probabilities ? STENCIL : -1);
  }

  /** Whether the lattice at twice the step is short, and holds all losses. */
  private canHalve(coarser: Lattice, step: number, cells: number): boolean {
    const [whole, last] = [stepsTo(this.loss.top, step), coarser.length - 1];
    return whole <= Math.min(cells, SHORT_LATTICE) && whole === 2 * last && coarser[last] === 0;
  }

  private rungOf(step: number, tails: Lattice, law: NodeLaw): Rung {
    const { divides, size } = this.unit;
    const cellsPerUnit = divides && step <= size ? Math.round(size / step) : Infinity;
    return new Rung(this, step, tails, law, this.lastNodeAt(step), cellsPerUnit);
  }

  private secondMoment(upTo: number): number {
    const end = Math.min(upTo, this.loss.top);
    if (end !== this.moment.end) this.moment = { end, value: this.loss.secondMoment(0, end) };
    return this.moment.value;
  }
}
