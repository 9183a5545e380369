// The user's other tables, from the workbook to their readers.
import { blockAddress } from "../../cells/address";
import { WorkbookError, type Area, type ReadOptions, type Workbook } from "../../cells/workbook";
import { attempt, need } from "../../core/outcome";
import type { Draft, TableSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import { isLaidOutAlike, moveBetween, movedTableChoices } from "../../programme/draft/revisions/columns";
import type { Submission } from "../../programme/draft/submission";
import { readExposure } from "../../readers/profile/read-exposure";
import { blockOf } from "../../readers/table/areas";
import type { Remarked, TableChoices } from "../../readers/table/named-table";
import { loadLossList } from "./load";
import { rowsBeyond } from "./rows-beyond";

/** What a reader needs to know of an area besides its values. */
function tableOptions({ row, column, hiddenRows, formulas, dateColumns }: Area) {
  return { origin: { row, column }, hiddenRows, formulas, dateColumns };
}

export type Reader<Choices, Reading> = (
  cells: Area["values"],
  options: ReturnType<typeof tableOptions> & Choices,
) => Reading;

/** Some cells, what a reader made of them, and the source by which they are read so again. */
export interface ReadTable<Choices, Reading> {
  readonly area: Area;
  readonly source: TableSource<Choices>;
  readonly reading: Reading;
}

/** The choices follow their columns to where these now stand. */
export function readTable<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  area: Area,
  source: TableSource<Choices>,
  read: Reader<Choices, Reading>,
): ReadTable<Choices, Reading> {
  const readWith = (choices: Choices) => {
    const reading = read(area.values, { ...tableOptions(area), ...choices });
    return { area, reading, source: { ...source, block: blockOf(area), choices, headings: reading.headings } };
  };
  const { choices, headings } = source;
  const first = attempt(() => readWith(choices));
  if (!headings || (!(first instanceof Error) && isSame(first.reading.headings, headings))) return need(first);
  const now = first instanceof Error ? readWith({ ...choices, columns: undefined, scales: undefined }) : first;
  return readWith(movedTableChoices(choices, moveBetween(headings, now.reading.headings)));
}

/**
 * Reads a table that the user has selected. Where the `earlier` table stood, all answers hold; for one that is laid out
 * alike, those about its columns. A selection that stops short of the table's end was meant to, and does not grow with it.
 */
export async function readSelected<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  workbook: Workbook,
  area: Area,
  read: Reader<Choices, Reading>,
  { choices, earlier }: { readonly choices: Choices; readonly earlier?: TableSource<Choices> },
  options?: ReadOptions,
): Promise<ReadTable<Choices, Reading>> {
  const block = blockOf(area);
  const source = { block, choices, grows: (await rowsBeyond(workbook, block, "below", 1, options)) === 0 };
  const fresh = attempt(() => readTable(area, source, read));
  if (!earlier) return need(fresh);
  const { headings = {} } = earlier;
  const isInPlace = isSame({ ...earlier.block, rows: 0 }, { ...block, rows: 0 });
  const isAlike =
    fresh instanceof Error ||
    isSame(headings, fresh.reading.headings) ||
    isLaidOutAlike(headings, fresh.reading.headings);
  if (!isAlike && (!isInPlace || earlier.headings)) return fresh;
  const kept = isInPlace ? earlier.choices : { columns: earlier.choices.columns };
  return readTable(area, { ...source, choices: { ...choices, ...kept }, headings: earlier.headings }, read);
}

/** Reads the cells of a source as they are now, with any rows that have been added. */
export async function loadTable<Choices extends TableChoices, Reading extends Remarked<Choices>>(
  workbook: Workbook,
  source: TableSource<Choices>,
  read: Reader<Choices, Reading>,
  options?: ReadOptions,
): Promise<ReadTable<Choices, Reading>> {
  const { block, grows, headings = {} } = source;
  const added = grows ? await rowsBeyond(workbook, block, "below", 1, options) : 0;
  const table = readTable(await workbook.read({ ...block, rows: block.rows + added }, options), source, read);
  // A column that was inserted pushes the last one out of the block, and its terms would be lost without a sign.
  const lost = Object.keys(headings).find((letter) => !moveBetween(headings, table.reading.headings)(letter));
  if (lost !== undefined)
    throw new WorkbookError(
      `${originOf(source)} no longer has the column “${headings[lost]}”. Select the table again.`,
    );
  return table;
}

/** The tables of a draft as they now stand. */
export async function loadSubmission(workbook: Workbook, draft: Draft, options?: ReadOptions): Promise<Submission> {
  const list = draft.source && (await loadLossList(workbook, draft.source, options));
  const tables = [];
  for (const { source } of draft.exposure?.parts ?? [])
    tables.push(source && (await loadTable(workbook, source, readExposure, options)).reading.table);
  return { list, tables };
}

/** For people to read. */
export function originOf({ block }: TableSource): string {
  return `${block.sheet}!${blockAddress(block)}`;
}
