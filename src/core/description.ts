/** Anything that can be written as model text. */
export interface Described {
  readonly description: Description;
}

/** A constructor's lower-case name and its arguments, in order. An undefined argument is left out of the text. */
export interface Description {
  readonly name: string;
  readonly parameters: Readonly<Record<string, Parameter | undefined>>;
}

export type Parameter = number | Described | readonly number[] | readonly Described[];
