import type { AlphaChoice } from "../../programme/settings";

/** Each is a reference or a constant. */
export type AlphaArguments = Readonly<
  Record<"losses" | "threshold" | "line" | "alphaMin" | "alphaMax" | "priorMean" | "priorSd", string | number>
>;

/** The formula of each alpha, without its "=". */
export function alphaFormulas(args: AlphaArguments): Record<AlphaChoice, string> {
  const data = `${args.losses},${args.threshold}`;
  return {
    ml: `RE.FIT_ALPHA(${data})`,
    unbiased: `RE.FIT_ALPHA(${data},"unbiased")`,
    bounded: `MIN(MAX(RE.FIT_ALPHA(${data}),${args.alphaMin}),${args.alphaMax})`,
    bayes: `RE.ALPHA_BAYES(${data},${args.priorMean},${args.priorSd})`,
    market: `RE.MARKET_ALPHA(${args.line})`,
  };
}
