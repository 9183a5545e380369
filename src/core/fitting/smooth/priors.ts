// What tails look like before any loss is seen. docs/accuracy.md says how these numbers were chosen, and
// `npm run bench:accuracy` shows what a change to one of them costs.

/**
 * One kind of tail, as a normal law of the log of the local alpha. Distances are in ln(amount), from the typical loss, in
 * units of the tail's own scale: 1 is the step over which a Pareto loses 63% of its losses, whatever its alpha.
 */
export interface TailPrior {
  /** That a loss list is of this kind. */
  readonly chance: number;
  /** The alpha at the typical loss, and the deviation of its log. */
  readonly alpha: number;
  readonly alphaSd: number;
  /** The slope of the log alpha at and under the typical loss, and its deviation. */
  readonly bend: number;
  readonly bendSd: number;
  /** The distance over which that slope fades by 63%, so that the log alpha ends bend·reach higher. */
  readonly reach: number;
  /** The deviation, over a distance of 1, of a random walk on top. It lets a long list draw any shape. */
  readonly wander: number;
  /** That of a further walk among the smallest losses, which fades as the fourth power of the share that is left. */
  readonly bodyWander: number;
}

// prettier-ignore
export const TAIL_PRIORS: readonly TailPrior[] = [
  // A very heavy Pareto, as of storms and earthquakes.
  { chance: 0.08, alpha: 0.8, alphaSd: 0.3, bend: 0,     bendSd: 0.01, reach: 1.6, wander: 0.04, bodyWander: 0 },
  // A Pareto, or a mix of several, in which the heaviest takes over.
  { chance: 0.24, alpha: 1.6, alphaSd: 0.3, bend: -0.11, bendSd: 0.06, reach: 1.6, wander: 0.06, bodyWander: 0 },
  // An alpha that goes on rising, as in a lognormal or Weibull, or where sums insured run out.
  { chance: 0.3,  alpha: 1.8, alphaSd: 0.3, bend: 0.31,  bendSd: 0.06, reach: 8,   wander: 0.16, bodyWander: 0 },
  // A light tail that is nearly Pareto, as of motor liability.
  { chance: 0.18, alpha: 3,   alphaSd: 0.3, bend: 0.16,  bendSd: 0.12, reach: 0.8, wander: 0.12, bodyWander: 0 },
  // A threshold under the start of the Pareto tail, as in a GPD or a property profile.
  { chance: 0.17, alpha: 1.3, alphaSd: 0.2, bend: 0.44,  bendSd: 0.16, reach: 0.8, wander: 0.12, bodyWander: 0 },
  // A list from the ground up.
  { chance: 0.02, alpha: 0.8, alphaSd: 0.2, bend: 0.8,   bendSd: 0.12, reach: 1,   wander: 0.18, bodyWander: 0.2 },
  // A list with a few stray losses under the amount from which it is really kept.
  { chance: 0.01, alpha: 1.7, alphaSd: 0.3, bend: 0.1,   bendSd: 0.08, reach: 2,   wander: 0.08, bodyWander: 1.1 },
];

/** The power in `bodyWander`: at the median loss a sixteenth of that walk's variance is left. */
export const BODY_FADING = 4;
