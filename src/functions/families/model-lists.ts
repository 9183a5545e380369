// Lists whose entries are models, of which each may continue in the cells below it.
import { InputError } from "../../core/errors";
import { indicesWhere } from "../../core/numerics/arrays";
import type { Severity } from "../../core/severity/severity";
import type { Work } from "../../core/work";
import { isContinuation, readSeverityAtInSteps } from "../worksheet/models";
import type { CellReader } from "../worksheet/cells";
import { Entries } from "../worksheet/entries";
import type { List } from "../worksheet/lists";
import { isDash } from "../worksheet/headings";

/** The cells in which an entry starts: neither blank nor the rest of the text above. */
export function startsOf(list: List): number[] {
  const { cells, start } = list;
  const isStart = (index: number) => {
    const value = cells.at(index);
    if (!isContinuation(value)) return index >= start && value !== 0 && !isDash(value);
    if (index - cells.columns >= start && typeof cells.at(index - cells.columns) === "string") return false;
    return cells.refuse(index, "continues a model whose start is missing. Select all the cells of its text");
  };
  return [...indicesWhere(0, cells.length, isStart)];
}

/**
 * The severities of a list, each with its entry in another list. They are matched by position; where texts run over
 * several cells, the other list may instead have just one entry for each severity.
 */
export function* severitiesWith<T>(severities: List, other: List, read: CellReader<T>): Work<[Severity[], T[]]> {
  const { cells } = severities;
  const starts = startsOf(severities);
  if (starts.length === 0) throw new InputError(`${cells.name} holds no model text, such as RE.PARETO returns.`);
  const models: Severity[] = [];
  for (const index of starts) {
    models.push(yield* readSeverityAtInSteps(cells, index));
    yield 0;
  }
  if (cells.someText(isContinuation) && other.cells.length - other.start === starts.length) {
    return [models, starts.map((_, i) => read(other.cells, other.start + i))];
  }
  const entries = new Entries(severities, starts);
  const matched = entries.each(entries.beside(other, read));
  const shift = other.cells.length - cells.length;
  const beside = new Set(starts.map((index) => index + shift));
  for (let index = other.start; index < other.cells.length; index++) {
    if (beside.has(index) || isDash(other.cells.at(index)) || other.cells.number(index) === 0) continue;
    other.cells.refuse(index, `has no model beside it in ${cells.name}. Give one, or clear it`);
  }
  return [models, matched];
}
