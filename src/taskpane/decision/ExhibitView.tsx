import { tokens } from "@fluentui/react-components";
import { useMemo } from "react";
import type { Exhibit } from "../../programme/decision/file";
import { FigureTable } from "../ui/FigureTable";
import { useNumbers } from "../ui/locale";
import { Plot } from "../ui/Plot";
import type { PlotData } from "../ui/plot-settings";

type Bar = readonly [from: number, to: number];

/** A table of a study. A waterfall or a tornado is a bar under each label, so that it fits the pane. */
export function ExhibitView({ exhibit }: { readonly exhibit: Exhibit }) {
  const { title, headings, rows, plot } = exhibit;
  const numbers = useNumbers();
  const curve = useMemo(() => (exhibit.plot === "curve" ? curveOf(exhibit) : undefined), [exhibit]);
  const bars = barsOf(exhibit);
  const [least, most] = [Math.min(0, ...bars.flat()), Math.max(0, ...bars.flat())];
  const share = (width: number) => `${(100 * width) / (most - least || 1)}%`;
  const bar = ([from, to]: Bar, isTotal?: boolean) => (
    <div
      aria-hidden
      style={{
        height: 6,
        minWidth: 1,
        marginLeft: share(Math.min(from, to) - least),
        width: share(Math.abs(to - from)),
        background: isTotal
          ? tokens.colorNeutralForeground3
          : to > from
            ? tokens.colorPaletteRedForeground1
            : tokens.colorPaletteGreenForeground1,
      }}
    />
  );
  const figureRows = rows.map(({ label, cells, kinds = [], isTotal }, i) => ({
    strong: isTotal,
    label: (
      <div style={{ overflowWrap: "anywhere", minWidth: bars.length > 0 ? 140 : 60 }}>
        {label}
        {bars.length > 0 && bar(bars[i], isTotal)}
      </div>
    ),
    cells: cells.map((cell, j) =>
      cell === null ? "–" : (kinds.at(j) ?? kinds[0]) === "percentage" ? numbers.percent(cell) : numbers.amount(cell),
    ),
  }));
  return (
    <>
      {plot === "curve" && curve && <Plot data={curve} />}
      <FigureTable label={title} headings={headings} rows={figureRows} />
    </>
  );
}

function barsOf({ rows, plot }: Exhibit): Bar[] {
  if (plot !== "waterfall" && plot !== "tornado") return [];
  let level = 0;
  return rows.map(({ cells, isTotal }) => {
    const from = isTotal || plot === "tornado" ? 0 : level;
    level = from + (cells.at(-1) ?? 0);
    return [from, level];
  });
}

function curveOf({ rows }: Exhibit): PlotData {
  const points = rows.map(({ label, cells }) => ({ x: parseInt(label), y: cells.at(-1) ?? 0 }));
  return {
    description: "Plot of the recoveries of our line against their return period",
    x: { title: "Once in so many years", log: true, min: points[0].x, max: points[points.length - 1].x },
    y: { title: "Recovery", min: 0 },
    series: [{ label: "Our line", look: "line", colour: "first", points }],
  };
}
