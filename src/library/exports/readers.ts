// The readers of brokers' tables. A cell may hold anything, so only the options are read here.
import { ZEROS } from "../../core/development/claims";
import { FACTOR_ROLES, readFactors as factorsIn, type FactorChoices } from "../../readers/development/read-factors";
import {
  readLossList as lossesIn,
  type ListCell,
  type ListOptions,
  type Verdict,
} from "../../readers/losses/read-loss-list";
import { EXPOSURE_HEADINGS } from "../../readers/profile/headings";
import { readExposure as exposureIn, type ExposureChoices } from "../../readers/profile/read-exposure";
import {
  readSeverityTable as severityIn,
  SEVERITY_ROLES,
  type SeverityChoices,
} from "../../readers/severity/read-severity-table";
import type { SheetOptions } from "../../readers/table/list-cells";
import type { TowerChoices } from "../../readers/tower/choices";
import { TOWER_HEADINGS } from "../../readers/tower/headings";
import { readTower as towerIn } from "../../readers/tower/read-tower";
import { TABLE_KINDS } from "../../readers/workbook/kinds";
import {
  readWorkbook as workbookIn,
  type SheetCells,
  type WorkbookChoices,
} from "../../readers/workbook/read-workbook";
import { YEARS_HEADINGS, type YearsChoices } from "../../readers/years/headings";
import { INDEX_FORMS, type IndexForm } from "../../readers/years/indices";
import { readYears as yearsIn } from "../../readers/years/read-years";
import { checked } from "../boundary";
import { asGiven, blankAs, flag, list, number, oneOf, optional, orNone, refuse, text, type Kind } from "../kinds";
import { everyMember, record } from "../record";

type Cells = readonly (readonly ListCell[])[];

const cells = asGiven<Cells>();
const choice = <const Words extends (string | number)[]>(...words: Words) => orNone(oneOf<Words[number]>(words));
const [yesOrNo, figure] = [orNone(flag), orNone(number)];
const dayOrder = choice("day-first", "month-first");
/** A column's letter, or `null` for none. */
const column = optional<string | null, unknown>((given, name) => (given === null ? null : text(given, name)));

const addedColumns = optional<string | readonly string[] | null, unknown>((given, name) =>
  Array.isArray(given) ? list(text)(given, name) : (column(given, name) ?? null),
);

const place: Kind<number> = (given, name) => {
  const value = number(given, name);
  return Number.isInteger(value) && value >= 0 ? value : refuse(given, name, "a whole number from 0");
};

const sheet = {
  origin: optional(record<{ row: number; column: number }>({ row: place, column: place })),
  formulas: optional(list(asGiven<readonly unknown[]>())),
  hiddenRows: orNone(list(place)),
  dateColumns: orNone(list(blankAs(undefined, flag)) as Kind<readonly boolean[]>),
  decimalMark: choice(".", ","),
  applyUnit: yesOrNo,
  layout: choice("columns", "rows"),
  ignored: orNone(list(text)),
  only: orNone(everyMember(list(text))),
  titleUnit: figure,
};

/** The options of a table whose columns have these roles. */
function table(roles: object) {
  const columns = record<object>(Object.fromEntries(Object.keys(roles).map((role) => [role, addedColumns])));
  return {
    ...sheet,
    columns: orNone(columns as Kind<Record<string, string | readonly string[] | null>>),
    scales: orNone(everyMember(number)),
    oneCurrency: yesOrNo,
    areOneTable: yesOrNo,
  };
}

const listOptions = record<ListOptions>({
  ...sheet,
  lossColumns: orNone(list(text)),
  combine: choice("sum", "each", "last", "last sum"),
  dateColumn: column,
  statedYearColumn: column,
  policyDateColumn: column,
  limitColumn: column,
  costColumns: orNone(list(text)),
  claimColumn: orNone(text),
  occurrenceColumn: orNone(text),
  currencyColumn: orNone(text),
  valuationColumn: orNone(text),
  isUnitSure: yesOrNo,
  rivals: choice("ask", "proposed"),
  dayOrder,
  currency: orNone(text),
  signs: choice("keep", "reverse", "ignore"),
  measures: orNone(list(text)),
  valuationRows: yesOrNo,
  repeats: choice("keep", "once", "add", "net", "latest", "largest"),
  occurrences: choice("keep", "add"),
  zeros: choice(...ZEROS),
  splitRows: yesOrNo,
  skipUnread: yesOrNo,
  otherTables: yesOrNo,
  includeHidden: yesOrNo,
  verdicts: orNone(list(record<Verdict>({ address: text, amount: number, isLoss: flag }))),
});

const towerOptions = record<TowerChoices & SheetOptions>({
  ...table(TOWER_HEADINGS),
  bareUnit: figure,
  limitsAreTops: yesOrNo,
  deductibleFirst: yesOrNo,
  stacked: yesOrNo,
  omitUnbought: yesOrNo,
  secondExcess: choice("aad", "deductible"),
  annualMultiples: yesOrNo,
  captionTerms: yesOrNo,
  skipRemarks: yesOrNo,
  remarksHold: yesOrNo,
  dayOrder,
  reinstatementRate: figure,
  blankReinstatements: choice(0, "unlimited", "above"),
  blankShare: choice("whole", "above"),
});

const yearsOptions = record<YearsChoices & SheetOptions>({
  ...table(YEARS_HEADINGS),
  wanted: orNone(list(oneOf(["volume", "index"]))),
  indexForm: choice(...(Object.keys(INDEX_FORMS) as IndexForm[])),
  firmest: yesOrNo,
  partYear: choice("scale", "keep", "omit"),
  levelUnits: yesOrNo,
  changesAreFactors: yesOrNo,
});

const exposureOptions = record<ExposureChoices & SheetOptions>({
  ...table(EXPOSURE_HEADINGS),
  insuredInTotal: yesOrNo,
  bandPoint: figure,
  openBand: figure,
  areEvents: yesOrNo,
  isCurve: yesOrNo,
  simulatedYears: figure,
  repeatsAreEvents: yesOrNo,
  blankIsWhole: yesOrNo,
  applyPml: yesOrNo,
  skipUnpriced: yesOrNo,
});

const factorOptions = record<FactorChoices & SheetOptions>({
  ...table(FACTOR_ROLES.names),
  form: choice("ultimate", "links", "reported"),
  develops: choice("layer", "claims"),
  ageUnit: figure,
});

const severityOptions = record<SeverityChoices & SheetOptions>({
  ...table(SEVERITY_ROLES.names),
  form: choice("ilf", "mixed-exponential"),
});

const { origin, formulas, hiddenRows, dateColumns } = sheet;
const sheetCells = record<SheetCells>({ name: text, cells, origin, formulas, hiddenRows, dateColumns });
const workbookOptions = record<WorkbookChoices>({
  use: orNone(list(text)),
  kinds: orNone(everyMember(oneOf(TABLE_KINDS))),
});

export const readLossList = checked(lossesIn, { cells }, { options: optional(listOptions) });
export const readTower = checked(towerIn, { cells }, { options: optional(towerOptions) });
export const readYears = checked(yearsIn, { cells }, { options: optional(yearsOptions) });
export const readExposure = checked(exposureIn, { cells }, { options: optional(exposureOptions) });
export const readFactors = checked(factorsIn, { cells }, { options: optional(factorOptions) });
export const readWorkbook = checked(workbookIn, { sheets: list(sheetCells) }, { options: optional(workbookOptions) });
export const readSeverityTable = checked(severityIn, { cells }, { options: optional(severityOptions) });
