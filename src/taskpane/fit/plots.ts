// The data of the Fit tab's plots. Each has a few hundred points at most, however long the list is.
import { alphaInterval, fitAlpha } from "../../core/fitting/alpha";
import type { FitComparison } from "../../core/fitting/compare";
import type { SeverityFamily } from "../../core/fitting/severity-fit";
import { pareto } from "../../core/severity/pareto";
import type { Severity } from "../../core/severity/severity";
import { orNothing } from "../../core/outcome";
import { logSpaced } from "../../core/numerics/round-amounts";
import type { Numbers } from "../../cells/numbers";
import type { PlotData, Point, Series } from "../ui/plot-settings";
import type { Experience } from "../../programme/as-if";
import type { Fit } from "../../programme/alphas";
import { ALPHA_LEVEL } from "../../programme/defaults";

export const FAMILY_NAMES: Readonly<Record<SeverityFamily, string>> = {
  pareto: "Pareto",
  gpd: "GPD",
  benktander: "Benktander",
  lognormal: "Lognormal",
  weibull: "Weibull",
  aebischer: "Aebischer",
};

/** What the plots show of one list, whatever the threshold. */
export interface Backdrop {
  /** The range over which the threshold is dragged. It does not move with the threshold. */
  readonly low: number;
  readonly high: number;
  readonly exceedance: readonly Point[];
  readonly alphas: readonly (Point & { readonly low: number; readonly high: number })[];
  readonly meanExcess: readonly Point[];
}

/** Ranks from 1 to `count`: all of the first, and then ever fewer. */
function ranks(count: number): number[] {
  return count === 0 ? [] : [...new Set(logSpaced(1, count, 320).map(Math.round))];
}

export function backdropOf({ sorted }: Experience, suggested: number): Backdrop {
  const low = Math.min(Math.max(sorted.amounts[0], suggested / 30), suggested);
  const thresholds = logSpaced(low, Math.max(sorted.largest(4), low), 120).filter((x) => sorted.countAbove(x) >= 3);
  return {
    low,
    high: Math.max(sorted.largest(1), low),
    exceedance: ranks(sorted.amounts.length).map((rank) => ({ x: sorted.largest(rank), y: rank })),
    alphas: thresholds.map((x) => ({ x, y: fitAlpha(sorted, x), ...alphaInterval(sorted, x, ALPHA_LEVEL) })),
    meanExcess: thresholds.map((x) => ({ x, y: sorted.layerTotal(Infinity, x) / sorted.countAbove(x) })),
  };
}

type Curve = Omit<Series, "points"> & { readonly severity: Severity };

/** The Pareto of the chosen alpha, and the best of the other families once they are fitted. */
export function curvesOf({ threshold, alpha }: Fit, comparison: FitComparison | undefined, numbers: Numbers): Curve[] {
  const curves: Curve[] = [];
  if (typeof alpha === "number") {
    curves.push({
      label: `Pareto ${numbers.fixed(alpha, 2)}`,
      look: "line",
      colour: "first",
      severity: pareto(threshold, alpha),
    });
  }
  const other = comparison?.fits.find(({ family }) => family !== "pareto");
  if (other)
    curves.push({ label: FAMILY_NAMES[other.family], look: "dashed", colour: "second", severity: other.severity });
  return curves;
}

const draw = (curves: readonly Curve[], points: (severity: Severity) => Point[]): Series[] =>
  curves.map(({ severity, ...style }) => ({
    ...style,
    points: points(severity).filter(({ x, y }) => Number.isFinite(x + y)),
  }));

/** The points above the threshold in colour, the rest in grey. */
function dots(label: string, points: readonly Point[], threshold: number): Series[] {
  return [
    { label, look: "dots", colour: "data", points: points.filter(({ x }) => x > threshold) },
    { label: "", look: "dots", colour: "faint", points: points.filter(({ x }) => x <= threshold) },
  ];
}

export function exceedancePlot(fit: Fit, backdrop: Backdrop, curves: readonly Curve[]): PlotData {
  const { threshold, count, experience } = fit;
  const [min, max] = [Math.min(backdrop.low, threshold) / 1.15, backdrop.high * 1.3];
  const market = orNothing(fit.alphas.market);
  const all: Curve[] = [...curves];
  if (market && market !== fit.alpha) {
    all.push({ label: "Market", look: "dotted", colour: "third", severity: pareto(threshold, market) });
  }
  const amounts = count > 0 ? logSpaced(threshold, max, 50) : [];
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
      ...draw(all, (severity) =>
        amounts.map((x) => ({ x, y: count * severity.survival(x) })).filter(({ y }) => y > 1e-3),
      ),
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

export function meanExcessPlot({ threshold }: Fit, backdrop: Backdrop, curves: readonly Curve[]): PlotData {
  const { meanExcess } = backdrop;
  const end = meanExcess.at(-1)?.x ?? 0;
  const amounts = threshold < end ? logSpaced(threshold, end, 20) : [];
  return {
    description: "Plot of the mean excess over each threshold, which rises in a straight line for Pareto losses",
    x: { title: "Threshold", min: 0, max: end || undefined },
    y: { title: "Mean excess", min: 0, max: 1.3 * Math.max(0, ...meanExcess.map(({ y }) => y)) || undefined },
    marker: threshold,
    series: [
      ...dots("Losses", meanExcess, threshold),
      ...draw(curves, (severity) =>
        amounts.map((x) => ({ x, y: severity.layerMean(Infinity, x) / severity.survival(x) })),
      ),
    ],
  };
}

export function quantilePlot({ threshold, count, experience: { sorted } }: Fit, curves: readonly Curve[]): PlotData {
  const series = draw(curves.slice(0, 1), (severity) =>
    ranks(count).map((rank) => ({ x: severity.upperQuantile(rank / (count + 1)), y: sorted.largest(rank) })),
  );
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
