// Univer's open-source edition has no charts, so the sandbox draws a sheet's chart under the grid, from its cells.
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  Colors,
  Legend,
  LinearScale,
  LineElement,
  LogarithmicScale,
  PointElement,
  ScatterController,
  Tooltip,
} from "chart.js";
import type { Area, CellValue, NewChart } from "../../cells/workbook";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Colors, Legend, Tooltip);
Chart.register(ScatterController, LineElement, PointElement, LogarithmicScale);

/** Draws a table: series names in its first row, categories or amounts in its first column. */
export function drawChart(canvas: HTMLCanvasElement, [names, ...rows]: Area["values"], kind: NewChart["kind"]): void {
  const text = (value: CellValue) => (typeof value === "object" ? "" : String(value));
  Chart.getChart(canvas)?.destroy();
  Chart.defaults.color = getComputedStyle(canvas).color;
  const options = { animation: false, maintainAspectRatio: false, plugins: { legend: { position: "right" } } } as const;
  if (kind === "curves") {
    const points = (column: number) =>
      rows.flatMap(({ 0: x, [column]: y }) =>
        typeof x === "number" && typeof y === "number" && y > 0 ? { x, y } : [],
      );
    const datasets = names
      .slice(1)
      .map((name, i) => ({ label: text(name), data: points(i + 1), showLine: i > 0, pointRadius: i > 0 ? 0 : 3 }));
    const scales = { x: { type: "logarithmic" }, y: { type: "logarithmic" } } as const;
    new Chart(canvas, { type: "scatter", data: { datasets }, options: { ...options, scales } });
    return;
  }
  new Chart(canvas, {
    type: "bar",
    data: {
      labels: rows.map(([category]) => text(category)),
      datasets: names.slice(1).map((name, i) => ({
        label: text(name),
        data: rows.map((row) => (typeof row[i + 1] === "number" ? row[i + 1] : null)),
      })),
    },
    options,
  });
}
