import type { CollectiveModel } from "../collective-model";
import { poisson } from "../frequency/frequency";
import { sum } from "../numerics/arrays";
import { eltInSteps, type EventTable } from "../severity/elt";
import { finish, type Work } from "../work";

/** The Poisson model of an event loss table. */
export function eventTableModel(table: EventTable): CollectiveModel {
  return finish(eventTableModelInSteps(table));
}

/** `place` says where a faulty event stands; by default, its row. */
export function* eventTableModelInSteps(table: EventTable, place?: (event: number) => string): Work<CollectiveModel> {
  const severity = yield* eltInSteps(table, place);
  return { frequency: poisson(sum(table.rates)), severity };
}
