import { aggregateQuantile, attachmentProbability, exhaustionProbability } from "../../core/aggregate/statistics";
import { aggregateTable } from "../../core/aggregate/table";
import { volumeFactor } from "../../core/experience/burning-cost";
import { sum } from "../../core/numerics/arrays";
import { logSpaced } from "../../core/numerics/round-amounts";
import { attempt, need, orNothing } from "../../core/outcome";
import { annualLimit } from "../../core/treaty/treaty";
import type { Work } from "../../core/work";
import { fitAt } from "../../programme/alphas";
import type { LayerPrice } from "../../programme/layer-price";
import { fitMethod } from "../../programme/methods";
import { isSpliced, METHODS, type Method } from "../../programme/programme";
import type { Appraisal } from "../../programme/rate-programme";
import type { LayerRating } from "../../programme/rating";
import type { PlotData, Point, Series } from "../ui/plot-settings";

type Style = Pick<Series, "look" | "colour">;

const CURVE_POINTS = 80;
/** Rarer losses than one in 10,000 years move no quote, and would squash the rest of the plot. */
const LEAST_FREQUENCY = 1e-4;

/** How often a year a loss exceeds each amount, over the range of the tower, by each view of the risk. */
export function exceedanceCurves({ basis: { past }, fits, prices }: Appraisal): PlotData {
  const edges = prices
    .flatMap(({ treaty: { cover, deductible } }) => [deductible, deductible + cover])
    .filter((x) => x > 0 && x < Infinity);
  const sorted = past?.experience.sorted;
  const min = Math.min(...edges, past?.fit?.threshold ?? Infinity, 1e300) / 1.1;
  const isOpen = prices.some(({ treaty }) => treaty.cover === Infinity);
  const max = Math.max(...edges, sorted?.largest(1) ?? 0, min) * (isOpen ? 3 : 1.3);
  const curve = (method: Method, label: string, from: number, style: Style): Series[] => {
    const fit = fits[method];
    const model = fit && orNothing(attempt(() => need(fit).model({ cover: Infinity, deductible: from })));
    if (!model || from >= max) return [];
    const points = logSpaced(from, max, CURVE_POINTS).map((x) => ({
      x,
      y: model.frequency.mean * model.severity.survival(x),
    }));
    return [{ label, ...style, points: points.filter(({ y }) => y >= LEAST_FREQUENCY) }];
  };
  const series: Series[] = [];
  if (past && sorted) {
    const amounts = logSpaced(Math.max(min, past.experience.completeFrom), max, 3 * CURVE_POINTS);
    const points = amounts.map((x) => ({ x, y: volumeFactor(past.scaling) * sorted.countAbove(x) }));
    series.push({
      label: METHODS["burning-cost"],
      look: "line",
      colour: "data",
      points: points.filter(({ y }) => y > 0),
    });
  }
  const threshold = past?.fit?.threshold ?? max;
  series.push(
    ...curve("poisson-pareto", "Fit", threshold, { look: "dashed", colour: "first" }),
    ...curve("exposure", METHODS.exposure, min, { look: "dotted", colour: "third" }),
    ...curve("blend", METHODS.blend, threshold, { look: "chained", colour: "second" }),
  );
  return {
    description:
      "Plot of the expected number of losses a year above each amount, by burning cost, fit, exposure and blend",
    x: { title: "Amount", log: true, min, max },
    y: { title: "Losses a year above", log: true },
    series,
  };
}

/** What the layer would have paid in each past year. Nothing without years. */
export function historyPlot({ history }: LayerRating): PlotData | undefined {
  if (!history) return undefined;
  const average = sum(history.map(({ recovery }) => recovery)) / history.length;
  return {
    description: "Bar chart of what the layer would have paid in each past year, with their average",
    x: { title: "Year", unit: "year", min: history[0].year - 0.6, max: history[history.length - 1].year + 0.6 },
    y: { title: "As-if recovery", min: 0 },
    series: [
      {
        label: "Recovery",
        look: "bars",
        colour: "data",
        points: history.map(({ year, recovery }) => ({ x: year, y: recovery })),
      },
      {
        label: "Average",
        look: "dashed",
        colour: "first",
        points: history.map(({ year }) => ({ x: year, y: average })),
      },
    ],
  };
}

const THRESHOLDS = 15;

/** Charpentier's last chart: the expected loss of a layer if the threshold were anywhere up to its deductible. */
export function* thresholdPlot(
  { basis }: Appraisal,
  { treaty, method, expected }: LayerPrice,
): Work<PlotData | undefined> {
  const { past, programme } = basis;
  if (!past?.fit) return undefined;
  const { experience, threshold } = past.fit;
  const high = Math.min(treaty.deductible, experience.sorted.largest(5));
  const low = Math.min(Math.max(experience.completeFrom, high / 15), threshold);
  const spaced = low < high ? logSpaced(low, high, THRESHOLDS) : [];
  const thresholds = [...new Set([...spaced, threshold])].sort((a, b) => a - b);

  const lines: (Style & { method: Method; points: Point[] })[] = [
    { method: "poisson-pareto", look: "line", colour: "first", points: [] },
    { method: "poisson-gpd", look: "dashed", colour: "second", points: [] },
  ];
  if (isSpliced(method)) lines.push({ method, look: "chained", colour: "data", points: [] });
  for (const [done, x] of thresholds.entries()) {
    const moved = { ...basis, past: { ...past, fit: fitAt(experience, x, programme) } };
    for (const line of lines) {
      const fit = fitMethod(moved, line.method);
      const y = fit && orNothing(attempt(() => need(fit).price(treaty)));
      if (y !== undefined) line.points.push({ x, y });
    }
    yield (done + 1) / thresholds.length;
  }
  const burn = need(expected["burning-cost"] ?? 0);
  // A threshold far too low can give a price many times the others, which would flatten them.
  const prices = lines.flatMap(({ points }) => points.map(({ y }) => y)).sort((a, b) => a - b);
  const ceiling = 3 * Math.max(burn, prices[prices.length >> 1] ?? 0, orNothing(expected[method] ?? 0) ?? 0);
  return {
    description: "Plot of the layer's expected loss against the threshold, by method",
    x: { title: "Threshold", log: true, min: low / 1.05, max: 1.05 * thresholds[thresholds.length - 1] },
    y: { title: "Expected loss", min: 0, max: prices.some((y) => y > ceiling) ? ceiling : undefined },
    marker: threshold,
    series: [
      ...lines.map(({ method: each, ...line }) => ({ ...line, label: METHODS[each] })),
      {
        label: METHODS["burning-cost"],
        look: "dotted",
        colour: "third",
        points: thresholds.map((x) => ({ x, y: burn })),
      },
    ],
  };
}

export interface YearOfLayer {
  readonly plot: PlotData;
  readonly attaches: number;
  /** Missing without an annual limit. */
  readonly exhausts?: number;
  readonly oneIn100: number;
}

/** The plot ends where the chance of a larger loss falls under this share of the chance of any. */
const LAST_SHARE = 0.002;

/** The distribution of what the layer pays in a year, after its aggregate terms. */
export function* yearOfLayer(price: LayerPrice): Work<YearOfLayer> {
  const [model, terms] = [need(price.model), price.treaty];
  const attaches = yield* attachmentProbability(model, terms);
  const rows = yield* aggregateTable(model, terms);
  const end = rows.findIndex(({ cumulative }) => 1 - cumulative <= LAST_SHARE * attaches);
  const shown = end < 0 ? rows : rows.slice(0, end + 1);
  const points = shown.flatMap(({ amount: x, cumulative, probability }) => [
    ...(x > 0 ? [{ x, y: 1 - cumulative + probability }] : []),
    { x, y: 1 - cumulative },
  ]);
  return {
    attaches,
    exhausts: annualLimit(terms) === Infinity ? undefined : yield* exhaustionProbability(model, terms),
    oneIn100: yield* aggregateQuantile(model, terms, 0.99),
    plot: {
      description: "Plot of the chance that the layer's loss in a year exceeds each amount. A line marks the mean",
      x: { title: "Loss in a year", min: 0 },
      y: { title: "Chance of more", unit: "percent", min: 0 },
      marker: orNothing(price.figures.ceded ?? 0),
      series: [{ label: "", look: "line", colour: "data", points }],
    },
  };
}
