import { check, checkPositive } from "../checks";
import { InputError, show } from "../errors";
import { poisson } from "../frequency/frequency";
import type { Complex } from "../numerics/fourier";
import { discrete } from "../severity/discrete";
import { MOST_CELLS, onLattice } from "./discretize";
import { compoundByTransform } from "./engine/compound";
import { complexLog1p, PanjerCount, type Count } from "./engine/counts";
import type { LayerLoss } from "./engine/layer-loss";
import { addedVariance, disperse } from "./engine/lattice";
import { exactUnit } from "./engine/units";
import { cessionOf } from "./cession";
import type { CollectiveModel } from "../collective-model";
import type { Treaty } from "../treaty/treaty";
import type { Work } from "../work";

/** The lattice ends where less than this share of the mean lies beyond it. */
const DROPPED = 1e-11;

/**
 * The Poisson model, of the same mean frequency, whose ground-up total has the law of a negative binomial layer's
 * total; Antal, theorem 2. The layer's losses are dispersed onto multiples of the step.
 */
export function* ammeter(model: CollectiveModel, treaty: Treaty, step?: number): Work<CollectiveModel> {
  const { frequency } = model;
  const { cover } = treaty;
  if (frequency.family === "binomial") {
    throw new InputError("frequency must be negative binomial or Poisson: no Poisson model equals a binomial one.");
  }
  if (step !== undefined) checkPositive("step", step);
  const { total, from, to } = yield* cessionOf(model, treaty);
  if (from > 0 || to < Infinity) {
    throw new InputError("No Poisson model has an annual deductible or limit. Apply them when you price its total.");
  }
  if (total.isEmpty) return { frequency: poisson(frequency.mean), severity: discrete([0]) };
  const { loss, count } = total;
  check(loss.top < Infinity, "cover", cover, "limited, unless the severity is capped");
  check(loss.top > 1e-150 && loss.top < 1e150, "cover", cover, "of a size from 1e-150 to 1e150");

  // A cluster of n losses has a chance of about (β/(1 + β))^n.
  const losses = 1 + Math.log(DROPPED) / Math.log(count.overdispersion / (1 + count.overdispersion));
  const reach = loss.top + 2 * losses * Math.sqrt(loss.secondMoment(0, loss.top));
  const size = step ?? (yield* defaultStep(loss, reach / MOST_CELLS));
  const law =
    loss.top / size <= MOST_CELLS &&
    compoundByTransform(new Cluster(count), yield* disperse(loss, size, Infinity), Infinity);
  if (!law) throw tooFine();
  const mean = loss.area(0, loss.top) / size;
  let last = law.last;
  for (let beyond = 0; last > 1 && (beyond += last * law.mass(last)) < DROPPED * mean;) last--;
  if (last > MOST_CELLS) throw tooFine();

  // What is left of a probability of 0 is rounding.
  const nothing = 1 - loss.reach * law.above(0);
  const nodes = nothing > 1e-14 ? [0] : [];
  for (let node = 1; node <= last; node++) if (law.mass(node) > 1e-16 * law.above(0)) nodes.push(node);
  const amounts = nodes.map((node) => onLattice(node, size));
  const chances = nodes.map((node) => (node === 0 ? nothing : loss.reach * law.mass(node)));
  return { frequency: poisson(frequency.mean), severity: discrete(amounts, nodes.length > 1 ? chances : undefined) };
}

/** The losses' own lattice; or a step that adds under 1e-6 to their variance, or 1e-4 where cells run short. */
function* defaultStep(loss: LayerLoss, least: number): Work<number> {
  const exact = exactUnit(loss, loss.top, least);
  if (exact !== undefined && exact >= least) return exact;
  const secondMoment = loss.secondMoment(0, loss.top);
  for (let step = loss.top / 125; step >= least; step /= 2) {
    const added = addedVariance(yield* disperse(loss, step, Infinity), step, secondMoment) / secondMoment;
    if (added <= (step / 2 < least ? 1e-4 : 1e-6)) return step;
  }
  throw tooFine();
}

function tooFine(): InputError {
  return new InputError(`The severity would have over ${show(MOST_CELLS)} amounts. Give a step, or a larger one.`);
}

/** The losses in one of the Poisson model's clusters: its generating function is 1 − ln(1 − βw)/β; Antal (2.29). */
class Cluster implements Count {
  readonly mean = 1;
  private readonly perLoss: PanjerCount;

  constructor({ overdispersion }: PanjerCount) {
    this.perLoss = new PanjerCount(1, overdispersion);
  }

  logPgf(w: Complex): void {
    this.perLoss.logPgf(w);
    complexLog1p(w);
  }

  realLogPgf(w: number): number {
    return Math.log1p(this.perLoss.realLogPgf(w));
  }
}
