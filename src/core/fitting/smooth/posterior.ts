// What one prior becomes, given the losses: the mode of the log alphas, and a normal law around it (Laplace's method).
import { countUpTo } from "../../numerics/arrays";
import { clamp } from "../../numerics/elementary";
import { vector } from "../../numerics/vector";
import { middleOf, type Bands } from "./bands";
import { BODY_FADING, type TailPrior } from "./priors";

/** The posterior is log-concave, so Newton's method finds its one mode. It takes about five steps. */
const MOST_STEPS = 200;
/** A log alpha moves at most this far in a step: exp is then near enough to its parabola that no step overshoots far. */
const LONGEST_STEP = 1;
/** Convergence is quadratic, so a step this short leaves an error near rounding. */
const LAST_STEP = 1e-7;
/** No losses ask for a log alpha beyond this, but a million equal ones can bend the bands around them past it. */
const FARTHEST = 60;

/**
 * The log alpha of a band is walk + bend·curve. Neighbours alone are tied in the walk, so the curvature is tridiagonal
 * but for the one row of the bend, and everything here takes one pass over the bands.
 */
export class Posterior {
  readonly alphas: Float64Array;
  /** The log of the prior's chance times the chance that it gave these losses. */
  readonly logEvidence: number;
  private readonly curve: Float64Array;
  /** The variance of the walk's step from each band to the next. */
  private readonly steps: Float64Array;
  /** The band of the typical loss, where the prior holds the walk. */
  private readonly anchor: number;
  /** The precision of the walk at each band, from that band and those under it. */
  private readonly precisions: Float64Array;
  /** How far the walk gives way to a unit of bend. */
  private readonly givesWay: Float64Array;
  private bendPrecision = 0;

  constructor(
    private readonly bands: Bands,
    private readonly prior: TailPrior,
  ) {
    const { starts, centre, scale, passing } = bands;
    const size = starts.length;
    [this.alphas, this.curve, this.steps, this.precisions, this.givesWay] = [0, 0, 0, 0, 0].map(() => vector(size));
    this.anchor = countUpTo(starts, centre) - 1;
    const { reach, wander, bodyWander } = prior;
    const distanceOf = (band: number) => (middleOf(bands, band) - centre) / scale;
    for (let band = 0; band < size; band++) {
      const distance = distanceOf(band);
      this.curve[band] = distance > 0 ? -reach * Math.expm1(-distance / reach) : distance;
      if (band === size - 1) break;
      const rate = wander ** 2 + bodyWander ** 2 * passing[band + 1] ** BODY_FADING;
      this.steps[band] = rate * (distanceOf(band + 1) - distance);
    }
    this.logEvidence = this.climb();
  }

  /** For a figure with this gradient in the log alphas: its covariance with each of them. */
  covariances(gradient: Float64Array): Float64Array {
    const moves = vector(gradient.length);
    moves.set(gradient);
    const bend = this.solve(moves, dot(gradient, this.curve));
    for (let band = 0; band < moves.length; band++) moves[band] += bend * this.curve[band];
    return moves;
  }

  /** The part of that figure's variance that is the chance in the losses. The rest is the prior's. */
  noise(covariances: Float64Array): number {
    const { travelled } = this.bands;
    return covariances.reduce((total, each, band) => total + travelled[band] * this.alphas[band] * each * each, 0);
  }

  private climb(): number {
    const { alphas, curve, steps, anchor, prior } = this;
    const { ended, travelled } = this.bands;
    const size = alphas.length;
    const level = Math.log(prior.alpha);
    const [walk, moves] = [vector(size).fill(level), vector(size)];
    let bend = prior.bend;
    for (let step = 0, longest = Infinity; ; step++) {
      for (let band = 0; band < size; band++)
        alphas[band] = Math.exp(clamp(walk[band] + bend * curve[band], -FARTHEST, FARTHEST));
      this.factorise();
      if (longest < LAST_STEP || step === MOST_STEPS) break;
      let bendSlope = (prior.bend - bend) / prior.bendSd ** 2;
      for (let band = 0, pull = 0; band < size; band++) {
        const surplus = ended[band] - travelled[band] * alphas[band];
        const next = band < size - 1 ? (walk[band + 1] - walk[band]) / steps[band] : 0;
        moves[band] = surplus + next - pull;
        bendSlope += surplus * curve[band];
        pull = next;
      }
      moves[anchor] += (level - walk[anchor]) / prior.alphaSd ** 2;
      const bendMove = this.solve(moves, bendSlope);
      longest = 0;
      for (let band = 0; band < size; band++)
        longest = Math.max(longest, Math.abs(moves[band] + bendMove * curve[band]));
      const share = Math.min(1, LONGEST_STEP / longest);
      for (let band = 0; band < size; band++) walk[band] += share * moves[band];
      bend += share * bendMove;
    }

    let misfit = ((walk[anchor] - level) / prior.alphaSd) ** 2 + ((bend - prior.bend) / prior.bendSd) ** 2;
    misfit += Math.log(this.precisions[size - 1] * this.bendPrecision * (prior.alphaSd * prior.bendSd) ** 2);
    for (let band = 0; band < size - 1; band++) {
      misfit += (walk[band + 1] - walk[band]) ** 2 / steps[band] + Math.log1p(this.precisions[band] * steps[band]);
      misfit -= 2 * (ended[band] * (walk[band] + bend * curve[band]) - travelled[band] * alphas[band]);
    }
    return Math.log(prior.chance) - misfit / 2;
  }

  /** Eliminates as a Kalman filter does, which subtracts nothing, however stiff the walk. */
  private factorise(): void {
    const { alphas, curve, steps, precisions, givesWay, prior } = this;
    const { travelled } = this.bands;
    for (let band = 0, carried = 0; band < alphas.length; band++) {
      const expected = travelled[band] * alphas[band];
      precisions[band] = carried + expected + (band === this.anchor ? prior.alphaSd ** -2 : 0);
      carried = precisions[band] / (1 + precisions[band] * steps[band]);
      givesWay[band] = expected * curve[band];
    }
    this.solveWalk(givesWay);
    this.bendPrecision = prior.bendSd ** -2;
    for (let band = 0; band < alphas.length; band++) {
      this.bendPrecision += travelled[band] * alphas[band] * curve[band] * (curve[band] - givesWay[band]);
    }
  }

  /** Turns slopes into the moves that level them: the walk's in place, and the bend's as the result. */
  private solve(slopes: Float64Array, bendSlope: number): number {
    const bend = (bendSlope - dot(slopes, this.givesWay)) / this.bendPrecision;
    this.solveWalk(slopes);
    for (let band = 0; band < slopes.length; band++) slopes[band] -= bend * this.givesWay[band];
    return bend;
  }

  private solveWalk(values: Float64Array): void {
    const { steps, precisions } = this;
    const last = values.length - 1;
    for (let band = 0; band < last; band++) values[band + 1] += values[band] / (1 + precisions[band] * steps[band]);
    values[last] /= precisions[last];
    for (let band = last - 1; band >= 0; band--) {
      values[band] = (values[band] * steps[band] + values[band + 1]) / (1 + precisions[band] * steps[band]);
    }
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}
