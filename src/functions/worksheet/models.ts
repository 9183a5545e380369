// Severities and frequencies in cells.
import { InputError } from "../../core/errors";
import { poisson, type Frequency } from "../../core/frequency/frequency";
import { readFrequency, readSeverity, readSeverityInSteps } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";
import { discreteInSteps } from "../../core/severity/discrete";
import type { Severity } from "../../core/severity/severity";
import { only, type Argument } from "./arguments";
import type { Cell } from "./sent-range";
import type { CellReader, Cells } from "./cells";
import { List } from "./lists";
import { isModelAmongText, isModelText } from "./headings";
import { finish, type Work } from "../../core/work";
import { prepare } from "../../core/severity/prepare";
import { attemptWork, need } from "../../core/outcome";

/** Starts each cell of a model's text after the first. */
export const CONTINUATION = "...";

/** Model text, in one cell or continued down a column, or a range of losses for their empirical distribution. */
export function severity(help = "Model text, as from RE.PARETO, or a range of losses."): Argument<Severity> {
  return {
    help,
    read: (cells) => (cells.length === 1 ? readSeverityAt(cells, 0) : finish(severityInSteps(cells))),
    readInSteps: severityInSteps,
  };
}

/** The severity of a function that prices a layer. */
export const pricedSeverity = severity(
  "Model text, as from RE.PARETO, or a range of losses. It has no losses below its threshold, so a deductible under " +
    "the threshold misses them.",
);

export function frequency(
  help = "The yearly number of all losses that the severity describes: a Poisson mean, or the text from RE.NEGBIN, " +
    "RE.BINOMIAL or RE.FIT_FREQUENCY.",
): Argument<Frequency> {
  return { help, read: only(readFrequencyAt), fromNumber: poisson };
}

/** A list whose entries may be models. Match it with `readSeverityAt` or `readFrequencyAt`. */
export function modelList(help: string): Argument<List> {
  return { help, read: (cells) => new List(cells, isModelAmongText) };
}

export const readFrequencyAt: CellReader<Frequency> = (cells, index) => {
  const value = cells.at(index);
  if (isModelText(value)) return named(cells, index, readFrequency, value);
  const mean = cells.number(index);
  return mean < 0 ? cells.refuse(index, "is negative. A frequency must be 0 or more") : poisson(mean);
};

/** The severity whose text starts in this cell. */
export const readSeverityAt: CellReader<Severity> = (cells, index) => readModelAt(cells, index, readSeverity);

export function* readSeverityAtInSteps(cells: Cells, index: number): Work<Severity> {
  const text = readModelAt(cells, index, (whole) => whole);
  const severity = yield* attemptWork(readSeverityInSteps(text));
  return named(cells, index, () => need(severity), text);
}

function readModelAt<T>(cells: Cells, index: number, read: (text: string) => T): T {
  let text = cells.at(index);
  if (typeof text !== "string") return cells.refuse(index, "is no model text, such as RE.PARETO returns");
  for (let next = index + cells.columns; next < cells.length; next += cells.columns) {
    const more = cells.at(next);
    if (!isContinuation(more)) break;
    text += more.trimStart().slice(CONTINUATION.length);
  }
  return named(cells, index, read, text);
}

/** The one model in a range, which may have blank cells around it. */
export function readOnlyModel<T>(cells: Cells, read: (text: string) => T): T {
  return readModelAt(cells, startOfOnlyModel(cells), read);
}

function startOfOnlyModel(cells: Cells): number {
  const first = Math.max(
    cells.findIndex((value) => value !== 0),
    0,
  );
  let end = first;
  for (let i = first + 1; i < cells.length; i++) {
    if (i === end + cells.columns && isContinuation(cells.at(i))) end = i;
    else if (cells.at(i) !== 0) cells.refuse(i, "is not part of the model. Select the cells of one model's text");
  }
  return first;
}

export function isContinuation(value: Cell): value is string {
  return typeof value === "string" && value.trimStart().startsWith(CONTINUATION);
}

/** A Poisson frequency is shown as its mean. */
export function frequencyCell(model: Frequency): number | string {
  return model.family === "poisson" ? model.mean : writeModel(model);
}

function* severityInSteps(cells: Cells): Work<Severity> {
  if (cells.length === 1) return readSeverityAt(cells, 0);
  if (cells.someText((value) => isModelAmongText(value) || isContinuation(value))) {
    return yield* readSeverityAtInSteps(cells, startOfOnlyModel(cells));
  }
  yield 0;
  const list = new List(cells);
  const losses = (yield* list.lossesInSteps()).numbers;
  if (losses.length === 0) throw new InputError(`${cells.name} holds neither model text nor losses.`);
  const severity = yield* discreteInSteps(losses);
  yield* prepare(severity, 0, 0);
  const first = Math.max(list.start, list.firstRow * cells.columns);
  if (first + losses.length < cells.length) {
    let index = first;
    while (list.cells.number(index) > 0) index++;
    leftOut.set(severity, { cells, index });
  }
  return severity;
}

/** Of a severity that was read from a range, the first cell that was left out as no loss. */
const leftOut = new WeakMap<object, { cells: Cells; index: number }>();

/** With one certain loss a year, a range holds yearly totals, and a loss-free year must not be left out of it. */
export function refuseLostYears(values: Record<string, unknown>): void {
  const { mean, maximum } = (values.frequency ?? {}) as Partial<Frequency>;
  if (mean !== 1 || maximum !== 1) return;
  for (const value of Object.values(values)) {
    const lost = leftOut.get(value as object);
    lost?.cells.refuse(
      lost.index,
      "is no loss and would be left out, but with RE.BINOMIAL(1,1) each cell is a year's total. " +
        "Put the range in RE.DISCRETE, which counts a 0, or select only the filled cells",
    );
  }
}

/** Puts the argument's name before what is wrong with its text. */
function named<T>(cells: Cells, index: number, read: (text: string) => T, text: string): T {
  try {
    return read(text);
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${cells.name}${cells.position(index)}: ${error.message}`)
      : error;
  }
}
