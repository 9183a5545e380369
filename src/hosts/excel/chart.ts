import type { NewChart } from "../../cells/workbook";
import { toRange } from "./ranges";

/** Tells the add-in's chart from any that the user has put on the same sheet. */
const CHART_NAME = "XL Pricer";

export async function removeChart(sheet: Excel.Worksheet): Promise<void> {
  const chart = sheet.charts.getItemOrNullObject(CHART_NAME);
  await sheet.context.sync();
  if (!chart.isNullObject) chart.delete();
}

export function makeAxesLogarithmic(sheet: Excel.Worksheet): void {
  const { axes } = sheet.charts.getItem(CHART_NAME);
  for (const axis of [axes.categoryAxis, axes.valueAxis]) axis.scaleType = "Logarithmic";
}

/** Sets each series itself: Excel's own guess goes wrong when the categories are numbers or the first values text. */
export async function addChart(sheet: Excel.Worksheet, { title, data, position, kind }: NewChart): Promise<void> {
  const names = toRange(sheet, { ...data, rows: 1 }).load("values");
  const type = kind === "curves" ? Excel.ChartType.xyscatterLinesNoMarkers : Excel.ChartType.columnClustered;
  const chart = sheet.charts.add(type, toRange(sheet, data));
  chart.series.load("name");
  await sheet.context.sync();
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();
  const column = (j: number) =>
    toRange(sheet, { row: data.row + 1, column: data.column + j, rows: data.rows - 1, columns: 1 });
  for (let j = 1; j < data.columns; j++) {
    const series = chart.series.add(String(names.values[0][j]));
    series.setValues(column(j));
    series.setXAxisValues(column(0));
  }
  chart.name = CHART_NAME;
  chart.title.text = title;
  chart.legend.visible = true;
  chart.legend.position = "Bottom";
  chart.setPosition(
    sheet.getCell(position.row, position.column),
    sheet.getCell(position.row + position.rows - 1, position.column + position.columns - 1),
  );
}
