// Each past year as if it were the year priced: its index and its volume.
import { FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import { experienceOf } from "../../programme/as-if";
import { INDEX_DECIMALS } from "../../programme/defaults";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { FINE_FACTOR, RATE, WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import { addCalendar, TIME, type Calendar } from "./calendar";
import { amountFormat, type Draft } from "./draft";
import { countWhere, figureOf, NONE, orDefault, orNone, type Term } from "./formulas";
import { YEAR_FIGURES } from "./labels";
import type { YearInputs } from "./year-inputs";

export interface AsIfYears {
  readonly calendar: Calendar;
  readonly table: Table;
  readonly year: Ref;
  readonly volume: Ref;
  /** Holds if any year's losses change. */
  readonly areRestated: string;
  /** An amount, or a column of them, as if it had arisen in the year priced. */
  restate(amount: Term, year: Ref): string;
}

const INDEX = "0.00";

export function addAsIfYears(draft: Draft, inputs: YearInputs): AsIfYears {
  const { programme, sheets, refusals } = draft;
  const { year, level, indexVolumes } = inputs;
  const calendar = addCalendar(draft, inputs, year);
  const { onLevel, development, reported } = addFactors(draft, inputs, calendar);
  const sheet = sheets.Workings;
  const byRate = "inflation" in level;
  const grown = (inflation: Ref, to: Ref) => `ROUND(100*(1+${inflation})^(${to}-${year.at(0)}),${INDEX_DECIMALS})`;

  sheet.section("Years as if");
  const target = sheet.figure(
    "Index of the year priced",
    byRate ? grown(level.inflation, level.yearPriced) : `${level.targetIndex}`,
    INDEX,
  );
  const restated = sheet.figure("Losses are indexed or developed", () => {
    const changed = `${countWhere(`${index}<>${target}`)}+${countWhere(`${development}<>1`)}`;
    return byRate ? '"yes"' : `IF(${changed}>0,"yes","no")`;
  });
  sheet.row();
  const table = sheet.table("Year", yearLabels(year));
  const index = table.each("Index", (at) => (byRate ? grown(level.inflation, at(year)) : `${at(level.index)}`), INDEX);
  table.each("Factor on losses", (at) => `${target}/${at(index)}*${at(development)}`, "0.000");
  const volume = table.each(
    YEAR_FIGURES.volume,
    (at) => `${at(inputs.volume)}*${at(onLevel)}*${at(reported)}*IF(${indexVolumes}="yes",${target}/${at(index)},1)`,
    amountFormat(programme.years?.map((each) => each.volume) ?? []),
  );
  if (programme.pastVolume === undefined) {
    const { label } = TERM_FIELDS.indexVolumes;
    const holds = `OR(${indexVolumes}<>"",${countWhere(`${index}<>${target}`)}=0)`;
    refusals.require(label, holds, `${label} must be yes or no, since the indices differ.`);
  }

  const ofYear = (column: Ref, wanted: Ref) => `XLOOKUP(${wanted},${year},${column},1)`;
  return {
    calendar,
    table,
    year,
    volume,
    areRestated: `(${restated}="yes")`,
    // In the order of RE.AS_IF, so that the last digit falls on the same side of a threshold as in the pane.
    restate: (amount, wanted) => `${amount}*${target}/${ofYear(index, wanted)}*${ofYear(development, wanted)}`,
  };
}

/** Each is the one that is typed, or else is worked out. */
function addFactors(draft: Draft, inputs: YearInputs, calendar: Calendar) {
  const { programme, sheets } = draft;
  const { year, rateChanges } = inputs;
  const call = rateChanges && onLevelCall(draft, rateChanges, calendar, year);
  sheets.Workings.section("Factors of each year");
  const table = sheets.Workings.table("Year", yearLabels(year));
  const byRates =
    call &&
    table.spill("From the rate changes", `IF(ISNUMBER(${year}),${orNone(call)},${NONE})`, FINE_FACTOR).asSpill();
  const onLevel = table.each(
    YEAR_FIGURES.onLevel,
    (at) => orDefault(at(inputs.onLevel), byRates ? figureOf(at(byRates)) : 1),
    FINE_FACTOR,
  );
  const valued = programme.valuationDates && experienceOf(programme).developed.toSorted((a, b) => a.year - b.year);
  const found =
    valued && table.column("From the valuations", (i) => ({ value: valued[i].found.development, format: FINE_FACTOR }));
  const development = table.each(
    YEAR_FIGURES.development,
    (at) => `${orDefault(at(inputs.development), found ? at(found) : 1)}*${inputs.tail}`,
    FINE_FACTOR,
  );
  const known =
    valued && programme.lateClaims !== false
      ? table.column("Claims known", (i) => ({ value: valued[i].found.reported, format: RATE }))
      : undefined;
  const reported = table.each(
    YEAR_FIGURES.reported,
    (at) => orDefault(at(inputs.reported), known ? at(known) : calendar.shareElapsed(at(year))),
    RATE,
  );
  return { onLevel, development, reported };
}

function onLevelCall(
  { sheets }: Draft,
  { date, change, premiumBasis }: NonNullable<YearInputs["rateChanges"]>,
  calendar: Calendar,
  years: Ref,
): string {
  sheets.Workings.section("Rate changes");
  const table = sheets.Workings.table(
    "No.",
    Array.from({ length: date.block.rows }, (_, i) => i + 1),
  );
  const ifDate = (cell: Ref, formula: string, ofYear: Term) =>
    `IF(ISNUMBER(${cell}),IF(${cell}<${FIRST_SERIAL_AMONG_YEARS},${ofYear},${formula}),"")`;
  const year = table.each(
    "In the treaty year",
    (at) => ifDate(at(date), calendar.yearOf(at(date)), `INT(${at(date)})`),
    WHOLE,
  );
  const time = table.each(
    "With its fraction",
    (at) => ifDate(at(date), calendar.timeOf(at(date), at(year)), at(date)),
    TIME,
  );
  return `RE.ON_LEVEL(${years},${time},${change},${premiumBasis})`;
}

/** For the side of another table with a row for each year. */
export function yearLabels(years: Ref) {
  return Array.from({ length: years.block.rows }, (_, i) => ({ formula: `${years.at(i)}`, format: WHOLE }));
}
