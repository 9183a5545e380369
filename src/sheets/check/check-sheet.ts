// The sheet that "Check this installation" writes.
import type { Block, NewSheet } from "../../cells/workbook";
import type { Entry } from "../builder/cell";
import type { Ref } from "../builder/ref";
import { Sheet } from "../builder/sheet";
import type { CheckCase } from "./check-cases";

/** As many as the longest chain in the pricing sheets. Each step halves its input. */
export const CHAIN_STEPS = 5;

export interface PlacedCase extends CheckCase {
  /** The row of its name and its outcome. */
  readonly top: number;
  /** The cell of its formula. */
  readonly result: Block;
}

export interface CheckSheet {
  readonly sheet: NewSheet;
  readonly summary: Block;
  readonly cases: readonly PlacedCase[];
  readonly chain: { readonly input: Block; readonly end: Block };
}

export function checkSheet(name: string, cases: readonly CheckCase[]): CheckSheet {
  const sheet = new Sheet(name);
  sheet.title("Installation check");
  sheet.note("The outcomes are those that the task pane found when it wrote this sheet. You can delete it.");
  const summary = sheet.line("Outcome", null).block;
  sheet.row();
  const placed = cases.map((check) => addCase(sheet, check));
  sheet.section("A chain of calls", "The pane changes the input, and times the answer.");
  const input = sheet.line("Input", 0);
  let end = input;
  for (let step = 1; step <= CHAIN_STEPS; step++) end = sheet.figure(`Step ${step}`, `RE.PARETO_FREQ(2, 1, 1, ${end})`);
  const tables = placed.flatMap(({ inTable, result }) =>
    inTable ? [{ ...result, row: result.row - 1, rows: 2 }] : [],
  );
  return {
    sheet: { ...sheet.build([48, 10, 12, 16]), tables },
    summary,
    cases: placed,
    chain: { input: input.block, end: end.block },
  };
}

function addCase(sheet: Sheet, check: CheckCase): PlacedCase {
  const { name, inputs = [], expected, inTable } = check;
  const top = sheet.whole.block.rows;
  const add = (label: string, rows: readonly (readonly Entry[])[]): Ref =>
    sheet.block([sheet.whole.block.rows === top ? name : null, null, { value: label, style: "note" }], rows);
  const given = inputs.map((row) => add("Input", [row]));
  add(
    "Expected",
    expected.map((row) => row.map((cell) => (typeof cell === "object" && cell ? cell.error : cell))),
  );
  if (inTable) add("Table", [["Result"]]);
  const formula = check.formula((row) => String(given[row])).slice(1);
  // The rows that it spills into, and one that must stay empty.
  const result = add("Calculated", [[{ formula }], ...expected.map(() => [])]).at(0).block;
  return { ...check, top, result };
}
