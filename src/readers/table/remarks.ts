// What a reader tells or asks the user. `Choices` are that reader's options.

export interface Remark<Choices> {
  readonly text: string;
  /** To give an answer, read again with its choices added to the options. */
  readonly answers: readonly Answer<Choices>[];
}

export interface Answer<Choices> {
  readonly label: string;
  readonly choices: Choices;
}

/** The remarks of one reading, each text once. */
export class Remarks<Choices> {
  /** What was decided or noticed, and should be checked. */
  readonly notes: Remark<Choices>[] = [];
  /** What must be answered before there is a result. */
  readonly questions: Remark<Choices>[] = [];

  note(text: string, ...answers: Answer<Choices>[]): void {
    if (!this.notes.some((note) => note.text === text)) this.notes.push({ text, answers });
  }

  ask(text: string, ...answers: Answer<Choices>[]): void {
    if (!this.questions.some((question) => question.text === text)) this.questions.push({ text, answers });
  }
}

/** "A, B and C", or "A, B, C and 4 more". */
export function listed<T>(items: readonly T[], nameOf: (item: T) => string = String): string {
  const names = items.length > 4 ? [...items.slice(0, 3).map(nameOf), `${items.length - 3} more`] : items.map(nameOf);
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}
