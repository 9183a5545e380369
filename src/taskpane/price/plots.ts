import { aggregateQuantile, attachmentProbability, exhaustionProbability } from "../../core/aggregate/statistics";
import { aggregateTable } from "../../core/aggregate/table";

import type { Work } from "../../core/work";
import { fitAt } from "../../programme/fit";
import { attempt, need, orNothing } from "../../core/outcome";
import { logSpaced } from "../../core/numerics/round-amounts";
import { METHODS, type Method } from "../../programme/settings";
import type { PlotData, Point, Series } from "../ui/plot-settings";
import { fitMethod, isSpliced, type LayerPrice, type Pricing } from "../../programme/prices";
import { annualLimit } from "../../core/treaty/treaty";

const THRESHOLDS = 15;

/** Charpentier's last chart: the expected loss of a layer if the threshold were anywhere up to its deductible. */
export function* thresholdPlot(pricing: Pricing, { layer, expected }: LayerPrice): Work<PlotData> {
  const { fit, settings } = pricing;
  const { experience } = fit;
  const high = Math.min(layer.deductible, experience.sorted.largest(5));
  const low = Math.min(Math.max(experience.completeFrom, high / 15), fit.threshold);
  const spaced = low < high ? logSpaced(low, high, THRESHOLDS) : [];
  const thresholds = [...new Set([...spaced, fit.threshold])].sort((a, b) => a - b);

  const lines: (Omit<Series, "label" | "points"> & { method: Method; points: Point[] })[] = [
    { method: "poisson-pareto", look: "line", colour: "first", points: [] },
    { method: "poisson-gpd", look: "dashed", colour: "second", points: [] },
  ];
  const { method } = settings;
  if (isSpliced(method)) lines.push({ method, look: "chained", colour: "data", points: [] });
  for (const [done, x] of thresholds.entries()) {
    const basis = { ...pricing, fit: fitAt(experience, x, settings) };
    for (const line of lines) {
      const y = orNothing(attempt(() => need(fitMethod(basis, line.method)).price(layer)));
      if (y !== undefined) line.points.push({ x, y });
    }
    yield (done + 1) / thresholds.length;
  }
  const burn = need(expected["burning-cost"]);
  // A threshold far too low can give a price many times the others, which would flatten them.
  const prices = lines.flatMap(({ points }) => points.map(({ y }) => y)).sort((a, b) => a - b);
  const ceiling = 3 * Math.max(burn, prices[prices.length >> 1] ?? 0, orNothing(expected[method]) ?? 0);
  return {
    description: "Plot of the layer's expected loss against the threshold, by method",
    x: { title: "Threshold", log: true, min: low / 1.05, max: 1.05 * thresholds[thresholds.length - 1] },
    y: { title: "Expected loss", min: 0, max: prices.some((y) => y > ceiling) ? ceiling : undefined },
    marker: fit.threshold,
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
  const [model, terms] = [need(price.model), price.layer];
  const attaches = attachmentProbability(model, terms);
  const rows = yield* aggregateTable(model, terms);
  const end = rows.findIndex(({ cumulative }) => 1 - cumulative <= LAST_SHARE * attaches);
  const shown = end < 0 ? rows : rows.slice(0, end + 1);
  const points = shown.flatMap(({ amount: x, cumulative, probability }) => [
    ...(x > 0 ? [{ x, y: 1 - cumulative + probability }] : []),
    { x, y: 1 - cumulative },
  ]);
  return {
    attaches,
    exhausts: annualLimit(terms) === Infinity ? undefined : exhaustionProbability(model, terms),
    oneIn100: aggregateQuantile(model, terms, 0.99),
    plot: {
      description: "Plot of the chance that the layer's loss in a year exceeds each amount. A line marks the mean",
      x: { title: "Loss in a year", min: 0 },
      y: { title: "Chance of more", unit: "percent", min: 0 },
      marker: orNothing(price.ceded),
      series: [{ label: "", look: "line", colour: "data", points }],
    },
  };
}
