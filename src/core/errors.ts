/** An argument is bad, contradicts another or is past a stated limit. A cell shows #VALUE!. */
export class InputError extends Error {
  override readonly name = "InputError";
}

/** A moment, fit or equation has no answer. A cell shows #N/A. */
export class NoAnswerError extends Error {
  override readonly name = "NoAnswerError";
}

/** A number as a message shows it: 1,500,000 or 0.25. */
export function show(value: number): string {
  if (value === Infinity) return "unlimited";
  const size = Math.abs(value);
  if (size >= 1000 && size < 1e18) return value.toLocaleString("en-US", { maximumFractionDigits: 2 });
  return String(Number(value.toPrecision(10)));
}

/** A user's text as a message shows it, cut so that the advice after it stays in view. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;
}
