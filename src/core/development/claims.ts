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

export interface Claim {
  readonly lossYear: number;
  /** At each valuation. */
  readonly amounts: Float64Array;
}

/** The claims that ever had an amount, checked, with `zeros` applied. `nameOf` says where a claim stands. */
export function claimsOf(given: ValuedClaims, nameOf = (claim: number) => `in row ${claim + 1}`): Claim[] {
  const { valuations, lossYears, valuationYears, zeros } = given;
  if (zeros !== undefined) checkOption("zeros", zeros, ZEROS);
  checkSameLength("lossYears", lossYears, "valuations", valuations);
  checkConsecutive("valuationYears", valuationYears);
  const width = valuationYears.length;
  const all = new Float64Array(valuations.length * width);
  return valuations.flatMap((row, claim) => {
    checkSameLength("a row of valuations", row, "valuationYears", valuationYears);
    const [amounts, lossYear] = [all.subarray(claim * width, (claim + 1) * width), lossYears[claim]];
    const refuse = (fault: string) => new InputError(`valuations: the claim ${nameOf(claim)} ${fault}.`);
    let last = 0;
    for (let j = 0; j < width; j++) {
      const [amount, year] = [row[j] ?? 0, valuationYears[j]];
      if (!(amount >= 0 && amount < Infinity))
        throw refuse(`has ${show(amount)} in ${year}. Give what it has incurred in all`);
      if (amount > 0 && !Number.isInteger(lossYear)) throw refuse("has no whole year in lossYears. Give it one");
      if (amount > 0 && year < lossYear) throw refuse(`has an amount in ${year}, before its loss year (${lossYear})`);
      if (amount === 0 && last > 0 && !zeros) {
        throw refuse(`has a blank or 0 in ${year} after an amount. Say with zeros whether it is settled or nil`);
      }
      if (amount > 0) last = amount;
      amounts[j] = zeros === "settled" ? last : amount;
    }
    return last > 0 ? { lossYear, amounts } : [];
  });
}

export function checkConsecutive(name: string, years: readonly number[]): void {
  if (years.length === 0) throw new InputError(`${name} holds no year.`);
  check(Number.isInteger(years[0]), name, years[0], "whole years");
  const odd = years.findIndex((year, i) => year !== years[0] + i);
  if (odd > 0)
    throw new InputError(`${name} has ${years[odd]} after ${years[odd - 1]}. Give consecutive years, oldest first.`);
}
