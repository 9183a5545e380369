// The types of what a script may give for the core's arguments.
import type { Frequency } from "../core/frequency/frequency";
import type { Severity } from "../core/severity/severity";

/** The members that may be "unlimited". */
type LimitName = "cover" | "aal" | "reinstatements" | "truncation";

/** The members of `T`, where a limit may be "unlimited", a model its text, and a Poisson frequency its mean. */
export type Given<T> = {
  readonly [Name in keyof T]: Name extends LimitName
    ? T[Name] | "unlimited"
    : Name extends "limits"
      ? ArrayLike<number> | readonly (number | "unlimited")[]
      : GivenValue<T[Name]>;
};

export type GivenValue<T> = T extends Severity
  ? Severity | string
  : T extends Frequency
    ? Frequency | number | string
    : T extends readonly number[]
      ? ArrayLike<number>
      : T extends readonly (infer Entry)[]
        ? readonly GivenValue<Entry>[]
        : T extends string | number | boolean | null | undefined | ArrayLike<unknown> | ((...args: never) => unknown)
          ? T
          : Given<T>;
