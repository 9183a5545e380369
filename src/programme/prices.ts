// Every figure of the Price tab. sheet/layer-rows.ts holds the formula that gives each of them in a cell.
import { reinstatementPremium } from "../core/aggregate/reinstatements";
import { aggregateMean } from "../core/aggregate/statistics";
import { InputError } from "../core/errors";
import { burningCost, volumeFactor } from "../core/experience/burning-cost";
import { defaultSplit, fitExperience, type ExperienceFit } from "../core/experience/methods";
import { priceInterval } from "../core/experience/price-interval";
import { poisson } from "../core/frequency/frequency";
import { loading } from "../core/loading/principles";

import { discrete } from "../core/severity/discrete";

import type { Work } from "../core/work";
import type { Fit } from "./fit";
import { attempt, need, type Outcome } from "../core/outcome";
import { keysOf, METHODS, type Method, type Principle, type Settings, type TowerLayer } from "./settings";
import type { Scaling } from "./experience";
import type { CollectiveModel } from "../core/collective-model";

export const PRICE_LEVEL = 0.9;

/** Places to start from, not market rates. */
export const DEFAULT_FACTORS: Readonly<Record<Principle, number>> = {
  sd: 0.15,
  mean: 0.2,
  "root-rol": 0.1,
  "aggregate-rol": 0.05,
  ph: 0.85,
  wang: 0.2,
};

export interface Basis {
  readonly fit: Fit;
  readonly scaling: Scaling;
  readonly settings: Settings;
}

export interface LayerPrice {
  readonly layer: TowerLayer;
  /** By each method, before aggregate terms. */
  readonly expected: Readonly<Record<Method, Outcome<number>>>;
  readonly interval: Outcome<{ readonly low: number; readonly median: number; readonly high: number }>;
  /** This and what follows are by the chosen method. */
  readonly model: Outcome<CollectiveModel>;
  /** The expected loss after the AAD and the annual limit. */
  readonly ceded: Outcome<number>;
  /** The premium without loading, given that reinstatement premiums follow. */
  readonly base: Outcome<number>;
  /** What all premiums of the year together are expected to earn above the loss. */
  readonly margin: Outcome<number>;
  /** The part of the margin that the up-front premium carries. Reinstatement premiums bring in the rest. */
  readonly loading: Outcome<number>;
  readonly premium: Outcome<number>;
  /** Missing for an unlimited cover; the payback also where the premium is 0. */
  readonly rateOnLine?: Outcome<number>;
  readonly payback?: Outcome<number>;
}

export interface Pricing extends Basis {
  readonly split: number;
  readonly loadingFactor: number;
  readonly layers: readonly LayerPrice[];
}

export function fitMethod({ fit, scaling, settings }: Basis, method: Method): Outcome<ExperienceFit> {
  const { experience, threshold } = fit;
  const { sorted, losses } = experience;
  if (method === "burning-cost") {
    return {
      price: (layer) => burningCost(sorted, layer, scaling),
      model: () => ({ frequency: poisson(losses.length * volumeFactor(scaling)), severity: discrete(losses) }),
    };
  }
  return attempt(() => {
    const alpha = method === "poisson-gpd" ? undefined : need(fit.alpha);
    const split = isSpliced(method) ? settings.split : undefined;
    return fitExperience(sorted, { ...scaling, method, threshold, alpha, split });
  });
}

export function* priceTower(basis: Basis, tower: readonly TowerLayer[]): Work<Pricing> {
  const { fit, scaling, settings } = basis;
  const { sorted } = fit.experience;
  const { method, principle, loadingFactor = DEFAULT_FACTORS[principle] } = settings;
  const fits = byMethod((each) => fitMethod(basis, each));
  yield 0;
  const layers: LayerPrice[] = [];
  for (const layer of tower) {
    const expected = byMethod((each) => attempt(() => need(fits[each]).price(layer)));
    const interval = attempt(() => priceInterval(sorted, layer, { ...scaling, threshold: fit.threshold }, PRICE_LEVEL));
    yield (layers.length + 0.5) / tower.length;
    const model = attempt(() => need(fits[method]).model(layer));
    layers.push({ layer, expected, interval, model, ...premiums(model, layer, principle, loadingFactor) });
    yield layers.length / tower.length;
  }
  return { ...basis, split: settings.split ?? defaultSplit(sorted, fit.threshold), loadingFactor, layers };
}

function byMethod<T>(make: (method: Method) => T): Record<Method, T> {
  return Object.fromEntries(keysOf(METHODS).map((method) => [method, make(method)])) as Record<Method, T>;
}

/** Whether a method takes the burning cost up to the split, and Pareto from there. */
export function isSpliced(method: Method): boolean {
  return method === "extrapolation" || method === "bc-pareto";
}

function premiums(model: Outcome<CollectiveModel>, layer: TowerLayer, principle: Principle, factor: number) {
  const { cover, rates, reinstatements } = layer;
  const ceded = attempt(() => aggregateMean(need(model), layer));
  const base = attempt(() => {
    if (cover === Infinity) return need(ceded);
    if (rates.length > 1 && rates.length !== reinstatements) {
      throw new InputError("Give one rate for all reinstatements, or as many rates as there are reinstatements.");
    }
    return reinstatementPremium(need(model), layer);
  });
  const margin = attempt(() =>
    principle === "mean" ? factor * need(ceded) : loading(principle, factor, need(model), layer),
  );
  const upFront = attempt(() => (need(ceded) > 0 ? (need(margin) * need(base)) / need(ceded) : 0));
  const premium = attempt(() => need(base) + need(upFront));
  const limited = cover < Infinity;
  return {
    ceded,
    base,
    margin,
    loading: upFront,
    premium,
    rateOnLine: limited ? attempt(() => need(premium) / cover) : undefined,
    payback: limited && premium !== 0 ? attempt(() => cover / need(premium)) : undefined,
  };
}
