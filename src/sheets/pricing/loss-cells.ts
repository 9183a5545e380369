// Whether formulas can point at the user's own cells for the losses, or need a copy.
import {
  DAYS_1900_TO_1904,
  WorkbookError,
  type Block,
  type CellValue,
  type ReadOptions,
  type Workbook,
} from "../../cells/workbook";
import { attempt } from "../../core/outcome";
import { Cells } from "../../functions/worksheet/cells";
import { List } from "../../functions/worksheet/lists";
import { experienceOf } from "../../programme/as-if";
import { sameLosses } from "../../programme/draft/revisions/losses";
import { lossesOf } from "../../programme/losses";
import type { Loss, Programme } from "../../programme/programme";
import type { LiveCells, LossList, NotLive } from "../../readers/losses/loss-list";
import { loadLossList } from "../source/load";

export interface OwnCells extends LiveCells {
  readonly losses: Block;
  /** What each cell of the losses holds. */
  readonly values: readonly (number | string | undefined)[];
  /** For each cell, the place of its loss among the programme's. Missing where it holds none. */
  readonly places: readonly (number | undefined)[];
}

export interface LossOrigin {
  readonly own?: OwnCells;
  /** Says where the losses come from, and why they are a copy if they are. */
  readonly note: string;
  /** What the serial of a date must lose, to show the same day in this workbook. */
  readonly dateShift?: number;
  /** The places of the losses in the copy, if it cannot have them in their own order. */
  readonly order?: readonly number[];
}

/** Without the claims that have fallen to nil, which follow the others and serve only their valuations. */
export function listedLosses({ losses = [] }: Pick<Programme, "losses">): readonly Loss[] {
  return losses.slice(0, losses.findLastIndex(({ amount, valuations }) => amount > 0 || !valuations) + 1);
}

/** The user's own cells, if a formula sees just these losses in them. */
export async function findOwnCells(
  workbook: Workbook,
  shown: LossList,
  losses: readonly Loss[],
  withYears: boolean,
  options: ReadOptions,
): Promise<OwnCells | NotLive> {
  const list = await loadLossList(workbook, shown.source, options);
  if (!sameLosses(list, shown)) {
    throw new WorkbookError("The losses in the sheet have changed since the pane read them. Read them again first.");
  }
  const { live } = list;
  if (!live.losses) return live;
  // They would be copied beside cells that are followed, and part from them when the list is sorted.
  if (list.policyDates || losses.some(({ limit, costs, valuations }) => limit ?? costs ?? valuations))
    return { because: "each has its policy date, limit, costs or valuations too" };
  const asRead = lossesOf(list, false);
  const isAsRead = ({ amount, year, date, policyDate }: Loss, i: number) =>
    amount === asRead[i].amount && (!withYears || (year === asRead[i].year && (date ?? policyDate) === asRead[i].date));
  const times = withYears ? (live.years ?? live.dates) : undefined;
  if (withYears && !times) return { because: "a formula cannot read the year of each loss" };
  if (losses.length !== list.losses.length || !losses.every(isAsRead)) return { because: "the pane has changed some" };
  if (live.losses.rows > 1 && live.losses.columns > 1) return { because: "they stand in a block" };

  const cells = (await workbook.read(live.losses, options)).values.flat();
  let found = 0;
  const places = cells.map((cell) => (typeof cell === "number" && cell > 0 ? found++ : undefined));
  // The add-in's functions read numbers stored as text, but Excel's own do not.
  if (found !== losses.length) return { because: "the list has amounts stored as text" };
  const plain = (cell: CellValue) => (typeof cell === "number" || typeof cell === "string" ? cell : undefined);
  return { ...(withYears && live), losses: live.losses, values: cells.map(plain), places };
}

export async function originOf(
  workbook: Workbook,
  list: LossList | undefined,
  programme: Programme,
  options: ReadOptions,
): Promise<LossOrigin> {
  const losses = listedLosses(programme);
  const dateShift = (await workbook.countsFrom1904()) ? DAYS_1900_TO_1904 : 0;
  if (losses.length === 0) return { note: "The years had no loss.", dateShift };
  const order = orderWithoutTotal(programme);
  if (!list) return { note: "The losses are a copy.", dateShift, order };
  const withYears = losses.some(({ year, date, policyDate }) => (year ?? date ?? policyDate) !== undefined);
  const found = await findOwnCells(workbook, list, losses, withYears, options);
  const own = order ? { losses: undefined, because: "the one at an end is the sum of the others" } : found;
  const source = `${list.origin}${list.heading ? ` (${list.heading})` : ""}`;
  return own.losses
    ? { own, note: `The losses follow ${source}.`, dateShift }
    : { note: `The formulas use a cleaned copy of the losses of ${source}, because ${own.because}.`, dateShift, order };
}

/** The add-in's functions take a first or last loss for a total if it is the sum of the rest, so it is moved inside. */
function orderWithoutTotal(programme: Programme): number[] | undefined {
  const { places, amounts, sorted } = experienceOf(programme);
  const column = amounts.map((amount) => [amount]);
  if (amounts.length < 2 || !(attempt(() => new List(Cells.of("losses", column)).losses()) instanceof Error))
    return undefined;
  const [largest, second] = [places[amounts.indexOf(sorted.largest(1))], places[1]];
  return [...(programme.losses ?? []).keys()].with(largest, second).with(second, largest);
}
