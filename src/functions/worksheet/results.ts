import { InputError, NoAnswerError } from "../../core/errors";
import type { Result, Value } from "./define";

export type Output = (Value | CustomFunctions.Error)[][];

/** The cell error for anything thrown. Only #VALUE! and #N/A can carry a message. */
export function toCellError(error: unknown): CustomFunctions.Error {
  const { invalidValue, notAvailable } = CustomFunctions.ErrorCode;
  if (error instanceof NoAnswerError) return new CustomFunctions.Error(notAvailable, error.message);
  if (error instanceof InputError) return new CustomFunctions.Error(invalidValue, error.message);
  return new CustomFunctions.Error(invalidValue, `Internal error, please report it: ${String(error)}`);
}

/** Excel would show NaN or Infinity as 0, so they never leave a function. */
export function toOutput(result: Result): Output {
  if (typeof result !== "object") return [[checkValue(result)]];
  for (const row of result) row.forEach(checkValue);
  return result as Output;
}

function checkValue(value: Value): Value {
  if (typeof value !== "number") return value;
  if (Number.isFinite(value)) return value + 0;
  throw new NoAnswerError("The result is beyond the range of numbers. Check the arguments for extreme values.");
}
