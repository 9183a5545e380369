import type { Findings } from "../findings";
import type { Entry } from "./entries";

const ANSWERS = [
  { label: "Reverse the signs", choices: { signs: "reverse" } },
  { label: "Take all as positive", choices: { signs: "ignore" } },
  { label: "Keep the signs", choices: { signs: "keep" } },
] as const;

const NOTES = {
  reverse: "The sign of every amount is reversed.",
  ignore: "Negative amounts are taken as positive.",
  keep: "Only the positive amounts are losses.",
};

/** Recoveries come to a few per cent of the losses. Negative amounts above this share of them are something else. */
const MOST_RECOVERED = 0.25;

/** A ledger books losses as negative, and a recovery as positive. */
export function checkSigns(findings: Findings, entries: readonly Entry[]): void {
  const { signs } = findings.choices;
  if (signs) return findings.note(NOTES[signs], ...ANSWERS.filter(({ choices }) => choices.signs !== signs));
  let [negative, positive, balance] = [0, 0, 0];
  for (const { amount } of entries) {
    negative -= Math.min(amount, 0);
    positive += Math.max(amount, 0);
    balance += Math.sign(amount);
  }
  if (balance >= 0 && negative <= MOST_RECOVERED * positive) return;
  const said = balance < 0 ? "The amounts are mostly negative." : "Large amounts are negative.";
  findings.check(`${said} Are losses booked with a minus sign?`, ...ANSWERS);
}
