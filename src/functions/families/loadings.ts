import { loading, PRINCIPLES } from "../../core/loading/principles";
import { each, number, option, optional } from "../worksheet/arguments";
import { define, type Family } from "../worksheet/define";
import { aad, aal, pricedLayer } from "./terms";

const LOADING = define({
  name: "LOADING",
  summary: "The margin for 100% of a treaty under a premium principle, on top of its expected loss.",
  notes:
    "With S the year's loss: variance is factor·share·Var S; sd is factor·σ; root-rol is " +
    "factor·√(min(cover, aal)·E[S]); layer-rol is factor·∫√(excess frequency) over the layer, and takes no aad or " +
    "aal; aggregate-rol is factor·∫√P(S > x), Antal (4.17); ph is ∫P(S > x)^factor − E[S], for a factor above 0 and " +
    "up to 1; wang is the same with Φ(Φ⁻¹(p) + factor). The last three hold to 1e-4.",
  args: {
    principle: option("The premium principle.", PRINCIPLES),
    factor: each(number("The principle's parameter.")),
    ...pricedLayer,
    aad: each(aad),
    aal: each(aal),
    share: each(optional(number("The share written, which only the variance principle uses. Default: 100%."), 1)),
  },
  example: {
    args: ["sd", 0.15, 0.5, "pareto(threshold=100, alpha=1.2)", 100, 100, 0, 200],
    result: 7.663244214412,
    tolerance: 1e-6,
  },
  cancelable: true,
  run: (values) => loading(values.principle, values.factor, values, values, values.share),
});

export const LOADINGS: Family = { title: "Loadings", functions: [LOADING] };
