// The values of a severity at one point, with their arguments checked.
import { checkFraction, checkNonNegative } from "../checks";
import { NoAnswerError, show } from "../errors";
import type { Severity } from "./severity";
import { truncate } from "./truncate";

/** P(X > amount). */
export function survival(severity: Severity, amount: number): number {
  checkNonNegative("amount", amount);
  return severity.survival(amount);
}

/** The density of the continuous part, from the right. */
export function density(severity: Severity, amount: number): number {
  checkNonNegative("amount", amount);
  const value = severity.density(amount);
  if (value === Infinity) throw new NoAnswerError(`The density is infinite at amount (${show(amount)}).`);
  return value;
}

/** The least amount that a loss stays at or under with this probability. */
export function quantile(severity: Severity, probability: number): number {
  checkFraction("probability", probability);
  if (probability === 1 && severity.maximum === Infinity) {
    throw new NoAnswerError(
      "The severity has no largest loss. Give a probability below 1 (100%), or cap the severity.",
    );
  }
  return severity.quantile(probability);
}

/** x·f(x)/S(x): the alpha of the Pareto that the severity resembles at this amount. */
export function localAlpha(severity: Severity, amount: number): number {
  checkNonNegative("amount", amount);
  if (amount >= severity.maximum) {
    throw new NoAnswerError(`No loss exceeds amount (${show(amount)}): the largest is ${show(severity.maximum)}.`);
  }
  if (amount === 0) return 0;
  const reached = severity.survival(amount);
  return amount * (reached > 1e-100 ? severity.density(amount) / reached : truncate(severity, amount).density(amount));
}

/** E[min(X, amount)]/E[X] as a function of the amount; Antal, definition 6. */
export function exposureCurve(severity: Severity): (amount: number) => number {
  if (severity.tailIndex <= 1) {
    throw new NoAnswerError(
      "The severity's mean is infinite, as its tail has an alpha of 1 or less. Cap the severity.",
    );
  }
  const mean = positiveMean(severity, Infinity);
  return (amount) => {
    if (amount !== Infinity) checkNonNegative("amount", amount);
    if (amount === 0) return 0;
    return amount >= severity.maximum ? 1 : Math.min(severity.layerMean(amount, 0) / mean, 1);
  };
}

/** E[min(X, limit)], to be divided by. */
export function positiveMean(severity: Severity, limit: number): number {
  const mean = severity.layerMean(limit, 0);
  if (mean > 0 && mean < Infinity) return mean;
  throw new NoAnswerError(
    `The severity's mean is ${mean === 0 ? "0" : "beyond the range of numbers"}. Check its parameters.`,
  );
}
