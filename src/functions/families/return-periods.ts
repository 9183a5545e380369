import { pml, RETURN_PERIOD_BASES } from "../../core/exposure/return-period";
import { each, number, option, optional } from "../worksheet/arguments";
import { define } from "../worksheet/define";
import { frequency, severity } from "../worksheet/models";

export const PML = define({
  name: "PML",
  summary: "The loss at a return period: by frequency, for the year's largest loss (OEP) or for its total (AEP).",
  notes:
    "The least amount, 0 or more, that is exceeded at most 1/period times a year (frequency), or with at most that " +
    "probability by the year's largest loss (occurrence) or by its total (aggregate). It is 0 where the model's " +
    "losses are no more frequent than that, since the model knows nothing below its threshold.",
  args: {
    frequency: each(frequency()),
    severity: severity(),
    returnPeriod: each(
      number("In years, such as 200. From 0.9 to under 1 it would be a probability, and is an error."),
    ),
    basis: optional(option("What the period is 1 over. Default: frequency.", RETURN_PERIOD_BASES), "frequency"),
  },
  example: { args: [2, "pareto(threshold=1000, alpha=2)", 50], result: 10_000 },
  cancelable: true,
  run: (v) => pml(v, v.returnPeriod, v.basis),
});
