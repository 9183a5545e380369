// The distributions that are made from others.
import { cap } from "../../core/severity/cap";
import { layer, retained } from "../../core/severity/layer";
import { mixture } from "../../core/severity/mixture";
import { whenCuttable } from "../../core/severity/prepare";
import { scale } from "../../core/severity/scale";
import { shift } from "../../core/severity/shift";
import { splice } from "../../core/severity/splice";
import { tiltInSteps } from "../../core/severity/tilt";
import { truncate } from "../../core/severity/truncate";
import { limit, list, number, optional } from "../worksheet/arguments";
import { define } from "../worksheet/define";
import { readNumber } from "../worksheet/cells";
import { modelCells } from "../worksheet/model-results";
import { modelList, pricedSeverity, severity } from "../worksheet/models";
import { severitiesWith } from "./model-lists";
import { cover, deductible } from "./terms";

const PARETO = "pareto(threshold=1000, alpha=2)";
const LOGNORMAL = "lognormal(mu=5, sigma=1)";

const MIXTURE = define({
  name: "MIXTURE",
  summary: "A severity whose losses each follow one of several, chosen by weight.",
  args: {
    severities: modelList("The model text of each severity. A long text continues in the cells below it."),
    weights: list("One for each severity. They are normalised, so frequencies serve."),
  },
  example: {
    args: [
      [PARETO, LOGNORMAL],
      [1, 3],
    ],
    result: `mixture(severities=[${PARETO}, ${LOGNORMAL}], weights=[1, 3])`,
  },
  *run({ severities, weights }) {
    return yield* modelCells(mixture(...(yield* severitiesWith(severities, weights, readNumber))));
  },
});

const TRUNCATE = define({
  name: "TRUNCATE",
  summary: "A severity given that lower < X ≤ upper: other losses do not occur.",
  notes: "Losses of 0 are always left out. To keep the large losses at a limit, use RE.CAP.",
  args: {
    severity: severity(),
    lower: optional(number("Only losses above it are kept. Default: 0."), 0),
    upper: optional(limit('Only losses up to it are kept. Default: "unlimited".'), Infinity),
  },
  example: { args: [PARETO, null, 50_000], result: `truncate(severity=${PARETO}, upper=50000)` },
  run: ({ severity, lower, upper }) =>
    modelCells(whenCuttable(severity, [lower, upper], () => truncate(severity, lower, upper))),
});

const CAP = define({
  name: "CAP",
  summary: "A severity held to a limit: min(X, limit).",
  args: { severity: severity(), limit: limit('The most that a loss can be, or "unlimited".') },
  example: { args: [PARETO, 50_000], result: `cap(severity=${PARETO}, limit=50000)` },
  run: ({ severity, limit }) => modelCells(whenCuttable(severity, [limit], () => cap(severity, limit))),
});

const SCALE = define({
  name: "SCALE",
  summary: "A severity times a factor, for inflation, a currency or a share.",
  args: { severity: severity(), factor: number("Above 0.") },
  example: { args: [PARETO, 1.05], result: `scale(severity=${PARETO}, factor=1.05)` },
  run: ({ severity, factor }) => modelCells(scale(severity, factor)),
});

const SHIFT = define({
  name: "SHIFT",
  summary: "A severity plus an amount.",
  args: { severity: severity(), amount: number("Added to each loss. It may be negative while no loss becomes so.") },
  example: { args: [LOGNORMAL, 1000], result: `shift(severity=${LOGNORMAL}, amount=1000)` },
  run: ({ severity, amount }) => modelCells(shift(severity, amount)),
});

const LAYER = define({
  name: "LAYER",
  summary: "The severity of a layer's part of each loss: min(cover, max(X − deductible, 0)).",
  notes: "A loss under the deductible stays as a loss of 0, so the frequency is unchanged.",
  args: { severity: pricedSeverity, cover, deductible },
  example: { args: [PARETO, 3000, 2000], result: `layer(severity=${PARETO}, cover=3000, deductible=2000)` },
  run: ({ severity, cover, deductible }) =>
    modelCells(whenCuttable(severity, [deductible, deductible + cover], () => layer(severity, cover, deductible))),
});

const RETAINED = define({
  name: "RETAINED",
  summary: "The severity of each loss net of a layer, for net results and capital relief.",
  args: { severity: pricedSeverity, cover, deductible },
  example: { args: [PARETO, 3000, 2000], result: `retained(severity=${PARETO}, cover=3000, deductible=2000)` },
  run: ({ severity, cover, deductible }) =>
    modelCells(whenCuttable(severity, [deductible, deductible + cover], () => retained(severity, cover, deductible))),
});

const TILT = define({
  name: "TILT",
  summary: "A severity with its survival function raised to a power, which multiplies every local alpha.",
  notes: "A power under 1 makes the tail heavier. The lowest and the largest loss stay as they are.",
  args: { severity: severity(), power: number("Above 0.") },
  example: { args: [PARETO, 0.75], result: `tilt(severity=${PARETO}, power=0.75)` },
  run: ({ severity, power }) => modelCells(tiltInSteps(severity, power)),
});

const SPLICE = define({
  name: "SPLICE",
  summary: "One severity up to a threshold, and another above it.",
  notes: "The body's probability of exceeding the threshold follows the tail, given that the tail exceeds it.",
  args: {
    body: severity("The severity up to the threshold: model text, or a range of losses."),
    threshold: number("Where the tail takes over, above 0."),
    tail: severity("The severity above the threshold: model text, or a range of losses."),
  },
  example: { args: [LOGNORMAL, 1000, PARETO], result: `splice(body=${LOGNORMAL}, threshold=1000, tail=${PARETO})` },
  run: ({ body, threshold, tail }) => modelCells(splice(body, threshold, tail)),
});

export const WRAPPERS = [MIXTURE, TRUNCATE, CAP, SCALE, SHIFT, LAYER, RETAINED, TILT, SPLICE];
