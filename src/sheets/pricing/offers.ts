// What each layer's offer comes to.
import { LAYER_FIELDS } from "../../programme/fields/fields";
import { OFFERS } from "../../programme/tower";
import type { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Basis } from "./basis";
import type { Draft } from "./draft";
import { NO_OFFER, orDefault } from "./formulas";
import { testUsual } from "./input-cells";
import { LAYER_FIGURES } from "./labels";

/** A layer's model and terms as the first arguments of a function, and what its recovery is multiplied by. */
export interface Priced {
  readonly layer: string;
  readonly aggregates: string;
  readonly gross?: Ref;
}

export function addOffers(draft: Draft, { inputs }: Basis, table: Table, priced: readonly Priced[]): Ref {
  const { tower, volume } = inputs;
  const { swing } = inputs.slip;
  const offered = table.each(
    LAYER_FIGURES.offered,
    (at, i) => {
      const [amount, rate, onLine] = OFFERS.map((member) => at(tower[member]));
      const least = `N(${at(tower.minimumPremium)})`;
      const offer = `IF(ISNUMBER(${amount}),${amount},IF(ISNUMBER(${rate}),${rate}*${volume},${onLine}*${at(tower.cover)}))`;
      const fixed = `IF(COUNT(${amount},${rate},${onLine})=0,${NO_OFFER},MAX(${offer},${least}))`;
      if (!swing) return fixed;
      const { layer, aggregates, gross = 1 } = priced[i];
      const ends = [swing.minimum, swing.maximum].map((end) => `MAX(${at(end)}*${volume},${least})/${gross}`);
      const slide = [
        layer,
        ...ends,
        orDefault(at(swing.factor), 1),
        `N(${at(swing.loading)})*${volume}/${gross}`,
        aggregates,
      ];
      return `IF(ISNUMBER(${at(swing.maximum)}),${gross}*RE.SLIDE_PREMIUM(${slide.join()}),${fixed})`;
    },
    draft.amount,
  );
  priced.forEach((_, i) => {
    const name = `layer ${i + 1}`;
    const cover = tower.cover.at(i);
    testUsual(draft, `Offer: ${name}`, `The offer of ${name}`, LAYER_FIELDS.offered, offered.at(i), { cover });
    if (!swing) return;
    const [minimum, maximum] = [swing.minimum.at(i), swing.maximum.at(i)];
    const require = (holds: string, text: string) =>
      draft.refusals.require(
        `Swing: ${name}`,
        `OR(COUNT(${minimum.through(swing.loading.at(i))})=0,${holds})`,
        `The swing of ${name} ${text}`,
      );
    require(`AND(COUNT(${minimum},${maximum})=2,${maximum}>0,${maximum}>=${minimum})`, "needs a minimum, and a maximum that is no less.");
    require(`COUNT(${OFFERS.map((member) => tower[member].at(i)).join()})=0`, "is its offer. Clear the other one.");
    require(`ISNUMBER(${volume})`, "needs the premium income.");
    require(`NOT(${isPaid(inputs, i)})`, "takes no paid reinstatements. Make them free.");
  });
  return offered;
}

/** Whether reinstatement premiums follow a layer's recoveries. */
export function isPaid({ tower }: Basis["inputs"], layer: number): string {
  return `AND(ISNUMBER(${tower.cover.at(layer)}),${tower.reinstatements.at(layer)}<>0,SUM(${tower.rates.at(layer)})>0)`;
}
