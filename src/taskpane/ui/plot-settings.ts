// What a plot shows, and the Chart.js settings that draw it.
import type { Point } from "../../programme/diagnostics/tail";
import type { ChartConfiguration, ChartDataset, Plugin, ScaleOptions } from "chart.js";
import { color } from "chart.js/helpers";
import type { Numbers } from "../../cells/numbers";
import { THEMES, type ThemeName } from "./theme";

export type { Point };

export interface Series {
  /** For the legend, which leaves out dots: they are the data. */
  readonly label: string;
  readonly points: readonly Point[];
  /** A band lies between `points` and `upper`. Lines differ in their dashes too, for those who see no colours. */
  readonly look: "dots" | "bars" | "band" | keyof typeof DASHES;
  readonly upper?: readonly Point[];
  readonly colour: "data" | "faint" | "first" | "second" | "third";
}

export interface Axis {
  readonly title: string;
  readonly log?: boolean;
  readonly unit?: "year" | "percent";
  readonly min?: number;
  readonly max?: number;
}

export interface PlotData {
  /** For those who cannot see it. */
  readonly description: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** Where a vertical line stands. */
  readonly marker?: number;
}

type Colours = Record<Series["colour"] | "text" | "grid", string>;

/** A canvas is not recoloured in high contrast, so it takes the colour that the system has forced on its text. */
export function plotColours(name: ThemeName, canvas: HTMLElement): Colours {
  if (name === "contrast") {
    const text = getComputedStyle(canvas).color;
    return { text, grid: "#80808060", data: text, faint: "#808080", first: text, second: text, third: text };
  }
  const theme = THEMES[name];
  return {
    text: theme.colorNeutralForeground2,
    grid: name === "dark" ? theme.colorNeutralBackground1Hover : theme.colorNeutralStroke3,
    data: theme.colorBrandForeground1,
    faint: theme.colorNeutralForegroundDisabled,
    first: name === "dark" ? theme.colorPaletteDarkOrangeForeground3 : theme.colorPaletteDarkOrangeForeground1,
    second: name === "dark" ? theme.colorPaletteGreenForeground3 : theme.colorPaletteGreenForeground1,
    third: theme.colorNeutralForeground3,
  };
}

export function chartSettings(plot: PlotData, colours: Colours, numbers: Numbers, draggable: boolean) {
  const font = { family: THEMES.light.fontFamilyBase, size: 11 };
  const show = ({ unit }: Axis, value: number, plain: (value: number) => string) =>
    unit === "year" ? String(value) : unit === "percent" ? numbers.percent(value) : plain(value);
  const scale = (axis: Axis) =>
    ({
      min: axis.min,
      max: axis.max,
      offset: false,
      title: { display: true, text: axis.title, color: colours.text, font, padding: 2 },
      grid: { color: colours.grid, tickLength: 4, offset: false },
      border: { color: colours.faint },
      ticks: {
        color: colours.text,
        font,
        maxRotation: 0,
        maxTicksLimit: 7,
        includeBounds: false,
        precision: axis.unit === "year" ? 0 : undefined,
        callback: (value) => show(axis, Number(value), numbers.short),
      },
      afterBuildTicks(built) {
        if (axis.log) built.ticks = logTicks(built.min, built.max).map((value) => ({ value }));
      },
    }) satisfies ScaleOptions<"linear">;
  const typed = (axis: Axis) =>
    axis.log ? { ...scale(axis), type: "logarithmic" as const } : { ...scale(axis), type: "linear" as const };
  const options: ChartConfiguration["options"] = {
    animation: false,
    maintainAspectRatio: false,
    layout: { padding: { top: 6, right: 4 } },
    scales: { x: typed(plot.x), y: typed(plot.y) },
    interaction: { mode: "nearest", intersect: true },
    plugins: {
      legend: {
        position: "bottom",
        onClick: () => undefined,
        labels: {
          color: colours.text,
          font,
          usePointStyle: true,
          pointStyleWidth: 18,
          boxHeight: 6,
          padding: 8,
          filter: ({ text }) => text !== "",
        },
      },
      tooltip: {
        displayColors: false,
        callbacks: {
          title: () => "",
          label({ raw }) {
            const { x, y } = raw as Point;
            return [
              `${plot.x.title}: ${show(plot.x, x, numbers.amount)}`,
              `${plot.y.title}: ${show(plot.y, y, numbers.amount)}`,
            ];
          },
        },
      },
      ...{ marker: { x: plot.marker, colour: colours.text, draggable } },
    },
  };
  return { data: { datasets: plot.series.flatMap((series) => datasets(series, colours[series.colour])) }, options };
}

const DASHES = { line: [], dashed: [6, 4], dotted: [2, 3], chained: [8, 3, 2, 3] };

function datasets({ label, look, points, upper = [] }: Series, colour: string): ChartDataset[] {
  const common = { label, data: [...points], borderColor: colour, backgroundColor: colour };
  if (look === "dots")
    return [{ ...common, label: "", type: "scatter", pointRadius: 2, borderWidth: 0, pointHitRadius: 3, order: 1 }];
  if (look === "bars")
    return [
      {
        ...common,
        type: "bar",
        backgroundColor: color(colour).alpha(0.6).rgbString(),
        pointStyle: "rect",
        categoryPercentage: 0.95,
        order: 2,
      },
    ];
  const line = { ...common, type: "scatter", showLine: true, pointRadius: 0, pointHitRadius: 4 } as const;
  if (look !== "band") return [{ ...line, borderWidth: 2, borderDash: DASHES[look], pointStyle: "line" }];
  const edge = { ...line, borderWidth: 0, backgroundColor: color(colour).alpha(0.22).rgbString(), order: 3 };
  return [
    { ...edge, pointStyle: "rect", fill: "+1" },
    { ...edge, label: "", data: [...upper] },
  ];
}

/** The finest run of round numbers that leaves room for the labels. Chart.js's own crowd a narrow axis. */
function logTicks(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min));
  const decades = Array.from({ length: Math.ceil(Math.log10(max)) - first + 1 }, (_, i) => first + i);
  const runs = [[1, 1.5, 2, 3, 4, 5, 7], [1, 2, 5], [1, 3], [1]].map((steps) =>
    decades.flatMap((power) => steps.map((step) => Number(`${step}e${power}`))).filter((x) => x >= min && x <= max),
  );
  return runs.find((run) => run.length <= 6) ?? runs[3].filter((_, i, all) => i % Math.ceil(all.length / 6) === 0);
}

export const markerPlugin: Plugin = {
  id: "marker",
  afterDatasetsDraw(
    { ctx, chartArea, scales },
    _,
    { x, colour, draggable }: { x?: number; colour?: string; draggable?: boolean },
  ) {
    if (x === undefined || !colour || x < scales.x.min || x > scales.x.max) return;
    const pixel = scales.x.getPixelForValue(x);
    ctx.save();
    ctx.fillStyle = colour;
    ctx.fillRect(pixel - 0.75, chartArea.top, 1.5, chartArea.height);
    ctx.beginPath();
    ctx.arc(pixel, chartArea.top, 5, 0, 2 * Math.PI);
    if (draggable) ctx.fill();
    ctx.restore();
  },
};
