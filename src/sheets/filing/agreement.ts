// Whether a programme's sheets show the figures of its rating.
import type { CellValue } from "../../cells/workbook";
import { LAYER_FIELDS } from "../../programme/fields/fields";
import { keysOf, METHODS } from "../../programme/programme";
import type { LayerFigures } from "../../programme/rating";
import { ACCEPTED, CHECK_STATE, CHECKS, DATES, FIGURES, LAYER_FIGURES, OPEN, YEAR_FIGURES } from "../pricing/labels";
import type { Pricing } from "../pricing/pricing-sheets";
import { factsOf } from "../pricing/quote";
import { placeName, type Found } from "./contents";
import type { SheetContents } from "./typed-inputs";

/** Sheets and pane run the same code on the same numbers, but for their last digit. The engine promises this much. */
const TOLERANCE = 1e-6;

/**
 * The first three are left off without a payout, a second source of losses or a clause for each layer, and the premium
 * shows if that has changed. Sheets from an earlier release lack the others.
 */
const OPTIONAL: readonly (keyof LayerFigures)[] = [
  "discount",
  "weight",
  "indexFactor",
  "selectedLow",
  "selectedHigh",
  "priorShare",
  "adequacy",
];

/** What differs, for people to read: "Premium of layer 2 (Quote!H13)". */
export function findDifferences(sheets: SheetContents, { programme, rating }: Pricing): string[] {
  const { Quote: quote, Workings: workings } = sheets;
  if (!quote || !workings) return ["a sheet that is missing"];
  const differences: string[] = [];
  const compare = (name: string, cell: Found | undefined, expected: number | string | undefined) => {
    if (!agrees(cell?.value ?? null, expected)) differences.push(cell ? `${name} (${placeName(cell)})` : name);
  };
  const compareLayers = (heading: string, expected: readonly (number | undefined)[], isOptional: boolean) => {
    const columns = [quote, workings].map((sheet) => sheet.column(heading)).filter(({ length }) => length > 0);
    if (columns.length === 0 && isOptional) return;
    for (const column of columns.length > 0 ? columns : [[]]) {
      expected.forEach((value, i) => compare(`${heading} of layer ${i + 1}`, column.at(i), value));
    }
  };

  const { layers } = rating;
  if (quote.column(LAYER_FIGURES.premium).length !== layers.length + 1) return ["the number of layers"];
  compare("Total premium", quote.column(LAYER_FIGURES.premium).at(-1), rating.premium);
  for (const figure of keysOf(LAYER_FIGURES)) {
    compareLayers(
      LAYER_FIGURES[figure],
      layers.map((layer) => layer[figure]),
      OPTIONAL.includes(figure),
    );
  }
  for (const method of keysOf(METHODS)) {
    const cells = workings.column(METHODS[method]);
    if (method === "smooth-pareto" && cells.length === 0 && layers.every((layer) => layer.method !== method)) continue;
    layers.forEach(({ expected }, i) => compare(`${METHODS[method]} of layer ${i + 1}`, cells.at(i), expected[method]));
  }
  for (const figure of keysOf(FIGURES)) {
    const cell = workings.line(FIGURES[figure]);
    if (cell) compare(FIGURES[figure], cell, rating[figure]);
  }
  // Sheets from an earlier release lack some of these.
  for (const member of keysOf(DATES)) {
    const [cell, day] = [workings.line(DATES[member]), programme[member]];
    if (cell) compare(DATES[member], cell, day && day - workings.dateShift);
  }
  for (const figure of keysOf(YEAR_FIGURES)) {
    const cells = workings.column(YEAR_FIGURES[figure]);
    if (cells.length > 0)
      rating.years?.forEach((past, i) => compare(`${YEAR_FIGURES[figure]} of ${past.year}`, cells.at(i), past[figure]));
  }
  programme.layers.forEach(({ share = 1 }, i) => {
    compare(`Share of layer ${i + 1}`, quote.column(LAYER_FIELDS.share.label).at(i), share);
  });
  const { title, ...facts } = factsOf(programme);
  if (!quote.line(title)) differences.push("the name");
  for (const [label, value] of Object.entries(facts)) compare(label, quote.line(label), value);

  const states = quote.column(CHECK_STATE);
  for (const code of keysOf(CHECKS)) {
    const cell = states.find(({ label }) => label === CHECKS[code]);
    const isOpen = rating.warnings.some((warning) => warning.code === code);
    if (isOpen !== (cell?.value === OPEN || cell?.value === ACCEPTED)) differences.push(`the check “${CHECKS[code]}”`);
  }
  return differences;
}

function agrees(cell: CellValue, expected: number | string | undefined): boolean {
  if (expected === undefined) return typeof cell !== "number";
  if (typeof expected === "string" || typeof cell !== "number") return cell === expected;
  return Math.abs(cell - expected) <= TOLERANCE * Math.abs(expected);
}
