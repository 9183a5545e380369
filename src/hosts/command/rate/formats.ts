// The three ways to print ratings. Each prints file by file, so that a long run shows its results as they come.
import Papa from "papaparse";
import { numbersFor } from "../../../cells/numbers";
import type { LayerRating, Programme, Warning } from "../../../index";
import type { Rated, Result } from "./results";

export interface Format {
  readonly start?: string;
  of(result: Result, isFirst: boolean): string;
  readonly end?: string;
}

/** A line break or an escape sequence in a user's text must not act on the terminal. */
export const printable = (text: string) => text.replace(/\p{Cc}+/gu, " ");

const english = numbersFor("en-US");

/** A layer's cover and deductible, as the programme has them. */
function amountsOf({ layers }: Programme, place: number): number[] {
  const { cover, deductible } = layers[place];
  return [cover, deductible].map((amount) => (typeof amount === "number" ? amount : (english.parse(amount) ?? NaN)));
}

type Figure = {
  [Name in keyof LayerRating]-?: LayerRating[Name] extends number | undefined ? Name : never;
}[keyof LayerRating];

const COLUMNS: readonly (readonly [string, Figure, (value: number) => string])[] = [
  ["Weight", "weight", english.percent],
  ["Expected loss", "selected", english.amount],
  ["After aggregates", "ceded", english.amount],
  ["Premium", "premium", english.amount],
  ["Rate", "rate", english.percent],
  ["On line", "rateOnLine", english.percent],
  ["Offered", "offered", english.amount],
  ["Loss ratio", "lossRatio", english.percent],
];
/** The layer and its method are words, which stand at the left of their columns. */
const WORD_COLUMNS = 2;

function tableOf({ file, programme, rating }: Rated): string {
  const { name, currency, unit = 1 } = programme;
  const { layers, premium, warnings } = rating;
  const money = [unit !== 1 && `units of ${english.exact(unit)}`, currency].filter(Boolean).join(" ");
  const title = [name ? `${file}: ${name}` : file, money && `(in ${money})`].filter(Boolean).join(" ");
  const columns = COLUMNS.filter(([, figure]) => figure === "premium" || layers.some((layer) => figure in layer));
  const rows = [
    ["Layer", "Method", ...columns.map(([heading]) => heading)],
    ...layers.map((layer, place) => [
      `${place + 1}  ${amountsOf(programme, place).map(english.exact).join(" xs ")}`,
      layer.method,
      ...columns.map(([, figure, shown]) => (layer[figure] === undefined ? "-" : shown(layer[figure]))),
    ]),
  ];
  if (layers.length > 1 && premium !== undefined) {
    rows.push(["Total", "", ...columns.map(([, figure]) => (figure === "premium" ? english.amount(premium) : ""))]);
  }
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const lineOf = (row: string[]) =>
    row.map((cell, i) => (i < WORD_COLUMNS ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join("  ");
  const noteOf = ({ text, layer }: Warning) => `Warning${layer === undefined ? "" : `, layer ${layer + 1}`}: ${text}`;
  const lines = [title, ...rows.map(lineOf), ...warnings.map(noteOf)];
  return lines.map((line) => `${printable(line).trimEnd()}\n`).join("");
}

const table: Format = { of: (result, isFirst) => ("error" in result ? "" : (isFirst ? "" : "\n") + tableOf(result)) };

/** JSON has no infinity, and would write `null`. */
const jsonOf = (value: unknown, indent?: number) =>
  JSON.stringify(value, (_, each: unknown) => (each === Infinity ? "unlimited" : each), indent);

const oneRating: Format = { of: (result) => ("error" in result ? "" : `${jsonOf(result.rating, 2)}\n`) };

const jsonList: Format = {
  start: "[",
  of(result, isFirst) {
    const entry =
      "error" in result ? result : { file: result.file, name: result.programme.name, rating: result.rating };
    return `${isFirst ? "" : ","}\n${jsonOf(entry)}`;
  },
  end: "\n]\n",
};

/** Scripts read these by place too, so a new one goes at the end. */
const CSV_COLUMNS = [
  ...["file", "name", "currency", "unit", "layer", "cover", "deductible", "method", "weight", "selected", "ceded"],
  ...["base", "loading", "premium", "rate", "rateOnLine", "offered", "lossRatio", "profit", "warnings", "error"],
];
/**
 * Where Excel would start a formula, which an apostrophe prevents. In many countries it parts fields at semicolons, and
 * then heeds no quotes that follow a comma, so a field may also start inside a text.
 */
const FORMULA = /(?<=^|[;\r\n])(?=[\s"]*[=+\-@＝＋－＠])|^(?=[\t\r])/g;

function csvOf(rows: readonly (readonly unknown[])[]): string {
  const harmless = (value: unknown) => (typeof value === "string" ? value.replace(FORMULA, "'") : value);
  return rows.map((row) => `${Papa.unparse([row.map(harmless)])}\r\n`).join("");
}

function recordsOf({ file, programme, rating }: Rated): Record<string, unknown>[] {
  const { name, currency, unit } = programme;
  return rating.layers.map((figures, place) => {
    const [cover, deductible] = amountsOf(programme, place).map((amount) => (amount < Infinity ? amount : "unlimited"));
    const warnings = rating.warnings.filter(({ layer = place }) => layer === place).map(({ text }) => text);
    return {
      ...figures,
      file,
      name,
      currency,
      unit,
      layer: place + 1,
      cover,
      deductible,
      warnings: warnings.join(" | "),
    };
  });
}

const csv: Format = {
  start: `${CSV_COLUMNS.join(",")}\r\n`,
  of(result) {
    const records: Record<string, unknown>[] = "error" in result ? [result] : recordsOf(result);
    return csvOf(records.map((record) => CSV_COLUMNS.map((column) => record[column])));
  },
};

export const FORMATS = { table, oneRating, jsonList, csv };
