import { asIf } from "../../core/experience/as-if";
import { each, list, number, optional, type Argument } from "../worksheet/arguments";
import type { Cells } from "../worksheet/cells";
import { define } from "../worksheet/define";
import { dateList, isTimeText, readYear } from "../worksheet/dates";
import { List } from "../worksheet/lists";
import { isNil } from "../worksheet/headings";
import { refuseCalendarYears } from "../worksheet/blocks";

/** A cell is left unread, since what it means depends on the cell beside it and on those above. */
const cell = (help: string): Argument<Cells> => each({ help, read: (cells) => cells });

const isAlone = (cells: Cells) => cells.position(0) === "";
const isEmpty = (cells: Cells) => cells.isBlank || isNil(cells.at(0));

/** Tells a heading as a list does, for the cells of a range as they come: it is text above the first entry. */
function headingTest(isEntry?: (text: string) => boolean): (cells: Cells) => boolean {
  let entriesStarted = false;
  return (cells) => {
    if (entriesStarted || isEmpty(cells)) return false;
    entriesStarted = new List(cells, isEntry).start === 0;
    return !entriesStarted;
  };
}

export const AS_IF = define({
  name: "AS_IF",
  summary: "Past losses as if they happened in the year to price: indexed, developed and, for a Cat XL, grown.",
  notes:
    "loss·targetIndex/index of its year, times that year's development factor; for a Cat XL also times " +
    "targetVolume/volume; Antal (4.1). With the reporting threshold as the loss and all years as lossYears, the " +
    "largest result is the lowest threshold from which the indexed list is complete.",
  args: {
    losses: cell('The losses as reported. A heading, blank, zero or dash gives "".'),
    lossYears: cell("The year or date of each loss."),
    years: dateList("The years of the index, each once."),
    index: list("The cost index of each year."),
    targetIndex: number("The cost index of the year to price."),
    development: optional(list("For each year, the factor from the amount reported to the ultimate. Default: 1.")),
    catVolumes: optional(list("For a Cat XL only: the volume of each year. Give targetVolume with it.")),
    targetVolume: optional(number("For a Cat XL only: the volume of the year to price.")),
  },
  example: {
    args: [[100, 200, 300], [2021, 2022, 2023], [2021, 2022, 2023], [100, 110, 120], 132],
    result: [[132], [240], [330]],
  },
  run({ losses, lossYears, years, index, targetIndex, development, catVolumes, targetVolume }, once) {
    const { restate, isLossHeading, isYearHeading } = once(() => {
      const rows = years.filled(readYear);
      if (catVolumes) refuseCalendarYears(catVolumes.name, rows.match(catVolumes), "volumes");
      const restate = asIf({
        years: rows.numbers,
        index: rows.match(index),
        targetIndex,
        development: development && rows.matchOneOrEach(development),
        catVolumes: catVolumes && rows.match(catVolumes),
        targetVolume,
      });
      return { restate, isLossHeading: headingTest(), isYearHeading: headingTest(isTimeText) };
    });
    const hasNoYear = isYearHeading(lossYears) || isEmpty(lossYears);
    // Text with a year of its own beside it is a loss that cannot be read, not a heading.
    const hasOwnYear = !hasNoYear && (isAlone(losses) || !isAlone(lossYears));
    if (isEmpty(losses) || (isLossHeading(losses) && !hasOwnYear)) return "";
    const loss = losses.number(0);
    // A loss of the list that has no year is an error. One amount against a range of years has no such row.
    if (loss === 0 || (hasNoYear && isAlone(losses) && !isAlone(lossYears))) return "";
    return restate(loss, readYear(lossYears, 0));
  },
});
