// From a layer's model to its premium, and what its offer comes to.
import { reinstatementPremium } from "../core/aggregate/reinstatements";
import { slidePremium } from "../core/aggregate/slides";
import { aggregateMean, attachmentProbability } from "../core/aggregate/statistics";
import type { CollectiveModel } from "../core/collective-model";
import { NoAnswerError } from "../core/errors";
import { loading } from "../core/loading/principles";
import { attempt, attemptWork, need, type Outcome } from "../core/outcome";
import type { Treaty } from "../core/treaty/treaty";
import type { Work } from "../core/work";
import { loadingOf } from "./defaults";
import type { Programme, ProgrammeLayer, Swing } from "./programme";
import type { LayerFigures } from "./rating";
import { amountOf, hasPaidReinstatements, offerOf } from "./tower";

export type Figures = { readonly [Name in keyof LayerFigures]: Outcome<number> };

/** The year's recovery is `gross` times what the terms give under the model. */
export interface Recovery {
  readonly model: CollectiveModel;
  readonly terms: Treaty;
  readonly gross: number;
}

export function* premiumOf(
  programme: Programme,
  layer: ProgrammeLayer,
  recovery: Outcome<Recovery>,
  discount: Outcome<number>,
): Work<Figures> {
  const { volume, reinstatementBrokerage = 0, expenses = 0, targetLossRatio } = programme;
  const { brokerage = programme.brokerage ?? 0, commission = 0, noClaimsBonus, share = 1, swing } = layer;
  function* figure(work: (given: Recovery) => Work<number>): Work<Outcome<number>> {
    return recovery instanceof Error ? recovery : yield* attemptWork(work(recovery));
  }
  const ceded = yield* figure((given) => grossed(aggregateMean, given));
  const isPaid = !(recovery instanceof Error) && hasPaidReinstatements(recovery.terms);
  const base = isPaid ? yield* figure((given) => grossed(reinstatementPremium, given)) : ceded;
  const { principle, loadingFactor } = loadingOf(programme);
  const margin =
    principle === "mean"
      ? attempt(() => loadingFactor * need(ceded))
      : yield* figure(function* ({ model, terms, gross }) {
          return (
            gross ** (principle === "variance" ? 2 : 1) *
            (yield* loading(principle, loadingFactor, model, terms, share))
          );
        });
  // The two figures are each good to 1e-6, so their ratio could fall a little under 1.
  const reinstatementShare = attempt(() => (need(ceded) > 0 ? Math.max(need(ceded) / need(base) - 1, 0) : 0));
  const attaches = noClaimsBonus ? yield* figure(({ model, terms }) => attachmentProbability(model, terms)) : 1;
  const offered = swing
    ? yield* figure((given) => swingPremium(swing, layer.minimumPremium, volume, given))
    : offerOf(layer, volume);

  /** A layer that nothing reaches has no payout, and needs none. */
  const present = (amount: number) => amount && amount * need(discount);
  /** What the reinsurer keeps of each unit of premium, with the reinstatement premiums that follow it. */
  const kept = () =>
    1 -
    (brokerage + expenses + commission + (noClaimsBonus ?? 0) * (1 - need(attaches))) +
    present(need(reinstatementShare)) * (1 - reinstatementBrokerage - expenses - commission);
  const premium = attempt(() => (present(need(ceded)) + need(margin)) / kept());
  const cover = amountOf(layer.cover);
  const rateOnLine =
    cover < Infinity ? attempt(() => need(premium) / cover) : new NoAnswerError("An unlimited cover has no line.");
  return {
    ...{ ceded, base, margin, reinstatementShare, discount },
    loading: attempt(() => need(margin) / (1 + need(reinstatementShare))),
    premium,
    rate: volume === undefined ? undefined : attempt(() => need(premium) / volume),
    rateOnLine,
    payback:
      rateOnLine === 0
        ? new NoAnswerError("A premium of 0 never pays back.")
        : attempt(() => 1 / need<number>(rateOnLine)),
    targetPremium: targetLossRatio && attempt(() => need(ceded) / (targetLossRatio * (1 + need(reinstatementShare)))),
    ...(offered && {
      offered,
      adequacy:
        premium === 0 ? new NoAnswerError("Our premium is 0.") : attempt(() => need(offered) / need<number>(premium)),
      lossRatio: attempt(() => need(ceded) / (need(offered) * (1 + need(reinstatementShare)))),
      profit: attempt(() => share * (need(offered) * kept() - present(need(ceded)))),
    }),
  };
}

function* grossed(work: typeof aggregateMean, { model, terms, gross }: Recovery): Work<number> {
  return gross * (yield* work(model, terms));
}

/** The minimum premium holds in every year, so it raises both ends of the swing where they are under it. */
function* swingPremium(swing: Swing, least = 0, income = NaN, { model, terms, gross }: Recovery): Work<number> {
  const [minimum, maximum] = [swing.minimum, swing.maximum].map((rate) => Math.max(rate * income, least) / gross);
  const slide = { minimum, factor: swing.factor, loading: ((swing.loading ?? 0) * income) / gross };
  return gross * (yield* slidePremium(model, terms, slide, maximum));
}
