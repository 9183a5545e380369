// The other columns of a tower, as the words that a footnote would use, so that one reader of wording serves for both.
import { showDate } from "../../cells/dates";
import type { Layer } from "../../core/treaty/treaty";
import { parseAmount, tidy } from "../table/amounts";
import { isFigure } from "../table/figures";
import { isError } from "../table/grid";
import { saysPercent, type ShareRange } from "../table/scales";
import { dayIn } from "../table/times";
import { anyOf, fold } from "../table/words";
import type { TowerTable } from "./choices";
import { EARLIER, TOWER_HEADINGS, type TowerRole } from "./headings";
import { REINSTATEMENT } from "./reinstatement-wording";
import { holdsWordings } from "./reinstatements";
import { withoutLayer } from "./wording";

/** What one cell says of its layer. */
export interface Words {
  readonly text: string;
  /** As the slip has it, where the text is put otherwise. */
  readonly shown?: string;
  /** What a cell's amount gives, which needs no words. */
  readonly given?: {
    readonly minimumPremium?: number;
    readonly income?: { readonly amount?: number; readonly year: number };
  };
  readonly layer: number;
  readonly column: number;
  /** A layer's name, the rest of its own text, or reinstatements that are read from their column. */
  readonly kind?: "name" | "own" | "reinstatements";
}

/** No deduction takes the whole premium, and few more than half. */
const DEDUCTIONS: ShareRange = { most: 0.99, usual: 0.5 };
/** As for any rate on the premium income. */
const SWING_RATES: ShareRange = { most: 0.5, usual: 0.3 };
/** A load of 1.1 is 110%. */
const LOADS: ShareRange = { most: 5, usual: 5 };

/** For each role, the words that come before its cell, and the size of its percentages. */
const TERMS = {
  brokerage: ["Brokerage", DEDUCTIONS],
  commission: ["Commission", DEDUCTIONS],
  noClaimsBonus: ["No claims bonus", DEDUCTIONS],
  swingMinimum: ["Swing minimum", SWING_RATES],
  swingMaximum: ["Swing maximum", SWING_RATES],
  swingFactor: ["Swing factor", LOADS],
  minimumPremium: ["Minimum premium", { most: 1, usual: 1 }],
  indexClause: ["Index clause", DEDUCTIONS],
  costs: ["Costs"],
  income: ["GNPI"],
  inception: ["Inception"],
} as const satisfies Partial<Record<TowerRole, readonly [string, ShareRange?]>>;

/** What these hold is an offer, is worked out from the terms, or describes the deal. */
const HARMLESS: readonly TowerRole[] = [
  "other",
  "otherOffer",
  "expiringRate",
  "offered",
  "rate",
  "incomeRate",
  "rateOnLine",
  "provisionalRate",
  "share",
];
const LAST_YEARS = anyOf(EARLIER);
const REMARKS = anyOf("remarks?, comments?, notes?, conditions?, terms, basis, bemerkung~, observa~, commentaires?");
const NAMES = anyOf(
  "layers?, name, section, class, treaty, programm?e?, type, tranche, capa, sparte, branche, ramo, lob",
);
/** AA1 is OED's code for all perils. */
const BLANK = /^(?:[-–—]?|0|n\/?a|no|nil|none|false|n|AA1)$/i;

export function wordsOfColumns(table: TowerTable, layers: readonly Layer[]): Words[] {
  const terms = (Object.keys(TERMS) as (keyof typeof TERMS)[]).flatMap((role) =>
    table.headed(role).flatMap((column) => termsIn(table, role, table.use(column))),
  );
  // Wordings that say what they are, are read as remarks.
  const isUnnamed = (column: number) =>
    !table.has("reinstatements") &&
    table.isHeaded(column, undefined) &&
    holdsWordings(table, column) &&
    !table.textsIn(column).some((text) => REINSTATEMENT.test(fold(text)));
  const reinstatements = table.columns.filter(
    (column) =>
      table.headed("reinstatements").includes(column) || table.headed("rates").includes(column) || isUnnamed(column),
  );
  const left = table.unused().filter((column) => !reinstatements.includes(column) && !table.isNumbering(column));
  return [
    ...terms,
    ...reinstatements.flatMap((column) =>
      table.rows.map((row, layer): Words => {
        const [heading, text] = [table.heading(column), table.text(row, column)];
        return {
          text: /temporis|time/i.test(heading) ? `${heading} ${text}` : text,
          shown: labelled(table, row, column),
          layer,
          column,
          kind: "reinstatements",
        };
      }),
    ),
    ...left.flatMap((column) => layers.flatMap((span, layer) => remarkAt(table, layer, span, column) ?? [])),
  ];
}

function labelled(table: TowerTable, row: number, column: number): string {
  return [table.heading(column).replace(/:$/, ""), table.text(row, column)].filter(Boolean).join(": ");
}

function termsIn(table: TowerTable, role: keyof typeof TERMS, column: number): Words[] {
  const [name, range] = TERMS[role];
  const heading = table.heading(column);
  const isNumber = (row: number) =>
    parseAmount(table.text(row, column).replace(/%$/, "")) !== undefined && /\d/.test(table.text(row, column));
  const numbers = table.rows.filter(isNumber);
  const areShares =
    role === "minimumPremium"
      ? saysPercent(heading) || numbers.some((row) => table.text(row, column).includes("%"))
      : range !== undefined;
  const shares = areShares && range ? table.shares(column, range, numbers) : [];
  return table.rows.flatMap((row, layer) => {
    const [cell, text] = [table.cell(row, column), table.text(row, column)];
    if (/^[-–—]?$|^n\/?a$|^tb[acd]$/i.test(text)) return [];
    const words = { layer, column, shown: labelled(table, row, column) };
    const day = role === "inception" && typeof cell !== "string" ? dayIn(cell) : undefined;
    if (day) return { ...words, text: `${name} ${showDate(day)}` };
    // "SIC" or "Franchise" may head the margins, and "London" a clause.
    const lead =
      role === "indexClause" && TOWER_HEADINGS.indexClause.test(fold(heading))
        ? `${name} ${heading.replace(/[%()]/g, "")}`.trim()
        : name;
    if (!isNumber(row)) return { ...words, text: `${lead} ${text}` };
    if (areShares) return { ...words, text: `${lead} ${tidy(100 * (shares[numbers.indexOf(row)] ?? 0))}%` };
    if (role !== "minimumPremium" && role !== "income") return { ...words, text: `${name} ${text}` };
    const amount = table.amount(row, column);
    const year = Number(/\b20\d\d\b/.exec(heading)?.[0] ?? 0);
    return { ...words, text: "", given: role === "income" ? { income: { amount, year } } : { minimumPremium: amount } };
  });
}

/** A figure means nothing without its heading, and a remark needs none. */
function remarkAt(table: TowerTable, layer: number, span: Layer, column: number): Words | undefined {
  const row = table.rows[layer];
  const given = table.text(row, column);
  const text = withoutLayer(given, span);
  if (BLANK.test(text)) return undefined;
  const isFirst = column === table.columns[0] && table.isHeaded(column, undefined, "cover");
  const says = (pattern: RegExp) => pattern.test(fold(table.heading(column)));
  const isPlain = table.isHeaded(column, undefined) || (table.isHeaded(column, "otherTerm") && says(REMARKS));
  if (says(LAST_YEARS)) return undefined;
  if (isFirst || (isPlain && says(NAMES) && !isFigure(given)))
    return isFigure(given) ? undefined : { text, layer, column, kind: "name" };
  if ((isPlain && says(REMARKS)) || !table.heading(column))
    return { text, layer, column: isFigure(given) ? column : table.use(column, "otherTerm") };
  const isNumber = isFigure(table.cell(row, column)) || /^[\d.,]+ ?[%‰]$/.test(text);
  if (table.isHeaded(column, ...HARMLESS) && (isNumber || isError(table.cell(row, column)))) return undefined;
  if (table.isHeaded(column, "other"))
    return { text, shown: labelled(table, row, column), layer, column, kind: "name" };
  if (table.isHeaded(column, "top") || (table.isHeaded(column, "neutral") && /^(?:1|100%)$/.test(text)))
    return undefined;
  const shown = labelled(table, row, table.use(column, "otherTerm"));
  return { text: text === given ? shown.replace(": ", " ") : text, shown, layer, column };
}
