// The development of the claims that are known; Antal 4.1.1.
import { InputError } from "../errors";
import { checkClaims, eachClaim, type ValuedClaims } from "./claims";
import { checkTail } from "./tail";

/**
 * Gives the factor to ultimate of a loss year's known claims. A link compares each claim with itself a year later, so
 * claims that are reported late do not count in it.
 */
export function ibnerFactors(
  given: ValuedClaims,
  tail = 1,
  nameOf?: (claim: number) => string,
): (year: number) => number {
  checkTail(tail);
  checkClaims(given);
  const { valuationYears } = given;
  const links = new Map<number, { from: number; to: number }>();
  const addClaim = (lossYear: number, amounts: Float64Array) => {
    for (let j = 0; j + 1 < amounts.length; j++) {
      if (amounts[j] === 0) continue;
      const age = valuationYears[j] - lossYear + 1;
      let link = links.get(age);
      if (!link) links.set(age, (link = { from: 0, to: 0 }));
      link.from += amounts[j];
      link.to += amounts[j + 1];
    }
  };
  eachClaim(given, addClaim, nameOf);
  const latest = valuationYears[valuationYears.length - 1];
  return (year) => {
    if (!(Number.isInteger(year) && year <= latest)) {
      throw new InputError(`years (${year}) must be a year up to the last valuation, ${latest}.`);
    }
    let factor = tail;
    for (const [age, { from, to }] of links) if (age > latest - year) factor *= to / from;
    return factor;
  };
}

export function ibner(claims: ValuedClaims, year: number, tail?: number): number {
  return ibnerFactors(claims, tail)(year);
}
