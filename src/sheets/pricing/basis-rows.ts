// The pricing sheet's sections on the losses, the years and the fit.
import { volumeFactor } from "../../core/experience/burning-cost";

import { cellAddress } from "../../cells/address";
import { ALPHA_LEVEL } from "../../programme/fit";
import { attempt, need } from "../../core/outcome";
import type { Pricing } from "../../programme/prices";
import { ALPHA_CHOICES, keysOf } from "../../programme/settings";
import { INDEX_DECIMALS } from "../../programme/experience";
import { alphaFormulas } from "./alpha-formulas";
import { input, type Entry, type Layout } from "../layout";
import { SPLIT_RANK } from "../../core/experience/methods";

/** The cells that later formulas point at. */
export type BasisCells = Readonly<
  Record<"losses" | "threshold" | "count" | "past" | "target" | "alpha" | "split", string>
>;

export interface YearCells {
  /** The last three arguments of AS_IF. */
  readonly index?: readonly [years: string, index: string, targetIndex: string];
  readonly volumes?: { readonly past: string; readonly target: string };
}

const ALPHA_FORMAT = "0.000";

/** Losses in millions need decimals, and losses in units none. */
export function amountFormat({ fit }: Pricing): string {
  return fit.threshold >= 10_000 ? "#,##0" : fit.threshold >= 100 ? "#,##0.0" : "#,##0.000";
}

/** The index and volume of each year, if either is in use.  */
export function addYears(layout: Layout, { fit, scaling, settings }: Pricing): YearCells {
  const { period, index } = fit.experience;
  const { byYear } = scaling;
  if (!period || (!index && !byYear)) return {};
  layout.section("Years", `The last row is the year priced.${byYear ? " Volumes are at its cost level." : ""}`);
  const inflation =
    settings.indexation === "rate" && layout.line("Inflation a year", input(settings.inflation ?? 0, "0.0#%"));
  layout.headings("Year", ...(index ? ["Index"] : []), ...(byYear ? ["Volume"] : []));
  const count = period.years.length;
  const past = (column: number) => layout.ahead(column, count);
  const target = (column: number) => cellAddress(layout.next + count, column, true);
  const volumeColumn = index ? 2 : 1;
  const cells = {
    index: index && ([past(0), past(1), target(1)] as const),
    volumes: byYear && { past: `SUM(${past(volumeColumn)})`, target: target(volumeColumn) },
  };
  const first = cellAddress(layout.next, 0, true);
  [...period.years, period.treaty].forEach((year, i) => {
    const row: Entry[] = [i === count && inflation ? input(year, "0") : { value: year, format: "0" }];
    const level = index && (index.index[i] ?? index.targetIndex);
    const formula = `ROUND(100*(1+${inflation})^(${cellAddress(layout.next, 0)}-${first}),${INDEX_DECIMALS})`;
    if (level) row.push(inflation ? { value: level, formula, format: "0.00" } : input(level));
    if (byYear) row.push(input(byYear[i] ?? scaling.targetVolume));
    layout.add(...row);
  });
  return cells;
}

export function addBasis(layout: Layout, pricing: Pricing, losses: string, years: YearCells): BasisCells {
  const { fit, scaling, settings } = pricing;
  const { experience, priors } = fit;
  const format = amountFormat(pricing);

  layout.section("Losses and volume");
  const count = layout.line("Losses in the list", {
    value: experience.losses.length,
    formula: `COUNTIF(${losses},">0")`,
    format: "#,##0",
  });
  const reported = layout.line("Reporting threshold", input(experience.reportingThreshold, format));
  if (years.index) {
    const formula = `MAX(RE.AS_IF(${reported},${years.index[0]},${years.index.join()}))`;
    layout.line("Lowest complete threshold", { value: experience.completeFrom, formula, format });
  }
  const threshold = layout.line("Threshold", input(fit.threshold, format));
  const above = layout.line("Losses above the threshold", {
    value: fit.count,
    formula: `COUNTIF(${losses},">"&${threshold})`,
    format: "#,##0",
  });
  const { pastVolume, targetVolume } = scaling;
  const [pastLabel, targetLabel] = VOLUME_LABELS[settings.volumeBasis];
  const pastFormula = settings.volumeBasis === "count" ? count : years.volumes?.past;
  const past = layout.line(pastLabel, pastFormula ? { value: pastVolume, formula: pastFormula } : input(pastVolume));
  const target = layout.line(
    targetLabel,
    years.volumes ? { value: targetVolume, formula: years.volumes.target } : input(targetVolume),
  );
  layout.line("Losses a year above the threshold", {
    value: fit.count * volumeFactor(scaling),
    formula: `${above}*${target}/${past}`,
    format: "#,##0.000",
  });

  layout.section("Fit");
  const formulas = alphaFormulas({
    losses,
    threshold,
    line: layout.line("Line of business", input(settings.line)),
    alphaMin: layout.line("Lowest alpha", input(priors.alphaMin, ALPHA_FORMAT)),
    alphaMax: layout.line("Highest alpha", input(priors.alphaMax, ALPHA_FORMAT)),
    priorMean: layout.line("Prior mean", input(priors.priorMean, ALPHA_FORMAT)),
    priorSd: layout.line("Prior standard deviation", input(priors.priorSd, ALPHA_FORMAT)),
  });
  const choices = keysOf(ALPHA_CHOICES);
  const alphas = choices.map((choice) =>
    layout.line(`Alpha: ${ALPHA_CHOICES[choice]}`, {
      value: fit.alphas[choice],
      formula: formulas[choice],
      format: ALPHA_FORMAT,
    }),
  );
  layout.add(
    `${ALPHA_LEVEL * 100}% interval of alpha`,
    {
      value: attempt(() => need(fit.interval).low),
      formula: `RE.ALPHA_INTERVAL(${losses},${threshold},${ALPHA_LEVEL})`,
      format: ALPHA_FORMAT,
    },
    { value: attempt(() => need(fit.interval).high), spilled: true, format: ALPHA_FORMAT },
  );
  const used = {
    value: fit.alpha,
    formula: alphas[choices.indexOf(settings.alpha)],
    style: "result",
    format: ALPHA_FORMAT,
  } as const;
  const alpha = layout.line("Alpha used", used, ALPHA_CHOICES[settings.alpha]);
  const split = layout.line(
    "Split between burning cost and Pareto",
    settings.split === undefined
      ? {
          value: pricing.split,
          formula: `MAX(${threshold},IF(${count}<${SPLIT_RANK},0,LARGE(${losses},${SPLIT_RANK})))`,
          format,
        }
      : input(settings.split, format),
  );

  return { losses, threshold, count, past, target, alpha, split };
}

const VOLUME_LABELS = {
  years: ["Years observed", "Years priced"],
  count: ["Past volume, in losses", "Losses a year"],
  total: ["Past volume", "Target volume"],
  yearly: ["Past volume", "Target volume"],
};
