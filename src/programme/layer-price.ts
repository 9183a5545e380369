// One layer from its expected losses to its quote. A figure that has no answer holds the reason, as do all that need it.
import { reinstatementPremium } from "../core/aggregate/reinstatements";
import { aggregateMean } from "../core/aggregate/statistics";
import type { CollectiveModel } from "../core/collective-model";
import { credibility } from "../core/credibility/credibility";
import { NoAnswerError } from "../core/errors";
import type { ExperienceFit } from "../core/experience/methods";
import { priceInterval } from "../core/experience/price-interval";
import { combineRates } from "../core/exposure/combine";
import { negativeBinomial } from "../core/frequency/frequency";
import { loading } from "../core/loading/principles";
import { attempt, attemptWork, need, type Outcome } from "../core/outcome";
import type { Treaty } from "../core/treaty/treaty";
import type { Work } from "../core/work";
import { NO_INTERVAL } from "./alphas";
import type { Basis } from "./basis";
import { defaultMethod, loadingOf, PRICE_LEVEL } from "./defaults";
import { isExperienceMethod, type Method, type ProgrammeLayer } from "./programme";
import type { LayerFigures } from "./rating";
import { offerOf, treatyOf } from "./tower";

export type Fits = Readonly<Partial<Record<Method, Outcome<ExperienceFit>>>>;
export type Figures = { readonly [Name in keyof LayerFigures]: Outcome<number> };

export interface LayerPrice {
  readonly given: ProgrammeLayer;
  /** As the slip has it. */
  readonly layer: Treaty;
  /** With the index clause. This is what is priced. */
  readonly treaty: Treaty;
  readonly method: Method;
  readonly expected: Readonly<Partial<Record<Method, Outcome<number>>>>;
  /** The expected losses by experience and by exposure, where a weight joins them. */
  readonly joined?: readonly [number, number];
  readonly model: Outcome<CollectiveModel>;
  readonly figures: Figures;
}

export function* priceLayer(basis: Basis, fits: Fits, given: ProgrammeLayer): Work<LayerPrice> {
  const [layer, treaty] = [treatyOf(given), treatyOf(given, basis.payout.indexFactor)];
  const { method = defaultMethod(basis.programme) } = given;
  const expected: LayerPrice["expected"] = Object.fromEntries(
    Object.entries(fits).map(([name, fit]) => [name, attempt(() => need(fit).price(treaty))]),
  );
  const [byMethod, byExposure] = [expected[method], expected.exposure];
  const isJoined = isExperienceMethod(method) && typeof byMethod === "number" && typeof byExposure === "number";

  const weight = method === "blend" ? undefined : attempt(() => weightOf(basis, given, treaty, method, byExposure));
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
  const model = attempt(() => {
    const models = parts().map(({ name, share }) => ({
      share,
      ...need<ExperienceFit>(fits[name] ?? NO_DATA).model(treaty),
    }));
    const { frequency, severity } = combineRates(
      models.map(({ share, frequency }) => share * frequency.mean),
      models.map(({ severity }) => severity),
    );
    const { contagion } = basis.programme;
    return {
      frequency: contagion ? negativeBinomial(frequency.mean, 1 + contagion * frequency.mean) : frequency,
      severity,
    };
  });
  yield 0;
  const terms = yield* underTerms(basis, model, treaty, given.share);
  const discount = model instanceof Error ? model : yield* attemptWork(basis.payout.discount(model.severity, layer));
  const figures = { weight, selected, ...terms, discount };
  return {
    given,
    layer,
    treaty,
    method,
    expected,
    joined: isJoined ? [byMethod, byExposure] : undefined,
    model,
    figures: { ...figures, ...quote(basis, given, layer, figures), ...interval(basis, treaty) },
  };
}

const NO_DATA = new NoAnswerError("The programme lacks the data for this method.");

function weightOf(
  { programme, past, exposure }: Basis,
  { weight }: ProgrammeLayer,
  treaty: Treaty,
  method: Method,
  byExposure?: Outcome<number>,
): number {
  if (method === "exposure") return 0;
  if (weight !== undefined) return weight;
  if (!exposure || !past || byExposure === 0) return 1;
  const weighed = attempt(() => credibility(exposure, treaty, past.scaling, programme.priorCv));
  if (weighed instanceof Error)
    throw new NoAnswerError(`Give the layer a weight, as it has no credibility. ${weighed.message}`);
  return weighed;
}

function* underTerms({ programme }: Basis, model: Outcome<CollectiveModel>, treaty: Treaty, share = 1) {
  const { principle, loadingFactor } = loadingOf(programme);
  if (model instanceof Error) return { ceded: model, base: model, margin: model, reinstatementShare: model };
  const ceded = yield* attemptWork(aggregateMean(model, treaty));
  const isPaid = treaty.cover < Infinity && treaty.rates?.some((rate) => rate > 0);
  const base = isPaid ? yield* attemptWork(reinstatementPremium(model, treaty)) : ceded;
  const margin =
    principle === "mean"
      ? attempt(() => loadingFactor * need(ceded))
      : yield* attemptWork(loading(principle, loadingFactor, model, treaty, share));
  // The two figures are each good to 1e-6, so their ratio could fall a little under 1.
  const reinstatementShare = attempt(() => (need(ceded) > 0 ? Math.max(need(ceded) / need(base) - 1, 0) : 0));
  return { ceded, base, margin, reinstatementShare };
}

function quote(
  { programme }: Basis,
  layer: ProgrammeLayer,
  { cover }: Treaty,
  given: Required<Pick<Figures, "ceded" | "reinstatementShare" | "margin" | "discount">>,
): Figures {
  const { volume, brokerage = 0, reinstatementBrokerage = 0, expenses = 0 } = programme;
  const { ceded, reinstatementShare, margin, discount } = given;
  const [offered, share = 1] = [offerOf(layer, volume), layer.share];
  /** A layer that nothing reaches has no payout, and needs none. */
  const present = (amount: number) => amount && amount * need(discount);
  /** What the reinsurer keeps of each unit of premium, with the reinstatement premiums that follow it. */
  const kept = () =>
    1 - brokerage - expenses + present(need(reinstatementShare)) * (1 - reinstatementBrokerage - expenses);
  const premium = attempt(() => (present(need(ceded)) + need(margin)) / kept());
  const rateOnLine =
    cover < Infinity ? attempt(() => need(premium) / cover) : new NoAnswerError("An unlimited cover has no line.");
  return {
    loading: attempt(() => need(margin) / (1 + need(reinstatementShare))),
    premium,
    rate: volume === undefined ? undefined : attempt(() => need(premium) / volume),
    rateOnLine,
    payback:
      rateOnLine === 0
        ? new NoAnswerError("A premium of 0 never pays back.")
        : attempt(() => 1 / need<number>(rateOnLine)),
    ...(offered && {
      offered,
      lossRatio: attempt(() => need(ceded) / (offered * (1 + need(reinstatementShare)))),
      profit: attempt(() => share * (offered * kept() - present(need(ceded)))),
    }),
  };
}

function interval({ past }: Basis, treaty: Treaty): Figures {
  if (!past?.fit) return {};
  const { experience, scaling, fit } = past;
  const ends =
    fit.censored > 0
      ? NO_INTERVAL
      : attempt(() => priceInterval(experience.sorted, treaty, { ...scaling, threshold: fit.threshold }, PRICE_LEVEL));
  return ends instanceof Error ? { low: ends, high: ends } : { low: ends.low, high: ends.high };
}
