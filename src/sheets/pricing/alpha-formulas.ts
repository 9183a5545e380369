import type { Priors } from "../../programme/defaults";
import type { AlphaChoice } from "../../programme/programme";
import { countWhere, isAbove, type Term } from "./formulas";

export interface AlphaArguments extends Readonly<Record<"losses" | "threshold" | "line" | keyof Priors, Term>> {
  /** Beside the losses, "yes" for each that stopped at a policy limit. */
  readonly censored?: Term;
}

/** The formula of each alpha, without its "=". */
export function alphaFormulas(args: AlphaArguments): Record<AlphaChoice, string> {
  const { losses, threshold, censored, priorMean, priorSd } = args;
  const data = `${losses},${threshold}`;
  const fit = (method: string) => `RE.FIT_ALPHA(${data},"${method}"${censored ? `,,${censored}` : ""})`;
  const above = isAbove(losses, threshold);
  // A censored loss adds to the posterior's rate like any other, but not to its shape.
  const uncensored = censored
    ? `*(1-${countWhere(above, `${censored}="yes"`)}/((${priorMean}/${priorSd})^2+${countWhere(above)}))`
    : "";
  return {
    ml: fit("ml"),
    unbiased: fit("unbiased"),
    bounded: boundedAlpha(fit("ml"), args),
    bayes: `RE.ALPHA_BAYES(${data},${priorMean},${priorSd})${uncensored}`,
    market: `RE.MARKET_ALPHA(${args.line})`,
  };
}

export function boundedAlpha(
  fitted: Term,
  { alphaMin, alphaMax }: Pick<AlphaArguments, "alphaMin" | "alphaMax">,
): string {
  return `MIN(MAX(${fitted},${alphaMin}),${alphaMax})`;
}
