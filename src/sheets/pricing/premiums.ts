// From each layer's model to its premium.
import { FINE_FACTOR, FINE_RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { At } from "../builder/table";
import type { Basis } from "./basis";
import { grossOf } from "./costs";
import type { Draft } from "./draft";
import { NO_OFFER, NONE, orDefault, orNone, times } from "./formulas";
import { LAYER_FIGURES } from "./labels";
import type { LayerModel } from "./layer-models";
import type { Selection } from "./methods";
import { FREQUENCY } from "./models";
import { addOffers, isPaid } from "./offers";

export type Premiums = Readonly<
  Record<"ceded" | "reinstatementShare" | "premium" | "offered" | "profit" | "targetPremium", Ref>
>;

export function addPremiums(draft: Draft, basis: Basis, selection: Selection, models: readonly LayerModel[]): Premiums {
  const { amount, sheets } = draft;
  const { inputs, terms, costs } = basis;
  const { tower, contagion, principle, loadingFactor, brokerage, reinstatementBrokerage, expenses } = inputs;
  const { further } = inputs.slip;
  const { payout } = terms;

  sheets.Models.section("Frequency of each layer", "With contagion it is negative binomial.");
  const counts = sheets.Models.layers(models.length);
  const frequency = counts.each(
    { value: "Frequency", align: "left" },
    (_, i) => {
      const mean = `SUM(${models[i].frequencies})`;
      return `IF(${contagion}=0,${mean},RE.NEGBIN(${mean},1+${contagion}*${mean}))`;
    },
    FREQUENCY,
  );
  const priced = (i: number) =>
    `${frequency.at(i)},${models[i].severity},${terms.cover.at(i)},${terms.deductible.at(i)}`;
  const aggregate = (i: number) => `${priced(i)},${terms.aad.at(i)},${terms.limit.at(i)}`;

  sheets.Workings.section(
    "Premium",
    "The reinstatement share is the expected reinstatement premium for each unit of premium. With it, and after costs, the",
    "reinsurer keeps so much per unit. Premium = (discount × loss after terms + margin) / kept per unit.",
  );
  const table = sheets.Workings.layers(models.length);
  const gross =
    costs.unit && table.each("Recovery for each unit as priced", (at) => grossOfLayer(basis, selection, at), "0.0000");
  const grossed = (layer: number) => times(gross?.at(layer));
  const ceded = table.each(LAYER_FIGURES.ceded, (_, i) => `RE.PANJER_AGG(${aggregate(i)})${grossed(i)}`, amount);
  const base = table.each(
    LAYER_FIGURES.base,
    (at, i) => {
      const timing = further ? at(further.timing) : '"amount"';
      const given = [priced(i), at(tower.reinstatements), terms.rates(i), at(terms.aad), timing, at(terms.limit)];
      return `IF(${isPaid(inputs, i)},RE.REINST_PREMIUM(${given.join()})${grossed(i)},${at(ceded)})`;
    },
    amount,
  );
  const reinstatementShare = table.each(
    LAYER_FIGURES.reinstatementShare,
    (at) => `IF(${at(ceded)}>0,MAX(${at(ceded)}/${at(base)}-1,0),0)`,
    FINE_RATE,
  );
  const margin = table.each(
    LAYER_FIGURES.margin,
    (at, i) =>
      `IF(${principle}="mean",${loadingFactor}*${at(ceded)},RE.LOADING(${principle},${loadingFactor},${aggregate(i)},${at(tower.share)})${times(gross && `${at(gross)}^IF(${principle}="variance",2,1)`)})`,
    amount,
  );
  table.each(LAYER_FIGURES.loading, (at) => `${at(margin)}/(1+${at(reinstatementShare)})`, amount);
  const discount =
    payout &&
    table.each(
      LAYER_FIGURES.discount,
      (at, i) => {
        const seen = (cell: Ref) => (costs.unit ? `IF(ISNUMBER(${cell}),${cell}/${costs.unit},${cell})` : cell);
        const shares = `RE.LAYER_PAYOUT(${models[i].severity},${seen(at(tower.cover))},${seen(at(tower.deductible))},${payout.pattern(i)})`;
        return `IF(${payout.riskFree}=0,1,${orNone(`SUMPRODUCT(${shares}*${payout.presentValue})`)})`;
      },
      "0.0000",
    );
  // A layer that nothing reaches has no payout, and needs none.
  const present = (column: Ref, i: number) =>
    discount ? `IF(${column.at(i)}=0,0,${column.at(i)}*${discount.at(i)})` : `${column.at(i)}`;
  const bonus =
    further &&
    table.each(
      "Expected bonus",
      (at, i) =>
        `IF(${at(further.noClaimsBonus)}=0,0,${at(further.noClaimsBonus)}*(1-RE.PANJER_AGG(${aggregate(i)},"attach")))`,
      FINE_RATE,
    );
  const kept = table.each(
    "Kept per unit",
    (at, i) => {
      const ofBoth = further ? `${expenses}-${at(further.commission)}` : expenses;
      const ofFirst = further && bonus ? `${orDefault(at(further.brokerage), brokerage)}-${at(bonus)}` : brokerage;
      return `1-${ofFirst}-${ofBoth}+${present(reinstatementShare, i)}*(1-${reinstatementBrokerage}-${ofBoth})`;
    },
    FINE_FACTOR,
  );
  const presentLoss = (i: number) => present(ceded, i);
  const premium = table.each(
    LAYER_FIGURES.premium,
    (at, i) => `(${presentLoss(i)}+${at(margin)})/${at(kept)}`,
    amount,
    "result",
  );
  table.each(
    LAYER_FIGURES.payback,
    (at) => `IF(AND(ISNUMBER(${at(tower.cover)}),${at(premium)}>0),${at(tower.cover)}/${at(premium)},${NONE})`,
    "#,##0.0",
  );
  const offered = addOffers(
    draft,
    basis,
    table,
    models.map((_, i) => ({
      layer: priced(i),
      aggregates: `${terms.aad.at(i)},${terms.limit.at(i)}`,
      gross: gross?.at(i),
    })),
  );
  const profit = table.each(
    LAYER_FIGURES.profit,
    (at, i) =>
      `IF(${at(offered)}=${NO_OFFER},${NO_OFFER},${at(tower.share)}*(${at(offered)}*${at(kept)}-${presentLoss(i)}))`,
    amount,
  );
  const target = inputs.targetLossRatio;
  const targetPremium = table.each(
    LAYER_FIGURES.targetPremium,
    (at) => `IF(ISNUMBER(${target}),${at(ceded)}/(${target}*(1+${at(reinstatementShare)})),${NONE})`,
    amount,
  );
  return { ceded, reinstatementShare, premium, offered, profit, targetPremium };
}

/** The burning cost has its own costs on top, so beside exposure the two are weighed by their recoveries. */
function grossOfLayer({ inputs, costs }: Basis, { burn, own, ownShare, selected }: Selection, at: At): string {
  const { method } = inputs.tower;
  if (!burn || !own || !method) return `${grossOf(costs)}`;
  const burnt = ownShare ? `IF(${at(ownShare)}=0,0,${at(ownShare)}*${at(own)})` : at(own);
  const net = `${burnt}/${at(burn.onTop)}+(${at(selected)}-${burnt})/${costs.onTop}`;
  return `${costs.unit}*IF(AND(${at(method)}="burning-cost",${at(selected)}>0),${at(selected)}/(${net}),${costs.onTop})`;
}
