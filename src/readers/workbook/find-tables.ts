// The tables of a sheet, with what their titles and footnotes state.
import { blockAddress } from "../../cells/address";
import { agreedOn } from "../../cells/agreement";
import type { Block } from "../../cells/workbook";
import { parseAmount, roughNumber } from "../table/amounts";
import { lineOf } from "../table/frame";
import { gridOfCells, type ListCell, type SheetOptions } from "../table/list-cells";
import { datesIn, Sentence, serialIn } from "../table/sentence";
import { takeAsAt, takeBasis, takeThreshold, type Basis } from "../table/statements";
import { currencyIn, unitIn } from "../table/words";
import type { TableKind } from "./kinds";
import { splitSheet } from "./split";

export interface SheetCells extends SheetOptions {
  readonly name: string;
  readonly cells: readonly (readonly ListCell[])[];
}

/** What is said of a table in words. A slip's own reading has its period and its income. */
export interface Stated {
  /** For a list of losses: the amount above which it holds them all, in full units. */
  readonly threshold?: number;
  /** An Excel serial. */
  readonly asAt?: number;
  readonly basis?: Basis;
  readonly currency?: string;
  readonly unit?: number;
}

export interface FoundTable {
  /** Missing for text, and for a table that no reader knows. */
  readonly kind?: TableKind;
  /** With its titles and footnotes. */
  readonly block: Block;
  /** Such as "Losses!A1:O129". */
  readonly address: string;
  /** Its sheet's name, and its own title if the sheet has several tables. */
  readonly name: string;
  readonly titles: readonly string[];
  readonly footnotes: readonly string[];
  readonly stated: Stated;
  /** For its reader: the unit in a title that stands above another table of the sheet. */
  readonly choices: { readonly titleUnit?: number };
}

export function findTables({ name: sheet, cells, ...options }: SheetCells): FoundTable[] {
  const grid = gridOfCells(cells, options);
  const parts = splitSheet(grid.rows);
  const linesOf = (top: number, bottom: number, left = 0, right = grid.width) =>
    grid.rows.slice(top, bottom).flatMap((row) => lineOf(row.slice(left, right)));
  // What stands above the first table, apart from it, is said of the whole sheet.
  const above = grid.rows.slice(0, parts.at(0)?.body.top ?? 0);
  const lastBlank = above.findLastIndex((row) => row.every((cell) => cell === null));
  const ofSheet = statedIn(linesOf(0, lastBlank > 0 ? lastBlank : above.length));
  return parts.map(({ top, bottom, left, right, kind, body }) => {
    const titles = linesOf(top, body.top, left, right);
    const footnotes = linesOf(body.bottom, bottom, left, right);
    const own = statedIn([...titles, ...footnotes]);
    const [row, column] = grid.place(top, left);
    const label = titles.at(-1)?.slice(0, LONGEST_NAME) ?? grid.address(body.top, left);
    const block = { sheet, row, column, rows: bottom - top, columns: right - left };
    return {
      kind,
      block,
      address: `${sheet}!${blockAddress(block)}`,
      name: parts.length > 1 ? `${sheet}: ${label}` : sheet,
      titles,
      footnotes,
      stated: { ...ofSheet, ...own },
      choices: ofSheet.unit && !own.unit ? { titleUnit: ofSheet.unit } : {},
    };
  });
}

const LONGEST_NAME = 40;
/** No list in thousands or millions starts as high as this. */
const LEAST_IN_FULL = 1e5;

/** Each is missing unless the captions agree on it. */
export function statedIn(captions: readonly string[]): Stated {
  const agreed = <T>(read: (caption: string) => T | undefined) => agreedOn(new Set(captions.map(read)));
  const dates = captions.flatMap(datesIn);
  const unit = agreed(unitIn);
  const stated: Stated = {
    threshold: agreed((caption) => {
      const text = takeThreshold(new Sentence(caption));
      const amount = roughNumber(text);
      if (!text || !amount) return undefined;
      // In a list in thousands, "above 500" may be either. So it is not read.
      return !unit || parseAmount(text)?.hasUnit || amount >= LEAST_IN_FULL ? amount : undefined;
    }),
    asAt: agreed((caption) => {
      const date = takeAsAt(new Sentence(caption));
      return date ? serialIn(date, dates) : undefined;
    }),
    basis: agreed((caption) => takeBasis(new Sentence(caption))),
    currency: agreed(currencyIn),
    unit,
  };
  return Object.fromEntries(Object.entries(stated).filter(([, value]) => value !== undefined));
}
