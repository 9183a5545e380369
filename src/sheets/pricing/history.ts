// The as-if exhibit: what each layer would have paid in each past year.
import { AMOUNT, RATE, WHOLE } from "../builder/formats";
import type { At } from "../builder/table";
import type { Basis } from "./basis";
import type { Draft } from "./draft";
import { figureOf, orNone } from "./formulas";
import { yearLabels } from "./years";

/** By the member of a rating's history, in the order of the columns of RE.AS_IF_YEARS after the year. */
export const EXHIBITS = {
  count: "As-if losses in the layer, by number",
  loss: "As-if layer loss",
  recovery: "As-if recovery, after the AAD and the annual limit",
  reinstatementPremium: "As-if reinstatement premium, as a share of the premium",
};

export function addHistory({ programme, sheets, amount }: Draft, { inputs, terms, past, costs }: Basis): void {
  if (!past?.years) return;
  const { ultimate, year: lossYears } = past.losses;
  const asIf = costs.burntAtUltimate;
  const { year } = past.years;
  if (!lossYears && programme.losses?.length) return;
  const formats = [AMOUNT, amount, amount, RATE];

  const tables = programme.layers.map((_, i) => {
    const layer = [terms.cover, terms.deductible, inputs.tower.reinstatements].map((column) => column.at(i));
    const given = [asIf, lossYears ?? asIf, year, ...layer, terms.rates(i), terms.aad.at(i), terms.limit.at(i)];
    sheets.Models.section(`As-if years of layer ${i + 1}`);
    const table = sheets.Models.table(
      { formula: orNone(`RE.AS_IF_YEARS(${given.join()})`) },
      Array.from({ length: year.block.rows }, () => ({ spilled: true, format: WHOLE })),
    );
    for (const format of formats) table.spilled({ spilled: true }, format);
    return table.whole.asSpill().rows(1, year.block.rows);
  });

  Object.values(EXHIBITS).forEach((title, j) => {
    sheets.Workings.section(title);
    const table = sheets.Workings.table("Year", yearLabels(year));
    const isAmount = title === EXHIBITS.loss || title === EXHIBITS.recovery;
    tables.forEach((cells, i) => {
      const formula = (at: At) => {
        const figure = figureOf(at(cells.column(j + 1)));
        if (!isAmount || !costs.unit) return figure;
        const onTop = costs.ownOnTop(ultimate, terms.cover.at(i), terms.deductible.at(i), `${lossYears}=${at(year)}`);
        return orNone(`${figure}*${costs.unit}*${onTop}`);
      };
      table.each(`Layer ${i + 1}`, formula, formats[j]);
    });
  });
}
