// Costs (ALAE) and a quota share that inures, as programme/costs.ts has them. A programme without them gets no cells.
import { COST_RATIO_DECIMALS } from "../../programme/costs";
import { TERM_FIELDS } from "../../programme/fields/fields";
import { FINE_FACTOR, FINE_RATE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import { orDash, type AsIfColumns } from "./claims";
import type { Draft } from "./draft";
import type { Experience } from "./experience";
import { isAbove, isOneOf, NONE, orDefault, recoveries, type Term } from "./formulas";
import type { CostInputs } from "./inputs";
import { FIGURES } from "./labels";

export interface Costs {
  readonly ratio?: Ref;
  /** What the layers see of each unit of a modelled loss. */
  readonly unit?: Ref;
  /** What a modelled recovery is multiplied by. */
  readonly onTop?: Ref;
  /** The as-if losses of the burning cost, and those of the as-if years. */
  readonly burnt?: Ref;
  readonly burntAtUltimate?: Ref;
  /** A loss with its own costs where they are included, in the unit of a modelled one. */
  withOwn(amount: Term, costs: Term): string | undefined;
  /** A layer's recoveries with their own costs pro rata, over those without. `among` picks some of the losses. */
  ownOnTop(losses: AsIfColumns, cover: Ref, deductible: Ref, among?: string): string;
}

export function addCosts(draft: Draft, inputs: CostInputs | undefined, past: Experience | undefined): Costs {
  const losses = past?.losses;
  if (!inputs)
    return {
      burnt: losses?.asIf,
      burntAtUltimate: losses?.ultimate.asIf,
      withOwn: () => undefined,
      ownOnTop: () => "1",
    };
  const { costs, costRatio, netShare } = inputs;
  const sheet = draft.sheets.Workings;
  const above = losses && past.fit && isAbove(losses.asIf, past.fit.threshold);
  const spent = above && losses.costs && `SUMPRODUCT(${above}*${losses.costs})`;
  const found = spent
    ? `IF(${spent}>0,ROUND(${spent}/SUMPRODUCT(${above}*${losses.asIf}),${COST_RATIO_DECIMALS}),${NONE})`
    : NONE;
  const areCovered = isOneOf(costs, ["included", "pro-rata"]);
  sheet.section("Costs and quota share");
  const ratio = sheet.figure(FIGURES.costRatio, `IF(${areCovered},${orDefault(costRatio, found)},${NONE})`, FINE_RATE);
  const plus = (word: string) => `IF(${costs}="${word}",1+N(${ratio}),1)`;
  const unit = sheet.figure("The layers see of each unit of loss", `${netShare}*${plus("included")}`, FINE_FACTOR);
  const onTop = sheet.figure("Recovery with costs pro rata", plus("pro-rata"), FINE_FACTOR);
  const { label } = TERM_FIELDS.costs;
  const hasNone = `AND(${costRatio}="",${losses?.givenCosts ? `SUM(${losses.givenCosts})=0` : "TRUE"})`;
  draft.refusals.require(label, `OR(${costs}<>"",${hasNone})`, `${label} must say how the treaty covers them.`);
  draft.refusals.require(
    label,
    `OR(NOT(${areCovered}),ISNUMBER(${ratio}))`,
    "Costs are covered, but no loss above the threshold has any. Give costs over amounts, or 0.",
  );

  const withOwn = (amount: Term, own: Term) => `((${amount}+(${costs}="included")*${own})/${plus("included")})`;
  const burntOf = (name: string, of: AsIfColumns) =>
    losses?.table.spill(name, withOwn(of.asIf, of.costs ?? 0), orDash(draft));
  const burnt = losses && burntOf("In the burning cost", losses);
  return {
    ...{ ratio, unit, onTop, withOwn, burnt },
    burntAtUltimate:
      losses && losses.ultimate.asIf !== losses.asIf ? burntOf("In the as-if years", losses.ultimate) : burnt,
    ownOnTop({ asIf, costs: own }, cover, deductible, among) {
      if (!own) return "1";
      const paid = `${among ? `(${among})*` : ""}${recoveries(asIf, cover, deductible)}`;
      const share = `IF(${asIf}>0,${own}/${asIf},0)`;
      return `IF(AND(${costs}="pro-rata",SUMPRODUCT(${paid})>0),1+SUMPRODUCT(${paid}*${share})/SUMPRODUCT(${paid}),1)`;
    },
  };
}

/** What turns a modelled recovery on the terms as priced into the treaty's. */
export function grossOf({ unit, onTop }: Costs): string | undefined {
  return unit && `${unit}*${onTop}`;
}
