// The risk-adjusted change of rate: this year's adequacy over that of last year's deal, on this year's view of the risk.
import type { Work } from "../../core/work";
import { clauseOf } from "../payout";
import type { Limit, Programme, ProgrammeLayer } from "../programme";
import type { Appraisal } from "../rate-programme";
import { onLevelBy } from "../scaling";
import { variantOf, withoutOffer } from "./variants";

/** How costs have grown from the one year priced to the other, though the two indices may have different bases. */
export function indexGrowth(before: Programme, after: Programme): { growth: number; onEarlierBase?: number } {
  const { index, inflation, year = 0 } = after;
  if (inflation !== undefined) return { growth: (1 + inflation) ** (year - (before.year ?? year)) };
  if (index === undefined) return { growth: 1 };
  const indexOf = ({ years }: Programme, wanted: number | undefined) =>
    years?.find((past) => past.year === wanted)?.index;
  const common = Math.max(...(after.years ?? []).flatMap((past) => (indexOf(before, past.year) ? past.year : [])));
  const onEarlierBase = index * ((indexOf(before, common) ?? 1) / (indexOf(after, common) ?? 1));
  const revised = indexOf(after, before.year);
  return { growth: revised ? index / revised : onEarlierBase / (before.index ?? onEarlierBase), onEarlierBase };
}

/** `pairs` has last year's layer for each of this year's. `judged` gives it this year's method and costs. */
export function* rateChanges(
  then: Appraisal,
  now: Appraisal,
  pairs: readonly (number | undefined)[],
  judged: (layer: ProgrammeLayer, own: ProgrammeLayer) => ProgrammeLayer,
): Work<(number | undefined)[]> {
  const [before, after] = [then.basis.programme, now.basis.programme];
  const places = pairs.flatMap((i, own) =>
    i !== undefined && then.rating.layers[i].offered && now.rating.layers[own].adequacy ? { i, own } : [],
  );
  if (places.length === 0) return [];
  const { growth } = indexGrowth(before, after);
  const { year: last = Infinity } = before;
  const typed = after.years?.find(({ year }) => year === last)?.onLevel;
  const onLevel = last < (after.year ?? 0) ? (typed ?? onLevelBy(after)(last)) : 1;
  const restated = onLevel * (after.indexVolumes === false ? 1 : growth);
  // Beside a volume that counts risks, the premium income is money.
  const volume = before.volume && before.volume * (after.targetVolume === undefined ? restated : growth);
  const indexed = <Amount extends Limit | undefined>(amount: Amount) =>
    typeof amount === "number" ? growth * amount : amount;

  const layers = places.map(({ i, own }): ProgrammeLayer => {
    const layer = before.layers[i];
    const { swing, cover, deductible, aad, aal } = layer;
    const clause = after.payout && clauseOf(before, layer);
    const rate = (ofIncome = 0) => (ofIncome * growth * (before.volume ?? 0)) / (volume ?? 1);
    return {
      ...judged(withoutOffer(layer), after.layers[own]),
      ...{ cover: indexed(cover), deductible: growth * deductible, aad: indexed(aad), aal: indexed(aal) },
      indexClause: clause ? { ...clause, rate: clauseOf(after, after.layers[own])?.rate ?? clause.rate } : "none",
      ...(swing
        ? {
            swing: {
              ...swing,
              minimum: rate(swing.minimum),
              maximum: rate(swing.maximum),
              loading: rate(swing.loading),
            },
            minimumPremium: indexed(layer.minimumPremium),
          }
        : { offered: indexed(then.rating.layers[i].offered) }),
    };
  });
  const { exposure } = after;
  const lastYear = yield* variantOf({
    ...after,
    volume: volume ?? after.volume,
    targetVolume: after.targetVolume && (before.targetVolume ? restated * before.targetVolume : after.targetVolume),
    exposure: exposure && { ...exposure, volume: exposure.volume ?? after.volume },
    costs: before.costs ?? after.costs,
    netShare: before.netShare,
    // This year's layers stay, since a suggested threshold depends on them.
    layers: [...layers, ...after.layers.map(withoutOffer)],
  });
  return pairs.map((_, own) => {
    const earlier = lastYear?.rating.layers[places.findIndex((place) => place.own === own)]?.adequacy;
    const { adequacy } = now.rating.layers[own];
    return earlier && adequacy && adequacy / earlier - 1;
  });
}
