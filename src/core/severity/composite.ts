import type { Description } from "../description";
import { sum } from "../numerics/arrays";
import { AtomTable } from "./atom-table";
import { mergeAtoms } from "./atoms";
import { Blend, type Share } from "./blend";
import type { Law } from "./law";
import { highestOf, lowestOf, weighing, type Part } from "./parts";
import { Quantiles } from "./quantiles";
import type { Atoms, Severity } from "./severity";
import { Stretch } from "./stretch";

/** The severity made of these parts, of which there is at least one. Their weights are normalised. */
export function fromParts(description: Description, parts: readonly Part[]): Severity {
  return new Composite(description, weighing(0, parts));
}

/** The severity of `threshold` plus an excess that follows the law, which ends at `maximum`. */
export function fromLaw(description: Description, law: Law, threshold = 0, maximum = Infinity): Severity {
  return new Composite(description, [{ logWeight: 0, shape: new Stretch(law, threshold, maximum, true) }]);
}

const NO_ATOMS: Atoms = { amounts: [], probabilities: [] };

class Composite implements Severity {
  readonly maximum: number = 0;
  readonly tailIndex: number = Infinity;
  private readonly minimum: number = Infinity;
  /** Set when the severity is one stretch and nothing else, which then answers by itself. */
  private readonly only?: Stretch;
  // A model inside a wrapper is never evaluated, so these wait until they are needed.
  private sums?: { atoms: AtomTable; blend: Blend };
  private knots?: Float64Array;
  private fromBelow?: Quantiles;
  private fromAbove?: Quantiles;

  constructor(
    readonly description: Description,
    readonly parts: readonly Part[],
  ) {
    for (let i = 0; i < parts.length; i++) {
      const part = parts[i];
      this.minimum = Math.min(this.minimum, lowestOf(part));
      this.maximum = Math.max(this.maximum, highestOf(part));
      if (part.shape instanceof Stretch) this.tailIndex = Math.min(this.tailIndex, part.shape.tailIndex);
    }
    if (parts.length === 1 && parts[0].shape instanceof Stretch) this.only = parts[0].shape;
  }

  survival(amount: number): number {
    if (this.only) return Math.min(this.only.survival(amount), 1);
    if (amount >= this.maximum) return 0;
    const { atoms, blend } = this.tables;
    if (amount <= this.minimum && atoms.cdf(amount) === 0) return 1;
    return Math.min(atoms.survival(amount) + blend.survival(amount), 1);
  }

  cdf(amount: number): number {
    if (amount >= this.maximum) return 1;
    const { atoms, blend } = this.tables;
    return Math.min(atoms.cdf(amount) + blend.total((stretch) => stretch.cdf(amount)), 1);
  }

  density(amount: number): number {
    return this.tables.blend.total((stretch) => stretch.density(amount));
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
    const { atoms, blend } = this.tables;
    return atoms.layerMean(cover, deductible) + blend.layerMean(cover, deductible);
  }

  layerSecondMoment(cover: number, deductible: number): number {
    if (this.only) return this.only.layerMoment(2, cover, deductible);
    if (cover === Infinity && this.tailIndex <= 2) return Infinity;
    const { atoms, blend } = this.tables;
    return atoms.layerSecondMoment(cover, deductible) + blend.total((each) => each.layerMoment(2, cover, deductible));
  }

  atoms(): Atoms {
    if (this.only) return NO_ATOMS;
    const { amounts, probabilities } = this.tables.atoms;
    return { amounts, probabilities };
  }

  breakpoints(): ArrayLike<number> {
    if (this.only) return this.maximum < Infinity ? [this.minimum, this.maximum] : [this.minimum];
    const { atoms, blend } = this.tables;
    const ends = [this.maximum, ...blend.shares.flatMap(({ stretch }) => [stretch.low, stretch.high])];
    return (this.knots ??= Float64Array.from(Array.from(atoms.amounts).concat(ends))
      .sort()
      .filter((amount, i, sorted) => amount < Infinity && (i === 0 || amount > sorted[i - 1])));
  }

  private get tables(): { atoms: AtomTable; blend: Blend } {
    return (this.sums ??= tabulate(this.parts));
  }

  private invert(below: number, above: number, isAboveExact: boolean): number {
    if (below === 0) return this.minimum;
    if (above === 0) return this.maximum;
    if (this.only) return this.only.quantile(below, above);
    const { atoms, blend } = this.tables;
    // The survival is the faster of the two, and is accurate enough but for the lowest losses.
    const isUpper = below > 1e-3;
    const quantiles = isUpper
      ? (this.fromAbove ??= new Quantiles(this, atoms, blend.shares, true))
      : (this.fromBelow ??= new Quantiles(this, atoms, blend.shares, false));
    return quantiles.at(isUpper ? above : below, isUpper === isAboveExact ? 0 : Number.EPSILON / 2);
  }
}

function tabulate(parts: readonly Part[]): { atoms: AtomTable; blend: Blend } {
  const shares: Share[] = [];
  const groups: { weight: number; shape: Atoms }[] = [];
  for (const { logWeight, shape } of parts) {
    const weight = Math.exp(logWeight);
    if (weight < 1e-307) continue;
    if (shape instanceof Stretch) shares.push({ weight, stretch: shape });
    else groups.push({ weight, shape });
  }
  const atoms = new AtomTable(pool(groups), shares.length === 0 ? 1 : sum(groups.map(({ weight }) => weight)));
  return { atoms, blend: new Blend(shares, (amount) => atoms.survival(amount)) };
}

/** A lone group keeps its own weights, so that counts of losses give exact shares. */
function pool(groups: readonly { weight: number; shape: Atoms }[]): Atoms {
  if (groups.length === 1) return mergeAtoms(groups[0].shape.amounts, groups[0].shape.probabilities);
  const amounts: number[] = [];
  const weights: number[] = [];
  for (const { weight, shape } of groups) {
    const total = sum(shape.probabilities);
    for (let i = 0; i < shape.amounts.length; i++) {
      amounts.push(shape.amounts[i]);
      weights.push(weight * (shape.probabilities[i] / total));
    }
  }
  return mergeAtoms(amounts, weights);
}
