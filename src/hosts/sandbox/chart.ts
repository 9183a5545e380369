// Univer's open-source edition has no charts, so the sandbox draws a sheet's chart under the grid, from its cells.
import { BarController, BarElement, CategoryScale, Chart, Colors, Legend, LinearScale, Tooltip } from "chart.js";
import type { Area, CellValue } from "../../cells/workbook";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Colors, Legend, Tooltip);

/** Draws clustered columns over a table: series names in its first row, categories in its first column. */
export function drawChart(canvas: HTMLCanvasElement, [names, ...rows]: Area["values"]): void {
  const text = (value: CellValue) => (typeof value === "object" ? "" : String(value));
  Chart.getChart(canvas)?.destroy();
  Chart.defaults.color = getComputedStyle(canvas).color;
  new Chart(canvas, {
    type: "bar",
    data: {
      labels: rows.map(([category]) => text(category)),
      datasets: names.slice(1).map((name, i) => ({
        label: text(name),
        data: rows.map((row) => (typeof row[i + 1] === "number" ? row[i + 1] : null)),
      })),
    },
    options: { animation: false, maintainAspectRatio: false, plugins: { legend: { position: "right" } } },
  });
}
