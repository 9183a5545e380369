// Treaty years as formulas: the year of a day, and how much of each year the list has seen. Excel's own date functions
// do it all, so it holds in a workbook that counts its days from 1904.
import { DATE_FORMAT } from "../../cells/dates";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { NONE, orDefault, type Term } from "./formulas";
import { DATES } from "./labels";
import type { CalendarInputs } from "./year-inputs";

export interface Calendar extends CalendarInputs {
  readonly isAttaching: string;
  startOf(year: Term): string;
  /** The treaty year of a day, or of each in a column. */
  yearOf(day: Term): string;
  /** The start of a day as its treaty year, which is given, plus the share of that year's days before it. */
  timeOf(day: Term, year: Term): string;
  shareElapsed(year: Term): string;
}

export const TIME = "0.000";

export function addCalendar({ sheets, refusals }: Draft, inputs: CalendarInputs, years: Ref): Calendar {
  const { inception, basis, asAt } = inputs;
  const sheet = sheets.Workings;
  sheet.section("Treaty years");
  sheet.figure(DATES.inception, orDefault(inception, NONE), DATE_FORMAT);
  const month = sheet.figure("Years start in month", `IF(ISNUMBER(${inception}),MONTH(${inception}),1)`, WHOLE);
  const day = sheet.figure("On its day", `IF(ISNUMBER(${inception}),DAY(${inception}),1)`, WHOLE);
  const startOf = (year: Term) => `DATE(${year},${month},${day})`;
  const yearOf = (date: Term) => `YEAR(${date})-(${date}<${startOf(`YEAR(${date})`)})`;
  const timeOf = (date: Term, year: Term) =>
    `${year}+(INT(${date})-${startOf(year)})/(${startOf(`${year}+1`)}-${startOf(year)})`;

  sheet.figure(DATES.asAt, orDefault(asAt, NONE), DATE_FORMAT);
  const ifDated = (formula: string) => `IF(ISNUMBER(${asAt}),${formula},${NONE})`;
  const year = sheet.figure("Treaty year of the day after", ifDated(yearOf(`(${asAt}+1)`)), WHOLE);
  const end = sheet.figure("End of the list, in treaty years", ifDated(timeOf(`${asAt}+1`, year)), TIME);
  refusals.require(
    TERM_FIELDS.asAt.label,
    `IF(${asAt}="",TRUE,${asAt}>=${startOf(`MAX(${years})`)})`,
    "As at must not be before the start of the last year.",
  );
  const isAttaching = `(${basis}="risks-attaching")`;
  const shareElapsed = (of: Term) => {
    const time = `(${end}-${of})`;
    const attaching = `IF(${time}<1,${time}^2/2,1-MAX(2-${time},0)^2/2)`;
    return `IF(ISNUMBER(${asAt}),IF(${isAttaching},${attaching},MIN(${time},1)),1)`;
  };
  return { ...inputs, isAttaching, startOf, yearOf, timeOf, shareElapsed };
}
