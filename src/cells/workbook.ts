/** All that the pane knows of the spreadsheet. Excel and the sandbox each implement it. */
export interface Workbook {
  /** The user's language tag, for numbers and dates. */
  readonly locale: string;
  /**
   * The selected areas, each narrowed to the part of the sheet in use; an area outside that part is left out. With
   * `widen`, a single selected cell stands for the table around it.
   */
  readSelection(options?: ReadOptions & { readonly widen?: boolean }): Promise<Area[]>;
  /** The cells of a block, once any calculation under way has ended. */
  read(block: Block, options?: ReadOptions): Promise<Area>;
  activeCell(): Promise<Place>;
  /** Shows a block to the user. */
  select(block: Block): Promise<void>;
  sheetNames(): Promise<string[]>;
  /** Overwrites cells. The pane reads them first, and asks. */
  write(place: Place, cells: readonly (readonly NewCell[])[]): Promise<void>;
  /** Adds a sheet under a name that is not in use, and shows it. */
  addSheet(sheet: NewSheet): Promise<void>;
  /** The text last saved in this workbook, if any. */
  loadSettings(): Promise<string | undefined>;
  saveSettings(text: string): Promise<void>;
  /** Calls back with the host's theme, at once and whenever it changes. Returns the way to stop. */
  watchTheme(listener: (theme: "light" | "dark") => void): () => void;
}

/** The spreadsheet refused: a protected sheet, a cell in edit mode, a chart selected. The message is for the user. */
export class WorkbookError extends Error {
  override readonly name = "WorkbookError";

  /** The hosts and the pane are bundled apart, each with its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | null | undefined)?.name === "WorkbookError";
  }
}

export interface ReadOptions {
  /** An aborted read rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Receives the share read so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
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

/** A blank is `null`; a date is its serial number; an error is its code, such as "#N/A". */
export type CellValue = number | string | boolean | null | { readonly error: string };

export interface Area extends Place {
  readonly values: readonly (readonly CellValue[])[];
  /** In English syntax; `null` where a cell has none. */
  readonly formulas: readonly (readonly (string | null)[])[];
  /** For each column, whether its numbers are formatted as dates. */
  readonly dateColumns: readonly boolean[];
  /** The rows that are filtered out or hidden, counted from the area's first. */
  readonly hiddenRows: readonly number[];
}

/** Text is always written as text, even when it starts with "=". `null` leaves the cell blank. */
export type NewCell = number | string | boolean | null | StyledCell;

export interface StyledCell {
  readonly value?: number | string | boolean;
  /** In English syntax, with its "=". It may spill. */
  readonly formula?: string;
  readonly style?: CellStyle;
  /** An Excel number format, such as "#,##0". */
  readonly format?: string;
}

export type CellStyle = "title" | "section" | "heading" | "input" | "result" | "note";

export interface NewSheet {
  readonly name: string;
  /** From A1. Rows may differ in length. */
  readonly cells: readonly (readonly NewCell[])[];
  /** In characters, from column A. */
  readonly columnWidths?: readonly number[];
  readonly chart?: NewChart;
}

/** Clustered columns over a table of the new sheet: series names in its first row, categories in its first column. */
export interface NewChart {
  readonly title: string;
  readonly data: Omit<Block, "sheet">;
  readonly position: Omit<Block, "sheet">;
}
