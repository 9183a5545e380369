// A column that tells of inflation, as an index. Brokers give it in many forms.
import { InputError } from "../../core/errors";
import { tidy } from "../table/amounts";
import { saysPercent } from "../table/scales";
import { anyOf, fold } from "../table/words";

export const INDEX_FORMS = {
  level: "An index",
  factors: "Factors to today's money",
  rates: "Yearly rates, 0.03 for 3%",
  percents: "Yearly rates, 3 for 3%",
  growth: "Yearly factors, 1.03 for 3%",
  chain: "An index on the year before, 103 for 3%",
  cumulative: "The whole rise since the first year",
  uplifts: "The whole rise up to today",
} as const;

export type IndexForm = keyof typeof INDEX_FORMS;

/** A bare rate under this is a fraction. Above, 0.4 may as well be 0.4% as 40%. */
const HIGHEST_FRACTION = 0.2;
/** No yearly rate in percent is this high throughout. */
const LOWEST_LEVEL = 50;
/** From year to year an index moves within these ratios, unless it was rebased or is something else. */
const [LEAST_STEP, MOST_STEP] = [0.85, 1.35];
/** A form is offered if the index that it gives moves within these, which leave room for hyperinflation. */
const [LEAST_OFFERED, MOST_OFFERED] = [0.5, 3];

const RATES = anyOf(
  "~inflat~, inflacion, inflazione, ~teuerung~, trend, change, growth, percent, increase, varia~, ~anderung",
);
const FACTORS = anyOf("~fa[ck]tor, facteur, coeff~, fattore");
const SUMMED = anyOf("cumul~, kumul~, acumul~, since, seit, depuis, uplift, as if, to (\\d{4}|date|today)");
const CHAINED = anyOf("(previous|prior|last) year, vorjahr~, precedente?, anterior, yoy");

const stepsOf = (values: readonly number[]) => values.slice(1).map((value, i) => value / values[i]);

/** The one form that some values, oldest first, can have under their heading. `areShares` if each has a percent sign. */
export function plainForm(values: readonly number[], heading: string, areShares: boolean): IndexForm | undefined {
  const words = fold(heading);
  const [first, last] = [values[0], values[values.length - 1]];
  const isMonotone = (sign: number) =>
    values.length > 2 && values.every((value, i) => i === 0 || sign * (value - values[i - 1]) > 0);
  if (SUMMED.test(words) || (first === 0 && isMonotone(1)) || (last === 0 && isMonotone(-1))) return undefined;
  if (values.every((value) => Math.abs(value) < (areShares ? 1 / 2 : HIGHEST_FRACTION))) return "rates";
  if (areShares && !values.includes(1)) return undefined;

  const isSmooth = stepsOf(values).every((step) => step > LEAST_STEP && step < MOST_STEP);
  const isLevel = isSmooth && (last >= first || first === 100) && !CHAINED.test(words) && !FACTORS.test(words);
  if (values.every((value) => value >= LOWEST_LEVEL)) return isLevel ? "level" : undefined;
  // Small numbers that rise smoothly may be rates, unless one of them is the base.
  if (isLevel && values.includes(1) && !RATES.test(words)) return "level";
  const isPercent = saysPercent(heading) || (RATES.test(words) && !isSmooth);
  const areRates = values.every((value) => value < LOWEST_LEVEL) && values.some((value) => value > MOST_STEP);
  return isPercent && areRates && !areShares ? "percents" : undefined;
}

/** The forms that give a credible index. */
export function possibleForms(values: readonly number[]): IndexForm[] {
  const years = [...values.keys()];
  return (Object.keys(INDEX_FORMS) as IndexForm[]).filter((form) => {
    const indices = indicesOf(form, years, values).map((index) => index ?? NaN);
    const isRate = form === "cumulative" || form === "uplifts" || form === "percents";
    if (isRate && values.every((value) => value >= LOWEST_LEVEL)) return false;
    return (
      indices.every((index) => index > 0) &&
      stepsOf(indices).every((step) => step > LEAST_OFFERED && step < MOST_OFFERED)
    );
  });
}

/** A year's rate is the change from the year before. An index that is worked out starts at 100. */
export function indicesOf(
  form: IndexForm,
  years: readonly number[],
  values: readonly (number | undefined)[],
): (number | undefined)[] {
  if (form === "level") return [...values];
  if (form === "factors" || form === "cumulative" || form === "uplifts") {
    // A whole rise of more than 2 is in percent: prices seldom treble within an experience period.
    const unit = values.some((value = 0) => value > 2) ? 100 : 1;
    const levelOf = (value: number) =>
      ({ factors: 1 / value, cumulative: 1 + value / unit, uplifts: 1 / (1 + value / unit) })[form];
    const levels = values.map((value) => (value === undefined ? NaN : levelOf(value)));
    const base = levels.find(Number.isFinite) ?? 1;
    return levels.map((level) => (Number.isFinite(level) ? tidy((100 * level) / base) : undefined));
  }
  let index = 100;
  return values.map((value, i) => {
    if (i === 0) return index;
    if (years[i] !== years[i - 1] + 1)
      throw new InputError(`The rates of inflation skip ${years[i - 1] + 1}. Add that year, or give an index.`);
    index *=
      value === undefined
        ? NaN
        : { rates: 1 + value, percents: 1 + value / 100, growth: value, chain: value / 100 }[form];
    return index > 0 ? tidy(index) : undefined;
  });
}
