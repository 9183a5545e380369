import type { Block, CellValue, ReadOptions, Workbook } from "../../cells/workbook";

const ROWS_OF_A_SHEET = 1_048_576;

const isBlank = (row: readonly CellValue[]) => row.every((cell) => cell === null);

/** How many rows the list goes on beyond a block, upward or downward, before so many blank rows in a row end it. */
export async function rowsBeyond(
  workbook: Workbook,
  block: Block,
  side: "above" | "below",
  endsAfter: number,
  options?: ReadOptions,
): Promise<number> {
  const room = side === "above" ? block.row : ROWS_OF_A_SHEET - block.row - block.rows;
  let filled = 0;
  for (let seen = 0, step = endsAfter; seen < room && seen - filled < endsAfter; step = Math.min(step * 8, 20_000)) {
    const rows = Math.min(step, room - seen);
    const row = side === "above" ? block.row - seen - rows : block.row + block.rows + seen;
    const { values } = await workbook.read({ ...block, row, rows }, { signal: options?.signal });
    for (const cells of side === "above" ? values.toReversed() : values) {
      if (seen++ - filled < endsAfter && !isBlank(cells)) filled = seen;
    }
  }
  return filled;
}
