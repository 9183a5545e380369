// One layer from its expected losses to its quote. A figure that has no answer holds the reason, as do all that need it.
import { credibility } from "../core/credibility/credibility";
import { weightByDoubt } from "../core/credibility/selection";
import { NoAnswerError } from "../core/errors";
import { combineRates } from "../core/exposure/combine";
import { negativeBinomial } from "../core/frequency/frequency";
import { sum } from "../core/numerics/arrays";
import { attempt, attemptWork, need, orNothing, type Outcome } from "../core/outcome";
import type { Treaty } from "../core/treaty/treaty";
import type { Work } from "../core/work";
import type { Basis } from "./basis";
import { defaultMethod } from "./defaults";
import { estimatesOf, paretoInterval, selectedInterval, type Estimates } from "./intervals";
import { NO_DATA, type MethodFit } from "./methods";
import { payoutOf } from "./payout";
import { premiumOf, type Figures, type Recovery } from "./premium";
import { isExperienceMethod, type Method, type ProgrammeLayer } from "./programme";
import { treatyOf } from "./tower";

export type Fits = Readonly<Partial<Record<Method, Outcome<MethodFit>>>>;

export interface LayerPrice {
  readonly given: ProgrammeLayer;
  /** As the slip has it. */
  readonly layer: Treaty;
  /** With the index clause. */
  readonly treaty: Treaty;
  /** That, over the unit of the `Sharing`. This is what is held against losses, thresholds and models. */
  readonly seen: Treaty;
  readonly method: Method;
  readonly expected: Readonly<Partial<Record<Method, Outcome<number>>>>;
  /** The expected losses by experience and by exposure, where a weight joins them. */
  readonly joined?: readonly [number, number];
  readonly recovery: Outcome<Recovery>;
  readonly figures: Figures;
}

export function* priceLayer(basis: Basis, fits: Fits, given: ProgrammeLayer): Work<LayerPrice> {
  const { programme, sharing } = basis;
  const payout = payoutOf(programme, given);
  const seen = treatyOf(given, payout, sharing.unit);
  const asked = { ...seen, links: given.links };
  const { method = defaultMethod(programme) } = given;
  const grossOf = (fit: MethodFit) => sharing.unit * (fit.onTop?.(asked) ?? sharing.onTop);
  const expected: LayerPrice["expected"] = Object.fromEntries(
    Object.entries(fits).map(([name, fit]) => [name, attempt(() => grossOf(need(fit)) * need(fit).price(asked))]),
  );
  const [byMethod, byExposure] = [expected[method], expected.exposure];
  const isJoined = isExperienceMethod(method) && typeof byMethod === "number" && typeof byExposure === "number";

  const ownPrice = (method === "exposure" ? undefined : byMethod) ?? NO_DATA;
  const estimates = yield* estimatesOf(basis, seen, ownPrice, orNothing(fits[method])?.estimate);
  const weight =
    method === "blend" ? undefined : attempt(() => weightOf(basis, given, seen, method, estimates, byExposure));
  /** A part without weight need have no price. */
  const parts = () => {
    const own = method === "exposure" ? 1 : need(weight ?? 1);
    const shares = [
      [method, own],
      ["exposure", 1 - own],
    ] as const;
    return shares.filter(([, share]) => share > 0).map(([name, share]) => ({ name, share }));
  };
  const selected = attempt(() =>
    parts().reduce((total, { name, share }) => total + share * need(expected[name] ?? 0), 0),
  );
  const recovery = attempt(() => {
    const models = parts().map(({ name, share }) => {
      const fit = need<MethodFit>(fits[name] ?? NO_DATA);
      return { share, ...fit.model(asked), gross: grossOf(fit), loss: expected[name] ?? 0 };
    });
    const { frequency, severity } = combineRates(
      models.map(({ share, frequency }) => share * frequency.mean),
      models.map(({ severity }) => severity),
    );
    const { contagion } = programme;
    const counts = contagion ? negativeBinomial(frequency.mean, 1 + contagion * frequency.mean) : frequency;
    // The burning cost has its own costs on top, so beside exposure the two are weighed by their recoveries.
    const net = () => sum(models.map(({ share, loss, gross }) => (share * need(loss)) / gross));
    const isMixed = models.some(({ gross }) => gross !== models[0].gross) && net() > 0;
    return {
      model: { frequency: counts, severity },
      terms: seen,
      gross: isMixed ? need(selected) / net() : models[0].gross,
    };
  });
  yield 0;
  const discount =
    recovery instanceof Error
      ? recovery
      : yield* attemptWork(payout.discount(recovery.model.severity, treatyOf(given, undefined, sharing.unit)));
  const premium = yield* premiumOf(programme, given, recovery, discount);
  return {
    given,
    layer: treatyOf(given),
    treaty: treatyOf(given, payout),
    seen,
    method,
    expected,
    joined: isJoined ? [byMethod, byExposure] : undefined,
    recovery,
    figures: {
      indexFactor: payout.indexFactor,
      weight,
      selected,
      ...selectedInterval(basis, estimates, selected instanceof Error ? selected : (weight ?? 1)),
      priorShare:
        method === "smooth-pareto" && !(selected instanceof Error)
          ? priorShareOf(estimates, need(weight ?? 1))
          : undefined,
      ...premium,
      ...paretoInterval(basis, seen),
    },
  };
}

function priorShareOf({ own }: Estimates, weight: number): number {
  return weight * (orNothing(own)?.priorShare ?? 0);
}

function weightOf(
  { programme, past, exposure }: Basis,
  { weight }: ProgrammeLayer,
  treaty: Treaty,
  method: Method,
  estimates: Estimates,
  byExposure?: Outcome<number>,
): number {
  if (method === "exposure") return 0;
  if (weight !== undefined) return weight;
  if (!exposure || !past || byExposure === 0) return 1;
  // Where the method itself has no price, that is the reason to give.
  const own = method === "smooth-pareto" && need(estimates.own);
  const weighed = attempt(() =>
    own ? weightByDoubt(own, need(estimates.exposure)) : credibility(exposure, treaty, past.scaling, programme.priorCv),
  );
  if (weighed instanceof Error)
    throw new NoAnswerError(`Give the layer a weight, as it has no credibility. ${weighed.message}`);
  return weighed;
}
