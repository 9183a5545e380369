// The generalized beta with beta = 1/rho, Antal (2.12). The excess y has a density in proportion to
// (1 + (y/spread)^rho/alpha)^−(alpha + 1/rho), where omega = alpha·spread^rho. It is searched over the logs of spread,
// rho and alpha, in which the ridges that lead to its limits are straight.
import logBeta from "@stdlib/math-base-special-betaln";
import trigamma from "@stdlib/math-base-special-trigamma";
import { NoAnswerError } from "../../errors";
import { logRatio } from "../../numerics/elementary";
import { generalizedBeta } from "../../severity/generalized-beta";
import { scale } from "../../severity/scale";
import { shift } from "../../severity/shift";
import { finish, type Work } from "../../work";
import { climb, type Surface } from "./newton";
import { sampleOf, sketch, type Fit, type Sample } from "./sample";

/** Beyond these, the fit cannot be told from its limit. */
const LOG_MOST_ALPHA = Math.log(1e6);
const LOG_MOST_RHO = Math.log(1e4);
/** omega has the currency unit to the power rho. */
const LOG_MOST_OMEGA = 600;

export function* fitAebischer(losses: Float64Array, threshold: number): Work<Fit> {
  const unit = losses[losses.length >> 1] - threshold;
  const sample = sampleOf(losses.map((loss) => logRatio(loss - threshold, unit)));
  const corner = sharpCorner(sample.values);
  const rough = sketch(sample);
  const isInside = ([, logRho, logAlpha]: readonly number[]) => logRho < LOG_MOST_RHO && logAlpha < LOG_MOST_ALPHA;
  const starts = [
    ...[0.3, 1, 3].flatMap((rho) => [1, 8].map((tailIndex) => [0, Math.log(rho), Math.log(tailIndex / rho)])),
    ...[3, 10, 40].map((rho) => [corner.logSpread, Math.log(rho), Math.log(Math.min(corner.tailIndex, 50) / rho)]),
  ];
  const best = starts
    .map((start) => finish(climb((at) => surface(rough, at), start, isInside)))
    .reduce((a, b) => (b.value > a.value ? b : a));
  const { at, value, settled } = yield* climb((point) => surface(sample, point), best.at, isInside);
  if (!settled || value <= corner.value) {
    throw new NoAnswerError(
      `The aebischer likelihood has no maximum: it keeps rising as ${value <= corner.value ? "rho" : "alpha"} grows ` +
        "without bound. Fit a family with fewer parameters, such as gpd, or lower the threshold.",
    );
  }
  const [rho, alpha] = [Math.exp(at[1]), Math.exp(at[2])];
  const logSpread = at[0] + Math.log(unit);
  const logOmega = at[2] + rho * logSpread;
  const excess =
    Math.abs(logOmega) < LOG_MOST_OMEGA
      ? generalizedBeta(alpha, 1 / rho, Math.exp(logOmega), rho)
      : scale(generalizedBeta(alpha, 1 / rho, alpha, rho), Math.exp(logSpread));
  return {
    severity: threshold === 0 ? excess : shift(excess, threshold),
    logLikelihood: losses.length * (value - Math.log(unit)),
  };
}

/** The log-likelihood per loss of a sample of ln y, with its derivatives. */
function surface({ values, weights }: Sample, [logSpread, logRho, logAlpha]: readonly number[]): Surface {
  const [rho, alpha] = [Math.exp(logRho), Math.exp(logAlpha)];
  const beta = 1 / rho;
  const power = alpha + beta;
  // Means of m = ln(1 + e^d/alpha) and of its derivatives p and q by d, times powers of d = rho·ln(y/spread).
  let [m, p, pd, q, qd, qdd] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    const d = rho * (values[i] - logSpread);
    const logOdds = d - logAlpha;
    const small = Math.exp(-Math.abs(logOdds));
    const first = (weights[i] * (logOdds > 0 ? 1 : small)) / (1 + small);
    const second = (weights[i] * small) / ((1 + small) * (1 + small));
    m += weights[i] * (Math.max(logOdds, 0) + Math.log1p(small));
    p += first;
    pd += first * d;
    q += second;
    qd += second * d;
    qdd += second * d * d;
  }
  const byAlpha = alpha * (digammaRise(alpha, beta) - m);
  const byBeta = beta * (digammaRise(beta, alpha) - m - logAlpha);
  const curve = trigamma(power);
  const spreadRho = power * rho * (p + qd) - p;
  const spreadAlpha = rho * (alpha * p - power * q);
  const rhoAlpha = beta * (1 - alpha * curve - p) - alpha * pd + power * qd;
  return {
    value: logRho - logSpread - beta * logAlpha - logBeta(alpha, beta) - power * m,
    gradient: [power * rho * p - 1, 1 - byBeta - power * pd, byAlpha - beta + power * p],
    hessian: [
      [-power * rho * rho * q, spreadRho, spreadAlpha],
      [spreadRho, byBeta + beta * beta * (curve - trigamma(beta)) + 2 * beta * pd - power * (pd + qdd), rhoAlpha],
      [spreadAlpha, rhoAlpha, byAlpha + alpha * alpha * (curve - trigamma(alpha)) + 2 * alpha * p - power * q],
    ],
  };
}

/** ψ(x + step) − ψ(x), by DLMF 5.5.2 and 5.11.2. Two calls of a library's digamma would cancel for a large x. */
function digammaRise(x: number, step: number): number {
  let rise = 0;
  for (; x < 20; x++) rise += step / (x * (x + step));
  const series = (r: number) => r * (1 / 12 - r * (1 / 120 - r * (1 / 252 - r * (1 / 240 - r / 132))));
  return rise + Math.log1p(step / x) + step / (2 * x * (x + step)) + series(x ** -2) - series((x + step) ** -2);
}

/** The best of the limits as rho grows: a density that is flat up to one of the losses, and a power law from there. */
function sharpCorner(logs: Float64Array) {
  let best = { value: -Infinity, logSpread: 0, tailIndex: 0 };
  for (let i = logs.length - 1, beyond = 0; i >= 0; i--) {
    // tailIndex·(tailIndex + 1) = 1/beyond, where beyond is the mean of (ln y − logSpread)⁺.
    const inverse = beyond / 2 + Math.sqrt(beyond * (1 + beyond / 4));
    const value = -logs[i] - Math.log1p(inverse) - inverse;
    if (value > best.value) best = { value, logSpread: logs[i], tailIndex: 1 / inverse };
    if (i > 0) beyond += ((logs[i] - logs[i - 1]) * (logs.length - i)) / logs.length;
  }
  return best;
}
