// The user's other tables, from the workbook to their readers.
import type { Area, ReadOptions, Workbook } from "../../cells/workbook";
import type { ExposureSource } from "../../programme/draft/draft";
import { readExposure, type ExposureReading } from "../../readers/profile/read-exposure";
import { blockAddress } from "../../cells/address";
import { blockOf } from "../../readers/table/areas";
import { rowsBeyond } from "./rows-beyond";

export type PlaceOptions = ReturnType<typeof tableOptions>;

/** What a reader needs to know of an area besides its values. */
export function tableOptions({ row, column, hiddenRows, formulas, dateColumns }: Area) {
  return { origin: { row, column }, hiddenRows, formulas, dateColumns };
}

/** A selection that stops short of the table's end was meant to, and does not grow with the table. */
export async function exposureSourceOf(workbook: Workbook, area: Area, options?: ReadOptions): Promise<ExposureSource> {
  const block = blockOf(area);
  return { block, choices: {}, grows: (await rowsBeyond(workbook, block, "below", 1, options)) === 0 };
}

/** Reads the cells of a source as they are now, with any rows that have been added. */
export async function loadExposure(
  workbook: Workbook,
  { block, choices, grows }: ExposureSource,
  options?: ReadOptions,
): Promise<ExposureReading> {
  const added = grows ? await rowsBeyond(workbook, block, "below", 1, options) : 0;
  const area = await workbook.read({ ...block, rows: block.rows + added }, options);
  return readExposure(area.values, { ...tableOptions(area), ...choices });
}

/** For people to read. */
export function originOf({ block }: ExposureSource): string {
  return `${block.sheet}!${blockAddress(block)}`;
}
