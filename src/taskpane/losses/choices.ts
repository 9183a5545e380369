/** What the user has settled about a list. Each is the answer to a question of the reader, or overrules a proposal. */
export interface Choices {
  /** The columns that hold the losses, counted from 0. */
  readonly lossColumns?: readonly number[];
}
