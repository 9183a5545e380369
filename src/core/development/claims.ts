// Claims with their incurred amounts at consecutive year ends.
import { check, checkOption, checkSameLength } from "../checks";
import { InputError, show } from "../errors";

export const ZEROS = ["settled", "nil"] as const;

export interface ValuedClaims {
  /** A row for each claim and a column for each valuation year. Before a claim is known it has 0 or `null`. */
  readonly valuations: readonly ArrayLike<number | null>[];
  readonly lossYears: readonly number[];
  readonly valuationYears: readonly number[];
  /** What 0 or `null` means after an amount: the last amount stands, or the claim has fallen away. */
  readonly zeros?: (typeof ZEROS)[number];
}

/** The amounts are at each valuation, and hold only during the visit. */
type Visit = (lossYear: number, amounts: Float64Array) => void;

export function checkClaims({ valuations, lossYears, valuationYears, zeros }: ValuedClaims): void {
  if (zeros !== undefined) checkOption("zeros", zeros, ZEROS);
  checkSameLength("lossYears", lossYears, "valuations", valuations);
  checkConsecutive("valuationYears", valuationYears);
}

/** Visits those of the checked claims that ever had an amount, with `zeros` applied. `nameOf` says where one stands. */
export function eachClaim(given: ValuedClaims, visit: Visit, nameOf = (claim: number) => `in row ${claim + 1}`): void {
  const { valuations, lossYears, valuationYears, zeros } = given;
  const amounts = new Float64Array(valuationYears.length);
  const refuse = (claim: number, fault: string) => new InputError(`valuations: the claim ${nameOf(claim)} ${fault}.`);
  valuations.forEach((row, claim) => {
    checkSameLength("a row of valuations", row, "valuationYears", valuationYears);
    const lossYear = lossYears[claim];
    let last = 0;
    for (let j = 0; j < amounts.length; j++) {
      const amount = row[j] ?? 0;
      const year = valuationYears[j];
      if (!(amount >= 0 && amount < Infinity))
        throw refuse(claim, `has ${show(amount)} in ${year}. Give what it has incurred in all`);
      if (amount > 0 && !Number.isInteger(lossYear)) throw refuse(claim, "has no whole year in lossYears. Give it one");
      if (amount > 0 && year < lossYear)
        throw refuse(claim, `has an amount in ${year}, before its loss year (${lossYear})`);
      if (amount === 0 && last > 0 && !zeros) {
        throw refuse(claim, `has a blank or 0 in ${year} after an amount. Say with zeros whether it is settled or nil`);
      }
      if (amount > 0) last = amount;
      amounts[j] = zeros === "settled" ? last : amount;
    }
    if (last > 0) visit(lossYear, amounts);
  });
}

export function checkConsecutive(name: string, years: readonly number[]): void {
  if (years.length === 0) throw new InputError(`${name} holds no year.`);
  check(Number.isInteger(years[0]), name, years[0], "whole years");
  const odd = years.findIndex((year, i) => year !== years[0] + i);
  if (odd > 0)
    throw new InputError(`${name} has ${years[odd]} after ${years[odd - 1]}. Give consecutive years, oldest first.`);
}
