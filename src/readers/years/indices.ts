// A column that tells of inflation, as an index. Brokers give it in five forms.
import { InputError } from "../../core/errors";
import { tidy } from "../table/amounts";
import { fold } from "../table/words";

export const INDEX_FORMS = {
  level: "An index",
  factors: "Factors to today's money",
  rates: "Yearly rates, 0.03 for 3%",
  percents: "Yearly rates, 3 for 3%",
  growth: "Yearly factors, 1.03 for 3%",
} as const;

export type IndexForm = keyof typeof INDEX_FORMS;

/** No index starts this low, and no yearly rate in a table of fractions is this high. */
const HIGHEST_RATE = 0.5;
/** No yearly rate in percent is this high throughout. */
const LOWEST_LEVEL = 50;
/** From year to year an index moves within these ratios. Rates in percent jump further. */
const [LEAST_STEP, MOST_STEP] = [0.85, 1.35];

/** The forms that some values could have, oldest first, under their heading. The likeliest comes first. */
export function formsOf(values: readonly number[], heading: string): IndexForm[] {
  const words = fold(heading);
  const saysRates = /inflat|teuerung|trend|change|growth|percent|increase/.test(words);
  if (values.every((value) => Math.abs(value) < HIGHEST_RATE))
    return saysRates || values.some((value) => value <= 0) ? ["rates"] : ["rates", "level"];
  if (values.some((value) => value <= 0)) return ["percents"];
  const isSmooth = values.every(
    (value, i) => i === 0 || (value / values[i - 1] > LEAST_STEP && value / values[i - 1] < MOST_STEP),
  );
  const isFalling = values[0] > values[values.length - 1];
  if (values.every((value) => value >= LOWEST_LEVEL)) return isFalling ? ["factors", "level"] : ["level"];
  const isFactor = /fa[ck]tor|facteur|coeff/.test(words);
  if (isSmooth && !isFalling && !isFactor && !saysRates) return ["level"];
  if (!isSmooth) return ["percents", "factors", "level"];
  return isFalling ? ["factors", "growth", "percents", "level"] : ["level", "growth", "percents", "factors"];
}

/** A year's rate is the change from the year before. An index that is worked out starts at 100. */
export function indicesOf(
  form: IndexForm,
  years: readonly number[],
  values: readonly (number | undefined)[],
): (number | undefined)[] {
  if (form === "level") return [...values];
  const first = values.find(Boolean) ?? 1;
  if (form === "factors") return values.map((value) => value && (100 * first) / value);
  let index = 100;
  return values.map((value, i) => {
    if (i === 0) return index;
    if (years[i] !== years[i - 1] + 1)
      throw new InputError(`The rates of inflation skip ${years[i - 1] + 1}. Add that year, or give an index.`);
    index *= value === undefined ? NaN : { rates: 1 + value, percents: 1 + value / 100, growth: value }[form];
    return index > 0 ? tidy(index) : undefined;
  });
}
