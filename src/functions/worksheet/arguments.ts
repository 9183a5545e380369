// The kinds of argument. Each turns cells into a value; whether the value is in range is for the core to say.
import { UNLIMITED_WORDS } from "../../core/model-text/parse";
import { readNumber, type CellReader, type Cells } from "./cells";
import { List } from "./lists";
import { finish, type Work } from "../../core/work";

export interface Argument<T> {
  /** One line, which Excel shows as the user types. */
  readonly help: string;
  /** Whether the function runs once for each cell, or for each row, of a range. */
  readonly broadcast?: "cells" | "rows";
  /** Present for an optional argument: its value when omitted. */
  readonly omitted?: { readonly value: T };
  read(cells: Cells): T;
  /** `read` for a range, where that can take long. */
  readonly readInSteps?: (cells: Cells) => Work<T>;
  /** What `read` gives for one number above 0. Most arguments are just that, and this spares them the rest. */
  readonly fromNumber?: (value: number) => T;
}

/** An argument whose range can take long to read. */
export function inSteps<T>(help: string, readInSteps: (cells: Cells) => Work<T>): Argument<T> {
  return { help, read: (cells) => finish(readInSteps(cells)), readInSteps };
}

const asItIs = (value: number) => value;

export function number(help: string): Argument<number> {
  return { help, read: only(readNumber), fromNumber: asItIs };
}

/** A number, or `Infinity` for the text "unlimited". */
export function limit(help: string): Argument<number> {
  return { help, read: only(readLimit), fromNumber: asItIs };
}

/** One of some option words, whatever its case and the spaces around it. The help gains the list. */
export function option<const Word extends string>(help: string, words: readonly Word[]): Argument<Word> {
  return {
    help: `${help} One of: ${words.join(", ")}.`,
    read(cells) {
      const value = cells.single();
      const typed = typeof value === "string" ? value.trim().toLowerCase() : undefined;
      return words.find((word) => word === typed) ?? cells.refuse(0, `is not one of: ${words.join(", ")}`);
    },
  };
}

/** A list of losses. The function takes `.losses()` of it. */
export function lossList(help: string): Argument<List> {
  return {
    ...list(`${help} A heading, blanks, zeros, dashes and negative amounts are no losses. Leave out a total.`),
    *readInSteps(cells) {
      const losses = new List(cells);
      yield* losses.lossesInSteps();
      return losses;
    },
  };
}

/** A list in which every number counts. The function takes `.all()` of it. */
export function fullList(help: string): Argument<List> {
  return list(`${help} Trailing blanks count as 0.`);
}

/** A list of bands or years (`.nonZero()`), or one that is matched to another by position. */
export function list(help: string): Argument<List> {
  return { help, read: (cells) => new List(cells) };
}

/** Covers or limits, of which the first may be "unlimited" without passing for a heading. */
export function limitList(help: string): Argument<List> {
  return { help, read: (cells) => new List(cells, isUnlimited) };
}

/** The rates of reinstatements: one for all, or one for each. */
export function rateList(help: string): Argument<number[]> {
  return {
    help: `${help} 0 or "free" costs nothing.`,
    read: (cells) => new List(cells, undefined, "rates").all().numbers,
  };
}

/** Lets an argument take a range, with one result for each cell. */
export function each<T>(argument: Argument<T>): Argument<T> {
  return { ...argument, broadcast: "cells" };
}

/** An argument that may be omitted. A blank or 0 means the same as omitting it. */
export function optional<T>(argument: Argument<T>): Argument<T | undefined>;
export function optional<T>(argument: Argument<T>, value: NoInfer<T>): Argument<T>;
export function optional<T>(argument: Argument<T>, value?: T): Argument<T | undefined> {
  const { read, readInSteps } = argument;
  return {
    ...argument,
    omitted: { value },
    read(cells) {
      if (cells.isBlank) return value;
      const given = read(cells);
      return given === 0 ? value : given;
    },
    readInSteps:
      readInSteps &&
      function* (cells) {
        return cells.isBlank ? value : yield* readInSteps(cells);
      },
  };
}

/** An argument that may be omitted, but whose blank or 0 is 0: `frequency` and `costOfCapital`. */
export function optionalKeepingZero(argument: Argument<number>, value: number): Argument<number> {
  return { ...argument, omitted: { value } };
}

export function readLimit(cells: Cells, index: number): number {
  return !cells.isNumber(index) && isUnlimited(String(cells.at(index))) ? Infinity : cells.number(index);
}

const isUnlimited = (text: string) => UNLIMITED_WORDS.has(text.trim().toLowerCase());

/** Reads an argument that is one cell. */
export function only<T>(read: CellReader<T>): (cells: Cells) => T {
  return (cells) => {
    cells.single();
    return read(cells, 0);
  };
}
