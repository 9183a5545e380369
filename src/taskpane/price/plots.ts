// How the Price tab draws the figures of programme/diagnostics.
import type { Curves, pastRecoveries, YearOfLayer } from "../../programme/diagnostics/layers";
import type { YearCheck } from "../../programme/diagnostics/year-check";
import { keysOf, METHODS, type Method } from "../../programme/programme";
import type { PlotData, Series } from "../ui/plot-settings";

type Styles = Partial<Record<Method, Pick<Series, "look" | "colour"> & { readonly label?: string }>>;

function seriesOf({ byMethod }: Curves, styles: Styles): Series[] {
  return keysOf(styles as Required<Styles>).flatMap((method) => {
    const [points, style] = [byMethod[method], styles[method]];
    return points && style ? { label: METHODS[method], ...style, points } : [];
  });
}

export function exceedancePlot(curves: Curves): PlotData {
  return {
    description:
      "Plot of the expected number of losses a year above each amount, by burning cost, fits, exposure and blend",
    x: { title: "Amount", log: true, min: curves.min, max: curves.max },
    y: { title: "Losses a year above", log: true },
    series: seriesOf(curves, {
      "burning-cost": { look: "line", colour: "data" },
      "smooth-pareto": { label: "Smooth", look: "line", colour: "first" },
      "poisson-pareto": { label: "One alpha", look: "dashed", colour: "first" },
      exposure: { look: "dotted", colour: "third" },
      blend: { look: "chained", colour: "second" },
    }),
  };
}

export function historyPlot({ years, average }: NonNullable<ReturnType<typeof pastRecoveries>>): PlotData {
  return {
    description: "Bar chart of what the layer would have paid in each past year, with their average",
    x: { title: "Year", unit: "year", min: years[0].x - 0.6, max: years[years.length - 1].x + 0.6 },
    y: { title: "As-if recovery", min: 0 },
    series: [
      { label: "Recovery", look: "bars", colour: "data", points: years },
      { label: "Average", look: "dashed", colour: "first", points: years.map(({ x }) => ({ x, y: average })) },
    ],
  };
}

export function yearCheckPlot({ years, byYear, predicted }: YearCheck, own: Method): PlotData {
  const lineOf = (method: Method) =>
    predicted.flatMap(({ expected: { [method]: y } }, i) => (y === undefined ? [] : { x: years[i], y }));
  const other = own === "smooth-pareto" ? "poisson-pareto" : "smooth-pareto";
  return {
    description: "Bar chart of the layer's loss in each past year, with what two methods expected from the other years",
    x: { title: "Year", unit: "year", min: years[0] - 0.6, max: years[years.length - 1] + 0.6 },
    y: { title: "Loss to the layer", min: 0 },
    series: [
      { label: "Actual", look: "bars", colour: "data", points: years.map((x, i) => ({ x, y: byYear[i] })) },
      { label: METHODS[own], look: "line", colour: "first", points: lineOf(own) },
      { label: METHODS[other], look: "dashed", colour: "second", points: lineOf(other) },
    ],
  };
}

/** `own` is the layer's price by its own method, at the threshold in use. */
export function thresholdPlot(curves: Curves, threshold: number | undefined, own = 0): PlotData {
  const { "burning-cost": burn = [], ...fitted } = curves.byMethod;
  // A threshold far too low can give a price many times the others, which would flatten them.
  const prices = Object.values(fitted)
    .flatMap((points) => points.map(({ y }) => y))
    .sort((a, b) => a - b);
  const ceiling = 3 * Math.max(burn[0]?.y ?? 0, prices[prices.length >> 1] ?? 0, own);
  return {
    description: "Plot of the layer's expected loss against the threshold, by method",
    x: { title: "Threshold", log: true, min: curves.min / 1.05, max: 1.05 * curves.max },
    y: { title: "Expected loss", min: 0, max: prices.some((y) => y > ceiling) ? ceiling : undefined },
    marker: threshold,
    series: seriesOf(curves, {
      "smooth-pareto": { look: "line", colour: "data" },
      "poisson-pareto": { look: "line", colour: "first" },
      "poisson-gpd": { look: "dashed", colour: "second" },
      extrapolation: { look: "chained", colour: "data" },
      "bc-pareto": { look: "chained", colour: "data" },
      "burning-cost": { look: "dotted", colour: "third" },
    }),
  };
}

export function yearPlot({ exceedance, mean }: YearOfLayer): PlotData {
  return {
    description: "Plot of the chance that the layer's loss in a year exceeds each amount. A line marks the mean",
    x: { title: "Loss in a year", min: 0 },
    y: { title: "Chance of more", unit: "percent", min: 0 },
    marker: mean,
    series: [{ label: "", look: "line", colour: "data", points: exceedance }],
  };
}
