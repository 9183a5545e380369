// How the writing of a sheet asks the user before it overwrites anything.

export interface Question {
  readonly title: string;
  readonly text: string;
  /** The label of the button that says yes, such as "Overwrite". */
  readonly action: string;
}

export type Confirm = (question: Question) => Promise<boolean>;
