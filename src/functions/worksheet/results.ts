import { InputError, NoAnswerError } from "../../core/errors";
import type { Result, Value } from "./define";
import { ErrorInCell } from "./cells";

export type Output = (Value | CustomFunctions.Error)[][];

/** The cell error for anything thrown. Only #VALUE! and #N/A can carry a message. */
export function toCellError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof ErrorInCell) return passedOn(error);
  if (error instanceof NoAnswerError) return new CustomFunctions.Error(notAvailable, error.message);
  if (error instanceof InputError) return new CustomFunctions.Error(invalidValue, error.message);
  return new CustomFunctions.Error(invalidValue, `Internal error, please report it: ${String(error)}`);
}

/** A function may return these, without a message. #NAME?, #REF! and the newer errors it can only receive. */
const PLAIN_ERRORS: readonly string[] = ["#DIV/0!", "#NUM!", "#NULL!"];

function passedOn({ code, message }: ErrorInCell): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (PLAIN_ERRORS.includes(code)) return new CustomFunctions.Error(code as CustomFunctions.ErrorCode);
  return new CustomFunctions.Error(code === "#N/A" ? notAvailable : invalidValue, message);
}

/** Excel would show NaN or Infinity as 0, so they never leave a function. */
export function toOutput(result: Result): Output {
  if (typeof result !== "object") return [[checkValue(result)]];
  for (const row of result as (Value | Error | CustomFunctions.Error)[][]) {
    for (let i = 0; i < row.length; i++) {
      // Not by subscript, for the reason given in sent-range.ts.
      const cell = row.at(i) as (typeof row)[number];
      if (typeof cell === "object") row[i] = toCellError(cell);
      else checkValue(cell);
    }
  }
  return result as Output;
}

function checkValue(value: Value): Value {
  if (typeof value !== "number") return value;
  if (Number.isFinite(value)) return value + 0;
  throw new NoAnswerError("The result is beyond the range of numbers. Check the arguments for extreme values.");
}
