// The dates that a list holds as text.
import { agreedOn } from "../../cells/agreement";
import { LAST_SERIAL, orderShownBy, parseTypedDate, type DayOrder, type TypedDate } from "../../cells/dates";
import type { Work } from "../../core/work";
import type { Cells } from "./cells";
import { CELLS_PER_STEP, type Cell } from "./sent-range";

/** A long list has each day many times, and looking it up is far quicker than parsing. These are the days of 180 years. */
const MOST_REMEMBERED = 65_536;

interface ParsedList {
  /** Of each cell, the serial with the day first and then with the month first; 0 for none. */
  readonly serials?: Int32Array;
  readonly order?: DayOrder;
}

const parsedLists = new WeakMap<Cells, ParsedList>();

/** Parses every cell, so that what follows takes no longer for texts than for serials. */
export function* parseDates(cells: Cells): Work<void> {
  const known = new Map<Cell, TypedDate | undefined>();
  const orders = new Set<DayOrder | undefined>();
  let serials: Int32Array | undefined;
  for (let index = 0; index < cells.length; index++) {
    if ((index + 1) % CELLS_PER_STEP === 0) yield 0;
    const value = cells.at(index);
    const typed = known.get(value) ?? parse(value);
    if (!typed) continue;
    if (known.size < MOST_REMEMBERED) known.set(value, typed);
    serials ??= new Int32Array(2 * cells.length);
    serials[2 * index] = typed["day-first"] ?? 0;
    serials[2 * index + 1] = typed["month-first"] ?? 0;
    orders.add(orderShownBy(typed));
  }
  parsedLists.set(cells, { serials, order: agreedOn(orders) });
}

export function typedDateAt(cells: Cells, index: number): TypedDate | undefined {
  const list = parsedLists.get(cells);
  if (!list) return parse(cells.at(index));
  const [dayFirst, monthFirst] = [list.serials?.[2 * index], list.serials?.[2 * index + 1]];
  return dayFirst || monthFirst
    ? { "day-first": dayFirst || undefined, "month-first": monthFirst || undefined }
    : undefined;
}

/** The order of day and month that the texts of a list settle, if they do and agree. */
export function dayOrderOf(cells: Cells): DayOrder | undefined {
  return parsedLists.get(cells)?.order;
}

/** A number too large for a serial may be a date such as 20210304. */
function parse(value: Cell): TypedDate | undefined {
  const canBeDate = typeof value === "string" || (typeof value === "number" && value > LAST_SERIAL);
  return canBeDate ? parseTypedDate(String(value)) : undefined;
}
