// The figures by which the price of a tower and of each layer is judged.
import { aggregateQuantile, attachmentProbability, exhaustionProbability } from "../../core/aggregate/statistics";
import { aggregateTable } from "../../core/aggregate/table";
import { volumeFactor } from "../../core/experience/burning-cost";
import { logSpaced } from "../../core/numerics/round-amounts";
import { attempt, need, orNothing } from "../../core/outcome";
import { annualLimit } from "../../core/treaty/treaty";
import type { Work } from "../../core/work";
import { pastAt } from "../basis";
import type { LayerPrice } from "../layer-price";
import { fitMethod } from "../methods";
import { isSpliced, type Method } from "../programme";
import type { Appraisal } from "../rate-programme";
import { smoothOf } from "../smooth";
import type { Point } from "./tail";

/** A curve for each of some methods, over a range of amounts. */
export interface Curves {
  readonly min: number;
  readonly max: number;
  readonly byMethod: Readonly<Partial<Record<Method, readonly Point[]>>>;
}

const CURVE_POINTS = 80;
/** Rarer losses than one in 10,000 years move no quote, and would squash the rest of a plot. */
const LEAST_FREQUENCY = 1e-4;

/** How often a year a loss exceeds each amount, over the range of the tower, by each view of the risk. */
export function exceedanceCurves({ basis: { past, smooth }, fits, prices }: Appraisal): Curves {
  const edges = prices
    .flatMap(({ seen: { cover, deductible } }) => [deductible, deductible + cover])
    .filter((x) => x > 0 && x < Infinity);
  const min = Math.min(...edges, past?.fit?.threshold ?? Infinity, 1e300) / 1.1;
  const isOpen = prices.some(({ treaty }) => treaty.cover === Infinity);
  const max = Math.max(...edges, past?.experience.sorted.largest(1) ?? 0, min) * (isOpen ? 3 : 1.3);
  const curve = (method: Method, from: number) => {
    const fit = fits[method];
    const model = fit && orNothing(attempt(() => need(fit).model({ cover: Infinity, deductible: from })));
    if (!model || from >= max) return undefined;
    const points = logSpaced(from, max, CURVE_POINTS).map((x) => ({
      x,
      y: model.frequency.mean * model.severity.survival(x),
    }));
    return points.filter(({ y }) => y >= LEAST_FREQUENCY);
  };
  const observed =
    past &&
    logSpaced(Math.max(min, past.experience.completeFrom), max, 3 * CURVE_POINTS)
      .map((x) => ({ x, y: volumeFactor(past.scaling) * past.experience.sorted.countAbove(x) }))
      .filter(({ y }) => y > 0);
  const threshold = past?.fit?.threshold ?? max;
  return {
    min,
    max,
    byMethod: {
      "burning-cost": observed,
      "smooth-pareto": curve("smooth-pareto", Math.max(orNothing(smooth)?.threshold ?? max, min)),
      "poisson-pareto": curve("poisson-pareto", threshold),
      exposure: curve("exposure", min),
      blend: curve("blend", threshold),
    },
  };
}

const THRESHOLDS = 15;

/** Charpentier's last chart: the expected loss of a layer if the threshold were anywhere up to its deductible. */
export function* pricesByThreshold(
  { basis }: Appraisal,
  { seen: treaty, method, expected }: LayerPrice,
): Work<Curves | undefined> {
  const { past, programme, sharing } = basis;
  if (!past?.fit) return undefined;
  const { experience, threshold } = past.fit;
  const high = Math.min(treaty.deductible, experience.sorted.largest(5));
  const low = Math.min(Math.max(experience.completeFrom, high / 15), threshold);
  const spaced = low < high ? logSpaced(low, high, THRESHOLDS) : [];
  const thresholds = [...new Set([...spaced, threshold])].sort((a, b) => a - b);

  const isSmooth = method === "smooth-pareto";
  const methods: Method[] = ["poisson-pareto", "poisson-gpd", ...(isSpliced(method) || isSmooth ? [method] : [])];
  const curves = methods.map((each) => [each, [] as Point[]] as const);
  for (const [done, x] of thresholds.entries()) {
    const there = pastAt(programme, experience, x);
    const smooth =
      isSmooth && there.fit
        ? yield* smoothOf({ ...programme, smoothFrom: "threshold" }, there.fit, there.scaling)
        : undefined;
    const moved = { ...basis, past: there, smooth };
    for (const [each, points] of curves) {
      const fit = fitMethod(moved, each);
      const y = fit && orNothing(attempt(() => need(fit).price(treaty)));
      if (y !== undefined) points.push({ x, y: sharing.unit * sharing.onTop * y });
    }
    yield (done + 1) / thresholds.length;
  }
  const burn = need(expected["burning-cost"] ?? 0);
  return {
    min: low,
    max: thresholds[thresholds.length - 1],
    byMethod: { ...Object.fromEntries(curves), "burning-cost": thresholds.map((x) => ({ x, y: burn })) },
  };
}

export interface YearOfLayer {
  /** The chance of a larger loss than each amount, with both ends of each step. */
  readonly exceedance: readonly Point[];
  readonly mean?: number;
  readonly attaches: number;
  /** Missing without an annual limit. */
  readonly exhausts?: number;
  readonly oneIn100: number;
}

/** The curve ends where the chance of a larger loss falls under this share of the chance of any. */
const LAST_SHARE = 0.002;

/** The distribution of what the layer pays in a year, after its aggregate terms. */
export function* yearOfLayer(price: LayerPrice): Work<YearOfLayer> {
  const { model, terms, gross } = need(price.recovery);
  const attaches = yield* attachmentProbability(model, terms);
  const rows = yield* aggregateTable(model, terms);
  const end = rows.findIndex(({ cumulative }) => 1 - cumulative <= LAST_SHARE * attaches);
  return {
    exceedance: (end < 0 ? rows : rows.slice(0, end + 1)).flatMap(({ amount, cumulative, probability }) => [
      ...(amount > 0 ? [{ x: gross * amount, y: 1 - cumulative + probability }] : []),
      { x: gross * amount, y: 1 - cumulative },
    ]),
    mean: orNothing(price.figures.ceded ?? 0),
    attaches,
    exhausts: annualLimit(terms) === Infinity ? undefined : yield* exhaustionProbability(model, terms),
    oneIn100: gross * (yield* aggregateQuantile(model, terms, 0.99)),
  };
}

/** What the layer would have paid in each past year, and in the average one. */
export function pastRecoveries({ rating }: Appraisal, layer: number): { years: Point[]; average: number } | undefined {
  const years = rating.layers[layer].history?.map(({ year, recovery }) => ({ x: year, y: recovery }));
  return years && { years, average: years.reduce((total, { y }) => total + y, 0) / years.length };
}
