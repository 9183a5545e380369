import { NoAnswerError } from "../../errors";
import { meanOf } from "./sample";

/** Mean and variance. */
export function momentsOf(values: Float64Array): { mean: number; variance: number } {
  const mean = meanOf(values);
  return { mean, variance: meanOf(values.map((value) => (value - mean) ** 2)) };
}

/**
 * The truncated lognormal and Weibull both have the Pareto as a limit, and have a maximum exactly when
 * ln(loss/threshold) varies less than a Pareto's would: when its variance is below its squared mean.
 */
export function requireLighterThanPareto(family: string, variation: number): void {
  if (!(variation < 1)) throw noMaximumBeforePareto(family);
}

export function noMaximumBeforePareto(family: string): NoAnswerError {
  return new NoAnswerError(
    `The ${family} likelihood has no maximum: it keeps rising towards its Pareto limit. Fit pareto or gpd, or ` +
      "change the threshold.",
  );
}

export function nextToPareto(family: string): NoAnswerError {
  return new NoAnswerError(
    `The best ${family} is so close to its Pareto limit that its parameters are beyond the range of numbers. Fit pareto.`,
  );
}
