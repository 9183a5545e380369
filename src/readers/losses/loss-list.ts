// What the Losses tab hands to the rest of the pane.
import type { Area, Block } from "../../cells/workbook";
import type { Choices } from "./choices";
import type { LossReading, NilClaim, Particulars, Valuations } from "./reading";

/** A list with at least one loss, and no open question but those among its `warnings`. */
export interface LossList extends Particulars {
  /** Positive amounts, in the order of the sheet. */
  readonly losses: readonly number[];
  /** The year of each loss, if the list has years or dates; `null` where a row has none. */
  readonly years?: readonly (number | null)[];
  /** The date of each loss as an Excel serial, if the list has dates; `null` where a row has none. */
  readonly dates?: readonly (number | null)[];
  /** The number or name of each loss's claim, if the list has them; `null` where a row has none. */
  readonly claims?: readonly (string | null)[];
  /** If the list values its claims in several years, the history of each loss. */
  readonly valuations?: Valuations;
  /** With `valuations`: the claims that had an amount once and stand at nil, which are not among the losses. */
  readonly nilClaims?: readonly NilClaim[];
  readonly currency?: string;
  /** The unit that the amounts are still in, such as 1000. */
  readonly unit?: number;
  /** For a list saved with pane settings 1: the checks that it fails, and how it is read otherwise than it was. */
  readonly warnings?: readonly string[];
  /** The heading of the amounts, such as "Incurred". */
  readonly heading?: string;
  /** Where the amounts stand, for people to read: "Claims!E5:E2391". */
  readonly origin: string;
  readonly live: LiveCells | NotLive;
  readonly source: LossSource;
  /** For the Losses tab: the cells, and what was made of them. */
  readonly examined?: Examined;
}

/** A formula over these cells sees exactly the list's losses: the other cells among them are blank or no losses. */
export interface LiveCells {
  readonly losses: Block;
  /** Beside `losses`, cell for cell. Present only if each loss has its year or date there as a number. */
  readonly years?: Block;
  readonly dates?: Block;
}

/** A formula over the sheet would see other data than the pane does, so the cleaned list has to be written. */
export interface NotLive {
  readonly losses?: undefined;
  /** Completes "…because": "the list has total rows". */
  readonly because: string;
}

/** Small and plain JSON, for the saved settings. `loadLossList` in load.ts reads the list again from it. */
export interface LossSource {
  readonly blocks: readonly Block[];
  readonly choices: Choices;
  /** The heading of the amounts. If it changes, columns have moved. */
  readonly heading?: string;
  /** Present if rows added under the last block belong to the list: so many blank rows in a row end it. */
  readonly endsAfter?: number;
  /** Absent in pane settings 1, whose lists were saved without passing the reader's checks. */
  readonly isChecked?: boolean;
}

/** Put under the choices of a source from pane settings 1 or 2, these keep its list as that release read it. */
export const AS_FIRST_RELEASED: Choices = {
  rivals: "proposed",
  statedYearColumn: null,
  policyDateColumn: null,
  limitColumn: null,
  costColumns: [],
};

/** The choices with which the pane starts a list: every rival is confirmed, and a unit is multiplied out as in any table. */
export const FOR_A_NEW_LIST: Choices = { rivals: "ask", applyUnit: true };

export interface Examined {
  readonly areas: readonly Area[];
  readonly source: LossSource;
  readonly reading: LossReading;
  /** Absent while the reading has a question or no losses. */
  readonly list?: Omit<LossList, "examined">;
}

/** Whether a value from saved settings is a source. */
export function isLossSource(value: unknown): value is LossSource {
  const { blocks, choices, endsAfter = 0 } = Object(value) as Record<string, unknown>;
  const isCount = (count: unknown) => Number.isInteger(count) && Number(count) >= 0;
  const isBlock = (block: unknown) => {
    const { sheet, row, column, rows, columns } = Object(block) as Record<string, unknown>;
    return (
      typeof sheet === "string" && [row, column, rows, columns].every(isCount) && Number(rows) * Number(columns) > 0
    );
  };
  const {
    lossColumns = [],
    costColumns = [],
    ignored = [],
    measures = [],
    verdicts = [],
  } = Object(choices) as Record<string, unknown>;
  const areChoices =
    typeof choices === "object" &&
    choices !== null &&
    Array.isArray(lossColumns) &&
    Array.isArray(costColumns) &&
    Array.isArray(ignored) &&
    Array.isArray(measures) &&
    Array.isArray(verdicts) &&
    verdicts.every(Boolean);
  return Array.isArray(blocks) && blocks.length > 0 && blocks.every(isBlock) && areChoices && isCount(endsAfter);
}
