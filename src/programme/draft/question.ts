import type { Draft } from "./draft";

/** A doubt about a submission that only the user can settle. Until then it is an open check on the quote. */
export interface Question {
  readonly text: string;
  readonly answers: readonly Answer[];
}

export interface Answer {
  readonly label: string;
  readonly members: Partial<Draft>;
}
