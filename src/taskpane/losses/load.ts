import { WorkbookError, type ReadOptions, type Workbook } from "../workbook";
import type { LossList, LossSource } from "./loss-list";

/** Reads a list again from saved settings. Rejects with a `WorkbookError` if it is gone or now raises a question. */
export async function loadLossList(workbook: Workbook, source: LossSource, options?: ReadOptions): Promise<LossList> {
  await workbook.read(source.blocks[0], options);
  throw new WorkbookError("Select the losses again.");
}

/** Whether a value from saved settings is a source. */
export function isLossSource(value: unknown): value is LossSource {
  return Array.isArray((value as LossSource | null)?.blocks);
}
