// The year's total on a lattice, where probabilities far under the rounding of 1 still matter.
import { firstIndex } from "../../numerics/arrays";
import { Chernoff } from "./chernoff";
import { aboveZero, beyond, findWindow, sizeFor } from "./compound";
import type { Count } from "./counts";
import type { Lattice } from "./lattice";
import { NodeLaw } from "./node-law";
import { canRecurse, convolveTrials, recurse } from "./recursion";
import { invert } from "./transform";
import type { Work } from "../../work";

/** Asks for relative accuracy in small probabilities. */
export interface Depth {
  /** The node where the range of interest starts. */
  readonly from: number;
  /** Tails count down to this share of the tail there, or to `floor` if that is more. */
  readonly share: number;
  readonly floor: number;
}

/** What a transform leaves of a tail sum, as a share of its tilted scale. */
const ROUNDING = 1e-14;
/** In multiplications. Sums of positive terms keep small tails whatever their shape, so a long one is the last resort. */
const SHORT_SUM = 1e6;
const LONG_SUM = 2e8;
const MOST_PASSES = 12;

/** As `compound`, with relative accuracy in both tails. `last` may be `Infinity` when the lattice holds all losses. */
export function* compoundDeeply(
  count: Count,
  tails: Lattice,
  last: number,
  depth: Depth,
  mostNodes: number,
): Work<NodeLaw | undefined> {
  const chernoff = new Chernoff(count, tails);
  const bulk = findWindow(chernoff, count, tails);
  if (!bulk || bulk.first > last) return new NodeLaw(last, new Float64Array(1), { beyond: 1 });
  const end = Math.max(chernoff.window(depth.floor).last, bulk.last);
  const direct = (budget: number) => {
    const masses = end <= mostNodes ? withPositiveTerms(count, tails, end, budget) : undefined;
    return masses && new NodeLaw(0, masses, { beyond: beyond(count, tails) });
  };
  const short = direct(SHORT_SUM);
  if (short) return short;

  const passes = new Passes(
    count,
    tails,
    chernoff,
    bulk.first,
    Math.min(end - bulk.first + 1, 2 * mostNodes),
    mostNodes,
  );
  if (!passes.run(0)) return undefined;
  yield 0;
  if (last < Infinity && passes.law().below(last) < 1e-5) passes.run(chernoff.saddle(last, -1).tilt);
  // Each further pass is centred where the tail has sunk to a million times the rounding.
  for (let frontier = -1, done = 1; ; done++) {
    yield 0;
    const law = passes.law();
    const next = passes.sunk(law, 1e6);
    const lost = passes.sunk(law, 10);
    if (next > Math.min(last, law.last)) return law;
    const noise = 10 * passes.noiseAt(lost);
    const enough = noise <= Math.max(depth.share * law.above(depth.from), depth.floor);
    if (enough || next <= frontier || done === MOST_PASSES || !passes.run(chernoff.saddle(next, 1).tilt)) {
      yield 0;
      return (enough ? undefined : direct(LONG_SUM)) ?? passes.law({ from: lost, noise });
    }
    frontier = next;
  }
}

function withPositiveTerms(count: Count, tails: Lattice, last: number, budget: number): Float64Array | undefined {
  const { mean, overdispersion = 0 } = count;
  if (canRecurse(count, tails)) return last * tails.length <= budget ? recurse(count, tails, last) : undefined;
  if (overdispersion >= 0 || last * last > budget) return undefined;
  return convolveTrials(Math.round(mean / -overdispersion), -overdispersion, tails, last);
}

interface Tilt {
  readonly tilt: number;
  readonly cumulant: number;
}

/** Transforms under several tilts. Each is accurate near the mean of its own tilted law, and keeps those nodes. */
class Passes {
  private readonly masses: Float64Array;
  private readonly tilts: Tilt[] = [];
  /** P(S > 0), which scales the rounding of the untilted transform. */
  private readonly positive: number;

  constructor(
    private readonly count: Count,
    private readonly tails: Lattice,
    private readonly chernoff: Chernoff,
    private readonly offset: number,
    length: number,
    private readonly mostNodes: number,
  ) {
    this.masses = new Float64Array(length);
    this.positive = aboveZero(count, tails);
  }

  /** Overwrites the masses wherever this tilt leaves less rounding than the earlier ones; false if it is too large. */
  run(tilt: number): boolean {
    const { masses, offset, chernoff } = this;
    const window = chernoff.window(1e-17 * (tilt === 0 ? this.positive : 1), tilt);
    const pass = { size: sizeFor(window.last - window.first + 1), tilt, cumulant: chernoff.cumulant(tilt) };
    if (!(pass.size <= this.mostNodes && Number.isFinite(pass.cumulant))) return false;
    // A binomial count with hardly a trial that fails: the transform of one trial cancels to rounding.
    if ((pass.cumulant * (this.count.overdispersion ?? 0)) / this.count.mean > 3 && tilt < 0) return false;
    let from = Math.max(window.first, offset);
    let to = Math.min(window.last, offset + masses.length - 1);
    const better = (i: number) => this.noiseOf(pass, from + i) < this.noiseAt(from + i);
    if (tilt > 0) from += firstIndex(to - from + 1, better);
    if (tilt < 0) to = from + firstIndex(to - from + 1, (i) => !better(i)) - 1;
    invert(this.count, this.tails, pass, { masses, offset, from, to });
    this.tilts.push(pass);
    return true;
  }

  /** The law so far; with `blind`, less the masses that are only rounding. */
  law(blind?: NodeLaw["blind"]): NodeLaw {
    if (blind) this.masses.fill(0, blind.from - this.offset + 1);
    return new NodeLaw(this.offset, this.masses, { beyond: beyond(this.count, this.tails) }, blind);
  }

  /** The first node whose tail is under this many times the rounding. */
  sunk(law: NodeLaw, margin: number): number {
    const { offset, masses } = this;
    return offset + firstIndex(masses.length, (i) => law.above(offset + i) < margin * this.noiseAt(offset + i));
  }

  noiseAt(node: number): number {
    return Math.min(...this.tilts.map((tilt) => this.noiseOf(tilt, node)));
  }

  private noiseOf({ tilt, cumulant }: Tilt, node: number): number {
    return ROUNDING * Math.exp(cumulant - tilt * node) * (tilt === 0 ? this.positive : 1);
  }
}
