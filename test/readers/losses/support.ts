// Every list in these tests is synthetic, and its expected losses are those it was built from.
import { readLossList } from "../../../src/readers/losses/read-loss-list";

export const LOSSES = [1_250_000, 487_300, 3_912_450, 760_000, 2_045_800];
export const SUM = 8_455_550;
export const DATES = [43_120, 43_377, 43_502, 43_918, 44_260];
export const YEARS = [2018, 2018, 2019, 2020, 2021];
export const CODES = ["C-1041", "C-1187", "C-1202", "C-1460", "C-1733"];
export const NAMES = ["Alder Mills", "Birch Foods", "Cedar Paper", "Dune Textiles", "Elm Plastics"];

export const column = (...cells) => cells.flat().map((cell) => [cell]);

/** Rows from columns of equal length. */
export const zip = (...columns) => columns[0].map((_, row) => columns.map((cells) => cells[row]));

export const HEADER = ["Claim no.", "Date of loss", "Insured", "Incurred"];
export const ROWS = zip(CODES, DATES, NAMES, LOSSES);

export function expectLosses(cells, losses, options?) {
  const reading = readLossList(cells, options);
  expect({ losses: reading.losses, questions: reading.questions.map(({ text }) => text) }).toEqual({
    losses,
    questions: [],
  });
  return reading;
}

/** No losses until the question is answered, and then the losses given for the answer with this label. */
export function expectQuestion(cells, words, answers = {}) {
  const { losses, questions } = readLossList(cells);
  expect({ losses, question: questions[0]?.text }).toEqual({ losses: [], question: expect.stringContaining(words) });
  for (const [label, expected] of Object.entries(answers)) {
    const answer = questions[0].answers.find((candidate) => candidate.label === label);
    expect(questions[0].answers.map((candidate) => candidate.label)).toContain(label);
    expectLosses(cells, expected, answer.choices);
  }
}

/** The reason for each cell left out, without titles and headers. */
export const reasons = ({ leftOut }) =>
  Object.fromEntries(
    leftOut.filter(({ reason }) => reason !== "heading or note").map(({ address, reason }) => [address, reason]),
  );

export const notesOf = ({ notes }) => notes.map(({ text }) => text).join(" ");
