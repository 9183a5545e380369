// The sheet of inputs, apart from the layers'. It has only those that bear on the programme as it stands.
import { PAYOUT_ROUNDING } from "../../core/checks";
import { readSeverity } from "../../core/model-text/read";
import { DEFAULT_PRIOR_CV, DEFAULT_TAIL_CV } from "../../core/credibility/priors";
import { finish } from "../../core/work";
import { modelCells } from "../../functions/worksheet/model-results";
import { DEFAULT_LINE, type Priors } from "../../programme/defaults";
import type { ExperienceYear } from "../../programme/programme";
import { input } from "../builder/cell";
import { WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { amountFormat, hasPast, type Draft } from "./draft";
import { CLAUSE_FIELDS, EXPOSURE_FIELDS, PAYOUT_FIELD, TERM_FIELDS, YEAR_FIELDS, type Field } from "./fields";
import { countWhere } from "./formulas";
import { inputColumn, inputLine, requireRule } from "./input-cells";
import { addTowerInputs, type TowerInputs } from "./tower-inputs";

type Cells<Name extends string> = Readonly<Record<Name, Ref>>;

export type YearInputs = Cells<"year" | "volume" | "onLevel" | "development" | "reported" | "indexVolumes"> & {
  readonly level: Cells<"index" | "targetIndex"> | Cells<"inflation" | "yearPriced">;
};
export type FitInputs = Cells<"threshold" | "alpha" | "line" | "split" | keyof Priors>;
export type PayoutInputs = Cells<"year" | "share" | "riskFree"> & {
  readonly clause?: Cells<keyof typeof CLAUSE_FIELDS>;
};

export interface PastInputs extends Cells<"reportingThreshold" | "targetVolume"> {
  /** If it is stated. */
  readonly pastVolume?: Ref;
  readonly years?: YearInputs;
  /** Missing where the years had no loss, and no threshold is stated. */
  readonly fit?: FitInputs;
}

export interface Inputs extends Cells<
  "volume" | "contagion" | "principle" | "loadingFactor" | "brokerage" | "reinstatementBrokerage" | "expenses"
> {
  readonly tower: TowerInputs;
  readonly past?: PastInputs;
  readonly exposure?: Cells<"frequency" | "severity"> & Partial<Cells<"priorCv" | "tailCv">>;
  readonly payout?: PayoutInputs;
}

export function addInputs(draft: Draft, exposureOrigin?: string): Inputs {
  const { programme, rating, sheets, refusals } = draft;
  const tower = addTowerInputs(draft);

  sheets.Inputs.section("Premium");
  const volume = volumeLine(draft, "volume");
  const principle = term(draft, "principle", rating.principle);
  // The factor on a variance is no share of anything, and would show as 0.0%.
  const format = rating.principle === "variance" ? "0.00E+00" : TERM_FIELDS.loadingFactor.format;
  const loadingFactor = inputLine(draft, { ...TERM_FIELDS.loadingFactor, format }, rating.loadingFactor);
  const [brokerage, reinstatementBrokerage, expenses, contagion] = (
    ["brokerage", "reinstatementBrokerage", "expenses", "contagion"] as const
  ).map((member) => term(draft, member, 0));
  refusals.require(
    TERM_FIELDS.loadingFactor.label,
    `OR(${principle}<>"ph",AND(${loadingFactor}>0,${loadingFactor}<=1))`,
    "Loading factor must be above 0% and at most 100% for ph.",
  );
  refusals.require(
    TERM_FIELDS.expenses.label,
    `AND(${brokerage}+${expenses}<1,${reinstatementBrokerage}+${expenses}<=1)`,
    "Brokerage and expenses take the whole premium. Lower them.",
  );

  return {
    ...{ tower, volume, principle, loadingFactor, brokerage, reinstatementBrokerage, expenses, contagion },
    past: hasPast(programme) ? addPast(draft, volume) : undefined,
    payout: addPayout(draft),
    exposure: addExposure(draft, exposureOrigin),
  };
}

function term(draft: Draft, member: keyof typeof TERM_FIELDS, fallback?: number | string): Ref {
  const value = draft.programme[member] ?? fallback;
  return inputLine(draft, TERM_FIELDS[member], typeof value === "boolean" ? (value ? "yes" : "no") : value);
}

/** A volume may count years, or be in another unit than the losses. */
function volumeLine(draft: Draft, member: "volume" | "pastVolume" | "targetVolume", fallback?: number): Ref {
  const value = draft.programme[member] ?? fallback;
  return inputLine(draft, { ...TERM_FIELDS[member], format: amountFormat([value]) }, value);
}

function addPast(draft: Draft, volume: Ref): PastInputs {
  const { programme, rating, sheets } = draft;
  sheets.Inputs.section("Experience");
  const reportingThreshold = term(draft, "reportingThreshold");
  const pastVolume = programme.pastVolume === undefined ? undefined : volumeLine(draft, "pastVolume");
  const targetVolume = programme.targetVolume === undefined ? volume : volumeLine(draft, "targetVolume");
  const years = programme.years?.length ? addYears(draft, programme.years) : undefined;
  const inputs = { reportingThreshold, pastVolume, targetVolume, years };
  if (rating.threshold === undefined) return inputs;

  sheets.Inputs.section("Fit");
  const fit = {
    threshold: term(draft, "threshold", rating.threshold),
    alpha: term(draft, "alpha", "ml"),
    line: term(draft, "line", DEFAULT_LINE),
    alphaMin: term(draft, "alphaMin"),
    alphaMax: term(draft, "alphaMax"),
    priorMean: term(draft, "priorMean"),
    priorSd: term(draft, "priorSd"),
    split: term(draft, "split"),
  };
  return { ...inputs, fit };
}

function addYears(draft: Draft, given: readonly ExperienceYear[]): YearInputs {
  const { programme, sheets, refusals } = draft;
  const years = given.toSorted((a, b) => a.year - b.year);
  const byRate = programme.inflation !== undefined;
  const target = term(draft, byRate ? "year" : "index");
  const inflation = byRate ? term(draft, "inflation") : undefined;
  const indexVolumes = term(draft, "indexVolumes");

  sheets.Inputs.section("Years");
  const labels = years.map(({ year }) => ({ value: year, format: WHOLE }));
  const rows = { table: sheets.Inputs.table("Year", labels), title: "Years", rows: years.map(({ year }) => `${year}`) };
  const column = (member: keyof typeof YEAR_FIELDS, format?: string) => {
    const field: Field = YEAR_FIELDS[member];
    const values = years.map((year) => year[member] ?? 1);
    return inputColumn(draft, rows, { ...field, format: format ?? field.format }, values);
  };
  const year = rows.table.labels;
  const volume = column("volume", amountFormat(years.map((each) => each.volume)));
  const level = inflation ? { inflation, yearPriced: target } : { index: column("index"), targetIndex: target };
  if (inflation) {
    refusals.require(
      TERM_FIELDS.year.label,
      `${target}>MAX(${year})`,
      "Year priced must be after the last of the years.",
    );
  }
  const [onLevel, development, reported] = [column("onLevel"), column("development"), column("reported")];
  return { year, volume, level, onLevel, development, reported, indexVolumes };
}

function addPayout(draft: Draft): PayoutInputs | undefined {
  const { programme, sheets, refusals } = draft;
  const { payout, indexClause } = programme;
  if (!payout) return undefined;
  sheets.Inputs.section("Long tail");
  const riskFree = term(draft, "riskFree", 0);
  const clause = indexClause && {
    rate: inputLine(draft, CLAUSE_FIELDS.rate, indexClause.rate),
    clause: inputLine(draft, CLAUSE_FIELDS.clause, indexClause.clause ?? "full"),
    margin: inputLine(draft, CLAUSE_FIELDS.margin, indexClause.margin),
    basis: inputLine(draft, CLAUSE_FIELDS.basis, indexClause.basis ?? "european"),
  };
  sheets.Inputs.section("Payout");
  const table = sheets.Inputs.table(
    "At the end of year",
    payout.map((_, i) => i + 1),
  );
  const rows = payout.map((_, i) => `year ${i + 1}`);
  const share = inputColumn(draft, { table, title: "Payout", rows }, PAYOUT_FIELD, payout);
  refusals.require("Payout", `ABS(SUM(${share})-1)<=${PAYOUT_ROUNDING}`, "The shares paid must add up to 100%.");
  return { year: table.labels, share, riskFree, clause };
}

function addExposure(draft: Draft, origin?: string): Inputs["exposure"] {
  const { programme, rating, sheets, refusals } = draft;
  if (!programme.exposure) return undefined;
  sheets.Inputs.section("Exposure", ...(origin ? [`From ${origin}. It does not follow changes there.`] : []));
  const priorCv = hasPast(programme) ? term(draft, "priorCv", DEFAULT_PRIOR_CV) : undefined;
  const tailCv = rating.threshold === undefined ? undefined : term(draft, "tailCv", DEFAULT_TAIL_CV);
  const frequency = inputLine(draft, EXPOSURE_FIELDS.frequency, programme.exposure.frequency);

  const field = EXPOSURE_FIELDS.severity;
  const texts = finish(modelCells(readSeverity(programme.exposure.severity))).flat();
  const rows = texts.map((text) => [
    { ...input(text), align: "left" as const },
    { value: "Model text.", style: "note" as const },
  ]);
  const severity = sheets.Inputs.block([field.label], rows).column(0);
  requireRule(draft, field.label, field.label, field, severity.at(0), texts[0]);
  refusals.require(
    field.label,
    `AND(${countWhere(`${severity}=""`)}=0,ISNUMBER(RE.SURVIVAL(${severity},0)))`,
    `${field.label} must be whole model text, such as RE.EXPOSURE_MODEL gives.`,
  );
  return { frequency, severity, priorCv, tailCv };
}
