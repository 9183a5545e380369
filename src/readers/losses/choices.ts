import type { DecimalMark } from "../../cells/typed-numbers";
import type { DayOrder } from "../../cells/dates";
import type { CommonChoices } from "../table/roles";

/** What the user has settled about a list. Each is the answer to a question of the reader, or overrules a proposal. */
export interface Choices extends CommonChoices {
  /** The columns that hold the losses, by their letters. */
  readonly lossColumns?: readonly string[];
  /** How several loss columns give losses. Default: "sum". */
  readonly combine?: Combine;
  /** The column of dates or years; `null` for none. */
  readonly dateColumn?: string | null;
  /** The column of treaty, underwriting or policy years beside it, which then gives the `years`; `null` for none. */
  readonly statedYearColumn?: string | null;
  /** The column of the days on which the policies started; `null` for none. */
  readonly policyDateColumn?: string | null;
  /** The column of policy limits; `null` for none. */
  readonly limitColumn?: string | null;
  /** The columns that add up to a claim's costs (ALAE), where its loss is without them; `[]` for none. */
  readonly costColumns?: readonly string[];
  /** The columns of claim numbers, of occurrence numbers, of currencies, and of the day on which each row was valued. */
  readonly claimColumn?: string;
  readonly occurrenceColumn?: string;
  readonly currencyColumn?: string;
  readonly valuationColumn?: string;
  /**
   * Where amounts or years rival the proposed ones: always "ask", or take them as "proposed". By default the reader
   * asks only if the cells speak against its proposal, and else makes a note.
   */
  readonly rivals?: "ask" | "proposed";
  /** Settles text such as 1.500. */
  readonly decimalMark?: DecimalMark;
  /** Settles text such as 01/02/2024. */
  readonly dayOrder?: DayOrder;
  /** Keeps only the losses in this currency; "any" takes all amounts as they stand. */
  readonly currency?: string;
  /** For a list that books all or some losses as negative. Default: "keep". */
  readonly signs?: "keep" | "reverse" | "ignore";
  /** Where a claim has a row for each measure, the labels of those that add up to its loss; none to keep the rows apart. */
  readonly measures?: readonly string[];
  /** Whether rows of one claim with different valuation dates are its valuations. Default: yes, unless `repeats` is given. */
  readonly valuationRows?: boolean;
  /**
   * Rows of one claim: keep them all, count identical rows once, add up the positive ones, add up all ("net"), or take
   * the latest or the largest.
   */
  readonly repeats?: "keep" | "once" | "add" | "net" | "latest" | "largest";
  /** Whether the claims of one occurrence are one loss. */
  readonly occurrences?: "keep" | "add";
  /** What a nil after an amount means among a claim's valuations: that the amount stands, or that it came to nothing. */
  readonly zeros?: "settled" | "nil";
  /** Whether to split the rows whose fields share one cell. */
  readonly splitRows?: boolean;
  /** Whether to go on without the rows that hold figures and no readable loss. */
  readonly skipUnread?: boolean;
  /** Whether further tables of amounts among the cells are losses too. */
  readonly otherTables?: boolean;
  /** Whether filtered and hidden rows count. Default: no. */
  readonly includeHidden?: boolean;
  /** Whether to multiply the amounts by the unit that the list states ("in thousands"). Default: no. */
  readonly applyUnit?: boolean;
  /** Whether a title's unit holds, though the amounts look written in full. */
  readonly isUnitSure?: boolean;
  readonly verdicts?: readonly Verdict[];
}

export type Layout = "columns" | "rows";

/**
 * A loss is the sum of a row's cells, or each cell is a loss, or the last filled cell of a row is its loss, or the sum
 * of paid and outstanding at its last valuation is.
 */
export type Combine = "sum" | "each" | "last" | "last sum";

/** Whether one amount is a loss. It lapses when the cell no longer holds that amount. */
export interface Verdict {
  readonly address: string;
  readonly amount: number;
  readonly isLoss: boolean;
}
