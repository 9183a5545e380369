// Severities and frequencies in cells.
import { InputError } from "../../core/errors";
import { poisson, type Frequency } from "../../core/frequency/frequency";
import type { Described } from "../../core/description";
import { readFrequency, readSeverity, readSeverityInSteps } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";
import { discreteInSteps } from "../../core/severity/discrete";
import type { Severity } from "../../core/severity/severity";
import { only, type Argument } from "./arguments";
import type { Cell, Cells } from "./cells";
import { List, type CellReader } from "./lists";
import { isModelAmongText, isModelText } from "./headings";
import { finish, type Work } from "../../core/work";
import { prepare } from "../../core/severity/prepare";
import { attemptWork, need } from "../../core/outcome";

const CONTINUATION = "...";
/** A cell holds 32,767 characters. */
export const CHARACTERS_PER_CELL = 32_000;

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
  const value = cells.values[index];
  if (isModelText(value)) return named(cells, index, readFrequency, value);
  const mean = cells.number(index);
  return mean < 0 ? cells.refuse(index, "is negative. A frequency must be 0 or more") : poisson(mean);
};

/** The severity whose text starts in this cell. */
export const readSeverityAt: CellReader<Severity> = (cells, index) => readModelAt(cells, index, readSeverity);

export function readModelAt<T>(cells: Cells, index: number, read: (text: string) => T): T {
  let text = cells.values[index];
  if (typeof text !== "string") return cells.refuse(index, "is no model text, such as RE.PARETO returns");
  for (let next = index + cells.columns; next < cells.length; next += cells.columns) {
    const more = cells.values[next];
    if (!isContinuation(more)) break;
    text += more.trimStart().slice(CONTINUATION.length);
  }
  return named(cells, index, read, text);
}

/** The one model in a range, which may have blank cells around it. */
export function readOnlyModel<T>(cells: Cells, read: (text: string) => T): T {
  const first = Math.max(
    cells.values.findIndex((value) => value !== 0),
    0,
  );
  let end = first;
  for (let i = first + 1; i < cells.length; i++) {
    if (i === end + cells.columns && isContinuation(cells.values[i])) end = i;
    else if (cells.values[i] !== 0) cells.refuse(i, "is not part of the model. Select the cells of one model's text");
  }
  return readModelAt(cells, first, read);
}

export function isContinuation(value: Cell): value is string {
  return typeof value === "string" && value.trimStart().startsWith(CONTINUATION);
}

/** A model's text as a column of as many cells as it needs. */
export function modelCells(model: Described): string[][] {
  const text = writeModel(model);
  const cells: string[][] = [];
  for (let start = 0; start < text.length;) {
    const room = start + CHARACTERS_PER_CELL;
    const end = room >= text.length ? text.length : text.lastIndexOf(",", room) + 1;
    cells.push([(start === 0 ? "" : CONTINUATION) + text.slice(start, end)]);
    start = end;
  }
  return cells;
}

/** A Poisson frequency is shown as its mean. */
export function frequencyCell(model: Frequency): number | string {
  return model.family === "poisson" ? model.mean : writeModel(model);
}

/** Frequency and severity, side by side. */
export function collectiveCells(model: { frequency: Frequency; severity: Severity }): (number | string)[][] {
  return modelCells(model.severity).map(([text], row) => [row === 0 ? frequencyCell(model.frequency) : "", text]);
}

function* severityInSteps(cells: Cells): Work<Severity> {
  if (cells.length === 1) return readSeverityAt(cells, 0);
  if (cells.values.some((value) => isModelAmongText(value) || isContinuation(value))) {
    const text = readOnlyModel(cells, (whole) => whole);
    const severity = yield* attemptWork(readSeverityInSteps(text));
    return named(
      cells,
      cells.values.findIndex((value) => value !== 0),
      () => need(severity),
      text,
    );
  }
  yield 0;
  const losses = new List(cells).losses().numbers;
  if (losses.length === 0) throw new InputError(`${cells.name} holds neither model text nor losses.`);
  const severity = yield* discreteInSteps(losses);
  yield* prepare(severity, 0, 0);
  return severity;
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
