// Each layer's expected loss by every method, one call for the whole tower, and the selection among them.
import { PRICE_LEVEL } from "../../programme/defaults";
import { isSpliced, keysOf, METHODS, type Method } from "../../programme/programme";
import { RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Costs } from "./costs";
import type { Draft } from "./draft";
import type { Experience } from "./experience";
import type { ExposureModel } from "./exposure";
import { byWord, countWhere, figureOf, NONE, orDefault, orNone, times, type Term } from "./formulas";
import type { Inputs } from "./inputs";
import { LAYER_FIGURES } from "./labels";
import type { Model, SharedModels } from "./models";
import type { Terms } from "./terms";
import type { Triangles } from "./triangles";

export interface Selection {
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

export interface Basis {
  readonly inputs: Inputs;
  readonly terms: Terms;
  readonly past?: Experience;
  readonly exposure?: ExposureModel;
  readonly costs: Costs;
  readonly triangles?: Triangles;
  readonly models: SharedModels;
}

export function addSelection(draft: Draft, basis: Basis): Selection {
  const { amount, sheets } = draft;
  const { inputs, past } = basis;
  const count = draft.programme.layers.length;
  const burn = addBurn(draft, basis);
  sheets.Workings.section("Expected loss by method", "Before the AAD and the annual limit.");
  const methods = sheets.Workings.layers(count);
  const formulas = expectedLosses(basis, burn);
  const expected: Selection["expected"] = Object.fromEntries(
    keysOf(METHODS).flatMap((method) => {
      const formula = formulas[method];
      return formula ? [[method, methods.spill(METHODS[method], formula, amount).asSpill()]] : [];
    }),
  );
  if (past) addIntervals(draft, past, basis);

  sheets.Workings.section("Selection");
  const table = sheets.Workings.layers(count);
  const { method, weight: given } = inputs.tower;
  const { exposure } = expected;
  const select = (formula: Parameters<Table["each"]>[1]) =>
    table.each(LAYER_FIGURES.selected, formula, amount, "result");
  // A figure that is missing is text, and times 1 an error.
  if (!method)
    return { table: methods, expected, selected: select((at) => `1*${exposure ? figureOf(at(exposure)) : NONE}`) };

  table.each("Method", (at) => `LOWER(${at(method)})`);
  const own = table.each(
    "By that method",
    (at) => {
      const cells = Object.entries(expected).map(([name, column]) => [name, figureOf(at(column))] as const);
      return byWord(at(method), Object.fromEntries(cells), NONE);
    },
    amount,
  );
  if (!past || !basis.models.exposure || !exposure || !given) {
    return { table: methods, expected, own, burn, selected: select((at) => `1*${at(own)}`) };
  }

  const { frequency, severity } = basis.models.exposure;
  const { cover, deductible } = basis.terms;
  const call = `RE.CREDIBILITY(${frequency},${severity},${cover},${deductible},${past.volumes},${inputs.exposure?.priorCv})`;
  const credibility = table
    .spill("Credibility", `IF(ISNUMBER(${exposure})*(${exposure}=0),1,${orNone(call)})`, RATE)
    .asSpill();
  const weight = table.each(
    LAYER_FIGURES.weight,
    (at) => byWord(at(method), { exposure: 0, blend: NONE }, orDefault(at(given), figureOf(at(credibility)))),
    RATE,
  );
  const ownShare = table.each("Share of the method", (at) => `IF(${at(method)}="blend",1,${at(weight)})`, RATE);
  // A part without weight need have no price.
  const selected = select((at) => {
    const share = at(ownShare);
    return `IF(${share}=0,0,${share}*${at(own)})+IF(${share}=1,0,(1-${share})*${figureOf(at(exposure))})`;
  });
  return { table: methods, expected, own, ownShare, burn, selected };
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

/** What turns a modelled recovery on the terms as priced into the treaty's. */
export function grossOf({ unit, onTop }: Costs): string | undefined {
  return unit && `${unit}*${onTop}`;
}

/**
 * Each formula fills its whole column, even where the call fails as a whole. Every method has an entry, so that the
 * compiler finds one that the sheets lack; it is nothing where the programme lacks the method's data.
 */
function expectedLosses({ terms, past, models, costs }: Basis, burn?: Burn): Record<Method, string | undefined> {
  const { cover, deductible } = terms;
  const gross = times(grossOf(costs));
  const fit = past?.fit;
  const ofAll = (call: string) => `IF(ISNUMBER(${deductible}),${orNone(call)},${NONE})`;
  const meanOf = ({ frequency, severity }: Model, from: Term) =>
    `${frequency}*RE.LAYER_MEAN(${severity},${cover},${from})${gross}`;
  // Some versions of Excel lose a whole result to one error in it, so a layer under the threshold is not asked for.
  const isUnder = `${deductible}<${fit?.threshold}`;
  const from = `IF(${isUnder},${fit?.threshold},${deductible})`;
  const fitted = (call: string) => orNone(`IF(${isUnder},${NONE},${call})`);
  const rate = (method: Method) =>
    fit &&
    fitted(
      `RE.EXPERIENCE_RATE(${[past.losses.asIf, cover, from, `"${method}"`, fit.threshold, past.volumes, fit.alpha, ...lastArguments(isSpliced(method) ? fit.split : undefined, past.losses.limit)].join()})${gross}`,
    );
  const burnt = (volumes: Term) => `RE.BURNING_COST(${costs.burnt},${cover},${deductible},${volumes})`;
  const ofModel = (model: Model | undefined) => model && fitted(meanOf(model, from));
  return {
    "burning-cost":
      past && ofAll(burn ? `${burnt(1)}*${burn.factor}*${burn.onTop}${times(costs.unit)}` : burnt(past.volumes)),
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

function addIntervals(
  { programme, sheets, amount }: Draft,
  { losses, volumes, fit }: Experience,
  { terms, costs }: Basis,
): void {
  if (!fit) return;
  sheets.Workings.section(
    `${100 * PRICE_LEVEL}% interval of Poisson/Pareto`,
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
