// The triangles of a programme's claims, from which its late claims come.
import { emergenceOf, type Emergence } from "../core/development/emergence";
import { asIf } from "../core/experience/as-if";
import { valuationYearsOf, type DevelopedYear, type DevelopmentBasis } from "./development";
import { standingValuations } from "./losses";
import type { Loss } from "./programme";

/** The claims of the period that are not excluded, indexed, with the development that lies beyond the triangles. */
export interface AgedClaims {
  /** The period, ascending. */
  readonly years: readonly number[];
  readonly valuationYears: readonly number[];
  readonly claims: readonly AgedClaim[];
}

interface AgedClaim {
  readonly year: number;
  /** At each valuation, before its limit. */
  readonly amounts: readonly number[];
  readonly limit: number;
  /** Its costs over its amount, which it is taken to have had at every valuation. */
  readonly costShare: number;
}

export function agedClaims(
  losses: readonly Loss[],
  basis: DevelopmentBasis,
  developed: readonly DevelopedYear[],
  indices: { readonly index: readonly number[]; readonly targetIndex: number },
): AgedClaims {
  const { zeros, tail = 1 } = basis;
  const years = developed.map(({ year }) => year);
  const beyond = developed[years.indexOf(Math.min(...years))].found;
  const restate = asIf({ years, ...indices, development: years.map(() => beyond * tail) });
  const claims = losses.flatMap((loss) => {
    const { year, excluded, amount, limit = Infinity, costs = 0 } = loss;
    if (year === undefined || excluded || !years.includes(year)) return [];
    const standing = standingValuations(loss, zeros);
    return { year, amounts: standing.map((value) => restate(value, year)), limit, costShare: amount && costs / amount };
  });
  return { years: years.toSorted((a, b) => a - b), valuationYears: valuationYearsOf(basis), claims };
}

/** Selected links as they are kept: up to the last one, and nothing if there is none. */
export function withoutLastBlanks<Link>(links: readonly (Link | null)[]): (Link | null)[] | undefined {
  const kept = links.slice(0, links.findLastIndex((link) => link !== null) + 1);
  return kept.length > 0 ? kept : undefined;
}

/** `measure` says what a claim adds to a cell, from its amount within its limit and its costs. */
export function triangleOf(
  { years, valuationYears, claims }: AgedClaims,
  measure: (amount: number, costs: number) => number,
  volumes: readonly number[],
  links?: readonly (number | null)[],
): Emergence {
  const [first, last] = [valuationYears[0], valuationYears[valuationYears.length - 1]];
  const rows = years.map((year): (number | null)[] =>
    Array.from({ length: Math.max(last - year + 1, 0) }, (_, age) => (year + age < first ? null : 0)),
  );
  for (const { year, amounts, limit, costShare } of claims) {
    const row = rows[years.indexOf(year)];
    amounts.forEach((amount, i) => {
      const age = first + i - year;
      if (amount > 0) row[age] = (row[age] ?? 0) + measure(Math.min(amount, limit), costShare * amount);
    });
  }
  return emergenceOf(rows, volumes, links);
}
