// What the reader makes of some cells.
import type * as Generic from "../table/remarks";
import type { ShownColumn } from "../table/roles";
import type { Choices, Combine, Layout } from "./choices";

/** What a list may say of each loss besides its amount and time. Each is row for row, with `null` where it has none. */
export interface Particulars {
  /** The policy limits, in the unit of the losses. */
  readonly limits?: readonly (number | null)[];
  /** The costs (ALAE) that come on top of the losses, in their unit. */
  readonly costs?: readonly (number | null)[];
  /** The Excel serials of the days on which the policies started. */
  readonly policyDates?: readonly (number | null)[];
  /** The treaty, underwriting or policy years, where they stand beside the column that dates the losses. */
  readonly statedYears?: readonly (number | null)[];
}

export interface LossReading extends Particulars {
  /** Positive amounts in the order of the cells. Empty while there is a question. */
  readonly losses: number[];
  /** The cell of each loss. For a sum of columns, the first of its cells. */
  readonly addresses: string[];
  /** If the list has years or dates, the year of each loss; `null` where it has none. */
  readonly years?: (number | null)[];
  /** If the list has dates, the Excel serial of each loss; `null` where it has none. */
  readonly dates?: (number | null)[];
  /** If the list numbers or names its claims, that of each loss; `null` where it has none. */
  readonly claims?: (string | null)[];
  /** If the list values its claims in several years, the history of each loss. */
  readonly valuations?: Valuations;
  /** With `valuations`: the claims that had an amount once and stand at nil, which are not among the losses. */
  readonly nilClaims?: NilClaim[];
  /** The currency of the losses, if the list names one. */
  readonly currency?: string;
  readonly layout: Layout;
  /** The columns of the list that hold anything. */
  readonly columns: readonly ListColumn[];
  /** The columns that were used, proposed or chosen. */
  readonly lossColumns: readonly string[];
  readonly combine: Combine;
  readonly dateColumn?: string;
  readonly statedYearColumn?: string;
  readonly policyDateColumn?: string;
  readonly limitColumn?: string;
  readonly costColumns: readonly string[];
  /** The unit that the list states, such as 1000. The losses are not multiplied by it, unless with `applyUnit`. */
  readonly unit?: number;
  readonly leftOut: readonly LeftOut[];
  /** What was decided or noticed, and should be checked. */
  readonly notes: readonly Remark[];
  /** What must be answered before there are losses. */
  readonly questions: readonly Remark[];
}

export interface Valuations {
  /** Ascending. */
  readonly years: number[];
  /** The Excel serial of each year's valuation, if the list gives the day of every one. */
  readonly dates?: number[];
  /** A row for each loss, with its amount in each of the years; `null` where it has none. */
  readonly amounts: (number | null)[][];
}

export interface NilClaim {
  readonly claim: string | null;
  /** The year of the loss. */
  readonly year: number | null;
  /** Excel serials, if the list has them. */
  readonly date?: number;
  readonly policyDate?: number;
  readonly limit?: number;
  /** Its amount in each of the valuation years, as a row of `Valuations.amounts`. */
  readonly amounts: (number | null)[];
}

export interface ListColumn extends ShownColumn {
  readonly holds: "numbers" | "dates" | "years" | "text";
}

export interface LeftOut {
  readonly address: string;
  readonly reason: Reason;
  readonly content: string | number;
  /** Present where the reader judged an amount to be no loss, which a verdict can overrule. */
  readonly amount?: number;
}

export type Reason =
  | "error"
  | "not a number"
  | "no amount"
  | "total"
  | "statistic"
  | "other figure"
  | "negative"
  | "nil"
  | "hidden"
  | "duplicate"
  | "added to its claim"
  | "other measure"
  | "earlier valuation"
  | "other currency"
  | "other table"
  | "by choice"
  | "heading or note";

/** Whether a loss may be missing for it. */
export const isMissing = (reason: Reason): boolean => ["error", "not a number", "no amount"].includes(reason);

export type Remark = Generic.Remark<Choices>;
export type Answer = Generic.Answer<Choices>;
