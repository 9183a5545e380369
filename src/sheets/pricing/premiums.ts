// From each layer's model to its premium.
import { LAYER_FIELDS } from "../../programme/fields/fields";
import { OFFERS } from "../../programme/tower";
import { FINE_FACTOR, FINE_RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Draft } from "./draft";
import { NO_OFFER, NONE, orNone } from "./formulas";
import { testUsual } from "./input-cells";
import { LAYER_FIGURES } from "./labels";
import type { LayerModel } from "./layer-models";
import type { Basis } from "./methods";
import { FREQUENCY } from "./models";

export interface Premiums extends Readonly<
  Record<"ceded" | "reinstatementShare" | "kept" | "premium" | "offered", Ref>
> {
  /** The present value of a layer's expected loss after terms. */
  presentLoss(layer: number): string;
}

export function addPremiums(draft: Draft, { inputs, terms }: Basis, models: readonly LayerModel[]): Premiums {
  const { amount, sheets } = draft;
  const { tower, contagion, principle, loadingFactor, brokerage, reinstatementBrokerage, expenses } = inputs;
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
  const ceded = table.each(LAYER_FIGURES.ceded, (_, i) => `RE.PANJER_AGG(${aggregate(i)})`, amount);
  const base = table.each(
    LAYER_FIGURES.base,
    (at, i) => {
      const given = [priced(i), at(tower.reinstatements), terms.rates(i), at(terms.aad), '"amount"', at(terms.limit)];
      const isPaid = `AND(ISNUMBER(${at(terms.cover)}),SUM(${at(tower.rates)})>0)`;
      return `IF(${isPaid},RE.REINST_PREMIUM(${given.join()}),${at(ceded)})`;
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
      `IF(${principle}="mean",${loadingFactor}*${at(ceded)},RE.LOADING(${principle},${loadingFactor},${aggregate(i)},${at(tower.share)}))`,
    amount,
  );
  table.each(LAYER_FIGURES.loading, (at) => `${at(margin)}/(1+${at(reinstatementShare)})`, amount);
  const discount =
    payout &&
    table.each(
      LAYER_FIGURES.discount,
      (at, i) => {
        const shares = `RE.LAYER_PAYOUT(${models[i].severity},${at(tower.cover)},${at(tower.deductible)},${payout.pattern})`;
        return `IF(${payout.riskFree}=0,1,${orNone(`SUMPRODUCT(${shares}*${payout.presentValue})`)})`;
      },
      "0.0000",
    );
  // A layer that nothing reaches has no payout, and needs none.
  const present = (column: Ref, i: number) =>
    discount ? `IF(${column.at(i)}=0,0,${column.at(i)}*${discount.at(i)})` : `${column.at(i)}`;
  const kept = table.each(
    "Kept per unit",
    (_, i) => `1-${brokerage}-${expenses}+${present(reinstatementShare, i)}*(1-${reinstatementBrokerage}-${expenses})`,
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
  const offered = table.each(
    LAYER_FIGURES.offered,
    (at) => {
      const [amount, rate, onLine] = OFFERS.map((member) => at(tower[member]));
      const offer = `IF(ISNUMBER(${amount}),${amount},IF(ISNUMBER(${rate}),${rate}*${inputs.volume},${onLine}*${at(tower.cover)}))`;
      return `IF(COUNT(${amount},${rate},${onLine})=0,${NO_OFFER},MAX(${offer},N(${at(tower.minimumPremium)})))`;
    },
    amount,
  );
  models.forEach((_, i) => {
    const name = `The offer of layer ${i + 1}`;
    testUsual(draft, `Offer: layer ${i + 1}`, name, LAYER_FIELDS.offered, offered.at(i), { cover: tower.cover.at(i) });
  });
  return { ceded, reinstatementShare, kept, premium, offered, presentLoss };
}
