// "Check this installation": writes the cases to a sheet, lets the spreadsheet calculate, and compares.
import { blockAddress, cellAddress, freeSheetName } from "../../cells/address";
import type { CellValue, NewCell, Place, ReadOptions, Workbook } from "../../cells/workbook";
import { CHECK_CASES, type CheckCase } from "./check-cases";

export interface Difference {
  readonly name: string;
  /** The first cell that differs. */
  readonly place: Place;
  readonly expected: CellValue;
  readonly found: CellValue;
}

export interface CheckReport {
  readonly sheet: string;
  readonly cases: number;
  readonly differences: readonly Difference[];
}

interface Placed extends CheckCase {
  /** The rows of its name and of its formula. */
  readonly top: number;
  readonly row: number;
}

const [OUTCOME_COLUMN, VALUE_COLUMN] = [1, 3];
const SUMMARY_ROW = 2;

export async function checkInstallation(workbook: Workbook, options: ReadOptions): Promise<CheckReport> {
  const sheet = freeSheetName("Installation check", await workbook.sheetNames());
  const { cells, placed } = layOut(CHECK_CASES);
  // One column more, to see a result that spills too far.
  const columns = Math.max(...cells.map((row) => row.length)) + 1;
  await workbook.addSheet({
    name: sheet,
    cells,
    columnWidths: [48, 10, 12, ...new Array<number>(columns - VALUE_COLUMN).fill(16)],
  });
  const { values } = await workbook.read({ sheet, row: 0, column: 0, rows: cells.length, columns }, options);

  const differences: Difference[] = [];
  const outcomes = cells.map((row): NewCell[] => [row[OUTCOME_COLUMN] ?? null]);
  for (const check of placed) {
    const difference = firstDifference(check, values, sheet);
    if (difference) differences.push(difference);
    outcomes[check.top] = [difference ? { value: "DIFFERS", style: "heading" } : { value: "OK", style: "result" }];
  }
  const summary =
    differences.length > 0 ? `${differences.length} of ${placed.length} differ` : `All ${placed.length} agree`;
  outcomes[SUMMARY_ROW] = [summary];
  await workbook.write({ sheet, row: 0, column: OUTCOME_COLUMN }, outcomes);
  return { sheet, cases: placed.length, differences };
}

function layOut(cases: readonly CheckCase[]): { cells: NewCell[][]; placed: Placed[] } {
  const cells: NewCell[][] = [
    [{ value: "Installation check", style: "title" }],
    [
      {
        value: "The outcomes are those that the task pane found when it wrote this sheet. You can delete it.",
        style: "note",
      },
    ],
    ["Outcome"],
    [],
  ];
  const add = (label: string, rows: readonly (readonly NewCell[])[]) =>
    cells.push(
      ...rows.map((row, i) => [null, null, i === 0 ? { value: label, style: "note" as const } : null, ...row]),
    );
  const placed = cases.map((check) => {
    const { name, inputs = [], expected } = check;
    const top = cells.length;
    add("Input", inputs);
    add(
      "Expected",
      expected.map((row) => row.map((cell) => (typeof cell === "object" && cell ? cell.error : cell))),
    );
    const row = cells.length;
    const input = (i: number) =>
      blockAddress({ row: top + i, column: VALUE_COLUMN, rows: 1, columns: inputs[i].length });
    add("Calculated", [[{ formula: check.formula(input) }], ...expected.map(() => [])]);
    cells[top][0] = name;
    return { ...check, top, row };
  });
  return { cells, placed };
}

/** The row under the result and the cells to its right must be empty. */
function firstDifference(
  check: Placed,
  values: readonly (readonly CellValue[])[],
  sheet: string,
): Difference | undefined {
  for (let i = 0; i <= check.expected.length; i++) {
    const row = check.row + i;
    for (let column = VALUE_COLUMN; column < values[row].length; column++) {
      const [expected, found] = [check.expected[i]?.[column - VALUE_COLUMN] ?? null, values[row][column]];
      if (!agrees(found, expected, check.tolerance ?? 1e-9))
        return { name: check.name, place: { sheet, row, column }, expected, found };
    }
  }
  return undefined;
}

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)/;

function agrees(found: CellValue, expected: CellValue, tolerance: number): boolean {
  if (expected === null || expected === "") return found === null || found === "";
  if (typeof expected === "object") return typeof found === "object" && found?.error === expected.error;
  if (typeof expected === "number")
    return typeof found === "number" && Math.abs(found - expected) <= tolerance * Math.abs(expected);
  if (typeof expected !== "string" || typeof found !== "string") return found === expected;
  // The last digits of a fitted model's text depend on the host's logarithm.
  const [parts, wanted] = [found.split(NUMBER), expected.split(NUMBER)];
  const partAgrees = (part: string, i: number) =>
    i % 2 ? agrees(Number(part), Number(wanted[i]), tolerance) : part === wanted[i];
  return parts.length === wanted.length && parts.every(partAgrees);
}

export function describe({ name, place, expected, found }: Difference): string {
  const show = (cell: CellValue) =>
    cell === null
      ? "nothing"
      : typeof cell === "object"
        ? cell.error
        : String(typeof cell === "number" ? Number(cell.toPrecision(13)) : cell).slice(0, 80);
  return `${name}: ${cellAddress(place.row, place.column)} has ${show(found)} and should have ${show(expected)}.`;
}
