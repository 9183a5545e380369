import { RE } from "../../support/addin";

export const steps = (count, value) => Array.from({ length: count }, (_, i) => value(i));

/** The cells of a model as the two arguments, frequency and severity. */
export const columnsOf = (cells) => [cells[0][0], cells.map((row) => row[1])];

export async function expectedLoss(cells, cover, deductible) {
  const [frequency, severity] = columnsOf(cells);
  return frequency * (await RE.LAYER_MEAN(severity, cover, deductible));
}
