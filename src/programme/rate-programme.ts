// A programme from its submission to its quote. docs/programme.md has the steps.
import { numbersFor, type Numbers } from "../cells/numbers";
import { sum } from "../core/numerics/arrays";
import { orNothing, type Outcome } from "../core/outcome";
import { finish, type Work } from "../core/work";
import { basisOf, type Basis, type Past } from "./basis";
import { loadingOf } from "./defaults";
import { takeProgramme, type GivenProgramme } from "./given";
import { historyOf } from "./history";
import { priceLayer, type Fits, type LayerPrice } from "./layer-price";
import { burntLosses, fitMethod, layerScaling } from "./methods";
import { payoutOf } from "./payout";
import { keysOf, METHODS, type Programme } from "./programme";
import type { LayerRating, Rating, Warning } from "./rating";
import { experienceWarnings } from "./warnings/experience";
import { fitWarnings } from "./warnings/fit";
import { oddInputs } from "./warnings/inputs";
import { limitWarnings } from "./warnings/limits";
import { gapsAndOverlaps, layerWarnings } from "./warnings/tower";

/** A rating with the models behind it, which the pane plots. */
export interface Appraisal {
  readonly rating: Rating;
  readonly basis: Basis;
  readonly fits: Fits;
  readonly prices: readonly LayerPrice[];
}

/** Throws `InputError` if the programme contradicts itself or lacks something. */
export function rateProgramme(programme: GivenProgramme): Rating {
  return finish(appraise(takeProgramme(programme), numbersFor("en-US"))).rating;
}

/** `rateProgramme` in steps. `numbers` writes the amounts in the warnings. */
export function* appraise(programme: Programme, numbers: Numbers): Work<Appraisal> {
  const basis = yield* basisOf(programme);
  const { past, sharing } = basis;
  const fits: { -readonly [Name in keyof Fits]: Fits[Name] } = {};
  for (const method of keysOf(METHODS)) {
    yield 0;
    const fit = fitMethod(basis, method);
    if (fit) fits[method] = fit;
  }
  const prices: LayerPrice[] = [];
  const layers: LayerRating[] = [];
  for (const layer of programme.layers) {
    const price = yield* priceLayer(basis, fits, layer);
    prices.push(price);
    layers.push(layerRating(basis, price));
    yield prices.length / programme.layers.length;
  }
  const premiums = layers.flatMap(({ premium }) => premium ?? []);
  const rating = present<Rating>({
    ...(past && pastFigures(past)),
    smoothThreshold: orNothing(basis.smooth)?.threshold,
    costRatio: sharing.costRatio,
    indexFactor: payoutOf(programme).indexFactor,
    ...loadingOf(programme),
    layers,
    premium: premiums.length === layers.length ? sum(premiums) : undefined,
    warnings: warningsOf(basis, prices, numbers),
  });
  return { rating, basis, fits, prices };
}

function pastFigures({ experience, scaling, fit, split }: Past): Partial<Rating> {
  return {
    alpha: fit && orNothing(fit.alpha),
    threshold: fit?.threshold,
    reportingThreshold: experience.reportingThreshold,
    completeThreshold: experience.completeFrom,
    split,
    pastVolume: scaling.pastVolume,
    targetVolume: scaling.targetVolume,
    years: scaling.years.length > 0 ? scaling.years : undefined,
    counts: scaling.counts,
  };
}

function layerRating(basis: Basis, { given, seen, method, expected, figures }: LayerPrice): LayerRating {
  const { past } = basis;
  const pick = <T>(outcomes: Partial<Record<string, Outcome<number>>>, take: (outcome: Outcome<number>) => T) =>
    present(
      Object.fromEntries(
        Object.entries(outcomes).map(([name, each]) => [name, each === undefined ? each : take(each)]),
      ),
    );
  return present({
    method,
    expected: pick(expected, orNothing),
    ...pick(figures, orNothing),
    history: historyOf(basis, seen),
    triangle: past?.experience.aged && layerScaling(basis, past, { ...seen, links: given.links }).triangle,
    missing: pick({ ...expected, ...figures }, (each) => (each instanceof Error ? each.message : undefined)),
  });
}

function warningsOf(basis: Basis, prices: readonly LayerPrice[], numbers: Numbers): Warning[] {
  const { programme, past } = basis;
  const tower = prices.map(({ seen }) => seen);
  const largest = past ? burntLosses(basis, past.experience).largest(1) : 0;
  return [
    ...(programme.openQuestions ?? []).map((text): Warning => ({ code: "open-question", text })),
    ...oddInputs(programme, numbers),
    ...(past ? experienceWarnings({ ...past, programme, tower, numbers }) : []),
    ...(past?.fit ? fitWarnings(past.fit, numbers) : []),
    ...(past ? limitWarnings(past, prices, numbers) : []),
    ...gapsAndOverlaps(prices, numbers),
    ...prices.flatMap((price, layer) =>
      layerWarnings(price, basis, { tower: prices, largest, numbers }).map((warning) => ({ ...warning, layer })),
    ),
  ];
}

/** Without the members that are undefined. */
function present<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
