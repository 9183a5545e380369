// Each past year as if it were the year priced: its index and its volume.
import { INDEX_DECIMALS } from "../../programme/defaults";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import { amountFormat, type Draft } from "./draft";
import { TERM_FIELDS } from "./fields";
import { countWhere, type Term } from "./formulas";
import type { YearInputs } from "./inputs";

export interface AsIfYears {
  readonly table: Table;
  readonly year: Ref;
  readonly volume: Ref;
  /** Holds if any year's losses change. */
  readonly areRestated: string;
  /** An amount, or a column of them, as if it had arisen in the year priced. */
  restate(amount: Term, year: Ref): string;
}

const INDEX = "0.00";

export function addAsIfYears({ programme, sheets, refusals }: Draft, inputs: YearInputs): AsIfYears {
  const { year, level, development, indexVolumes } = inputs;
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
    "As-if volume",
    (at) =>
      `${at(inputs.volume)}*${at(inputs.onLevel)}*${at(inputs.reported)}*IF(${indexVolumes}="yes",${target}/${at(index)},1)`,
    amountFormat(programme.years?.map((each) => each.volume) ?? []),
  );
  if (programme.pastVolume === undefined) {
    const { label } = TERM_FIELDS.indexVolumes;
    const holds = `OR(${indexVolumes}<>"",${countWhere(`${index}<>${target}`)}=0)`;
    refusals.require(label, holds, `${label} must be yes or no, since the indices differ.`);
  }

  const ofYear = (column: Ref, wanted: Ref) => `XLOOKUP(${wanted},${year},${column},1)`;
  return {
    table,
    year,
    volume,
    areRestated: `(${restated}="yes")`,
    // In the order of RE.AS_IF, so that the last digit falls on the same side of a threshold as in the pane.
    restate: (amount, wanted) => `${amount}*${target}/${ofYear(index, wanted)}*${ofYear(development, wanted)}`,
  };
}

/** For the side of another table with a row for each year. */
export function yearLabels(years: Ref) {
  return Array.from({ length: years.block.rows }, (_, i) => ({ formula: `${years.at(i)}`, format: WHOLE }));
}
