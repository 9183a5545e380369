/** All that the pane knows of the spreadsheet. Excel and the sandbox each implement it. */
export interface Workbook {
  /** The user's language tag, for numbers and dates. */
  readonly locale: string;
  /** The add-in's, such as "0.2.0". */
  readonly version: string;
  /** Whether serial numbers count days from 1904, as in files that began on an old Mac. */
  countsFrom1904(): Promise<boolean>;
  /**
   * The selected areas, each narrowed to the part of the sheet in use; an area outside that part is left out. With
   * `widen`, a single selected cell stands for the table around it.
   */
  readSelection(options?: ReadOptions & { readonly widen?: boolean }): Promise<Area[]>;
  /** The cells of a block, once any calculation under way has ended. */
  read(block: Block, options?: ReadOptions): Promise<Area>;
  /** From A1 to the last cell in use, once any calculation under way has ended. */
  readSheet(sheet: string, options?: ReadOptions): Promise<Area>;
  activeCell(): Promise<Place>;
  /** Shows a block to the user. */
  select(block: Block): Promise<void>;
  /** In the order of their tabs. */
  sheets(): Promise<SheetTab[]>;
  sheetNames(): Promise<string[]>;
  /** Overwrites cells. The pane reads them first, and asks. */
  write(place: Place, cells: readonly (readonly NewCell[])[]): Promise<void>;
  /** Adds a sheet under a name that is not in use, shows it and gives its id. */
  addSheet(sheet: NewSheet): Promise<string>;
  /** Adds all the sheets or none, shows the first and gives their ids. Their formulas may refer to each other. */
  addSheets(sheets: readonly NewSheet[]): Promise<string[]>;
  /**
   * Empties the sheets that have these names, fills them anew and shows the first. They keep their ids, and formulas
   * elsewhere keep pointing at the same addresses. The pane reads them first, and asks.
   */
  replaceSheets(sheets: readonly NewSheet[]): Promise<void>;
  /** Copies all the sheets or none, with their looks and charts but no formulas. Shows the first and gives their ids. */
  copyAsValues(copies: readonly SheetCopy[]): Promise<string[]>;
  /**
   * Calls back soon after cells change or recalculate, or a sheet is deleted or renamed; an older Excel tells of no
   * renaming. Returns the way to stop.
   */
  watchSheets(listener: () => void): () => void;
  /** The text last saved in this workbook by anyone, if any. */
  loadSettings(): Promise<string | undefined>;
  saveSettings(text: string): Promise<void>;
  /** Calls back with the host's theme, at once and whenever it changes. Returns the way to stop. */
  watchTheme(listener: (theme: "light" | "dark") => void): () => void;
}

/** The spreadsheet refused: a protected sheet, a cell in edit mode, a chart selected. The message is for the user. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";
  /** Whether the same call will do once the user has left a cell, or come back to this workbook. */
  readonly isPassing: boolean;

  constructor(
    message: string,
    { isPassing = false, ...options }: ErrorOptions & { readonly isPassing?: boolean } = {},
  ) {
    super(message, options);
    this.isPassing = isPassing;
  }

  /** The hosts and the pane are bundled apart, each with its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | null | undefined)?.name === "WorkbookError";
  }
}

/** An `AbortSignal`. The package's types reach this file, and a script's types may know no such global. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } } ? Instance : never;

export interface ReadOptions {
  /** An aborted read rejects with the signal's reason. */
  readonly signal?: Signal;
  /** Receives the share read so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

export interface SheetTab {
  /** Stays when the sheet is renamed or moved. For a sheet that the add-in added, it is saved with the file. */
  readonly id: string;
  readonly name: string;
}

export interface SheetCopy {
  readonly sheet: string;
  /** The copy's, which is not in use. */
  readonly name: string;
}

/** Rows and columns count from 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export interface Block extends Place {
  readonly rows: number;
  readonly columns: number;
}

/** A blank is `null`; a date is its serial number; an error is its English code, such as "#N/A". */
export type CellValue = number | string | boolean | null | { readonly error: string };

export interface Area extends Place {
  readonly values: readonly (readonly CellValue[])[];
  /** In English syntax; `null` where a cell has none. */
  readonly formulas: readonly (readonly (string | null)[])[];
  /** For each column, whether its numbers are formatted as dates. */
  readonly dateColumns: readonly boolean[];
  /** The rows that are filtered out or hidden, counted from the area's first. */
  readonly hiddenRows: readonly number[];
  /** Set in a workbook that counts days from 1904. The values are as the cells hold them. */
  readonly countsFrom1904?: boolean;
}

/** What a serial number of a 1904 workbook lacks: the functions and the library count days from 1900. */
export const DAYS_1900_TO_1904 = 1462;

/** Text is always written as text, even when it starts with "=". `null` leaves the cell blank. */
export type NewCell = number | string | boolean | null | StyledCell;

export interface StyledCell {
  readonly value?: number | string | boolean;
  /** In English syntax, with its "=". It may spill. */
  readonly formula?: string;
  readonly style?: CellStyle;
  /** An Excel number format, such as "#,##0". */
  readonly format?: string;
  readonly align?: "left" | "center" | "right";
  readonly wrap?: boolean;
  /** Highlights the cell whenever it holds none of these, so also when it holds an error. A blank is "". */
  readonly litUnless?: readonly (number | string)[];
  /** The words of a drop-down list, none of which has a comma. The sandbox has no such lists. */
  readonly choices?: readonly string[];
}

export type CellStyle = "title" | "section" | "heading" | "input" | "result" | "note";

export interface NewSheet {
  readonly name: string;
  /** From A1. Rows may differ in length. */
  readonly cells: readonly (readonly NewCell[])[];
  /** In characters, from column A. */
  readonly columnWidths?: readonly number[];
  readonly chart?: NewChart;
  /** Excel Tables, each with a row of headings. The sandbox has none, and leaves the cells plain. */
  readonly tables?: readonly Omit<Block, "sheet">[];
  /** How many rows and columns stay in view. */
  readonly frozen?: { readonly rows: number; readonly columns: number };
  /** Shown unless this is false. */
  readonly gridlines?: boolean;
  /** Prints the sheet one page wide, with its first `titleRows` on every page. */
  readonly page?: { readonly landscape: boolean; readonly titleRows?: number };
}

/** Clustered columns over a table of the new sheet: series names in its first row, categories in its first column. */
export interface NewChart {
  /** In place of columns: lines over the numbers in the first column, with both axes logarithmic. */
  readonly kind?: "curves";
  readonly title: string;
  readonly data: Omit<Block, "sheet">;
  readonly position: Omit<Block, "sheet">;
}
