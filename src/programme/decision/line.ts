// Our line: our shares of all layers together.
import { sum } from "../../core/numerics/arrays";
import type { Programme } from "../programme";
import type { LayerFigures, LayerRating, Rating } from "../rating";

export type Line = Pick<LayerFigures, "premium" | "offered" | "adequacy" | "lossRatio" | "profit" | "targetPremium">;

/** A figure is absent unless every layer has it. */
export function lineOf({ layers }: Programme, rating: Rating): Line {
  const ours = (figure: (layer: LayerRating) => number | undefined) =>
    sum(rating.layers.map((layer, i) => (layers[i].share ?? 1) * (figure(layer) ?? NaN)));
  const [premium, offered] = [ours((layer) => layer.premium), ours((layer) => layer.offered)];
  const income = ours((layer) => layer.offered && layer.offered * (1 + (layer.reinstatementShare ?? NaN)));
  const figures = {
    ...{ premium, offered, adequacy: offered / premium },
    lossRatio: ours((layer) => layer.ceded) / income,
    profit: sum(rating.layers.map(({ profit = NaN }) => profit)),
    targetPremium: ours((layer) => layer.targetPremium),
  };
  return Object.fromEntries(Object.entries(figures).filter(([, figure]) => Number.isFinite(figure)));
}

/** The tower's premium, and our shares of the premiums and the offers. A study holds for as long as these do. */
export function stampOf({ layers }: Programme, rating: Rating): number[] {
  const ours = (figure: "premium" | "offered") =>
    sum(rating.layers.map((layer, i) => (layers[i].share ?? 1) * (layer[figure] ?? 0)));
  return [rating.premium ?? 0, ours("premium"), ours("offered")];
}

/** A premium that is typed as it is shown, without its decimals, is still that premium. */
export const SAME_QUOTE = 1e-5;

export function isSameFigure(now: number, then: number): boolean {
  return Math.abs(now - then) <= SAME_QUOTE * Math.abs(then);
}
