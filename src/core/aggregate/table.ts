// The law of the treaty's loss as a table.
import { checkPositive } from "../checks";
import { InputError, show } from "../errors";
import { clamp } from "../numerics/elementary";
import type { Work } from "../work";
import { MOST_CELLS, onLattice } from "./discretize";
import { compound, MOST_NODES } from "./engine/compound";
import { disperse, stepsTo } from "./engine/lattice";
import { upperQuantile } from "./engine/quantile";
import { unreachable } from "./engine/refine";
import { exactUnit } from "./engine/units";
import { cessionWithMoment } from "./statistics";
import { annualLimit, type Treaty } from "../treaty/treaty";
import type { CollectiveModel } from "../collective-model";
import type { Cession } from "./cession";

export interface TableRow {
  readonly amount: number;
  /** Of a loss above the previous row's amount, up to this one. */
  readonly probability: number;
  readonly cumulative: number;
  /** The expected part of the loss above the amount. */
  readonly stopLoss: number;
}

/** The table ends where the chance of a larger loss is under this, or at the aggregate limit. */
const LAST_TAIL = 1e-10;
const EVEN_ROWS = 200;
/** Losses on a lattice get a row for each of its amounts, up to this many. */
const MOST_EXACT_ROWS = 5000;

/** With a step, the law of the losses dispersed onto its multiples. Without one, the true law at round amounts. */
export function* aggregateTable(model: CollectiveModel, treaty: Treaty, step?: number): Work<TableRow[]> {
  if (step !== undefined) checkPositive("step", step);
  const cession = yield* cessionWithMoment(model, treaty, 1);
  const { total, from, to } = cession;
  if (total.isEmpty || (from > 0 && (yield* total.area(from, to)) === 0)) {
    return [{ amount: 0, probability: 1, cumulative: 1, stopLoss: 0 }];
  }
  const aal = annualLimit(treaty);
  if (step !== undefined) return yield* latticeRows(cession, aal, step);

  let width = total.bulk().centre;
  while (width < aal && (yield* total.exceeds(from + width)) > LAST_TAIL) width *= 2;
  width = Math.min(width, aal);
  const unit = exactUnit(total.loss, from + width, width / MOST_EXACT_ROWS);
  if (unit !== undefined && width <= MOST_EXACT_ROWS * unit) return yield* latticeRows(cession, aal, unit);

  const amounts = yield* roundAmounts(cession, width);
  // One column at a time and from the top down, so that each ladder of grids serves many rows.
  function* column(done: number, valueAt: (amount: number) => Work<number>): Work<number[]> {
    const values: number[] = [];
    for (let i = amounts.length - 1; i >= 0; i--) {
      values.push(amounts[i] >= aal ? 0 : Math.max(yield* valueAt(from + amounts[i]), values.at(-1) ?? 0));
      yield done + values.length / amounts.length / 2;
    }
    return values.reverse();
  }
  const tails = yield* column(0, (amount) => total.exceeds(amount, { below: true }));
  const stopLosses = yield* column(0.5, (amount) => total.area(amount, to));
  return amounts.map((amount, i) => ({
    amount,
    probability: (tails[i - 1] ?? 1) - tails[i],
    cumulative: 1 - tails[i],
    stopLoss: stopLosses[i],
  }));
}

/** 0, even steps over all but the outer thousandths of the law, and then growing ones to the end. */
function* roundAmounts({ total, from, to }: Cession, end: number): Work<number[]> {
  const attaches = Math.max(yield* total.exceeds(from), LAST_TAIL);
  const low = (yield* upperQuantile(total, 1 - 1e-6, from, to)) - from;
  const high = Math.min((yield* upperQuantile(total, 1e-3 * attaches, from, to)) - from, end);
  let step = roundUp((high > low && high > 0 ? high - Math.max(low, 0) : end) / EVEN_ROWS);
  if (!(step > 1e-12 * high && step > 1e-290)) throw unreachable();
  const amounts = [0];
  for (let steps = Math.max(Math.floor(low / step), 1); onLattice(steps, step) < end; steps++) {
    amounts.push(onLattice(steps, step));
    const wider = roundUp((steps * step - Math.max(low, 0)) / 8);
    if (steps * step >= high && wider > step) [steps, step] = [Math.floor((steps * step * (1 + 1e-12)) / wider), wider];
  }
  return [...amounts, end];
}

/** The next of 1, 2, 5, 10, 20, … */
function roundUp(amount: number): number {
  const power = 10 ** Math.floor(Math.log10(amount));
  return power * ([1, 2, 5].find((digit) => digit * power >= amount) ?? 10);
}

function* latticeRows({ total, from, to }: Cession, aal: number, step: number): Work<TableRow[]> {
  const { loss, count } = total;
  const start = Math.floor((from / step) * (1 + 1e-13));
  const limit = stepsTo(to, step);
  const ends = (node: number, tail: number) => node >= limit || tail <= LAST_TAIL;
  for (let rows = 256; start < 1e12; rows = Math.min(4 * rows, MOST_CELLS)) {
    const last = Math.min(start + rows, limit);
    const law =
      Math.min(last, loss.top / step) <= MOST_NODES && compound(count, yield* disperse(loss, step, last), last);
    if (!law || (rows === MOST_CELLS && !ends(last, law.above(last)))) break;
    if (!ends(last, law.above(last))) continue;

    let end = start;
    while (!ends(end, law.above(end))) end++;
    const amountAt = (node: number) => (node === start ? 0 : Math.min(onLattice(1, node * step - from), aal));
    // A table that stops short of the limit leaves a rest. Past `last` it is too remote for the step to matter.
    const past = last >= limit ? 0 : yield* total.area(last * step, to);
    let stopLoss = Math.max(step * law.sumAbove(end, last), 0) + past;
    const table: TableRow[] = [];
    for (let node = end; node >= start; node--) {
      const tail = node >= limit ? 0 : clamp(law.above(node), 0, 1);
      if (node < end) stopLoss += tail * (amountAt(node + 1) - amountAt(node));
      const mass = node === start ? law.below(node) : node >= limit ? law.above(node - 1) : law.mass(node);
      table.push({ amount: amountAt(node), probability: clamp(mass, 0, 1), cumulative: 1 - tail, stopLoss });
    }
    return table.reverse();
  }
  throw new InputError(
    `step (${show(step)}) gives over ${show(MOST_CELLS)} rows or too fine a grid. Raise it, or give aal.`,
  );
}
