// How sure each layer's price is, as programme/intervals.ts has it. The estimates are in the unit of the losses.
import { PRICE_LEVEL } from "../../programme/defaults";
import { RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At, Table } from "../builder/table";
import type { Basis } from "./basis";
import { grossOf } from "./costs";
import type { Draft } from "./draft";
import { atLeast, countWhere, figureOf, NONE, orNone, times, type Term } from "./formulas";
import { LAYER_FIGURES } from "./labels";
import type { Smooth } from "./smooth";

/** The columns of one call. */
export interface Estimate {
  readonly all: Ref;
  readonly low: Ref;
  readonly high: Ref;
  row(layer: number): string;
}

export interface Estimates {
  readonly experience?: Estimate;
  readonly exposure?: Estimate;
  readonly blend?: Estimate;
}

const LEVEL = `${100 * PRICE_LEVEL}%`;
const PRIOR_SHARE = "Of its doubt, the prior's";

function addEstimate(
  { programme, sheets, amount }: Draft,
  { costs }: Basis,
  name: string,
  call: string,
  shares: readonly string[],
): Estimate {
  sheets.Workings.section(
    `${LEVEL} interval of ${name}`,
    ...(grossOf(costs) ? ["Before costs and the quota share."] : []),
  );
  const table = sheets.Workings.layers(programme.layers.length);
  const first = table.spill("Expected", orNone(call), amount);
  const ends = ["From", "To"].map((heading) => table.spilled(heading, amount));
  const rest = [...ends, ...shares.map((heading) => table.spilled(heading, RATE))];
  const all = first.through(rest[rest.length - 1]).asSpill();
  return { all, low: all.column(1), high: all.column(2), row: (layer) => `INDEX(${all},${layer + 1},0)` };
}

function experienceCall({ inputs, terms }: Basis, { losses, basis }: Smooth, deductible: Term, prices = ""): string {
  return `RE.EXPERIENCE_INTERVAL(${[losses, terms.cover, deductible, ...basis, prices, inputs.contagion].join()})`;
}

/** The smooth Pareto's price and weight come straight from this one call, which keeps the chain of calls short. */
export function addSmoothEstimate(draft: Draft, basis: Basis): Estimate | undefined {
  const { smooth, terms } = basis;
  if (!smooth) return undefined;
  const call = experienceCall(basis, smooth, atLeast(terms.deductible, smooth.start));
  return addEstimate(draft, basis, "the smooth Pareto", call, [PRIOR_SHARE]);
}

/** `own` is each layer's expected loss by its own method. */
export function addEstimates(draft: Draft, basis: Basis, own?: Ref): Estimates {
  const { inputs, terms, past, smooth, models, costs } = basis;
  const { cover, deductible } = terms;
  const gross = grossOf(costs);
  const add = (name: string, call: string, ...shares: string[]) => addEstimate(draft, basis, name, call, shares);
  const fit = past?.fit;
  const prices = `IF(ISNUMBER(${own}),${own}${gross ? `/(${gross})` : ""},0)`;
  const experience =
    smooth &&
    own &&
    add("each layer's experience method", experienceCall(basis, smooth, deductible, prices), PRIOR_SHARE);
  const model = models.exposure && [models.exposure.frequency, models.exposure.severity].join();
  const cvs = [inputs.exposure?.priorCv, inputs.exposure?.tailCv].join();
  const exposure = model
    ? add("the exposure", `RE.EXPOSURE_INTERVAL(${model},${cover},${deductible},${past?.completeFrom ?? 0},${cvs})`)
    : undefined;
  const blend =
    model && past && fit
      ? add(
          "the blend",
          `RE.BLEND_INTERVAL(${[model, past.losses.asIf, cover, atLeast(deductible, fit.threshold), fit.threshold, past.volumes, cvs, past.losses.censored].join()})`,
        )
      : undefined;
  return { experience, exposure, blend };
}

interface Selected {
  readonly selected: Ref;
  /** Of the layer's own method, where there are both experience and exposure. */
  readonly ownShare?: Ref;
}

export type SelectedInterval = Readonly<Record<"selectedLow" | "selectedHigh", Ref>> & { readonly priorShare?: Ref };

export function addSelectedInterval(
  { amount }: Draft,
  { inputs, costs }: Basis,
  table: Table,
  { experience, exposure, blend }: Estimates,
  { selected, ownShare }: Selected,
): SelectedInterval {
  const { method } = inputs.tower;
  const endOf = (end: "low" | "high", at: At, layer: number): Term => {
    const of = (estimate?: Estimate) => (estimate ? figureOf(at(estimate[end])) : NONE);
    if (!method) return of(exposure);
    if (!ownShare || !exposure) return of(experience);
    const share = at(ownShare);
    const both = experience && `RE.SELECTED_INTERVAL(${share},${experience.row(layer)},${exposure.row(layer)})`;
    const weighed = both ? `INDEX(${both},1,${end === "low" ? 2 : 3})` : NONE;
    return `IF(${at(method)}="blend",${of(blend)},IF(${share}=1,${of(experience)},IF(${share}=0,${of(exposure)},${weighed})))`;
  };
  const column = (figure: "selectedLow" | "selectedHigh", end: "low" | "high") =>
    table.each(
      LAYER_FIGURES[figure],
      (at, layer) =>
        `IF(ISNUMBER(${at(selected)}),${orNone(`1*${endOf(end, at, layer)}${times(grossOf(costs))}`)},${NONE})`,
      amount,
    );
  return {
    selectedLow: column("selectedLow", "low"),
    selectedHigh: column("selectedHigh", "high"),
    priorShare:
      method &&
      experience &&
      table.each(
        LAYER_FIGURES.priorShare,
        (at) => {
          const share = `${figureOf(at(experience.all.column(3)))}${ownShare ? `*${at(ownShare)}` : ""}`;
          return `IF(AND(${at(method)}="smooth-pareto",ISNUMBER(${at(selected)})),${ownShare ? `IF(${at(ownShare)}=0,0,${orNone(share)})` : share},${NONE})`;
        },
        RATE,
      ),
  };
}

export function addParetoInterval({ programme, sheets, amount }: Draft, { past, terms, costs }: Basis): void {
  if (!past?.fit) return;
  const { losses, volumes, fit } = past;
  sheets.Workings.section(
    `${LEVEL} interval of Poisson/Pareto`,
    "With the fitted alpha, from the uncertainty of alpha and frequency. It needs losses without limits.",
  );
  const table = sheets.Workings.layers(programme.layers.length);
  table.each(
    LAYER_FIGURES.low,
    (at) => {
      const layer = `${at(terms.cover)},${at(terms.deductible)}`;
      const call = `RE.PRICE_INTERVAL(${losses.asIf},${fit.threshold},${layer},${volumes},${PRICE_LEVEL})`;
      const limited = losses.limit ? `+${countWhere(`${losses.asIf}>0`, `ISNUMBER(${losses.limit})`)}` : "";
      return `IF(${fit.censored}${limited}>0,${NONE},${orNone(call + times(grossOf(costs)))})`;
    },
    amount,
  );
  table.spilled("Median", amount);
  table.spilled(LAYER_FIGURES.high, amount);
}
