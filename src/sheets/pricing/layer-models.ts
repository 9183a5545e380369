// The model of each layer: that of its method, combined with exposure by its weight.
import { keysOf, type Method } from "../../programme/programme";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Basis } from "./basis";
import type { Draft } from "./draft";
import type { Experience } from "./experience";
import { byWord, isOneOf, type Term } from "./formulas";
import { lastArguments, PARETO_METHODS, type Selection } from "./methods";
import { END_OF_TEXT, FREQUENCY, MODEL_TEXT, roomForLimits, roomForLosses, type Model } from "./models";

export interface LayerModel {
  /** One Poisson mean, or those of its parts. Their sum need not wait for RE.COMBINE, which saves a step. */
  readonly frequencies: Ref;
  readonly severity: Ref;
}

export function addLayerModels(draft: Draft, basis: Basis, selection: Selection): LayerModel[] {
  const { past, inputs, models } = basis;
  const { method } = inputs.tower;
  const { layers } = draft.programme;
  if (!past || !method) {
    return layers.flatMap(() =>
      models.exposure ? { ...models.exposure, frequencies: models.exposure.frequency } : [],
    );
  }

  // Each layer has the same rows: first for the text of its own method, then for that of exposure.
  const ownRows = Math.max(
    roomForLosses(past) + (past.losses.limit ? roomForLimits(draft) : 0),
    models.blend?.severity.block.rows ?? 0,
    models["smooth-pareto"]?.severity.block.rows ?? 0,
  );
  const exposureRows = models.exposure?.severity.block.rows ?? 0;
  const height = ownRows + exposureRows + (exposureRows && 1);
  const sheet = draft.sheets.Models;
  sheet.section("Model of each layer");
  const table = sheet.table(
    "Layer",
    layers.flatMap((_, i) => [`Layer ${i + 1}`, ...new Array<null>(height - 1).fill(null)]),
  );
  const addColumns = modelColumns(table, height);

  const pareto =
    past.fit && addColumns("Pareto method", (layer, row) => row === 0 && [paretoModel(basis, past, method, layer)]);
  const parts = addColumns(models.exposure ? "Parts" : "Chosen", (layer, row) => {
    const share = selection.ownShare?.at(layer) ?? 1;
    if (row < ownRows) {
      const own: OwnModels = { ...models, exposure: undefined };
      const [burnt, factor] = [models["burning-cost"], selection.burn?.factor];
      if (burnt && factor) own["burning-cost"] = { ...burnt, frequency: `${past.count}*${factor.at(layer)}` };
      if (pareto) for (const name of PARETO_METHODS) own[name] = pareto(layer);
      return ownPart(basis, method.at(layer), own, share, layer, row);
    }
    const { exposure } = models;
    if (!exposure || row >= ownRows + exposureRows) return false;
    const text = `IF(${share}=1,"",${exposure.severity.at(row - ownRows)})`;
    return [row === ownRows ? `IF(${share}=1,"",(1-${share})*${exposure.frequency})` : undefined, text];
  });
  const combine = (layer: number) => `RE.COMBINE(${parts(layer).frequencies},${parts(layer).severity})`;
  const chosen = models.exposure ? addColumns("Combined", (layer, row) => row === 0 && [combine(layer)]) : parts;
  table.column({ value: END_OF_TEXT, style: undefined }, () => END_OF_TEXT);
  return layers.map((_, layer) => ({ frequencies: parts(layer).frequencies, severity: chosen(layer).severity }));
}

type OwnModels = Partial<Record<Method, Pick<Model, "severity"> & { readonly frequency: Term }>>;

/** The formulas of a frequency and a severity, or one that spills into both, or neither. */
type Formulas = readonly [string] | readonly [string | undefined, string] | false;

/** Adds a pair of columns with `height` rows for each layer, and gives the model of a layer in them. */
function modelColumns(table: Table, height: number) {
  return (name: string, formulas: (layer: number, row: number) => Formulas) => {
    const isSpill = (formulas(0, 0) || []).length === 1;
    const cell = (i: number, side: number) => {
      const formula = (formulas(Math.floor(i / height), i % height) || [])[side];
      return formula ? { formula } : { spilled: isSpill };
    };
    const frequencies = table.column(`${name}: frequency`, (i) => ({ ...cell(i, 0), format: FREQUENCY }));
    const severities = table.column({ value: `${name}: severity`, ...MODEL_TEXT }, (i) => cell(i, 1));
    return (layer: number) => {
      const cells = frequencies.through(severities).rows(layer * height, height);
      const model = isSpill ? cells.asSpill() : cells;
      return { frequency: model.column(0).at(0), frequencies: model.column(0), severity: model.column(1) };
    };
  };
}

function paretoModel({ terms }: Basis, { losses, volumes, fit }: Experience, methods: Ref, layer: number): string {
  const method = methods.at(layer);
  const split = `IF(${method}="poisson-pareto",0,N(${fit?.split}))`;
  const given = [losses.asIf, terms.cover.at(layer), terms.deductible.at(layer), method, fit?.threshold, volumes];
  return `IF(${isOneOf(method, PARETO_METHODS)},RE.EXPERIENCE_MODEL(${given.join()},${fit?.alpha},${lastArguments(split, losses.limit).join()}),"")`;
}

/** One row of the model of a layer's own method. A part without weight need have no model. */
function ownPart(
  { terms, past, smooth }: Basis,
  method: Ref,
  models: OwnModels,
  share: Term,
  layer: number,
  row: number,
): Formulas {
  const ofMethod = (part: (model: NonNullable<OwnModels[Method]>) => string, fallback: string) => {
    const cases = keysOf(models as Record<Method, unknown>).map(
      (name) => [name, models[name] && part(models[name])] as const,
    );
    return byWord(method, Object.fromEntries(cases), fallback);
  };
  const weighted = (formula: string) => (share === 1 ? formula : `IF(${share}=0,"",${formula})`);
  const text = weighted(
    ofMethod(({ severity }) => (row < severity.block.rows ? `${severity.at(row)}&""` : '""'), '""'),
  );
  if (row > 0) return [undefined, text];

  const frequency = `${share === 1 ? "" : `${share}*`}${ofMethod(({ frequency }) => `${frequency}`, "NA()")}`;
  // These models start at a threshold, and would price a layer under it too low without a word.
  const start = {
    "smooth-pareto": smooth?.start,
    "poisson-gpd": past?.fit?.threshold,
    blend: past?.fit?.threshold,
  };
  const isUnder = `${terms.deductible.at(layer)}<${byWord(method, start, 0)}`;
  return [weighted(past?.fit ? `IF(${isUnder},NA(),${frequency})` : frequency), text];
}
