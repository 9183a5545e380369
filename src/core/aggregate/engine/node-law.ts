import { vector } from "../../numerics/vector";

/** The law of the year's total S in steps, on the nodes from `first` on. Under `first` it has no probability. */
export class NodeLaw {
  readonly last: number;
  private readonly tails: Float64Array;
  private heads?: Float64Array;

  /**
   * `given` fixes the tail at one end: P(S > last) where the masses are all there is, so that small tails keep their
   * relative accuracy, or else P(S > 0). From node `blind.from` on, tails are only known to be under `blind.noise`.
   */
  constructor(
    readonly first: number,
    private readonly masses: Float64Array,
    given: { beyond: number } | { positive: number },
    readonly blind?: { readonly from: number; readonly noise: number },
  ) {
    const count = masses.length;
    const tails = (this.tails = vector(count));
    this.last = first + count - 1;
    if ("beyond" in given) {
      for (let i = count - 1, tail = given.beyond; i >= 0; tail += masses[i--]) tails[i] = tail;
    } else {
      // Kahan's compensation, as a small tail is what a long subtraction leaves.
      let tail = (tails[0] = given.positive);
      for (let i = 1, lost = 0; i < count; i++) {
        const change = -masses[i] - lost;
        tails[i] = tail + change;
        lost = tails[i] - tail - change;
        tail = tails[i];
      }
    }
  }

  mass(node: number): number {
    return node < this.first || node > this.last ? 0 : this.masses[node - this.first];
  }

  /** P(S > node). */
  above(node: number): number {
    return node < this.first ? 1 : this.tails[Math.min(node, this.last) - this.first];
  }

  /** P(S ≤ node), summed from below. */
  below(node: number): number {
    if (node < this.first) return 0;
    let total = 0;
    this.heads ??= this.masses.map((mass) => (total += mass));
    return this.heads[Math.min(node, this.last) - this.first];
  }

  /** Σ P(S > k) for from ≤ k < to. */
  sumAbove(from: number, to: number): number {
    const { first, last, tails } = this;
    let total = 0;
    for (let i = Math.min(to - 1, last) - first, end = Math.max(from - first, 0); i >= end; i--) total += tails[i];
    const under = Math.max(Math.min(to, first) - from, 0);
    const over = Math.max(to - Math.max(from, last + 1), 0);
    return total + under + over * tails[last - first];
  }
}
