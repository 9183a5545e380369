import type { Findings } from "../findings";
import type { Entry } from "./entries";

/** A ledger books losses as negative, and a recovery as positive. */
export function checkSigns(findings: Findings, entries: readonly Entry[]): void {
  const { reverseSigns } = findings.choices;
  const reverse = { label: "Reverse the signs", choices: { reverseSigns: true } };
  const keep = { label: "Keep the signs", choices: { reverseSigns: false } };
  const [count, sum] = entries.reduce(([n, total], { amount }) => [n + Math.sign(amount), total + amount], [0, 0]);
  if (reverseSigns) findings.note("The sign of every amount is reversed.", keep);
  else if (count >= 0 && sum >= 0) return;
  else if (reverseSigns === false)
    findings.note("The amounts are mostly negative. Only the positive ones are losses.", reverse);
  else findings.check("The amounts are mostly negative. Are losses booked with a minus sign?", reverse, keep);
}
