import type { Answer } from "../reading";
import { tidy } from "../../table/amounts";
import type { Entry } from "../rows/entries";
import type { Findings } from "../findings";
import type { Cell } from "../../table/grid";
import type { Run } from "../rows/runs";
import type { Strand } from "../columns/strands";

const KEEP: Answer = { label: "Keep every row", choices: { repeats: "keep" } };
const ONCE: Answer = { label: "Count them once", choices: { repeats: "once" } };
const ADD: Answer = { label: "Add up each claim", choices: { repeats: "add" } };

/** Deals with rows that share a claim number. Equal amounts alone are no duplicates: losses pile up at limits. */
export function withoutRepeats(findings: Findings, { strand, losses }: Run): Entry[] {
  const column = claimNumberColumn(strand);
  if (column === undefined) return losses;
  const claims = repeatedClaims(losses, ({ row }) => findings.grid.rows[row][column]);
  if (claims.length === 0) return losses;

  const later = claims.flatMap((rows) => rows.slice(1));
  const copies = claims.flatMap(copiesAmong);
  const at = (some: readonly Entry[]) => findings.addresses(some.map(({ row }) => ({ row, column })));
  const without = (some: readonly Entry[], reason: "duplicate" | "added to its claim") => {
    for (const loss of some) findings.leaveOut(loss, reason);
    const dropped = new Set(some);
    return losses.filter((loss) => !dropped.has(loss));
  };
  const { repeats } = findings.choices;
  if (repeats === "add") {
    findings.note("The rows of one claim number are added up.", KEEP);
    for (const rows of claims) rows[0].amount = tidy(rows.reduce((sum, { amount }) => sum + amount, 0));
    return without(later, "added to its claim");
  }
  if (copies.length > 0 && repeats === "once") {
    findings.note("A claim that appears again with the same amount counts once.", KEEP, ADD);
    return without(copies, "duplicate");
  }
  if (copies.length > 0 && repeats === undefined) {
    findings.ask(
      `A claim appears again with the same amount, in ${at(copies)}. Is it one loss or two?`,
      ONCE,
      KEEP,
      ADD,
    );
  } else {
    const answers = copies.length > 0 ? [ONCE, ADD] : [ADD];
    findings.note(`A claim number appears again in ${at(later)}. Each row counts as a loss of its own.`, ...answers);
  }
  return losses;
}

function claimNumberColumn({ others, table }: Strand): number | undefined {
  const numbering = others.filter(({ content }) => content === "codes" || content === "claim numbers");
  const headed = others.find(({ heading }) => heading.role === "claim number");
  return (headed ?? numbering.find(({ heading }) => heading.role === "claim" || !table.hasHeader))?.index;
}

/** The rows of each claim that has several. Some lists number their claims afresh each year. */
function repeatedClaims(losses: readonly Entry[], numberOf: (loss: Entry) => Cell): Entry[][] {
  const seen = new Set<Cell>();
  const repeated = new Set<Cell>();
  for (const loss of losses) {
    const number = numberOf(loss);
    if (seen.size === seen.add(number).size && /[1-9]/.test(String(number))) repeated.add(number);
  }
  const claims = new Map<string, Entry[]>();
  for (const loss of repeated.size > 0 ? losses.filter((candidate) => repeated.has(numberOf(candidate))) : []) {
    const key = `${String(numberOf(loss))}|${loss.year}`;
    if (!claims.get(key)?.push(loss)) claims.set(key, [loss]);
  }
  return [...claims.values()].filter((rows) => rows.length > 1);
}

function copiesAmong(rows: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return rows.filter(({ amount, date }) => seen.size === seen.add(`${amount}|${date}`).size);
}
