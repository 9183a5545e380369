// Layers under one Pareto law.
import * as implied from "../../core/pareto/implied-alpha";
import * as layers from "../../core/pareto/layers";
import { checked } from "../boundary";
import { limit, number, optional } from "../kinds";
import { record } from "../record";
import { layer, layerMembers, threshold, treatyTerms } from "../terms";

const truncation = optional(limit);
const point = record<implied.ExcessFrequency>({ frequency: number, amount: number });
const layerLoss = record<implied.LayerLoss>({ ...layerMembers, loss: number }, treatyTerms);
const law = { alpha: number, frequency: optional(number), truncation };
const model = record<layers.ParetoModel>({ ...law, threshold: optional(number) });
const modelAbove = record<layers.ParetoModel & { readonly threshold: number }>({ ...law, threshold });

export const paretoLayer = checked(layers.paretoLayer, { layer }, { model });
export const paretoFrequency = checked(layers.paretoFrequency, { amount: number }, { model: modelAbove });
export const extrapolateLayer = checked(
  layers.extrapolateLayer,
  { knownLoss: number },
  { from: layer },
  { to: layer },
  { alpha: number },
  { truncation },
);
export const alphaFromLayers = checked(
  implied.alphaFromLayers,
  { first: layerLoss },
  { second: layerLoss },
  { truncation },
);
export const alphaFromFrequencies = checked(
  implied.alphaFromFrequencies,
  { first: point },
  { second: point },
  { truncation },
);
export const alphaFromFrequencyAndLayer = checked(
  implied.alphaFromFrequencyAndLayer,
  { point },
  { layer: layerLoss },
  { truncation },
);
