// How the layers of a table lie on each other, which shows a row that is no layer and a deductible that is none.
import type { Layer } from "../../core/treaty/treaty";
import { tidy } from "../table/amounts";
import type { TowerTable } from "./choices";

const topOf = ({ cover, deductible }: Layer) => tidy(deductible + cover);
const ascending = (layers: readonly Layer[]) => layers.toSorted((a, b) => a.deductible - b.deductible);

export function isGapless(layers: readonly Layer[]): boolean {
  return ascending(layers).every(({ deductible }, i, all) => i === 0 || deductible === topOf(all[i - 1]));
}

/** Leaves out a first or last row that spans just what the others do together. */
export function withoutWhole<T extends Layer>(table: TowerTable, layers: T[]): T[] {
  const whole = [layers.length - 1, 0].find((at) => {
    const others = ascending(layers.toSpliced(at, 1));
    const spans = () =>
      layers[at].deductible === others[0].deductible && topOf(layers[at]) === topOf(others[others.length - 1]);
    return others.length > 1 && isGapless(others) && spans();
  });
  if (whole === undefined) return layers;
  table.note(`Left out, as the other layers together: ${table.address(table.rows[whole], 0)}.`);
  table.rows = table.rows.toSpliced(whole, 1);
  return layers.toSpliced(whole, 1);
}

/** Some tables give the cedant's retention for every layer, or for the first only. A blank deductible is NaN. */
export function checkedStack<T extends Layer>(table: TowerTable, layers: T[]): T[] {
  const blank = layers.findIndex(({ deductible }) => Number.isNaN(deductible));
  const isRepeated = layers.length > 1 && layers.every(({ deductible }) => deductible === layers[0].deductible);
  const canStack = layers.slice(0, -1).every(({ cover }) => cover < Infinity);
  const { stacked } = table.choices;
  const onEachOther = canStack
    ? [{ label: "Each layer starts where the one before ends", choices: { stacked: true } }]
    : [];
  if (blank >= 0 && !(stacked && canStack))
    table.ask(`Layer ${blank + 1} has no deductible. Enter one, unless the layers lie on each other.`, ...onEachOther);
  if (blank < 0 && !isRepeated) return layers;
  if (stacked === undefined) {
    const asGiven = { label: "Each is an option from that deductible", choices: { stacked: false } };
    table.ask("Every layer has the same deductible. Where do they start?", ...onEachOther, asGiven);
  }
  if (!stacked) return layers;
  let top = layers[0].deductible;
  return layers.map((layer) => {
    const placed = isRepeated || Number.isNaN(layer.deductible) ? { ...layer, deductible: top } : layer;
    top = topOf(placed);
    return placed;
  });
}
