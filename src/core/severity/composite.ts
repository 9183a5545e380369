import type { Description } from "../description";
import { sum } from "../numerics/arrays";
import { finish, type Work } from "../work";
import { AtomTable } from "./atom-table";
import { joined, mergeAtomsInSteps, unionOf } from "./atoms";
import type { Law } from "./law";
import { highestOf, lowestOf, weighing } from "./parts";
import { Quantiles } from "./quantiles";
import type { Atoms, Part, Severity } from "./severity";
import { Stretch } from "./stretch";
import { LARGE, StretchSum } from "./stretch-sum";
import type { Share } from "./stretch-terms";

/** The severity made of these parts, of which there is at least one. Their weights are normalised. */
export function fromParts(description: Description, parts: readonly Part[]): Severity {
  return new Composite(description, weighing(0, parts));
}

/** The severity of `threshold` plus an excess that follows the law, which ends at `maximum`. */
export function fromLaw(description: Description, law: Law, threshold = 0, maximum = Infinity): Severity {
  return new Composite(description, [{ logWeight: 0, shape: new Stretch(law, threshold, maximum, true) }]);
}

/** So many atoms cost about as much to tabulate as one stretch does. */
const ATOMS_PER_TERM = 100;

const NO_ATOMS: Atoms = { amounts: [], probabilities: [] };

interface Tables {
  readonly atoms: AtomTable;
  readonly stretches: StretchSum;
}

class Composite implements Severity {
  readonly maximum: number = 0;
  readonly tailIndex: number = Infinity;
  readonly prepare?: (from: number, to: number) => Work<void>;
  private readonly minimum: number = Infinity;
  /** Set when the severity is one stretch and nothing else, which then answers by itself. */
  private readonly only?: Stretch;
  // A model inside a wrapper is never evaluated, so these wait until they are needed.
  private sums?: Tables;
  private knots?: ArrayLike<number>;
  private prepared?: { from: number; to: number };
  private fromBelow?: Quantiles;
  private fromAbove?: Quantiles;

  constructor(
    readonly description: Description,
    readonly parts: readonly Part[],
  ) {
    let size = 0;
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      this.minimum = Math.min(this.minimum, lowestOf(part));
      this.maximum = Math.max(this.maximum, highestOf(part));
      if (part.shape instanceof Stretch) {
        this.tailIndex = Math.min(this.tailIndex, part.shape.tailIndex);
        size += 1 + (part.shape.law.size ?? 0);
      } else size += part.shape.amounts.length / ATOMS_PER_TERM;
    }
    if (size >= LARGE) this.prepare = (from, to) => this.prepareTables(from, to);
    if (parts.length === 1 && parts[0].shape instanceof Stretch) this.only = parts[0].shape;
  }

  survival(amount: number): number {
    if (this.only) return Math.min(this.only.survival(amount), 1);
    if (amount >= this.maximum) return 0;
    const { atoms, stretches } = this.tables;
    if (amount <= this.minimum && atoms.cdf(amount) === 0) return 1;
    return Math.min(atoms.survival(amount) + stretches.survival(amount), 1);
  }

  cdf(amount: number): number {
    if (amount >= this.maximum) return 1;
    const { atoms, stretches } = this.tables;
    return Math.min(atoms.cdf(amount) + stretches.total((stretch) => stretch.cdf(amount)), 1);
  }

  density(amount: number): number {
    return this.tables.stretches.total((stretch) => stretch.density(amount));
  }

  quantile(probability: number): number {
    return this.invert(probability, 1 - probability, false);
  }

  upperQuantile(probability: number): number {
    return this.invert(1 - probability, probability, true);
  }

  layerMean(cover: number, deductible: number): number {
    if (this.only?.hasClosedMean) return this.only.layerMoment(1, cover, deductible);
    if (cover === Infinity && this.tailIndex <= 1) return Infinity;
    if (cover <= this.minimum - deductible) return cover;
    const { atoms, stretches } = this.tables;
    return atoms.layerMean(cover, deductible) + stretches.layerMean(cover, deductible);
  }

  layerSecondMoment(cover: number, deductible: number): number {
    if (this.only) return this.only.layerMoment(2, cover, deductible);
    if (cover === Infinity && this.tailIndex <= 2) return Infinity;
    const { atoms, stretches } = this.tables;
    return atoms.layerSecondMoment(cover, deductible) + stretches.layerSecondMoment(cover, deductible);
  }

  atoms(): Atoms {
    if (this.only) return NO_ATOMS;
    const { amounts, probabilities } = this.tables.atoms;
    return { amounts, probabilities };
  }

  breakpoints(): ArrayLike<number> {
    return (this.knots ??= this.only?.breakpoints() ?? finish(breakpointsOf(this.tables, this.maximum)));
  }

  private get tables(): Tables {
    return (this.sums ??= finish(tabulate(this.parts)));
  }

  private *prepareTables(from: number, to: number): Work<void> {
    if (this.prepared && from >= this.prepared.from && to <= this.prepared.to) return;
    const { atoms, stretches } = (this.sums ??= yield* tabulate(this.parts));
    yield 0;
    this.knots ??= yield* breakpointsOf(this.sums, this.maximum);
    yield* atoms.prepare(from, to);
    yield* stretches.prepare(from, to);
    this.prepared = { from, to };
  }

  private invert(below: number, above: number, isAboveExact: boolean): number {
    if (below === 0) return this.minimum;
    if (above === 0) return this.maximum;
    if (this.only) return this.only.quantile(below, above);
    const { atoms, stretches } = this.tables;
    // The survival is the faster of the two, and is accurate enough but for the lowest losses.
    const isUpper = below > 1e-3;
    const quantiles = isUpper
      ? (this.fromAbove ??= new Quantiles(this, atoms, stretches.shares, true))
      : (this.fromBelow ??= new Quantiles(this, atoms, stretches.shares, false));
    return quantiles.at(isUpper ? above : below, isUpper === isAboveExact ? 0 : Number.EPSILON / 2);
  }
}

function* tabulate(parts: readonly Part[]): Work<Tables> {
  const shares: Share[] = [];
  const groups: { weight: number; shape: Atoms }[] = [];
  for (const { logWeight, shape } of parts) {
    const weight = Math.exp(logWeight);
    if (weight < 1e-307) continue;
    if (shape instanceof Stretch) shares.push({ weight, stretch: shape });
    else groups.push({ weight, shape });
  }
  const pooled = yield* pool(groups);
  yield 0;
  const atoms = yield* AtomTable.of(pooled, shares.length === 0 ? 1 : sum(groups.map(({ weight }) => weight)));
  return { atoms, stretches: new StretchSum(shares, (amount) => atoms.survival(amount)) };
}

function* breakpointsOf({ atoms, stretches }: Tables, maximum: number): Work<ArrayLike<number>> {
  const ends = stretches.shares.flatMap(({ stretch }) => stretch.breakpoints());
  if (maximum < Infinity && atoms.probabilityAt(maximum) === 0) ends.push(maximum);
  return ends.length === 0 ? atoms.amounts : yield* unionOf([atoms.amounts, ends]);
}

/** A lone group keeps its own weights, so that counts of losses give exact shares. */
function pool(groups: readonly { weight: number; shape: Atoms }[]): Work<Atoms> {
  if (groups.length === 1) return mergeAtomsInSteps(groups[0].shape.amounts, groups[0].shape.probabilities);
  const weights = joined(groups.map(({ shape }) => shape.probabilities));
  let at = 0;
  for (const { weight, shape } of groups) {
    const total = sum(shape.probabilities);
    for (const end = at + shape.amounts.length; at < end; at++) weights[at] = weight * (weights[at] / total);
  }
  return mergeAtomsInSteps(joined(groups.map(({ shape }) => shape.amounts)), weights);
}
