import { clamp } from "../../numerics/elementary";
import { compound, decisiveLoss, MOST_NODES, negligibleLoss } from "./compound";
import type { LossCount } from "./counts";
import { compoundDeeply, type Depth } from "./deep-compound";
import { Grid, STENCIL } from "./grid";
import { HeavyYears } from "./heavy-years";
import { addedVariance, disperse, halve, stepsTo, type Lattice } from "./lattice";
import type { LayerLoss } from "./layer-loss";
import { chooseUnit, exactUnit, type Unit } from "./units";

export interface Needs {
  /** Probabilities will be read, for which a lattice that holds every loss exactly is worth its cost. */
  readonly probabilities?: boolean;
  /** Small probabilities must keep their relative accuracy; `from` is an amount here. */
  readonly depth?: Depth;
}

export interface Rung {
  readonly grid: Grid;
  /** The factor by which this step cut the variance that dispersion adds: 4 once the severity is resolved. */
  readonly gain: number;
}

const FIRST_CELLS = 4;
/** The first grid has about this many nodes at most, however many losses a year has. */
const FIRST_NODES = 4096;
/** Longer lattices are cheaper to interpolate than to halve. */
const SHORT_LATTICE = 128;
/** An exact lattice larger than this is slower than refining, for anything but a probability. */
const CHEAP_EXACT = 1 << 15;

/** Grids with ever halved steps for the year's total up to a horizon. Each is solved once, when first needed. */
export class Ladder {
  /** Set when all losses lie on the one grid, which then has no error. */
  isExact = false;
  readonly unit: Unit;
  readonly firstStep: number;
  private readonly rungs: (Rung | undefined)[] = [];
  private moment = { end: NaN, value: NaN };
  private variance = NaN;
  private decisive?: { amount: number; step: number };
  private heavy?: HeavyYears | null;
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
      const width = Math.min(horizon, 20 * Math.sqrt(variance) + 50 * overdispersion * loss.area(0, span));
      while (width > FIRST_NODES * step) step *= 2;
    }
    this.firstStep = step;
    this.tryExact(needs.probabilities ? MOST_NODES : CHEAP_EXACT);
  }

  /** Undefined once the grids have grown past the limit. */
  rung(level: number): Rung | undefined {
    while (this.rungs.length <= level) this.rungs.push(this.climb(this.firstStep / 2 ** this.rungs.length));
    return this.rungs[level];
  }

  /** Whether an amount is a node of every grid. */
  hasNode(amount: number): boolean {
    const steps = amount / this.firstStep;
    return Math.abs(steps - Math.round(steps)) < 1e-9;
  }

  /** Becomes exact, if the losses lie on a lattice that takes no more nodes than this. */
  tryExact(mostNodes: number): boolean {
    const step = exactUnit(this.loss, this.horizon, Math.min(this.loss.top, this.horizon) / mostNodes);
    const solved = step === undefined ? undefined : this.solve(step, mostNodes);
    if (solved) this.rungs.splice(0, Infinity, { grid: solved.grid, gain: 1 });
    return (this.isExact = solved !== undefined);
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

  heavyYears(): HeavyYears | undefined {
    if (this.heavy === undefined) {
      this.heavy = this.unit.holdsAll ? null : new HeavyYears(this.loss, this.count, this.horizon);
    }
    return this.heavy ?? undefined;
  }

  /** How far the lattice of one loss has to run, for the total up to a node near the horizon. */
  cellsFor(step: number, lastNode: number): number {
    if (lastNode < 4 * FIRST_NODES || lastNode === Infinity) return lastNode;
    const { loss, count, horizon } = this;
    const decisive = (this.decisive ??= decisiveLoss(loss, count, horizon));
    const cells = decisive.amount < horizon && step <= decisive.step ? Math.ceil(decisive.amount / step) : lastNode;
    return this.needs.depth ? cells : Math.min(cells, Math.ceil(negligibleLoss(loss, count) / step) + 2);
  }

  private climb(step: number): Rung | undefined {
    const solved = this.solve(step, MOST_NODES, this.rungs.at(-1)?.grid.tails);
    if (!solved) return undefined;
    const { grid, tails } = solved;
    const secondMoment = this.secondMoment((tails.length - 1) * step);
    const before = this.variance;
    this.variance = addedVariance(tails, step, secondMoment);
    // In theory the gain is 2 at least; a variance lost in rounding says nothing.
    const known = this.variance > 1e-9 * secondMoment && before > 0;
    return { grid, gain: known ? clamp(before / this.variance, 2, 16) : 4 };
  }

  private solve(step: number, mostNodes: number, coarser?: Lattice) {
    const { loss, count, unit } = this;
    const { probabilities, depth } = this.needs;
    const lastNode = stepsTo(this.horizon, step) + (probabilities ? STENCIL : -1);
    const cells = this.cellsFor(step, lastNode);
    if (!(Math.min(cells, loss.top / step) <= mostNodes)) return undefined;
    const whole = stepsTo(loss.top, step);
    const halves =
      coarser && whole <= Math.min(cells, SHORT_LATTICE) && whole === 2 * (coarser.length - 1) && coarser.at(-1) === 0;
    const tails = halves ? halve(loss, step, coarser) : disperse(loss, step, cells);
    const law = depth
      ? compoundDeeply(count, tails, lastNode, { ...depth, from: Math.floor(depth.from / step) }, mostNodes)
      : compound(count, tails, lastNode, mostNodes);
    const stretch = unit.divides && step <= unit.size ? Math.round(unit.size / step) : Infinity;
    return law && { grid: new Grid(this, step, tails, law, lastNode, stretch), tails };
  }

  private secondMoment(upTo: number): number {
    const end = Math.min(upTo, this.loss.top);
    if (end !== this.moment.end) this.moment = { end, value: this.loss.secondMoment(0, end) };
    return this.moment.value;
  }
}
