// Scenarios in cells: a row for each, and a column for each unit.
import type { Units } from "../../core/capital/risk-measure";
import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import type { Work } from "../../core/work";
import { inSteps } from "./arguments";
import { areYears, headingOf } from "./blocks";
import { List } from "./lists";
import { CELLS_PER_STEP } from "./sent-range";

const NUMBERING =
  /^(?:sim(?:ulat(?:ion|ed))? )?(?:years?|yr|jahr|scenario|sim|simulation|trial|run|iteration|no\.?|nr\.?|number|id|#)(?: (?:no\.?|number|id|#))?$/i;
/** So many whole numbers in a row, each 1 more than the last, are no losses. */
const LONG_RUN = 20;
/** Fewer could be, unless the units beside them are this many times larger. */
const [SHORT_RUN, LARGER] = [3, 10];

export const scenarios = inSteps(
  "Equally likely losses: one row for each scenario, one column for each unit. Trailing blank rows count as scenarios of 0.",
  function* (given): Work<Units> {
    const list = new List(given);
    const { cells, firstRow } = list;
    const { columns, rows } = cells;
    if (firstRow === rows) cells.refuse(list.start - 1, "is not a number, and no numbers follow it");
    list.refuseRowOfUnits(firstRow * columns);
    const units = Array.from({ length: columns }, () => new Float64Array(rows - firstRow));
    for (let i = firstRow * columns, row = 0; i < cells.length; row++) {
      for (const unit of units) unit[row] = cells.number(i++);
      if (i % CELLS_PER_STEP < columns) yield 0;
    }
    const sizes = units.map((unit) => Math.abs(sum(unit)));
    const largest = sizes.reduce((most, size) => Math.max(most, size));
    const numbering = units.findIndex(
      (unit, column) =>
        NUMBERING.test(headingOf(cells, list.start, column)?.trim() ?? "") ||
        numbers(unit, largest >= LARGER * sizes[column], columns > 1),
    );
    if (numbering >= 0) {
      throw new InputError(
        `${cells.name}: column ${numbering + 1} holds years or serial numbers, and is no unit. Leave it out. A list ` +
          "with a row for each loss must first be added up by year.",
      );
    }
    return units;
  },
);

/** Whether a column numbers its rows. With losses by year, numbers repeat or are skipped. */
function numbers(column: Float64Array, isSmall: boolean, hasOthers: boolean): boolean {
  if (!hasOthers || column.length < SHORT_RUN) return false;
  const rises = (holds: (step: number) => boolean) =>
    column.every((value, i) => Number.isInteger(value) && (i === 0 || holds(value - column[i - 1])));
  const isLong = column.length >= LONG_RUN;
  if (rises((step) => step === 1)) return isLong || isSmall || areYears(column);
  if (!rises((step) => step >= 0) || column[0] === column.at(-1)) return false;
  return (
    areYears(column) || (isLong && isSmall && column[0] > 0 && column[column.length - 1] <= LARGER * column.length)
  );
}
