// One model of the losses for a whole tower, whose layers may each be priced by another.
import { NoAnswerError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import { clamp } from "../../core/numerics/elementary";
import { findRoot } from "../../core/numerics/roots";
import { prepare } from "../../core/severity/prepare";
import type { Exceedance } from "../../core/simulation/weighted-years";
import type { Work } from "../../core/work";
import type { Recovery } from "../premium";
import { isUnder } from "../rounding";

export interface OneModel extends Exceedance {
  /** Whether the layers' own curves had to be bent where they meet. */
  readonly isBent: boolean;
}

/** A stretch between two edges of the tower, in cells. A cell's frequency is the mean of the exceedance curve over it. */
interface Span {
  readonly layer: number;
  readonly ends: readonly number[];
  readonly widths: readonly number[];
  readonly frequencies: readonly number[];
}

/** A loss moves by at most one cell, so a quantile is off by well under 1% of a cover. */
const CELLS = 400;
/** An unlimited cover gets cells of this share of their amount, and ten times that once losses are rarer than `REMOTE`. */
const [STEP, REMOTE] = [0.005, 1e-5];
/** No drawn year is rarer. */
const NEVER = 1e-30;
/** Each layer's expected loss is good to 1e-6, and so is the agreement of two curves. */
const SAME = 1e-5;

/**
 * Over each layer, the exceedance curve of its own model. Where the next layer's starts above the end of this one's, the
 * two meet halfway, and each is scaled to keep its expected loss.
 */
export function* oneModelOf(layers: readonly Recovery[]): Work<OneModel> {
  const spans = yield* spansOf(layers);
  const joints = spans.slice(1).map((upper, i) => jointOf(spans[i], upper));
  const bounds = [Infinity, ...joints.map(({ frequency }) => frequency), 0];
  const isBent = joints.some((joint) => joint.isBent);
  const curves = spans.map((span, i) => (isBent ? heldBetween(span, bounds[i + 1], bounds[i]) : span.frequencies));
  let least = Infinity;
  return {
    amounts: spans.flatMap(({ ends }) => ends),
    // Rounding alone can make it rise.
    frequencies: curves.flat().map((frequency) => (least = Math.min(least, frequency))),
    isBent,
  };
}

function* spansOf(layers: readonly Recovery[]): Work<Span[]> {
  const ranges = layers.map(({ terms: { cover, deductible } }) => [deductible, deductible + cover]);
  const sorted = ranges.flat().sort((a, b) => a - b);
  const edges = sorted.filter((edge, i) => i === 0 || isUnder(sorted[i - 1], edge));
  const spans: Span[] = [];
  for (const [i, to] of edges.slice(1).entries()) {
    const from = edges[i];
    const over: Span[] = [];
    for (const [layer, [bottom, top]] of ranges.entries())
      if (!isUnder(from, bottom) && !isUnder(top, to))
        over.push({ layer, ...(yield* cellsOf(layers[layer], from, to)) });
    const other = over.find((span) => Math.abs(lossOf(span) - lossOf(over[0])) > SAME * lossOf(span));
    if (other) {
      throw new NoAnswerError(
        `Layers ${over[0].layer + 1} and ${other.layer + 1} overlap, and are priced on different models. Give them the ` +
          "same method and weight, or take the risk of each option alone.",
      );
    }
    spans.push(...over.slice(0, 1));
  }
  return spans;
}

function* cellsOf({ model: { frequency, severity } }: Recovery, from: number, to: number): Work<Omit<Span, "layer">> {
  yield* prepare(severity, from, to);
  const [ends, widths, frequencies]: number[][] = [[], [], []];
  const first = from || STEP * severity.upperQuantile(0.5) || 1;
  for (let start = from, last = Infinity; start < to && last > NEVER && start < 1e290;) {
    const even = from + ((to - from) * (ends.length + 1)) / CELLS;
    const open = start + Math.max(start, first) * STEP * (last < REMOTE ? 10 : 1);
    const end = to === Infinity ? open : ends.length + 1 < CELLS ? even : to;
    const mean = (frequency.mean * severity.layerMean(end - start, start)) / (end - start);
    ends.push(end);
    widths.push(end - start);
    frequencies.push(mean);
    [start, last] = [end, to === Infinity ? mean : last];
    if (ends.length % 50 === 0) yield 0;
  }
  return { ends, widths, frequencies };
}

function lossOf({ widths, frequencies }: Pick<Span, "widths" | "frequencies">): number {
  return sum(frequencies.map((frequency, i) => frequency * widths[i]));
}

/** The frequency at which two spans meet. It must lie between their losses on line, or one could not keep its own. */
function jointOf(lower: Span, upper: Span) {
  const [end, start] = [lower.frequencies[lower.frequencies.length - 1], upper.frequencies[0]];
  const [most, least] = [lower, upper].map((span) => lossOf(span) / sum(span.widths));
  if (least > most * (1 + SAME)) {
    throw new NoAnswerError(
      `No one model gives each layer its selected loss: that of layer ${upper.layer + 1} is higher on line than that ` +
        `of layer ${lower.layer + 1}. Check their methods and weights.`,
    );
  }
  return { frequency: clamp((end + start) / 2, Math.min(least, most), most), isBent: start > end * (1 + SAME) };
}

function heldBetween(span: Span, least: number, most: number): readonly number[] {
  const { widths, frequencies } = span;
  if (frequencies[0] <= most && frequencies[frequencies.length - 1] >= least) return frequencies;
  // A burning cost that ends inside its layer gets losses beyond its largest only if nothing else will do.
  const scaled = (log: number) => frequencies.map((each) => clamp((each || NEVER) * Math.exp(log), least, most));
  const excess = (log: number) => lossOf({ widths, frequencies: scaled(log) }) - lossOf(span);
  const widest = -2 * Math.log(NEVER);
  if (excess(-widest) >= 0 || excess(widest) <= 0) return scaled(excess(0) > 0 ? -widest : widest);
  return scaled(findRoot(excess, -widest, widest, 1e-9));
}
