// The chart of the losses against the fitted and the exposure curve, and what each band of a profile gives each layer.
import { logSpaced } from "../../core/numerics/round-amounts";
import { keysOf, METHODS } from "../../programme/programme";
import type { Basis } from "./basis";
import { grossOf } from "./costs";
import type { Draft } from "./draft";
import { orNone, times } from "./formulas";

import { addModel, FREQUENCY } from "./models";

const POINTS = 16;
/** The spliced methods and the burning cost are the losses themselves, and more curves could not be told apart. */
const NOT_DRAWN: readonly string[] = ["burning-cost", "poisson-gpd", "blend"];

export function addCurves({ programme, sheets, amount: format }: Draft, { past, models }: Basis): void {
  const fit = past?.fit;
  if (!fit || !programme.losses?.length) return;
  const sheet = sheets.Decision;
  sheet.section("Losses a year above each amount", "At some of the as-if losses, from the threshold up.");
  // Ranks run evenly on a log scale, from the smallest loss above the threshold to the largest.
  const ranks = logSpaced(1, 2, POINTS).map(
    (point) => `ROUND(MAX(${fit.count},1)^${(1 - Math.log2(point)).toFixed(4)},0)`,
  );
  const table = sheet.table(
    "Amount",
    ranks.map((rank) => ({ formula: `LARGE(${past.losses.asIf},${rank})`, format })),
  );
  table.each("Losses", (_, i) => `${ranks[i]}*${past.targetVolume}/${past.pastVolume}`, FREQUENCY);
  table.each(
    "Pareto",
    (at) => orNone(`${fit.frequency}*(${at(table.labels)}/${fit.threshold})^(0-${fit.alpha})`),
    FREQUENCY,
  );
  for (const method of keysOf(METHODS)) {
    const model = NOT_DRAWN.includes(method) ? undefined : models[method];
    if (model)
      table.spill(
        METHODS[method],
        `IFERROR(${model.frequency}*RE.SURVIVAL(${model.severity},${table.labels}),0*${table.labels})`,
        FREQUENCY,
      );
  }
  sheet.chart("Losses a year above each amount", table, "below", "curves");
}

/** Each band costs two calls of the add-in, and a longer table is a list of policies. */
const MOST_BANDS = 40;

export function addBandLosses({ programme, sheets, amount }: Draft, { inputs, terms, exposure, costs }: Basis): void {
  for (const { name, bands } of inputs.exposure?.parts ?? []) {
    if (!bands || bands.numbers.length > MOST_BANDS) continue;
    sheets.Models.section(`${name}: the model of each band`);
    const models = bands.numbers.map((number, row) => addModel(sheets.Models, `Band ${number}`, 1, bands.modelOf(row)));
    sheets.Workings.section(`${name}: expected loss by band`);
    const table = sheets.Workings.table(
      "Size of the band",
      models.map((_, row) => ({ formula: `${bands.sizes.at(row)}`, format: amount })),
    );
    programme.layers.forEach((_, layer) => {
      table.column(`In layer ${layer + 1}`, (row) => {
        if (layer > 0) return { spilled: true, format: amount };
        const { frequency, severity } = models[row];
        const means = `TRANSPOSE(RE.LAYER_MEAN(${severity},${terms.cover},${terms.deductible}))`;
        return {
          formula: orNone(`${frequency}*${means}${times(exposure?.growth)}${times(grossOf(costs))}`),
          format: amount,
        };
      });
    });
  }
}
