// From the strands of a table to their losses.
import type { Verdict } from "../choices";
import type { Answer } from "../reading";
import { readEntries, type Entry } from "./entries";
import type { Findings } from "../findings";
import { isNoLoss, type Judgements } from "./judgement";
import type { Strand } from "../columns/strands";
import { judge } from "./totals";

export interface Run {
  readonly strand: Strand;
  /** All but the totals and the like. Nil and negative ones may yet be part of a claim. */
  readonly entries: Entry[];
}

interface Judged {
  readonly entries: readonly Entry[];
  readonly judged: Judgements;
}

export function readRuns(findings: Findings, strands: readonly Strand[]): Run[] {
  const read = strands.map((strand) => {
    const entries = readEntries(findings, strand);
    return { strand, entries, judged: judge(findings.grid, entries) };
  });
  shareTotalRow(read);
  return read.map(({ strand, ...rest }) => ({ strand, entries: keepClaims(findings, rest) }));
}

/** A last row that sums up each of several columns is one of totals, however few losses a column has. */
function shareTotalRow(read: readonly Judged[]): void {
  const row = Math.max(...read.map(({ entries }) => entries.at(-1)?.row ?? -1));
  const ending = read.filter(({ entries }) => entries.at(-1)?.row === row);
  const endsInSum = ({ entries }: Judged) => {
    const sum = entries.reduce((total, { amount }) => total + amount, 0);
    return Math.abs(sum - 2 * entries[entries.length - 1].amount) <= 1e-6 * sum;
  };
  if (ending.length > 1 && ending.every(endsInSum))
    for (const { entries, judged } of ending) judged.set(entries.length - 1, "total");
}

type Remarked = Record<"doubt" | "coincidence" | "no details" | "unlabelled", Entry[]>;

function keepClaims(findings: Findings, { entries, judged }: Judged): Entry[] {
  const { grid, choices } = findings;
  const verdicts = new Map(choices.verdicts?.map((verdict) => [verdict.address, verdict]));
  const remarked: Remarked = { doubt: [], coincidence: [], "no details": [], unlabelled: [] };
  const kept = entries.filter((entry, index) => {
    const { row, column, amount } = entry;
    const verdict = verdicts.size > 0 ? verdicts.get(grid.address(row, column)) : undefined;
    const isLoss = verdict?.amount === amount ? verdict.isLoss : undefined;
    const judgement = isLoss === undefined ? judged.get(index) : undefined;
    if (findings.isHidden(row)) findings.leaveOut(entry, "hidden");
    else if (isLoss === false) findings.leaveOut(entry, "by choice", amount);
    else if (judgement === "year") findings.leaveOut(entry, "heading or note", amount);
    else if (judgement === "total" || judgement === "statistic" || judgement === "other figure") {
      findings.leaveOut(entry, judgement, amount > 0 ? amount : undefined);
      if (!entry.label && !grid.formula(row, column)) remarked.unlabelled.push(entry);
    } else if (amount <= 0) return true;
    else {
      if (judgement) remarked[judgement].push(entry);
      return !isNoLoss(judgement);
    }
    return false;
  });
  const totals = remarked.unlabelled;
  const isLoneAndBare = totals.length === 1 && totals[0].standing !== "alone";
  remark(findings, remarked, totals.length === 0 || isLoneAndBare || totalsCoverList({ entries, judged }));
  return kept;
}

/** Subtotals take in every loss, once at each level. Sums that arise by chance take in only some. */
function totalsCoverList({ entries, judged }: Judged): boolean {
  const sumOf = (counts: (entry: Entry, index: number) => boolean) =>
    entries.filter(counts).reduce((sum, { amount }) => sum + amount, 0);
  const losses = sumOf((_, index) => !isNoLoss(judged.get(index)));
  const isTotal = (index: number) => judged.get(index) === "total";
  return [sumOf((_, index) => isTotal(index)), sumOf(({ label }, index) => isTotal(index) && !label)].some(
    (totals) => totals > losses / 2 && Math.abs(totals / losses - Math.round(totals / losses)) < COVER_TOLERANCE,
  );
}

/** Each level of totals may be rounded, by a thousandth at most. */
const COVER_TOLERANCE = 3e-3;

/** More doubtful rows than this are of one kind, and get one question. */
const MOST_ASKED_SINGLY = 2;

function remark(findings: Findings, { doubt, ...decided }: Remarked, areTotalsSure: boolean): void {
  const answer = (some: readonly Entry[], isLoss: boolean): Answer => {
    const given = some.map(({ row, column, amount }): Verdict => ({
      address: findings.grid.address(row, column),
      amount,
      isLoss,
    }));
    const [one, many] = isLoss ? ["It is a loss", "They are losses"] : ["Leave it out", "Leave them out"];
    return {
      label: some.length === 1 ? one : many,
      choices: { verdicts: [...(findings.choices.verdicts ?? []), ...given] },
    };
  };
  for (const some of doubt.length > MOST_ASKED_SINGLY ? [doubt] : doubt.map((entry) => [entry])) {
    const text = `${findings.addresses(some)} could be a total or some other figure, and not a loss. Which is it?`;
    findings.ask(text, answer(some, true), answer(some, false));
  }
  const note = (some: readonly Entry[], text: string, isLoss: boolean) =>
    some.length > 0 && findings.note(`${text}: ${findings.addresses(some)}.`, answer(some, !isLoss));
  const { unlabelled } = decided;
  if (areTotalsSure) note(unlabelled, "Left out as a total of other amounts, though no label says so", false);
  else {
    const text = `Some amounts, though not all, add up to ${findings.addresses(unlabelled)}, where no label says "Total". Is it chance?`;
    findings.check(text, answer(unlabelled, true), answer(unlabelled, false));
  }
  note(decided.coincidence, "Kept as a loss, though equal to the sum of the amounts above it", true);
  note(decided["no details"], "Kept as a loss, though the rest of its row is empty", true);
}
