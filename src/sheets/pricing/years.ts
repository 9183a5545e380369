// Each past year as if it were the year priced: its index and its volume.
import { FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import { INDEX_DECIMALS } from "../../programme/defaults";
import { hasLateClaims } from "../../programme/development";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { FINE_FACTOR, RATE, WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At, Table } from "../builder/table";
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
  readonly late?: LateYears;
}

export interface LateYears {
  /** As if, before the share that has emerged. */
  readonly wholeVolume: Ref;
  /** Like `restate`: at the ultimate, and as it stood at a valuation. */
  atUltimate(amount: Term, year: Ref): string;
  atItsAge(amount: Term, year: Ref): string;
  /** How much a claim of that year has still to grow. */
  growth(year: Ref): string;
  /** For the year in a row, given each year's share in a triangle. */
  shareThatCounts(row: number, shares: Ref): string;
  /** The triangles are laid out after the years, and then set this. */
  countShares?: Ref;
}

const INDEX = "0.00";

/** `developed` is called once the losses are laid out, and gives the formula of the factors from their valuations. */
export function addAsIfYears(draft: Draft, inputs: YearInputs, developed: () => string): AsIfYears {
  const { programme, sheets, refusals } = draft;
  const { year, level, indexVolumes } = inputs;
  const calendar = addCalendar(draft, inputs, year);
  const isLate = hasLateClaims(programme);
  const shareThatCounts = (row: number, shares?: Ref) =>
    orDefault(inputs.reported.at(row), `${shares?.at(row)}*${calendar.shareElapsed(year.at(0))}`);
  const factors = addFactors(draft, inputs, calendar, {
    developed,
    reported: isLate ? (row) => shareThatCounts(row, late?.countShares) : undefined,
  });
  const { onLevel, level: development, reported } = factors;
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
  const format = amountFormat(programme.years?.map((each) => each.volume) ?? []);
  const whole = (at: At) => `${at(inputs.volume)}*${at(onLevel)}*IF(${indexVolumes}="yes",${target}/${at(index)},1)`;
  const wholeVolume = isLate ? table.each("Whole volume", whole, format) : undefined;
  const volume = table.each(YEAR_FIGURES.volume, (at) => `${whole(at)}*${at(reported)}`, format);
  if (programme.pastVolume === undefined) {
    const { label } = TERM_FIELDS.indexVolumes;
    const holds = `OR(${indexVolumes}<>"",${countWhere(`${index}<>${target}`)}=0)`;
    refusals.require(label, holds, `${label} must be yes or no, since the indices differ.`);
  }

  const ofYear = (column: Ref, wanted: Ref) => `XLOOKUP(${wanted},${year},${column},1)`;
  // In the order of RE.AS_IF, so that the last digit falls on the same side of a threshold as in the pane.
  const restateBy = (factor: (wanted: Ref) => string) => (amount: Term, wanted: Ref) =>
    `${amount}*${target}/${ofYear(index, wanted)}*${factor(wanted)}`;
  const late: LateYears | undefined = wholeVolume && {
    wholeVolume,
    atUltimate: restateBy((wanted) => ofYear(factors.development, wanted)),
    atItsAge: restateBy(() => `(${factors.found?.at(0)}*${inputs.tail})`),
    growth: (wanted) => `(${ofYear(factors.development, wanted)}/${ofYear(development, wanted)})`,
    shareThatCounts,
  };
  return {
    calendar,
    late,
    table,
    year,
    volume,
    areRestated: `(${restated}="yes")`,
    restate: restateBy((wanted) => ofYear(development, wanted)),
  };
}

interface FromClaims {
  readonly developed: () => string;
  /** With late claims, the share of the year in a row. */
  readonly reported?: (row: number) => string;
}

/** Each is the one that is typed, or else is worked out. */
function addFactors(draft: Draft, inputs: YearInputs, calendar: Calendar, fromClaims: FromClaims) {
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
  const found =
    programme.valuationDates && table.spill("From the valuations", fromClaims.developed, FINE_FACTOR).asSpill();
  const development = table.each(
    YEAR_FIGURES.development,
    (at) => `${orDefault(at(inputs.development), found ? at(found) : 1)}*${inputs.tail}`,
    FINE_FACTOR,
  );
  const level =
    found && fromClaims.reported
      ? table.each(
          "Of that, not in the triangles",
          (at) => {
            const own = `IF(ISNUMBER(${at(inputs.development)}),${at(inputs.development)}/${at(found)},1)`;
            return `IF(ISNUMBER(${at(inputs.reported)}),${at(development)},${own}*${found.at(0)}*${inputs.tail})`;
          },
          FINE_FACTOR,
        )
      : development;
  const reported = table.each(
    YEAR_FIGURES.reported,
    (at, row) => fromClaims.reported?.(row) ?? orDefault(at(inputs.reported), calendar.shareElapsed(at(year))),
    RATE,
  );
  return { onLevel, found, development, level, reported };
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
