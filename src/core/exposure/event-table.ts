import type { CollectiveModel } from "../collective-model";
import { poisson } from "../frequency/frequency";
import { sum } from "../numerics/arrays";
import { elt, type EventTable } from "../severity/elt";

/** The Poisson model of an event loss table. `place` says where a faulty event stands; by default, its row. */
export function eventTableModel(table: EventTable, place?: (event: number) => string): CollectiveModel {
  const severity = elt(table, place);
  return { frequency: poisson(sum(table.rates)), severity };
}
