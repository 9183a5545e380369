import type { Entry } from "../rows/entries";
import { listed } from "../../table/remarks";
import type { Findings } from "../findings";
import { textOf, type Grid } from "../../table/grid";
import type { Table } from "../outline/tables";
import type { Run } from "../rows/runs";
import { currencyIn, remembering } from "../../table/words";

/** An amount's own sign decides, then its heading, then the column of currencies nearest to it. */
export function markCurrencies({ grid }: Findings, { strand, entries }: Run): void {
  const [{ heading, index }] = strand.amounts;
  const distance = (column: { index: number }) => Math.abs(column.index - index);
  const column = strand.others
    .filter(({ content }) => content === "currencies")
    .sort((a, b) => distance(a) - distance(b))[0];
  const codeOf = remembering((text) => currencyIn(text.toUpperCase()) ?? text.toUpperCase().slice(0, 12));
  for (const loss of entries) {
    const cell = column && !heading.isConverted ? grid.rows[loss.row][column.index] : null;
    loss.currency ??= heading.currency ?? (typeof cell === "string" ? codeOf(cell) : undefined);
  }
}

/** Amounts in different currencies are no one list of losses. */
export function inOneCurrency(findings: Findings, losses: Entry[]): Entry[] {
  const { currency: chosen } = findings.choices;
  const counts = new Map<string, number>();
  for (const { currency } of losses) if (currency) counts.set(currency, (counts.get(currency) ?? 0) + 1);
  if (counts.size < 2) {
    const [[currency, count] = ["", losses.length]] = counts;
    if (count * 2 < losses.length)
      findings.note(`Only some amounts are marked ${currency}. All are taken to be in one currency.`);
    return losses;
  }
  const codes = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([code]) => code)
    .slice(0, 6);
  const answers = [
    ...codes.map((currency) => ({ label: `Only ${currency}`, choices: { currency } })),
    { label: "All, as they stand", choices: { currency: "any" } },
  ];
  const others = answers.filter(({ choices }) => choices.currency !== chosen);
  if (chosen === "any") {
    findings.note(`Amounts in ${listed(codes)} are taken as they stand, without conversion.`, ...others);
  } else if (chosen === undefined || !counts.has(chosen)) {
    findings.ask(
      `The amounts are in ${listed(codes)}. Convert them to one currency in the sheet, or say which to use.`,
      ...answers,
    );
  } else {
    findings.note(`Only the losses in ${chosen} are used.`, ...others);
    for (const loss of losses) if (loss.currency !== chosen) findings.leaveOut(loss, "other currency");
    return losses.filter(({ currency }) => currency === chosen);
  }
  return losses;
}

/** The one currency of the losses: their own, or else that of a title. */
export function statedCurrency(
  grid: Grid,
  { rowsWithFigures: [first] }: Table,
  losses: readonly Entry[],
): string | undefined {
  const own = new Set(losses.map(({ currency }) => currency));
  const titles = grid.rows.slice(0, first).filter((row) => row.filter((cell) => cell !== null).length <= 2);
  const stated =
    own.size === 1 && own.has(undefined) ? new Set(titles.flat().map((cell) => currencyIn(textOf(cell)))) : own;
  stated.delete(undefined);
  return stated.size === 1 ? [...stated][0] : undefined;
}
