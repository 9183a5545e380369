// Development and long tails.
import { FIRST_SERIAL_AMONG_YEARS } from "../../cells/dates";
import { checkWhole } from "../../core/checks";
import { chainLadder as toUltimate, EARLY_ZEROS, type LadderChoices } from "../../core/development/chain-ladder";
import { claimTriangle as layerTriangle, TRIANGLE_MEASURES } from "../../core/development/claim-triangle";
import { ZEROS, type ValuedClaims } from "../../core/development/claims";
import { ibner as ibnerFactor } from "../../core/development/ibner";
import * as clauses from "../../core/development/index-clause";
import { layerPayout as payoutOfLayer } from "../../core/development/layer-payout";
import * as rates from "../../core/development/on-level";
import { schnieper as separated } from "../../core/development/schnieper";
import { readChange, readPremiumYear } from "../../functions/families/premium-years";
import { Cells } from "../../functions/worksheet/cells";
import { checked } from "../boundary";
import { blankAs, callback, list, number, numbers, oneOf, optional, orNone, type Kind } from "../kinds";
import { severity } from "../models";
import { record } from "../record";
import { layer } from "../terms";

const tail = optional(number);
const row = list(blankAs(0, number));
const triangle = list(row) as Kind<readonly (readonly number[])[], readonly ArrayLike<number | null>[]>;
const claims = record<ValuedClaims>({
  valuations: triangle,
  // A claim that never had an amount needs no year, and the core refuses any other without one.
  lossYears: list(blankAs(NaN, number)),
  valuationYears: numbers,
  zeros: optional(oneOf(ZEROS)),
});
const terms = optional(
  record<clauses.ClauseTerms>({
    clause: optional(oneOf(clauses.CLAUSES)),
    margin: orNone(number),
    basis: optional(oneOf(clauses.CLAUSE_BASES)),
  }),
);
const choices = record<LadderChoices>({
  early: optional(oneOf(EARLY_ZEROS)),
  latest: optional(number),
  links: orNone(row),
});

interface DatedChanges extends Omit<rates.RateChanges, "changeDates"> {
  /** When each took effect: an Excel serial, text such as "2021-07-01", or a year with its fraction. */
  readonly changeDates: readonly (number | string)[];
  /** The month in which years start, such as 4 for April. Default 1. */
  readonly startMonth?: number;
}

const time: Kind<number | string> = (given, name) => (typeof given === "string" ? given : number(given, name));
const rateChanges = record<DatedChanges>({
  changeDates: list(time),
  changes: numbers,
  basis: optional(oneOf(rates.PREMIUM_BASES)),
  termMonths: optional(number),
  startMonth: optional(number),
});

/** The latest rate level over a year's average one, where business is written evenly. */
function levelOf(year: number | string, { changeDates, startMonth, ...terms }: DatedChanges): number {
  if (startMonth !== undefined) checkWhole("rateChanges.startMonth", startMonth, 1, 12);
  // A script may count its years from 1, which a cell may not.
  const isYears = (given: number | string): given is number =>
    typeof given === "number" && given < FIRST_SERIAL_AMONG_YEARS;
  const column = changeDates.map((date) => [date]);
  let cells: Cells | undefined;
  const steps = changeDates.map((date, i) => {
    if (isYears(date)) return { time: date, isDate: false };
    return readChange((cells ??= Cells.of("rateChanges.changeDates", column)), i, startMonth);
  });
  const haveDates = steps.some(({ isDate }) => isDate);
  const start = isYears(year) ? year : readPremiumYear(Cells.of("year", [[year]]), startMonth, haveDates);
  return rates.onLevel(start, { ...terms, changeDates: steps.map(({ time }) => time) });
}

export const onLevel = checked(levelOf, { year: time }, { rateChanges });
export const ibner = checked(ibnerFactor, { claims }, { year: number }, { tail });
export const claimTriangle = checked(
  layerTriangle,
  { claims },
  { years: numbers },
  { layer },
  { measure: optional(oneOf(TRIANGLE_MEASURES)) },
  { nameOf: optional(callback<(claim: number) => string>()) },
);
export const chainLadder = checked(toUltimate, { triangle }, { tail }, { choices: optional(choices) });
export const schnieper = checked(
  separated,
  { newLosses: triangle },
  { decreases: triangle },
  { volumes: numbers },
  { targetVolume: number },
);
export const indexClause = checked(clauses.indexClause, { payments: numbers }, { indexRatios: numbers }, { terms });
export const layerPayout = checked(
  payoutOfLayer,
  { severity },
  { layer },
  { payout: numbers },
  { indexRatios: orNone(numbers) },
  { terms },
);
