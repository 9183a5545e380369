// Tables of catastrophe events in cells.
import { InputError } from "../../core/errors";
import type { EventTable } from "../../core/severity/elt";
import type { Work } from "../../core/work";
import type { Cells } from "../worksheet/cells";
import type { Entries, HeadedCells } from "../worksheet/entries";
import type { List } from "../worksheet/lists";
import { CELLS_PER_STEP } from "../worksheet/sent-range";
import { refuseTotal } from "../worksheet/totals";
import { placeIn } from "./profiles";

/** An event loss table, and where each event stands in the range of rates. */
export function* readEventLosses(
  lists: Record<"rates" | "means", List> & Record<"sds" | "exposures", List | undefined>,
): Work<[EventTable, (event: number) => string]> {
  const events = lists.rates.nonZero();
  yield 0;
  const means = events.match(lists.means);
  if (areSerialNumbers(events.numbers))
    throw new InputError("rates holds serial numbers, such as those of the events. Select each event's yearly rate.");
  // A row of totals has the sum of the rates, beside the sum of the means or the average annual loss.
  yield* events.refuseTotal();
  const indicesOfMeans = events.match(lists.means, (_, index) => index);
  yield 0;
  refuseTotal(lists.means.cells, indicesOfMeans, means, "amounts");
  yield 0;
  const sds = lists.sds && readDeviations(events, lists.sds);
  const exposures = lists.exposures && events.matchOneOrEach(lists.exposures);
  yield 0;
  return [{ rates: events.numbers, means, sds, exposures }, placeIn(events)];
}

/** No event happens this often in a year. */
const LEAST_EVENT_NUMBER = 1000;
/** So many whole numbers are no rates if each is the next, or if they only rise, as in a list that was filtered. */
const [CONSECUTIVE_RUN, RISING_RUN] = [3, 10];

function areSerialNumbers(rates: readonly number[]): boolean {
  if (rates.length < 2 || !rates.every(Number.isInteger)) return false;
  const rises = (least: number, most: number) =>
    rates.length >= least && rates.every((rate, i) => i === 0 || (rate > rates[i - 1] && rate <= rates[i - 1] + most));
  return rates.every((rate) => rate >= LEAST_EVENT_NUMBER) || rises(CONSECUTIVE_RUN, 1) || rises(RISING_RUN, Infinity);
}

/** One list of deviations, or two columns (independent and correlated), which are added. */
function readDeviations(events: Entries, sds: List): number[] {
  const { cells } = sds;
  const rates = events.list;
  if (cells.columns !== 2 || (rates.cells.columns > 1 && cells.length === rates.cells.length)) return events.match(sds);
  const shift = rowShift(sds, rates);
  if (shift === 0 && rates.start > sds.firstRow && rowOf(cells, rates.start - 1).some((sd) => sd !== 0)) {
    rates.cells.refuse(
      rates.start - 1,
      "has numbers beside it in sds, so it is no heading. Select ranges that start in the same row",
    );
  }
  return Array.from(events.indices, (index) => {
    const first = 2 * (index + shift);
    const pair = rowOf(cells, index + shift);
    const negative = pair.findIndex((sd) => sd < 0);
    return negative < 0 ? pair[0] + pair[1] : cells.refuse(first + negative, "must be 0 or more");
  });
}

/** The rates of the events, a row of damage ratios for each, and the sum insured of each column. */
export function* readEventTable(rates: List, damage: List, sumsInsured: List): Work<[number[], number[][], number[]]> {
  const events = rates.all();
  yield* events.numbersInSteps();
  const zones = sumsInsured.all().numbers;
  const { cells } = damage;
  // With one zone, or one event, the ratios may lie either way.
  const isLine = cells.rows === 1 || cells.columns === 1;
  if (isLine && zones.length === 1) return [events.numbers, events.match(damage).map((ratio) => [ratio]), zones];
  if (isLine && events.indices.length === 1) return [events.numbers, [sumsInsured.all().match(damage)], zones];
  if (cells.columns !== zones.length) {
    throw new InputError(
      `damageRatios has ${cells.columns} columns and sumsInsured has ${zones.length} amounts. Give one column for ` +
        "each sum insured, and one row for each event.",
    );
  }
  const shift = rowShift(damage, rates);
  const rows = new Array<number[]>(events.indices.length);
  for (let event = 0; event < rows.length; event++) {
    rows[event] = rowOf(cells, events.indices[event] + shift);
    if ((event + 1) % CELLS_PER_STEP === 0) yield 0;
  }
  return [events.numbers, rows, zones];
}

/** How many rows further down an event stands in a block than in the rates: only one of them may have its heading. */
function rowShift({ cells, start }: List, rates: HeadedCells): number {
  const shift = cells.rows - rates.cells.length;
  if (shift === 0 || shift === Math.ceil(start / cells.columns) - rates.start) return shift;
  throw new InputError(
    `${cells.name} has ${cells.rows} rows and rates has ${rates.cells.length} cells. Give one row for each event.`,
  );
}

function rowOf(cells: Cells, row: number): number[] {
  const ratios = new Array<number>(cells.columns);
  for (let column = 0; column < cells.columns; column++) ratios[column] = cells.number(row * cells.columns + column);
  return ratios;
}
