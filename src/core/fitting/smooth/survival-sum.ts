// Sums over the survival function as functions of the bands' alphas, with their gradients: layers, and volumes.
import { countUpTo } from "../../numerics/arrays";
import { expm1OverX, logRatio } from "../../numerics/elementary";
import { vector } from "../../numerics/vector";
import type { Bands } from "./bands";

/** weight·S(x) at one amount; or with a `span` in u, which stays inside the band, weight/x·∫S from that amount up. */
export interface Term {
  readonly band: number;
  /** From the start of the band, in u. */
  readonly offset: number;
  readonly span?: number;
  readonly weight: number;
}

/** weight·S(amount). */
export function pointTerm({ threshold, starts }: Bands, amount: number, weight: number): Term {
  const u = amount > threshold ? logRatio(amount, threshold) : 0;
  const band = countUpTo(starts, u) - 1;
  return { band, offset: u - starts[band], weight };
}

/** share·∫S over the layer. Every loss pays all that lies under the threshold. */
export function layerTerms(bands: Bands, cover: number, deductible: number, share: number): Term[] {
  const { threshold, starts } = bands;
  const under = Math.min(Math.max(threshold - deductible, 0), cover);
  const terms = under > 0 ? [pointTerm(bands, threshold, share * under)] : [];
  let from = Math.max(deductible, threshold);
  let { band, offset } = pointTerm(bands, from, 1);
  for (let left = Math.log1p((cover - under) / from); left > 0; band++, offset = 0) {
    const span = Math.min(left, (starts[band + 1] ?? Infinity) - starts[band] - offset);
    terms.push({ band, offset, span, weight: share * from });
    from *= Math.exp(span);
    left = span === left ? 0 : left - span;
  }
  return terms;
}

/** The log of the sum. Given a `gradient`, it adds to it `sign` times that log's slope in each log alpha. */
export function logOfTerms(
  { starts }: Bands,
  alphas: Float64Array,
  terms: readonly Term[],
  gradient?: Float64Array,
  sign = 1,
): number {
  const hazards = vector(starts.length);
  for (let band = 1; band < starts.length; band++) {
    hazards[band] = hazards[band - 1] + alphas[band - 1] * (starts[band] - starts[band - 1]);
  }
  const hazardAt = ({ band, offset }: Term) => hazards[band] + alphas[band] * offset;
  // Measured from the lowest term, a remote layer does not underflow.
  const least = terms.reduce((lowest, term) => Math.min(lowest, hazardAt(term)), Infinity);
  const values = terms.map((term) => term.weight * Math.exp(least - hazardAt(term)) * extent(term, alphas[term.band]));
  const total = values.reduce((all, value) => all + value, 0);
  if (gradient && total > 0 && total < Infinity) {
    const shares = vector(starts.length);
    terms.forEach((term, i) => {
      const alpha = alphas[term.band];
      shares[term.band] += values[i] / total;
      gradient[term.band] -= ((sign * values[i]) / total) * alpha * (term.offset + depth(term, alpha));
    });
    for (let band = starts.length - 2, above = 0; band >= 0; band--) {
      above += shares[band + 1];
      gradient[band] -= sign * above * alphas[band] * (starts[band + 1] - starts[band]);
    }
  }
  return Math.log(total) - least;
}

function extent({ span }: Term, alpha: number): number {
  if (span === Infinity) return alpha > 1 ? 1 / (alpha - 1) : Infinity;
  return span === undefined ? 1 : span * expm1OverX((1 - alpha) * span);
}

/** How far into its span a term's weight lies. A gradient only gives a direction, so a narrow span's middle will do. */
function depth({ span = 0 }: Term, alpha: number): number {
  return alpha > 1 ? Math.min(span / 2, 1 / (alpha - 1)) : span / 2;
}
