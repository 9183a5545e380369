// Delimited text into fields. Papa Parse does the splitting, but its own guess of the separator would cut 1,500 in two.
import Papa from "papaparse";
import { isDateText } from "../../cells/dates";
import { parseTypedNumber } from "../../cells/typed-numbers";

/** The earlier are less likely to be part of a value. */
const SEPARATORS = ["\t", ";", "|", ","];
/** Enough to get past any title lines. */
const SAMPLE_LINES = 500;
/** An earlier separator wins if it parts nearly as many rows: decimal commas part the rows of a semicolon file too. */
const NEARLY = 0.8;

export function splitText(given: string): { rows: string[][]; separator: string } {
  const whole = given
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/\n$/, "");
  // Excel takes the separator from such a first line.
  const [line = "", named] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(line.length);
  const separator = named ?? likeliestSeparator(text.split("\n", SAMPLE_LINES).join("\n"));
  return { rows: split(text, separator), separator };
}

function split(text: string, delimiter: string): string[][] {
  const parse = (part: string) => Papa.parse<string[]>(part, { delimiter, newline: "\n" });
  const { data, errors } = parse(text);
  if (errors.length === 0) return data;
  // A stray quote would swallow the rows after it.
  return text.split("\n").map((line) => {
    const own = parse(line);
    return own.errors.length > 0 ? line.split(delimiter) : (own.data[0] ?? [""]);
  });
}

function likeliestSeparator(sample: string): string {
  const counts = SEPARATORS.map((separator) => {
    const rows = split(sample, separator).filter((row) => row.join("").trim() !== "");
    const table = commonestWidth(rows.filter((row) => row.length > 1));
    // Title lines and notes may outnumber the rows of a short table, but not by far.
    const isTable = 4 * table.length > rows.length && (separator !== "," || commasPart(rows, table));
    return isTable ? table.length : 0;
  });
  return SEPARATORS[counts.findIndex((count) => count >= NEARLY * Math.max(...counts))];
}

/** The rows that have the commonest number of fields. */
function commonestWidth(rows: readonly string[][]): string[][] {
  const widths = [...new Set(rows.map((row) => row.length))];
  const groups = widths.map((width) => rows.filter((row) => row.length === width));
  return groups.reduce((most, group) => (group.length > most.length ? group : most), []);
}

/** Whether the commas part columns, and are not those of one column of amounts, dates, formulas or names. */
function commasPart(rows: readonly string[][], table: readonly string[][]): boolean {
  const isOneValue = (row: readonly string[]) => {
    const text = row.join(",");
    const isProse = row.slice(1).every((field) => /^ \D/.test(field));
    return isProse || text.startsWith("=") || parseTypedNumber(text) !== undefined || isDateText(text);
  };
  if (2 * table.filter(isOneValue).length < table.length) return true;
  // 1972,520 is one number, unless it stands under a heading such as year,loss.
  return rows.some((row) => row.length === table[0].length && row.every((field) => /^(\p{L}|$)/u.test(field)));
}
