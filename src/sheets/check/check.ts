// "Check this installation": writes the cases to a sheet, lets the spreadsheet calculate, and compares.
import { cellAddress, freeSheetName } from "../../cells/address";
import type { CellValue, NewCell, Place, ReadOptions, Workbook } from "../../cells/workbook";
import { CHECK_CASES } from "./check-cases";
import { CHAIN_STEPS, checkSheet, type CheckSheet, type PlacedCase } from "./check-sheet";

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
  /** What one call in a chain took. Missing if the chain did not answer. */
  readonly secondsPerStep?: number;
}

/** Four times what the chain takes at half a second a step. */
const CHAIN_PATIENCE_MILLISECONDS = 10_000;

export async function checkInstallation(workbook: Workbook, options: ReadOptions): Promise<CheckReport> {
  const name = freeSheetName("Installation check", await workbook.sheetNames());
  const { sheet, summary, cases, chain } = checkSheet(name, CHECK_CASES);
  await workbook.addSheet(sheet);
  const { values } = await workbook.readSheet(name, options);
  const found = cases.map((check) => firstDifference(check, values));
  const differences = found.filter((difference) => difference !== undefined);

  const outcomes = sheet.cells.map((): NewCell[] => []);
  for (const [i, { top }] of cases.entries()) {
    outcomes[top] = [found[i] ? { value: "DIFFERS", style: "heading" } : { value: "OK", style: "result" }];
  }
  const count = differences.length;
  outcomes[summary.row] = [count > 0 ? `${count} of ${cases.length} differ` : `All ${cases.length} agree`];
  await workbook.write({ ...summary, row: 0 }, outcomes);
  return { sheet: name, cases: cases.length, differences, secondsPerStep: await timeChain(workbook, chain, options) };
}

async function timeChain(
  workbook: Workbook,
  { input, end }: CheckSheet["chain"],
  { signal }: ReadOptions,
): Promise<number | undefined> {
  const answer = async () => (await workbook.read(end, { signal })).values[0][0];
  const before = Date.now();
  if ((await answer()) !== 0) return undefined;
  const start = Date.now();
  await workbook.write(input, [[2 ** CHAIN_STEPS]]);
  while (!agrees(await answer(), 1, 1e-9)) if (Date.now() - start > CHAIN_PATIENCE_MILLISECONDS) return undefined;
  // Less the time of a read when there is nothing to wait for.
  return Math.max(Date.now() - start - (start - before), 0) / 1000 / CHAIN_STEPS;
}

/** The row under the result and the cells to its right must be empty. */
function firstDifference(check: PlacedCase, values: readonly (readonly CellValue[])[]): Difference | undefined {
  const { sheet, row: top, column: left } = check.result;
  for (let row = top; row <= top + check.expected.length; row++) {
    for (let column = left; column < values[row].length; column++) {
      const [expected, found] = [check.expected[row - top]?.[column - left] ?? null, values[row][column]];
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

export function describeChain({ secondsPerStep }: CheckReport): string {
  return secondsPerStep === undefined
    ? "A chain of calls did not answer a change, as when calculation is manual."
    : `Each call in a chain took ${secondsPerStep.toFixed(2)} s.`;
}

/** For a message to whoever looks after the add-in. It holds nothing of the user's own sheets. */
export function reportText(report: CheckReport, { version, locale }: Workbook, browser: string): string {
  return [
    `XL Pricer ${version}, ${locale}, ${browser}`,
    `${report.cases - report.differences.length} of ${report.cases} agree.`,
    ...report.differences.map(describe),
    describeChain(report),
  ].join("\n");
}
