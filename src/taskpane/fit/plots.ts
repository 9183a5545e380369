// How the Fit tab draws the figures of programme/diagnostics.
import type { Numbers } from "../../cells/numbers";
import type { FitComparison } from "../../core/fitting/compare";
import type { Estimate } from "../../core/fitting/doubt";
import type { SeverityFamily } from "../../core/fitting/severity-fit";
import { orNothing } from "../../core/outcome";
import type { Severity } from "../../core/severity/severity";
import type { Fit } from "../../programme/alphas";
import type { YearlyCounts } from "../../programme/diagnostics/counts";
import type { LocalAlphas } from "../../programme/diagnostics/local-alpha";
import { expectedCounts, meanExcesses, paretoOf, quantilePairs, type Backdrop } from "../../programme/diagnostics/tail";
import type { PlotData, Point, Series } from "../ui/plot-settings";

export const FAMILY_NAMES: Readonly<Record<SeverityFamily, string>> = {
  pareto: "Pareto",
  gpd: "GPD",
  benktander: "Benktander",
  lognormal: "Lognormal",
  weibull: "Weibull",
  aebischer: "Aebischer",
};

type Curve = Omit<Series, "points"> & { readonly severity: Severity };

/** The Pareto of the chosen alpha, and the best of the other families once they are fitted. */
export function curvesOf(fit: Fit, comparison: FitComparison | undefined, numbers: Numbers): Curve[] {
  const curves: Curve[] = [];
  const severity = paretoOf(fit, fit.alpha);
  if (severity)
    curves.push({
      label: `Pareto ${numbers.fixed(orNothing(fit.alpha) ?? 0, 2)}`,
      look: "line",
      colour: "first",
      severity,
    });
  const other = comparison?.fits.find(({ family }) => family !== "pareto");
  if (other)
    curves.push({ label: FAMILY_NAMES[other.family], look: "dashed", colour: "second", severity: other.severity });
  return curves;
}

const draw = (curves: readonly Curve[], points: (severity: Severity) => Point[]): Series[] =>
  curves.map(({ severity, ...style }) => ({ ...style, points: points(severity) }));

/** The points above the threshold in colour, the rest in grey. */
function dots(label: string, points: readonly Point[], threshold: number): Series[] {
  return [
    { label, look: "dots", colour: "data", points: points.filter(({ x }) => x > threshold) },
    { label: "", look: "dots", colour: "faint", points: points.filter(({ x }) => x <= threshold) },
  ];
}

export function exceedancePlot(fit: Fit, backdrop: Backdrop, curves: readonly Curve[]): PlotData {
  const { threshold, experience } = fit;
  const [min, max] = [Math.min(backdrop.low, threshold) / 1.15, backdrop.high * 1.3];
  const market = fit.alphas.market === fit.alpha ? undefined : paretoOf(fit, fit.alphas.market);
  const all: Curve[] = [...curves];
  if (market) all.push({ label: "Market", look: "dotted", colour: "third", severity: market });
  return {
    description: "Log-log plot of the number of losses above each amount, with the fitted curves",
    x: { title: "Amount", log: true, min, max },
    y: { title: "Losses above", log: true, min: 0.5, max: 1.5 * experience.sorted.countAbove(min) },
    marker: threshold,
    series: [
      ...dots(
        "Losses",
        backdrop.exceedance.filter(({ x }) => x >= min),
        threshold,
      ),
      ...draw(all, (severity) => expectedCounts(fit, severity, max).filter(({ y }) => y > 1e-3)),
    ],
  };
}

const thresholdAxis = ({ low, alphas }: Backdrop) => ({
  title: "Threshold",
  log: true,
  min: low,
  max: alphas.at(-1)?.x,
});

export function alphaPlot(fit: Fit, backdrop: Backdrop): PlotData {
  const { alphas } = backdrop;
  const market = orNothing(fit.alphas.market) ?? 0;
  // The last estimates rest on a handful of losses, and would squash the rest.
  const steady = alphas.slice(0, Math.ceil(0.85 * alphas.length));
  const edge = (side: "low" | "high") => alphas.map((point) => ({ x: point.x, y: point[side] }));
  return {
    description: "Plot of the maximum-likelihood alpha against the threshold, with its 95% band",
    x: thresholdAxis(backdrop),
    y: { title: "Alpha", min: 0, max: Math.ceil(1.4 * Math.max(market, ...steady.map(({ y }) => y))) },
    marker: fit.threshold,
    series: [
      { label: "Alpha", look: "line", colour: "data", points: alphas },
      { label: "95% band", look: "band", colour: "data", points: edge("low"), upper: edge("high") },
      { label: "Market", look: "dotted", colour: "third", points: alphas.map(({ x }) => ({ x, y: market })) },
    ],
  };
}

/** The band of the steepest prior can reach an alpha of 20, which would flatten the rest. */
const HEADROOM = 2;

export function localAlphaPlot({ points, largest }: LocalAlphas, fit: Fit): PlotData {
  const line = (name: keyof Estimate) => points.map((point) => ({ x: point.amount, y: point[name] }));
  const [min, max] = [points[0].amount, points[points.length - 1].amount];
  const one = orNothing(fit.alpha);
  const highest = (name: keyof Estimate) => Math.max(one ?? 0, ...points.map((point) => point[name]));
  const series: Series[] = [
    { label: "Local alpha", look: "line", colour: "data", points: line("expected") },
    { label: "90% band", look: "band", colour: "data", points: line("low"), upper: line("high") },
  ];
  const level = one === undefined ? [] : [Math.max(fit.threshold, min), max].map((x) => ({ x, y: one }));
  if (level.length > 0) series.push({ label: "One alpha", look: "dashed", colour: "first", points: level });
  return {
    description:
      "Plot of the smooth Pareto's local alpha against the amount, with its 90% band. A line marks the largest loss",
    x: { title: "Amount", log: true, min, max },
    y: { title: "Local alpha", min: 0, max: Math.ceil(Math.min(highest("high"), HEADROOM * highest("expected"))) },
    marker: largest,
    series,
  };
}

export function meanExcessPlot(fit: Fit, backdrop: Backdrop, curves: readonly Curve[]): PlotData {
  const { threshold } = fit;
  const { meanExcess } = backdrop;
  const end = meanExcess.at(-1)?.x ?? 0;
  return {
    description: "Plot of the mean excess over each threshold, which rises in a straight line for Pareto losses",
    x: { title: "Threshold", min: 0, max: end || undefined },
    y: { title: "Mean excess", min: 0, max: 1.3 * Math.max(0, ...meanExcess.map(({ y }) => y)) || undefined },
    marker: threshold,
    series: [...dots("Losses", meanExcess, threshold), ...draw(curves, (severity) => meanExcesses(fit, severity, end))],
  };
}

export function quantilePlot(fit: Fit, curves: readonly Curve[]): PlotData {
  const {
    threshold,
    experience: { sorted },
  } = fit;
  const series = draw(curves.slice(0, 1), (severity) => quantilePairs(fit, severity));
  const max = 1.2 * Math.max(threshold, sorted.largest(1), series[0]?.points[0]?.x ?? 0);
  const diagonal = [threshold, max].map((x) => ({ x, y: x }));
  return {
    description: "QQ plot of the losses above the threshold against the quantiles of the fitted Pareto",
    x: { title: "Pareto quantile", log: true, min: threshold, max },
    y: { title: "Loss", log: true, min: threshold, max },
    series: [
      { label: "Losses", look: "dots", colour: "data", points: series[0]?.points ?? [] },
      { label: series[0]?.label ?? "", look: "line", colour: "first", points: diagonal },
    ],
  };
}

export function countsPlot({ years, counts, trend, byVolume }: YearlyCounts): PlotData {
  const byYear = (values: readonly number[]) => years.map((x, i) => ({ x, y: values[i] }));
  const series: Series[] = [{ label: "Losses", look: "bars", colour: "data", points: byYear(counts) }];
  if (trend) series.push({ label: "Trend", look: "line", colour: "first", points: byYear(trend.counts) });
  if (byVolume) series.push({ label: "By volume", look: "dashed", colour: "second", points: byYear(byVolume) });
  return {
    description: "Bar chart of the number of losses above the threshold in each year, with their trend",
    x: { title: "Year", unit: "year", min: years[0] - 0.6, max: years[years.length - 1] + 0.6 },
    y: { title: "Losses above threshold", min: 0 },
    series,
  };
}
