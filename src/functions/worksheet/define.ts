import type { Work } from "../../core/work";
import type { Argument } from "./arguments";

export type Value = number | string | boolean;

/** One value, or a rectangle of them, in which an error spoils only its cell. A function with broadcast arguments gives one value for each element. */
export type Result = Value | readonly (readonly (Value | Error)[])[];

/** A constant in an example: a value, a column, or a block by rows. `null` is an omitted argument. */
export type Constant = Value | null | readonly Value[] | readonly (readonly Value[])[];

export interface Example {
  readonly args: readonly Constant[];
  /** The whole result, from a source other than this code. */
  readonly result: Value | readonly (readonly Value[])[];
  /** Relative; 1e-9 by default. */
  readonly tolerance?: number;
}

/** Computes a value once for a whole call, however many elements it broadcasts over. For one use in a function. */
export type Once = <T>(compute: () => T) => T;

/** Everything about a worksheet function. Excel's metadata, the help and the reference all come from here. */
export interface Definition<Values = Record<string, unknown>> {
  readonly name: string;
  /** One line, which Excel shows. */
  readonly summary: string;
  /** More for the reference: the formula, the source, the limits. Plain text. */
  readonly notes?: string;
  /** In the order of the formula. */
  readonly args: { readonly [Name in keyof Values]: Argument<Values[Name]> };
  readonly example: Example;
  /** Set where a call can be long enough for the user to cancel it. */
  readonly cancelable?: boolean;
  run(values: Values, once: Once): Result | Work<Result>;
}

/** The functions of one section of the reference. */
export interface Family {
  readonly title: string;
  readonly functions: readonly Definition[];
}

/** Declares a function, with the types that `run` receives inferred from `args`. */
export function define<Values>(definition: Definition<Values>): Definition {
  return definition as unknown as Definition;
}
