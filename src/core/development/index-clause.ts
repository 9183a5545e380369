// The index clause shares inflation between cedant and reinsurer: it raises cover and deductible as payments are delayed.
import { check, checkNonNegative, checkOption, checkSameLength } from "../checks";
import { InputError } from "../errors";

export const CLAUSES = ["full", "franchise", "severe"] as const;
export const CLAUSE_BASES = ["european", "london"] as const;

export interface ClauseTerms {
  /** Default `full`. */
  readonly clause?: (typeof CLAUSES)[number];
  /** The rise from which a `franchise` or `severe` clause applies: 0.1 is 10%. */
  readonly margin?: number;
  /** Each payment at its own index (`european`, the default), or all at that of the last (`london`). */
  readonly basis?: (typeof CLAUSE_BASES)[number];
}

/** Prices have not halved, nor risen twentyfold, during a claim. Outside this lies an index (103) or a rate (0.03). */
const [LOWEST_RATIO, HIGHEST_RATIO] = [0.5, 20];
/** 1.15 is to reach a margin of 15%, although in binary 1 + 0.15 may be larger. */
const ROUNDING = 1e-12;

/** The factor on cover and deductible for one claim or payment pattern. A ratio is a payment's index over the base index. */
export function indexClause(
  payments: readonly number[],
  indexRatios: readonly number[],
  terms: ClauseTerms = {},
): number {
  return factorsSoFar("payments", payments, indexRatios, terms)[payments.length - 1];
}

/** The factor that holds after each payment. On the London basis it is the final one throughout. */
export function factorsSoFar(
  name: string,
  payments: readonly number[],
  indexRatios: readonly number[],
  terms: ClauseTerms,
): number[] {
  const { clause = "full", margin, basis = "european" } = terms;
  checkOption("clause", clause, CLAUSES);
  checkOption("basis", basis, CLAUSE_BASES);
  checkSameLength("indexRatios", indexRatios, name, payments);
  if (clause === "full" && margin)
    throw new InputError("margin does not apply to a full clause. Clear it, or choose franchise or severe.");
  if (clause !== "full" && !margin)
    throw new InputError(`margin is missing: a ${clause} clause needs one, such as 10%.`);
  if (margin) check(margin > 0 && margin <= 1, "margin", margin, "above 0 and at most 1 (100%): enter 10% as 0.1");
  const trigger = 1 + (margin ?? 0);

  let [paid, deflated, last] = [0, 0, 1];
  const factors = payments.map((payment, i) => {
    const ratio = indexRatios[i];
    checkNonNegative(name, payment);
    // A year without a payment needs no index.
    const isRatio = (ratio >= LOWEST_RATIO && ratio <= HIGHEST_RATIO) || (ratio === 0 && payment === 0);
    check(isRatio, "indexRatios", ratio, "from 0.5 to 20: the index at the payment over the base index, such as 1.06");
    if (payment > 0) {
      const applies = clause === "full" || ratio >= trigger * (1 - ROUNDING);
      last = !applies ? 1 : clause === "severe" ? ratio / trigger : ratio;
      [paid, deflated] = [paid + payment, deflated + payment / last];
    }
    return paid > 0 ? paid / deflated : 1;
  });
  if (paid === 0) throw new InputError(`${name} holds no payment.`);
  return basis === "london" ? factors.fill(last) : factors;
}
