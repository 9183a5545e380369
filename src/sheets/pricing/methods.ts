// Each layer's expected loss by every method, one call for the whole tower, and the selection among them.
import { isSpliced, keysOf, METHODS, type Method } from "../../programme/programme";
import { RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At, Table } from "../builder/table";
import type { Basis } from "./basis";
import { grossOf } from "./costs";
import type { Draft } from "./draft";
import { atLeast, byWord, figureOf, NONE, orDefault, orNone, times, type Term } from "./formulas";
import {
  addEstimates,
  addParetoInterval,
  addSelectedInterval,
  addSmoothEstimate,
  type Estimate,
  type SelectedInterval,
} from "./intervals";
import { LAYER_FIGURES } from "./labels";
import type { Model } from "./models";

export interface Selection extends SelectedInterval {
  /** The methods side by side. */
  readonly table: Table;
  readonly expected: Readonly<Partial<Record<Method, Ref>>>;
  /** The expected loss by the layer's own method. Missing where exposure is all that there is. */
  readonly own?: Ref;
  /** The share of that method against exposure. Present where there are both. */
  readonly ownShare?: Ref;
  readonly selected: Ref;
  /** Present where there are costs or late claims. */
  readonly burn?: Burn;
}

/** What each layer's burning cost has of its own. */
export interface Burn {
  /** The volume priced over the past volume that counts. */
  readonly factor: Ref;
  /** For its own costs pro rata. */
  readonly onTop: Ref;
}

/** The methods that RE.EXPERIENCE_RATE and RE.EXPERIENCE_MODEL serve. A GPD is fitted apart, for its censored losses. */
export const PARETO_METHODS = ["poisson-pareto", "extrapolation", "bc-pareto"] as const;

export function addSelection(draft: Draft, basis: Basis): Selection {
  const { amount, sheets } = draft;
  const { inputs } = basis;
  const count = draft.programme.layers.length;
  const burn = addBurn(draft, basis);
  const smooth = addSmoothEstimate(draft, basis);
  sheets.Workings.section("Expected loss by method", "Before the AAD and the annual limit.");
  const methods = sheets.Workings.layers(count);
  const formulas = expectedLosses(basis, smooth, burn);
  const expected: Selection["expected"] = Object.fromEntries(
    keysOf(METHODS).flatMap((method) => {
      const formula = formulas[method];
      return formula ? [[method, methods.spill(METHODS[method], formula, amount).asSpill()]] : [];
    }),
  );
  addParetoInterval(draft, basis);

  const { method } = inputs.tower;
  const own = method && addOwnMethod(draft, method, expected);
  const estimates = addEstimates(draft, basis, own);
  sheets.Workings.section("Selection");
  const table = sheets.Workings.layers(count);
  const { exposure } = expected;
  const ownShare = exposure && addWeights(basis, table, exposure, [smooth, estimates.exposure]);
  const formula = (at: At) => {
    const byExposure = exposure ? figureOf(at(exposure)) : NONE;
    // A figure that is missing is text, and times 1 an error. But a part without weight need have no price.
    if (!own || !ownShare) return `1*${own ? at(own) : byExposure}`;
    const share = at(ownShare);
    return `IF(${share}=0,0,${share}*${at(own)})+IF(${share}=1,0,(1-${share})*${byExposure})`;
  };
  const selected = table.each(LAYER_FIGURES.selected, formula, amount, "result");
  const interval = addSelectedInterval(draft, basis, table, estimates, { selected, ownShare });
  return { table: methods, expected, own, ownShare, burn, selected, ...interval };
}

function addOwnMethod({ programme, sheets, amount }: Draft, method: Ref, expected: Selection["expected"]): Ref {
  sheets.Workings.section("Method of each layer");
  const table = sheets.Workings.layers(programme.layers.length);
  table.each("Method", (at) => `LOWER(${at(method)})`);
  return table.each(
    "By that method",
    (at) => {
      const cells = Object.entries(expected).map(([name, column]) => [name, figureOf(at(column))] as const);
      return byWord(at(method), Object.fromEntries(cells), NONE);
    },
    amount,
  );
}

/** Gives the share of each layer's own method; nothing unless there are both experience and exposure. */
function addWeights(
  { inputs, past, smooth, models, terms }: Basis,
  table: Table,
  exposure: Ref,
  estimates: readonly (Estimate | undefined)[],
): Ref | undefined {
  const { method, weight: given } = inputs.tower;
  if (!past || !models.exposure || !method || !given) return undefined;
  const { frequency, severity } = models.exposure;
  const call = `RE.CREDIBILITY(${frequency},${severity},${terms.cover},${terms.deductible},${past.volumes},${inputs.exposure?.priorCv})`;
  const credibility = table
    .spill("Credibility", `IF(ISNUMBER(${exposure})*(${exposure}=0),1,${orNone(call)})`, RATE)
    .asSpill();
  const byDoubt = table.each(
    "Weight by the doubt in each",
    (at, layer) => {
      const rows = estimates.map((estimate) => estimate?.row(layer));
      const areFilled = rows.map((row) => `COUNT(${row})>0`).join();
      const weighed = rows.every(Boolean)
        ? orNone(`IF(AND(${areFilled}),RE.SMOOTH_WEIGHT(${rows.join()}),${NONE})`)
        : NONE;
      const isPriced = smooth ? `${at(terms.deductible)}>=${smooth.start}` : "FALSE";
      return `IF(${at(method)}<>"smooth-pareto",${NONE},IF(${figureOf(at(exposure))}=0,1,IF(${isPriced},${weighed},${NONE})))`;
    },
    RATE,
  );
  const weight = table.each(
    LAYER_FIGURES.weight,
    (at) => {
      const usual = byWord(at(method), { "smooth-pareto": at(byDoubt) }, figureOf(at(credibility)));
      return byWord(at(method), { exposure: 0, blend: NONE }, orDefault(at(given), usual));
    },
    RATE,
  );
  return table.each("Share of the method", (at) => `IF(${at(method)}="blend",1,${at(weight)})`, RATE);
}

function addBurn({ programme, sheets }: Draft, { past, terms, costs, triangles }: Basis): Burn | undefined {
  if (!past || !(triangles ?? costs.unit)) return undefined;
  sheets.Workings.section("Burning cost of each layer");
  const table = sheets.Workings.layers(programme.layers.length);
  const volume = (layer: number) => triangles?.pastVolumes[layer] ?? past.pastVolume;
  return {
    factor: table.each("Volume priced over past", (_, i) => `${past.targetVolume}/${volume(i)}`, "0.0000"),
    onTop: table.each(
      "With own costs pro rata",
      (at) => costs.ownOnTop(past.losses, at(terms.cover), at(terms.deductible)),
      "0.0000",
    ),
  };
}

/**
 * Each formula fills its whole column, even where the call fails as a whole. Every method has an entry, so that the
 * compiler finds one that the sheets lack; it is nothing where the programme lacks the method's data.
 */
function expectedLosses(
  { terms, past, smooth, models, costs }: Basis,
  bySmooth?: Estimate,
  burn?: Burn,
): Record<Method, string | undefined> {
  const { cover, deductible } = terms;
  const gross = times(grossOf(costs));
  const fit = past?.fit;
  const ofAll = (call: string) => `IF(ISNUMBER(${deductible}),${orNone(call)},${NONE})`;
  const meanOf = ({ frequency, severity }: Model, from: Term) =>
    `${frequency}*RE.LAYER_MEAN(${severity},${cover},${from})${gross}`;
  // Some versions of Excel lose a whole result to one error in it, so a layer under the threshold is not asked for.
  const fitted = (call: (from: Term) => string, start = fit?.threshold) =>
    orNone(`IF(${deductible}<${start},${NONE},${call(atLeast(deductible, `${start}`))})`);
  const rate = (method: Method) =>
    fit &&
    fitted(
      (from) =>
        `RE.EXPERIENCE_RATE(${[past.losses.asIf, cover, from, `"${method}"`, fit.threshold, past.volumes, fit.alpha, ...lastArguments(isSpliced(method) ? fit.split : undefined, past.losses.limit)].join()})${gross}`,
    );
  const burnt = (volumes: Term) => `RE.BURNING_COST(${costs.burnt},${cover},${deductible},${volumes})`;
  const ofModel = (model: Model | undefined) => model && fitted((from) => meanOf(model, from));
  return {
    "burning-cost":
      past && ofAll(burn ? `${burnt(1)}*${burn.factor}*${burn.onTop}${times(costs.unit)}` : burnt(past.volumes)),
    "smooth-pareto":
      bySmooth &&
      fitted(() => `IF(ISNUMBER(${bySmooth.all.column(0)}),${bySmooth.all.column(0)}${gross},${NONE})`, smooth?.start),
    "poisson-pareto": rate("poisson-pareto"),
    extrapolation: rate("extrapolation"),
    "bc-pareto": rate("bc-pareto"),
    "poisson-gpd": ofModel(models["poisson-gpd"]),
    exposure: models.exposure && ofAll(meanOf(models.exposure, deductible)),
    blend: ofModel(models.blend),
  };
}

/** Of RE.EXPERIENCE_RATE and RE.EXPERIENCE_MODEL. */
export function lastArguments(split: Term | undefined, limits: Ref | undefined): Term[] {
  return limits ? [split ?? "", limits] : split ? [split] : [];
}
