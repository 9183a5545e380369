// The inputs of the past years: when they run, their volumes and indices, and the changes of rates.
import { RATE_CHANGE_FIELDS, TERM_FIELDS, USUAL_MOVE, YEAR_FIELDS } from "../../programme/fields/fields";
import type { ExperienceYear } from "../../programme/programme";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { inputColumn, termLine } from "./input-cells";
import { isWithin } from "./rules";

type Cells<Name extends string> = Readonly<Record<Name, Ref>>;

export type CalendarInputs = Cells<"inception" | "basis" | "asAt">;

export interface YearInputs
  extends CalendarInputs, Cells<"year" | "volume" | "onLevel" | "development" | "reported" | "indexVolumes" | "tail"> {
  readonly level: Cells<"index" | "targetIndex"> | Cells<"inflation" | "yearPriced">;
  /** Missing where the volumes are no premiums. */
  readonly rateChanges?: Cells<"date" | "change" | "premiumBasis">;
}

/** For changes that are still to be typed. */
const SPARE_RATE_CHANGES = 2;

export function addYearInputs(draft: Draft, given: readonly ExperienceYear[]): YearInputs {
  const { programme, sheets, refusals } = draft;
  const years = given.toSorted((a, b) => a.year - b.year);
  const byRate = programme.inflation !== undefined;
  const [inception, basis, asAt] = (["inception", "basis", "asAt"] as const).map((member) => termLine(draft, member));
  const target = termLine(draft, byRate ? "year" : "index");
  const inflation = byRate ? termLine(draft, "inflation") : undefined;
  const [indexVolumes, tail] = [termLine(draft, "indexVolumes"), termLine(draft, "tail")];

  sheets.Inputs.section(
    "Years",
    "A blank factor or share is worked out on the workings. One that is typed holds as it is.",
  );
  const labels = years.map(({ year }) => ({ value: year, format: WHOLE }));
  const rows = { table: sheets.Inputs.table("Year", labels), title: "Years", rows: years.map(({ year }) => `${year}`) };
  const column = (member: keyof typeof YEAR_FIELDS) =>
    inputColumn(
      draft,
      rows,
      YEAR_FIELDS[member],
      years.map((year) => year[member]),
    );
  const year = rows.table.labels;
  const volume = column("volume");
  const level = inflation ? { inflation, yearPriced: target } : { index: column("index"), targetIndex: target };
  const [onLevel, development, reported] = [column("onLevel"), column("development"), column("reported")];

  if (level.index) testIndexMoves(draft, years, level.index, target);
  else
    refusals.require(
      TERM_FIELDS.year.label,
      `${target}>MAX(${year})`,
      "Year priced must be after the last of the years.",
    );
  const priced = byRate ? target : programme.year;
  refusals.require(
    TERM_FIELDS.inception.label,
    `IF(${inception}="",TRUE,YEAR(${inception})${priced ? `=${priced}` : `>MAX(${year})`})`,
    "Inception must be a day of the year priced.",
  );
  const rateChanges = addRateChanges(draft);
  return {
    inception,
    basis,
    asAt,
    year,
    volume,
    level,
    onLevel,
    development,
    reported,
    indexVolumes,
    tail,
    rateChanges,
  };
}

function testIndexMoves(
  { programme, oddities }: Draft,
  years: readonly ExperienceYear[],
  index: Ref,
  target: Ref,
): void {
  years.forEach(({ year }, i) => {
    const [later, to] =
      i + 1 < years.length ? [years[i + 1].year, index.at(i + 1)] : [programme.year ?? year + 1, target];
    oddities.require(
      `Years: ${year}`,
      isWithin(USUAL_MOVE, `(${to}/${index.at(i)})^(1/${later - year})-1`),
      `The cost index jumps from ${year} to ${later}. Check that both are on one base.`,
    );
  });
}

function addRateChanges(draft: Draft): YearInputs["rateChanges"] {
  const { rateChanges, targetVolume, pastVolume } = draft.programme;
  if (!rateChanges && (targetVolume ?? pastVolume) !== undefined) return undefined;
  const sheet = draft.sheets.Inputs;
  sheet.section("Rate changes", "Each is from a date, or from the start of a treaty year.");
  const premiumBasis = termLine(draft, "premiumBasis");
  sheet.row();
  const numbers = Array.from({ length: (rateChanges?.length ?? 0) + SPARE_RATE_CHANGES }, (_, i) => i + 1);
  const rows = { table: sheet.table("No.", numbers), title: "Rate changes", rows: numbers.map((n) => `no. ${n}`) };
  const [date, change] = (["date", "change"] as const).map((member) =>
    inputColumn(
      draft,
      rows,
      { ...RATE_CHANGE_FIELDS[member], blank: "none" },
      rateChanges?.map((each) => each[member]) ?? [],
    ),
  );
  rows.rows.forEach((row, i) => {
    const holds = `(${date.at(i)}="")=(${change.at(i)}="")`;
    draft.refusals.require(`${rows.title}: ${row}`, holds, `Rate change ${row} needs both its date and its size.`);
  });
  return { date, change, premiumBasis };
}
