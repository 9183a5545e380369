// The arguments of the smooth Pareto, as programme/smooth.ts has them.
import { HALF_A_LOSS } from "../../core/experience/smooth-pareto";
import { FINE_FACTOR } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { orDash } from "./claims";
import type { Draft } from "./draft";
import type { Experience } from "./experience";
import { byWord, type Term } from "./formulas";
import { FIGURES } from "./labels";

export interface Smooth {
  /** Where its model starts. */
  readonly start: Ref;
  readonly losses: Ref;
  /** From `threshold` to `frequency`, as RE.SMOOTH_PARETO and RE.EXPERIENCE_INTERVAL take them. */
  readonly basis: readonly Term[];
}

export function addSmooth(draft: Draft, past: Experience): Smooth | undefined {
  const [{ fit }, inputs] = [past, past.inputs.fit];
  if (!fit || !inputs) return undefined;
  const { losses, years, yearThresholds, completeFrom, pastVolume, targetVolume } = past;
  const { ultimate, year, limit = "" } = losses;
  const sheet = draft.sheets.Workings;
  const byYear = past.inputs.pastVolume ? undefined : years;
  sheet.section("Smooth Pareto");

  const complete = byYear && yearThresholds;
  const lowest = `MIN(${complete ?? completeFrom})`;
  const from = `IF(OR(${inputs.smoothFrom}="threshold",${lowest}=0),${fit.threshold},${lowest})`;
  const startOf = (cell: Ref) =>
    `IF(AND(${past.inputs.reportingThreshold}="",${cell}=${lowest}),${from},MAX(${cell},${from}))`;
  const starts = fit.seenAbove
    ? undefined
    : complete && byYear.table.each("Smooth Pareto from", (at) => startOf(at(complete)), draft.amount);
  const lowestStart = starts ? `MINIFS(${starts},${byYear?.volume},">0")` : startOf(completeFrom);
  const start = sheet.figure(FIGURES.smoothThreshold, fit.seenAbove ? `${fit.threshold}` : lowestStart, draft.amount);
  const chosen = byWord(inputs.alpha, { market: fit.market, bayes: fit.priorMean }, `N(${inputs.alpha})`);
  const market = sheet.figure("Alpha that centres its prior", chosen, `${FINE_FACTOR};;"none"`);

  const thresholds = (): Term[] => {
    if (fit.seenAbove) return ["", fit.seenAbove];
    if (!starts || !byYear || !year) return ["", ""];
    const ofYear = `XLOOKUP(${year},${byYear.year},${starts},${start})`;
    return [starts, losses.table.spill("Listed above", `IF(${losses.asIf}>0,${ofYear},0)`, orDash(draft))];
  };
  const frequency = fit.seenAbove ? `MAX(${fit.count},${HALF_A_LOSS})*${targetVolume}/${pastVolume}` : "";
  return {
    start,
    losses: ultimate.asIf,
    basis: [
      start,
      byYear?.volume ?? pastVolume,
      targetVolume,
      ...thresholds(),
      ultimate.censored,
      market,
      limit,
      frequency,
    ],
  };
}
