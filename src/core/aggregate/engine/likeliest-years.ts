import { countUpTo } from "../../numerics/arrays";
import type { LossCount } from "./counts";
import type { LayerLoss } from "./layer-loss";

/** Listing them takes about as long as the rung that first needs them. An atom rarer than one in so many starts none. */
const MOST_YEARS = 100_000;
/** Given its number of losses, a year less likely than this cannot move a result. */
const RAREST = 1e-7;

/** A year whose losses are all atoms: its last loss, and the year before that loss. */
export interface Year {
  readonly total: number;
  readonly amount: number;
  readonly before?: Year;
  readonly losses: number;
  /** How many of the losses are under the top of the layer. */
  readonly partial: number;
  readonly probability: number;
}

interface Growing extends Year {
  readonly atom: number;
  readonly repeats: number;
  /** The probability, given the number of losses. */
  readonly share: number;
}

/**
 * The likeliest atoms of the year's total that have two or more partial losses. No grid resolves an atom that lies on
 * the amount asked about, so the grid takes these out and counts them exactly.
 */
export class LikeliestYears {
  readonly mostLosses: number;
  private readonly years: Year[] = [];
  private readonly totals: number[];

  constructor(loss: LayerLoss, count: LossCount, horizon: number) {
    const { amounts, probabilities } = loss.atoms(2 * horizon);
    const atoms: { amount: number; chance: number }[] = [];
    probabilities.forEach((chance, i) => chance * MOST_YEARS > 1 && atoms.push({ amount: amounts[i], chance }));
    atoms.push({ amount: loss.top, chance: loss.topProbability() });
    atoms.sort((a, b) => b.chance - a.chance);

    let current: Growing[] = [
      { total: 0, amount: 0, losses: 0, partial: 0, probability: 0, atom: 0, repeats: 0, share: 1 },
    ];
    let room = MOST_YEARS;
    let losses = 0;
    while (current.length > 0 && room > 0 && losses < 1000) {
      const chanceOfCount = count.probability(++losses);
      if (losses > count.mean && chanceOfCount < 1e-16) break;
      const next: Growing[] = [];
      for (const before of current) {
        // Atoms are added in one order only, so each year is met once.
        for (let atom = before.atom; atom < atoms.length && room > 0; atom++) {
          const { amount, chance } = atoms[atom];
          if (before.share * chance * losses < RAREST) break;
          const total = before.total + amount;
          room -= total > 2 * horizon ? 0.01 : 1;
          if (total > 2 * horizon) continue;
          const repeats = atom === before.atom ? before.repeats + 1 : 1;
          const share = (before.share * chance * losses) / repeats;
          const partial = before.partial + (amount < loss.top ? 1 : 0);
          const year = {
            total,
            amount,
            before,
            losses,
            partial,
            probability: share * chanceOfCount,
            atom,
            repeats,
            share,
          };
          next.push(year);
          if (partial > 1 && year.probability > 1e-14) this.years.push(year);
        }
      }
      current = next;
    }
    this.mostLosses = losses;
    this.totals = this.years.sort((a, b) => a.total - b.total).map((year) => year.total);
  }

  /** The years with a total in this range; none if there are too many to be worth it at this step. */
  between(from: number, to: number): Year[] {
    const first = countUpTo(this.totals, from);
    const last = countUpTo(this.totals, to);
    return (last - first) * this.mostLosses ** 2 > 1e6 ? [] : this.years.slice(first, last);
  }
}

/** The law of a year's total, as masses from node `base` on, once each of its losses is dispersed over the lattice. */
export function disperseYear(year: Year, step: number): { base: number; masses: number[] } {
  let base = 0;
  const masses = [1];
  for (let part: Year | undefined = year; part?.before; part = part.before) {
    const steps = part.amount / step;
    const up = steps - Math.floor(steps);
    base += Math.floor(steps);
    masses.push(0);
    for (let i = masses.length - 1; i >= 0; i--) masses[i] = masses[i] * (1 - up) + (i > 0 ? masses[i - 1] * up : 0);
  }
  return { base, masses };
}
