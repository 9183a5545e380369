// The sheet of inputs. It has only those that bear on the programme as it stands.
import { PAYOUT_ROUNDING } from "../../core/checks";
import type { Priors } from "../../programme/defaults";
import { CLAUSE_FIELDS, PAYOUT_FIELD, TERM_FIELDS } from "../../programme/fields/fields";
import { hasPast } from "../../programme/programme";
import { smoothFromOf } from "../../programme/smooth";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { addExposureInputs, type ExposureInputs } from "./exposure-inputs";
import { orDefault } from "./formulas";
import { inputColumn, inputLine, termLine } from "./input-cells";
import { addSlipInputs, type SlipInputs } from "./slip-inputs";
import { addTowerInputs, type TowerInputs } from "./tower-inputs";
import { addYearInputs, type YearInputs } from "./year-inputs";

type Cells<Name extends string> = Readonly<Record<Name, Ref>>;

export type CostInputs = Cells<"costs" | "costRatio" | "netShare">;
export type FitInputs = Cells<"threshold" | "smoothFrom" | "alpha" | "line" | "split" | keyof Priors>;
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
  | "volume"
  | "contagion"
  | "principle"
  | "loadingFactor"
  | "brokerage"
  | "reinstatementBrokerage"
  | "expenses"
  | "targetLossRatio"
> {
  readonly tower: TowerInputs;
  readonly slip: SlipInputs;
  readonly costs?: CostInputs;
  readonly past?: PastInputs;
  readonly exposure?: ExposureInputs;
  readonly payout?: PayoutInputs;
}

export function addInputs(draft: Draft, exposureOrigins?: readonly (string | undefined)[]): Inputs {
  const { programme, rating, sheets, refusals } = draft;
  const tower = addTowerInputs(draft);
  const slip = addSlipInputs(draft);

  sheets.Inputs.section("Premium");
  const volume = termLine(draft, "volume");
  const principle = termLine(draft, "principle");
  // The factor on a variance is no share of anything, and would show as 0.0%.
  const format = rating.principle === "variance" ? "0.00E+00" : undefined;
  const loadingFactor = termLine(draft, "loadingFactor", rating.loadingFactor, { principle, format });
  const [brokerage, reinstatementBrokerage, expenses, contagion, targetLossRatio] = (
    ["brokerage", "reinstatementBrokerage", "expenses", "contagion", "targetLossRatio"] as const
  ).map((member) => termLine(draft, member));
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
  const { further } = slip;
  if (further) {
    programme.layers.forEach((_, i) => {
      const [own, commission] = [orDefault(further.brokerage.at(i), brokerage), further.commission.at(i)];
      refusals.require(
        `Further terms: layer ${i + 1}`,
        `AND(${own}+${expenses}+${commission}+${further.noClaimsBonus.at(i)}<1,${reinstatementBrokerage}+${expenses}+${commission}<=1)`,
        `Brokerage, expenses, commission and bonus of layer ${i + 1} take the whole premium. Lower them.`,
      );
    });
  }
  refusals.require(
    TERM_FIELDS.volume.label,
    `OR(ISNUMBER(${volume}),COUNT(${tower.offeredRate})=0)`,
    "An offered rate needs the premium income.",
  );

  return {
    ...{
      tower,
      slip,
      volume,
      principle,
      loadingFactor,
      brokerage,
      reinstatementBrokerage,
      expenses,
      contagion,
      targetLossRatio,
    },
    costs: addCostInputs(draft),
    past: hasPast(programme) ? addPast(draft, volume) : undefined,
    payout: addPayout(draft),
    exposure: addExposureInputs(draft, volume, exposureOrigins),
  };
}

function addCostInputs(draft: Draft): CostInputs | undefined {
  if ((draft.programme.costs ?? draft.programme.netShare) === undefined) return undefined;
  draft.sheets.Inputs.section("Costs and quota share");
  return {
    costs: termLine(draft, "costs"),
    costRatio: termLine(draft, "costRatio"),
    netShare: termLine(draft, "netShare"),
  };
}

function addPast(draft: Draft, volume: Ref): PastInputs {
  const { programme, rating, sheets } = draft;
  sheets.Inputs.section("Experience");
  const reportingThreshold = termLine(draft, "reportingThreshold");
  const pastVolume = programme.pastVolume === undefined ? undefined : termLine(draft, "pastVolume");
  const targetVolume = programme.targetVolume === undefined ? volume : termLine(draft, "targetVolume");
  const years = programme.years?.length ? addYearInputs(draft, programme.years) : undefined;
  const inputs = { reportingThreshold, pastVolume, targetVolume, years };
  if (rating.threshold === undefined) return inputs;

  sheets.Inputs.section("Fit");
  const fit = {
    threshold: termLine(draft, "threshold", rating.threshold),
    alpha: termLine(draft, "alpha"),
    line: termLine(draft, "line"),
    alphaMin: termLine(draft, "alphaMin"),
    alphaMax: termLine(draft, "alphaMax"),
    priorMean: termLine(draft, "priorMean"),
    priorSd: termLine(draft, "priorSd"),
    split: termLine(draft, "split"),
    smoothFrom: termLine(draft, "smoothFrom", smoothFromOf(programme)),
  };
  return { ...inputs, fit };
}

function addPayout(draft: Draft): PayoutInputs | undefined {
  const { programme, sheets, refusals, oddities } = draft;
  const { payout, indexClause } = programme;
  if (!payout && !programme.riskFree) return undefined;
  sheets.Inputs.section("Long tail");
  const riskFree = termLine(draft, "riskFree");
  if (!payout) {
    const text = "There is interest but no payout, so nothing is discounted. Give the payout in the pane.";
    oddities.require(TERM_FIELDS.riskFree.label, `${riskFree}<=0`, text);
    return undefined;
  }
  const clause = indexClause && {
    rate: inputLine(draft, CLAUSE_FIELDS.rate, indexClause.rate),
    clause: inputLine(draft, CLAUSE_FIELDS.clause, indexClause.clause),
    margin: inputLine(draft, CLAUSE_FIELDS.margin, indexClause.margin),
    basis: inputLine(draft, CLAUSE_FIELDS.basis, indexClause.basis),
    aggregates: inputLine(draft, CLAUSE_FIELDS.aggregates, indexClause.aggregates),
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
