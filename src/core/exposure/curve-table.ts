// A company's own table of exposure factors or increased limit factors, as a severity.
import { checkNonNegative, checkSameLength } from "../checks";
import { InputError, show } from "../errors";
import { discrete } from "../severity/discrete";
import type { Severity } from "../severity/severity";

/** A share of a value: what is left of it after the 15 digits that a cell shows. */
const ROUNDING = 1e-14;

interface Row {
  readonly amount: number;
  readonly value: number;
}

const ORIGIN: Row = { amount: 0, value: 0 };

/**
 * The discrete severity whose limited mean is proportional to the table, read linearly from (0, 0). The slope of a
 * limited mean is the survival, so each bend of the table is a loss. The rows may come in any order.
 */
export function curveTable(amounts: readonly number[], values: readonly number[]): Severity {
  const rows = rowsOf(amounts, values);
  const hull = concaveHull(rows);
  checkNearHull(rows, hull);
  const slopes = hull.slice(1).map((row, i) => (row.value - hull[i].value) / (row.amount - hull[i].amount));
  const losses = slopes
    .map((slope, i) => ({ amount: hull[i + 1].amount, probability: (slope - (slopes[i + 1] ?? 0)) / slopes[0] }))
    .filter(({ probability }) => probability > 0);
  return discrete(
    losses.map(({ amount }) => amount),
    losses.map(({ probability }) => probability),
  );
}

/** The rows from the origin up, each amount once. */
function rowsOf(amounts: readonly number[], values: readonly number[]): Row[] {
  checkSameLength("values", values, "amounts", amounts);
  const given = amounts.map((amount, i) => {
    checkNonNegative("amounts", amount);
    checkNonNegative("values", values[i]);
    return { amount, value: values[i] };
  });
  const rows = [ORIGIN];
  for (const row of given.sort((a, b) => a.amount - b.amount)) {
    const before = rows[rows.length - 1];
    if (row.amount === before.amount) {
      if (row.value === before.value) continue;
      throw new InputError(
        row.amount === 0
          ? `values: ${show(row.value)} stands at the amount 0, where a table starts from 0. Give its amount, or clear it.`
          : `amounts has ${show(row.amount)} twice, with different values. Keep one.`,
      );
    }
    if (row.value < before.value * (1 - ROUNDING)) {
      throw new InputError(
        `values falls from ${show(before.value)} to ${show(row.value)} at the amount ${show(row.amount)}. Give the ` +
          "factor for all losses up to each amount, which never falls; a blank cell counts as 0.",
      );
    }
    rows.push(row);
  }
  if (!(rows[rows.length - 1].value > 0)) throw new InputError("values has no factor above 0 at an amount above 0.");
  return rows;
}

/** The rows at which the least concave function on or above them all bends, and the two ends. */
function concaveHull(rows: readonly Row[]): Row[] {
  const hull: Row[] = [];
  for (const row of rows) {
    for (let last = hull.length - 1; last > 0; last--) {
      if (hull[last].value > chord(hull[last - 1], row, hull[last].amount) * (1 + ROUNDING)) break;
      hull.pop();
    }
    hull.push(row);
  }
  return hull;
}

function chord(left: Row, right: Row, amount: number): number {
  return left.value + (right.value - left.value) * ((amount - left.amount) / (right.amount - left.amount));
}

/** Rounding can dent a concave table by one unit of its last decimal. The deepest dent beyond that is the error. */
function checkNearHull(rows: readonly Row[], hull: readonly Row[]): void {
  const unit = 10 ** -rows.reduce((most, { value }) => Math.max(most, decimalsOf(value)), 0);
  let worst: { row: Row; least: number } | undefined;
  let right = 1;
  for (const row of rows) {
    if (row.amount > hull[right].amount) right++;
    const least = chord(hull[right - 1], hull[right], row.amount);
    const dent = least - row.value;
    if (dent > unit + ROUNDING * least && !(worst && dent <= worst.least - worst.row.value)) worst = { row, least };
  }
  if (!worst) return;
  throw new InputError(
    `values: ${show(worst.row.value)} at the amount ${show(worst.row.amount)} is too low beside the other rows, which ` +
      `need ${show(worst.least)} there. A higher slice of cover cannot cost more per unit than a lower one. ` +
      "Correct the table, or leave out the row.",
  );
}

/** The decimals that a cell shows of a value, at its 15 digits. */
function decimalsOf(value: number): number {
  const [digits, exponent] = value.toExponential(14).split("e");
  return Math.max(digits.replace(/0*$/, "").length - "0.".length - Number(exponent), 0);
}
