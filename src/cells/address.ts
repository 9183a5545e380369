import type { Block } from "./workbook";

/** 0 is A, 26 is AA. */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter;
}

/** B3, or $B$3. */
export function cellAddress(row: number, column: number, absolute = false): string {
  const mark = absolute ? "$" : "";
  return `${mark}${columnName(column)}${mark}${row + 1}`;
}

/** B3:C9, or B3 for one cell. */
export function blockAddress({ row, column, rows, columns }: Omit<Block, "sheet">, absolute = false): string {
  const first = cellAddress(row, column, absolute);
  return rows * columns === 1 ? first : `${first}:${cellAddress(row + rows - 1, column + columns - 1, absolute)}`;
}

/** An absolute reference for a formula on any sheet. The name is always quoted, which is right for every name. */
export function reference(block: Block): string {
  return sheetPrefix(block.sheet) + blockAddress(block, true);
}

function sheetPrefix(name: string): string {
  return `'${name.replaceAll("'", "''")}'!`;
}

/** A text, which is skipped, or a sheet's name before its "!", in quotes or bare. */
const TEXT_OR_SHEET = /"(?:[^"]|"")*"|'((?:[^']|'')*)'!|([^\s!"#&'()*+,\-/:;<=>^{}]+)!/g;

/** Gives each sheet that a formula names another name, or none. */
export function replaceSheetNames(formula: string, rename: (name: string) => string | undefined): string {
  return formula.replace(TEXT_OR_SHEET, (text: string, quoted?: string, bare?: string) => {
    const name = quoted?.replaceAll("''", "'") ?? bare;
    if (name === undefined) return text;
    const renamed = rename(name);
    return renamed === undefined ? "" : sheetPrefix(renamed);
  });
}

/** `wanted`, or with the first number after it that makes it free. Excel compares sheet names without case. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? "" : ` ${copy}`;
    const name = wanted.slice(0, 31 - suffix.length) + suffix;
    if (!used.has(name.toLowerCase())) return name;
  }
}
