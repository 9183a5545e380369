// The risk of our shares of all layers together. docs/decision.md says what it assumes.
import { attachmentProbability } from "../../core/aggregate/statistics";
import { checkLevel } from "../../core/checks";
import { NoAnswerError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import { clamp } from "../../core/numerics/elementary";
import { need } from "../../core/outcome";
import { upperTail, weightedYears } from "../../core/simulation/weighted-years";
import { annualLimit, reinstatable, reinstatementCost, reinstatementRates } from "../../core/treaty/treaty";
import type { Work } from "../../core/work";
import type { LayerPrice } from "../layer-price";
import type { Programme } from "../programme";
import type { Appraisal } from "../rate-programme";
import { hasPaidReinstatements } from "../tower";
import { oneModelOf } from "./one-model";

/** Of our shares, undiscounted. */
export interface TowerRisk {
  readonly level: number;
  /** These four are of the year's recoveries. The deviation is absent where it is infinite. */
  readonly mean: number;
  readonly sd?: number;
  readonly quantile: number;
  readonly tvar: number;
  /** The mean of the year's result. */
  readonly profit: number;
  /** The quantile of its negative. */
  readonly capital: number;
  /** Absent where no capital is needed. */
  readonly returnOnCapital?: number;
  /** The recoveries, and the negative result, that are exceeded once in so many years. */
  readonly curve: readonly { readonly years: number; readonly recovery: number; readonly loss: number }[];
  /** Whether the layers' own models had to be bent to make one. */
  readonly isBent: boolean;
}

/** That of Solvency II. */
export const RISK_LEVEL = 0.995;
/** At the default level, the quantiles of ordinary towers then have a standard error under 0.5%. */
const YEARS = 200_000;
/** The years times this many losses take about half a minute. */
const MOST_LOSSES = 1000;
const RETURN_PERIODS = [2, 5, 10, 20, 50, 100, 200, 500, 1000];

export function* towerRisk({ basis: { programme }, prices }: Appraisal, level = RISK_LEVEL): Work<TowerRisk> {
  checkLevel("level", level);
  const layers = prices.map((price, i) => {
    const { premium } = price.figures;
    if (premium instanceof Error) throw new NoAnswerError(`Layer ${i + 1} has no premium. ${premium.message}`);
    return accountOf(programme, price);
  });
  const model = yield* oneModelOf(layers.map(({ recovery }) => recovery));
  if (model.frequencies[0] > MOST_LOSSES)
    throw new NoAnswerError(`Over ${MOST_LOSSES} losses a year reach the tower. Leave out its lowest layer.`);
  const [recoveries, losses] = [new Float64Array(YEARS), new Float64Array(YEARS)];
  const isTimed = layers.some(({ recovery }) => recovery.terms.timing === "time");
  const weights = yield* weightedYears(model, programme.contagion ?? 0, YEARS, (amounts, year, uniform) => {
    const timed = isTimed ? amounts.map((amount) => ({ amount, time: uniform() })).sort((a, b) => a.time - b.time) : [];
    for (const layer of layers) {
      const { paid, reinstated } = layer.yearOf(amounts, timed);
      recoveries[year] += layer.share * paid;
      losses[year] += layer.share * (paid - layer.keptOf(paid, reinstated));
    }
  });
  const ofRecoveries = upperTail(recoveries, weights);
  yield 1;
  const ofLosses = upperTail(losses, weights);

  // The two means are the quote's own, so that a thin profit is not lost in the noise of the draws.
  const mean = sum(layers.map(({ share, ceded }) => share * ceded));
  let profit = -mean;
  for (const { share, expectedKept } of layers) profit += share * (yield* expectedKept());
  const hasNoVariance = layers.some(
    ({ recovery: { model, terms } }) =>
      annualLimit(terms) === Infinity && terms.cover === Infinity && model.severity.tailIndex <= 2,
  );
  const drawnMean = sum(recoveries.map((recovery, i) => weights[i] * recovery));
  const capital = ofLosses(1 - level).quantile;
  return {
    level,
    mean,
    ...(!hasNoVariance && { sd: Math.sqrt(sum(recoveries.map((each, i) => weights[i] * (each - drawnMean) ** 2))) }),
    ...ofRecoveries(1 - level),
    profit,
    capital,
    ...(capital > 0 && { returnOnCapital: profit / capital }),
    curve: RETURN_PERIODS.map((years) => ({
      years,
      recovery: ofRecoveries(1 / years).quantile,
      loss: ofLosses(1 / years).quantile,
    })),
    isBent: model.isBent,
  };
}

/** What one layer pays and earns in a year, at 100%. */
function accountOf(programme: Programme, { given, figures, recovery: priced }: LayerPrice) {
  const recovery = need(priced);
  const { terms, gross } = recovery;
  const { cover, deductible, aad = 0 } = terms;
  const { volume = 0, reinstatementBrokerage = 0, expenses = 0 } = programme;
  const { share = 1, brokerage = programme.brokerage ?? 0, commission = 0, noClaimsBonus = 0 } = given;
  const { swing, minimumPremium = 0 } = given;
  const [premium, ceded] = [need(figures.offered ?? figures.premium ?? 0), need(figures.ceded ?? 0)];
  const [ofFirst, ofLater] = [brokerage, reinstatementBrokerage].map((part) => 1 - part - expenses - commission);
  const premiumOf = (paid: number) => {
    if (!swing) return premium;
    const { minimum, maximum, factor = 1, loading = 0 } = swing;
    return Math.max(clamp(factor * paid + loading * volume, minimum * volume, maximum * volume), minimumPremium);
  };
  const [limit, most] = [annualLimit(terms), reinstatable(terms)];
  const rates = hasPaidReinstatements(terms) ? reinstatementRates(terms) : undefined;
  const partOf = (amount: number) => clamp(amount - deductible, 0, cover);
  const usedBy = (total: number) => clamp(total - aad, 0, most) / cover;
  return {
    ...{ recovery, share, ceded },
    /** `reinstated` is the reinstatement premium, as a share of the premium. */
    yearOf(amounts: readonly number[], timed: readonly { amount: number; time: number }[]) {
      let [total, reinstated] = [0, 0];
      if (rates && terms.timing === "time") {
        for (const { amount, time } of timed) {
          reinstated += (1 - time) * reinstatementCost(rates, usedBy(total), usedBy(total + partOf(amount)));
          total += partOf(amount);
        }
      } else {
        for (let i = 0; i < amounts.length && amounts[i] > deductible; i++) total += partOf(amounts[i]);
        reinstated = rates ? reinstatementCost(rates, 0, usedBy(total)) : 0;
      }
      return { paid: gross * clamp(total - aad, 0, limit), reinstated };
    },
    keptOf: (paid: number, reinstated: number) =>
      premiumOf(paid) * (ofFirst - (paid > 0 ? 0 : noClaimsBonus) + ofLater * reinstated),
    *expectedKept(): Work<number> {
      const isFree = noClaimsBonus && 1 - (yield* attachmentProbability(recovery.model, terms));
      return (
        premium * (ofFirst + ofLater * need(figures.reinstatementShare ?? 0)) - noClaimsBonus * isFree * premiumOf(0)
      );
    },
  };
}
