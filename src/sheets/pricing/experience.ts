// The workings on the past as a whole: its volume, its thresholds and the fit.
import { SPLIT_RANK } from "../../core/experience/methods";
import { ALPHA_LEVEL, PRIOR_MULTIPLES, type Priors } from "../../programme/defaults";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { ALPHA_CHOICES, type AlphaChoice } from "../../programme/programme";
import { AMOUNT, FINE_FACTOR } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { alphaFormulas, boundedAlpha } from "./alpha-formulas";
import { addAsIfLosses, type AsIfLosses } from "./as-if-losses";
import { addValuationYears } from "./claims";
import { amountFormat, type Draft } from "./draft";
import { byWord, countWhere, isAbove, NONE, orDefault, orNone } from "./formulas";
import type { FitInputs, PastInputs } from "./inputs";
import { FIGURES } from "./labels";
import type { LossOrigin } from "./loss-cells";
import { addAsIfYears, type AsIfYears } from "./years";

export interface Experience {
  readonly inputs: PastInputs;
  readonly years?: AsIfYears;
  readonly losses: AsIfLosses;
  /** Of the losses that count. */
  readonly count: Ref;
  readonly largest: Ref;
  readonly completeFrom: Ref;
  /** The as-if reporting threshold of each year. */
  readonly yearThresholds?: Ref;
  readonly pastVolume: Ref;
  readonly targetVolume: Ref;
  /** The two, as arguments. */
  readonly volumes: string;
  readonly fit?: Fit;
}

export interface Fit extends Readonly<Record<"threshold" | "count" | "censored" | "frequency" | "ml" | "alpha", Ref>> {
  /** Blank for the default. */
  readonly split: Ref;
  readonly splitUsed: Ref;
  /** The market's alpha, and the mean of the Bayes prior. */
  readonly market: Ref;
  readonly priorMean: Ref;
  /** With late claims, the amount above which each loss's year is seen at its ultimate. */
  readonly seenAbove?: Ref;
  /** The count in each year. */
  readonly counts?: Ref;
}

export function addExperience(draft: Draft, inputs: PastInputs, origin: LossOrigin): Experience {
  const { rating, amount } = draft;
  const sheet = draft.sheets.Workings;
  const years: AsIfYears | undefined = inputs.years && addAsIfYears(draft, inputs.years, () => developed);
  const losses = addAsIfLosses(draft, origin, years);
  const developed: string = years ? factorsFromValuations(draft, losses, years) : "";

  sheet.section("Losses and volume");
  const count = sheet.figure("Losses that count", countWhere(`${losses.asIf}>0`), AMOUNT);
  const largest = sheet.figure("Largest as-if loss", `MAX(${losses.asIf})`, amount);
  const smallest = `MINIFS(${losses.reported},${losses.reported},">0")`;
  const reporting = sheet.figure("Reported from", orDefault(inputs.reportingThreshold, smallest), amount);
  const complete = years?.table.each(
    "Complete from",
    (at) => `IF(${years.areRestated},${years.restate(reporting, at(years.year))},${reporting})`,
    amount,
  );
  const completeFrom = sheet.figure(FIGURES.completeThreshold, `MAX(${complete ?? reporting})`, amount);
  const format = amountFormat([rating.pastVolume, rating.targetVolume]);
  const pastVolume = sheet.figure(FIGURES.pastVolume, `SUM(${inputs.pastVolume ?? years?.volume})`, format);
  const targetVolume = sheet.figure(FIGURES.targetVolume, `${inputs.targetVolume}`, format);
  const volumes = `${pastVolume},${targetVolume}`;
  const experience = {
    inputs,
    years,
    losses,
    count,
    largest,
    completeFrom,
    yearThresholds: complete,
    pastVolume,
    targetVolume,
    volumes,
  };
  return { ...experience, fit: inputs.fit && addFit(draft, inputs.fit, experience) };
}

/** A year after the last valuation has no claim to develop. */
function factorsFromValuations(draft: Draft, { valuations, year }: AsIfLosses, years: AsIfYears): string {
  if (!valuations || !year) return `${years.year}*0+1`;
  const valued = addValuationYears(draft, years.calendar);
  const [cells, last] = [valuations[0].through(valuations[valuations.length - 1]), `MAX(${valued})`];
  const isLater = `${years.year}>${last}`;
  return `IF(${isLater},1,RE.IBNER(${cells},${year},${valued},IF(${isLater},${last},${years.year}),1,"nil"))`;
}

function addFit(draft: Draft, inputs: FitInputs, experience: Experience): Fit {
  const { years, losses, pastVolume, targetVolume } = experience;
  const { asIf, year } = losses;
  const sheet = draft.sheets.Workings;

  sheet.section("Fit");
  const threshold = sheet.figure(FIGURES.threshold, `${inputs.threshold}`, draft.amount);
  const above = isAbove(asIf, threshold);
  const count = sheet.figure("Losses above the threshold", countWhere(above), AMOUNT);
  const censored = sheet.figure("Censored among them", countWhere(above, `${losses.censored}="yes"`), AMOUNT);
  const frequency = sheet.figure("Losses a year above it", `${count}*${targetVolume}/${pastVolume}`, "#,##0.000");
  const counts =
    year && years?.table.each("Above the threshold", (at) => countWhere(above, `${year}=${at(years.year)}`), AMOUNT);

  const alphaLine = (choice: AlphaChoice, formula: () => string) =>
    sheet.figure(`Alpha: ${ALPHA_CHOICES[choice]}`, () => orNone(formula()), FINE_FACTOR);
  const formulas = () => alphaFormulas({ ...inputs, ...priors, losses: asIf, threshold, censored: losses.censored });
  const ml = alphaLine("ml", () => formulas().ml);
  const areInOrder = () => `${priors.alphaMin}<=${priors.alphaMax}`;
  const alphas: Record<AlphaChoice, Ref> = {
    ml,
    unbiased: alphaLine("unbiased", () => formulas().unbiased),
    bounded: alphaLine("bounded", () => `IF(AND(ISNUMBER(${ml}),${areInOrder()}),${boundedAlpha(ml, priors)},${NONE})`),
    bayes: alphaLine("bayes", () => formulas().bayes),
    market: alphaLine("market", () => formulas().market),
  };
  const alpha = sheet.result(FIGURES.alpha, byWord(inputs.alpha, alphas, inputs.alpha), FINE_FACTOR);
  const interval = orNone(`RE.ALPHA_INTERVAL(${asIf},${threshold},${ALPHA_LEVEL})`);
  sheet.block(
    [`${100 * ALPHA_LEVEL}% interval of the fitted alpha`],
    [
      [
        { formula: `IF(${censored}>0,${NONE},${interval})`, format: FINE_FACTOR, align: "right" },
        { spilled: true, format: FINE_FACTOR },
      ],
    ],
  );
  const prior = (name: keyof Priors) =>
    sheet.figure(
      `${TERM_FIELDS[name].label} used`,
      orDefault(inputs[name], `${PRIOR_MULTIPLES[name]}*${alphas.market}`),
      FINE_FACTOR,
    );
  const priors: Record<keyof Priors, Ref> = {
    alphaMin: prior("alphaMin"),
    alphaMax: prior("alphaMax"),
    priorMean: prior("priorMean"),
    priorSd: prior("priorSd"),
  };
  draft.refusals.require(
    TERM_FIELDS.alphaMax.label,
    `OR(${inputs.alpha}<>"bounded",${areInOrder()})`,
    "The lowest alpha is above the highest. Change one of them.",
  );
  const ranked = `IF(${experience.count}<${SPLIT_RANK},0,LARGE(${asIf},${SPLIT_RANK}))`;
  const splitUsed = sheet.figure(FIGURES.split, orDefault(inputs.split, `MAX(${threshold},${ranked})`), draft.amount);
  const late = year && years?.late;
  const seenAbove = late && losses.table.spill("Seen above", `${threshold}*${late.growth(year)}`, draft.amount);
  return {
    market: alphas.market,
    priorMean: priors.priorMean,
    seenAbove,
    threshold,
    count,
    censored,
    frequency,
    ml,
    alpha,
    split: inputs.split,
    splitUsed,
    counts,
  };
}
