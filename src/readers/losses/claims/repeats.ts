// Makes one loss of the rows of a claim, and of the claims of an occurrence.
import { tidy } from "../../table/amounts";
import type { Choices } from "../choices";
import { nameOf, type Column } from "../columns/columns";
import type { Strand } from "../columns/strands";
import type { Findings } from "../findings";
import type { Reason } from "../reading";
import type { Entry } from "../rows/entries";
import { repeatedClaims, sharedOccurrences, type Groups } from "./identity";
import { joinParticulars } from "./particulars";
import { sumOfHistories, timeOf, valuationColumn, valueByRows } from "./valuations";

type Repeats = NonNullable<Choices["repeats"]>;

/** For each way with the rows of a claim: its button, and what is said once it is chosen. */
const WAYS: Record<Repeats, readonly [string, string]> = {
  once: ["Count them once", "A claim that appears again with the same amount counts once."],
  add: ["Add up each claim", "The rows of one claim are added up."],
  net: ["Add up, less negative rows", "The rows of one claim are added up, the negative ones too."],
  latest: ["Take the latest row", "The latest row of each claim is its loss."],
  largest: ["Take the largest row", "The largest row of each claim is its loss."],
  keep: ["Keep every row", "Each row counts as a loss of its own."],
};

/** Further rows that change no claim by this share get a note, and no question. */
const TRIFLE = 0.05;

/** The entries, nil and negative ones too, with one for each claim or occurrence where that is settled. */
export function joinClaims(findings: Findings, strand: Strand, entries: readonly Entry[], time?: Column): Entry[] {
  const joiner = new Joiner(findings, strand, entries);
  const repeated = repeatedClaims(findings.grid, strand, entries, time);
  const isSettled = !repeated || joiner.joinRows(repeated);
  if (isSettled && findings.choices.repeats !== "keep") {
    const losses = joiner.remaining().filter(({ amount }) => amount > 0);
    const shared = sharedOccurrences(findings.grid, strand, losses, time);
    if (shared) joiner.joinOccurrences(shared);
  }
  return joiner.remaining();
}

class Joiner {
  private readonly dropped = new Set<Entry>();

  constructor(
    private readonly findings: Findings,
    private readonly strand: Strand,
    private readonly entries: readonly Entry[],
  ) {}

  remaining(): Entry[] {
    return this.dropped.size === 0 ? [...this.entries] : this.entries.filter((entry) => !this.dropped.has(entry));
  }

  /** False if it has to ask. Equal amounts alone are no duplicates: losses pile up at limits. */
  joinRows({ column, groups, hasMerged }: Groups): boolean {
    const { findings } = this;
    const { repeats, valuationRows = repeats === undefined } = findings.choices;
    const dated = valuationColumn(findings.grid, this.strand, groups);
    const areValuations = valuationRows && dated?.heading.time === "valuation";
    if (dated && (areValuations || repeats === "latest")) valueByRows(findings, dated, this.entries);
    // A later answer must not undo what has been made of the rows so far.
    const answer = (way: Repeats) => ({
      label: WAYS[way][0],
      choices: { repeats: way, measures: findings.measures, valuationRows: areValuations },
    });
    if (areValuations) {
      findings.note(`A claim has a row for each valuation, by ${nameOf(dated)}. The latest is its loss.`, {
        label: WAYS.keep[0],
        choices: { ...answer("keep").choices, valuationRows: false },
      });
    }
    const claims = (areValuations ? groups.map((rows) => this.latestOfEachPart(rows, dated)) : groups).filter(
      (rows) => rows.filter(({ amount }) => amount !== 0).length > 1 || (dated && !areValuations),
    );
    if (claims.length === 0) return true;

    const copies = claims.flatMap(copiesAmong);
    const hasNegatives = claims.some((rows) => rows.some(({ amount }) => amount < 0));
    const ways = (Object.keys(WAYS) as Repeats[]).filter(
      (way) => way !== repeats && (way !== "once" || copies.length > 0) && (way !== "net" || hasNegatives),
    );
    const at = (some: readonly Entry[]) => findings.addresses(some.map(({ row }) => ({ row, column: column.index })));
    const said = `A claim ${hasMerged ? "seems to go on" : "appears again"} in ${at(claims.flatMap((rows) => rows.slice(1)))}.`;
    if (repeats === undefined && copies.length > 0) {
      findings.check(
        `A claim appears again with the same amount, in ${at(copies)}. What is its loss?`,
        ...ways.map(answer),
      );
    } else if (repeats === undefined && !claims.every(differsByTrifles)) {
      findings.check(`${said} What is its loss?`, ...ways.map(answer));
    } else {
      const way = repeats ?? "keep";
      findings.note(`${said} ${WAYS[way][1]}`, ...ways.filter((other) => other !== way).map(answer));
      for (const rows of claims) this.join(rows, way, dated);
      return true;
    }
    return false;
  }

  joinOccurrences({ column, groups }: Groups): void {
    const { findings } = this;
    const add = { label: "Add up each occurrence", choices: { occurrences: "add" as const } };
    const keep = { label: "Keep them apart", choices: { occurrences: "keep" as const } };
    const at = findings.addresses(groups.flat().map(({ row }) => ({ row, column: column.index })));
    const said = `By ${nameOf(column)}, several rows seem to be of one occurrence: ${at}.`;
    const { occurrences } = findings.choices;
    if (!occurrences) findings.check(`${said} Does the treaty take them as one loss?`, add, keep);
    else if (occurrences === "keep") findings.note(`${said} ${WAYS.keep[1]}`, add);
    else {
      findings.note(`${said} They are added up.`, keep);
      for (const rows of groups) this.addUp(rows);
    }
  }

  private join(rows: readonly Entry[], way: Repeats, dated?: Column): void {
    if (way === "once") this.drop(copiesAmong(rows), "duplicate");
    if (way === "add") this.addUp(rows.filter(({ amount }) => amount > 0));
    if (way === "net") this.addUp(rows);
    if (way === "latest") this.keepLatest(this.inOrder(rows, dated));
    if (way === "largest") this.drop(rows.toSorted((a, b) => b.amount - a.amount).slice(1), "other measure");
  }

  /** A claim may have several rows at each valuation, as for its claimants. The first of each are one part, and so on. */
  private latestOfEachPart(rows: readonly Entry[], dated: Column): Entry[] {
    const parts: Entry[][] = [];
    const counts = new Map<number, number>();
    let count = 0;
    for (const row of this.inOrder(rows, dated)) {
      const time = timeOf(this.findings.grid, row, dated);
      counts.set(time, (count = (counts.get(time) ?? 0) + 1));
      (parts[count - 1] ??= []).push(row);
    }
    this.drop(parts.slice(count).flat(), "earlier valuation");
    return parts.slice(0, count).map((part) => this.keepLatest(part));
  }

  private inOrder(rows: readonly Entry[], dated?: Column): Entry[] {
    const { grid } = this.findings;
    return dated ? rows.toSorted((a, b) => timeOf(grid, a, dated) - timeOf(grid, b, dated)) : [...rows];
  }

  /** The claim keeps the date of its first row, and its place among the others. */
  private keepLatest(rows: readonly Entry[]): Entry {
    const standing = this.findings.choices.zeros === "settled" ? rows.findLast(({ amount }) => amount > 0) : undefined;
    const latest = standing ?? rows[rows.length - 1];
    const history = new Map(rows.flatMap((row) => [...(row.history ?? [])]));
    const [{ year, date }] = rows;
    const place = rows.reduce((first, { place }) => Math.min(first, place), Infinity);
    Object.assign(latest, { year, date, place, history: history.size > 0 ? history : undefined });
    this.drop(
      rows.filter((row) => row !== latest),
      "earlier valuation",
    );
    return latest;
  }

  /** Amounts in different currencies stay apart, and are asked about with the other currencies. */
  private addUp(all: readonly Entry[]): void {
    for (const currency of new Set(all.map((row) => row.currency))) {
      const rows = all.filter((row) => row.currency === currency);
      rows[0].history = sumOfHistories(rows);
      rows[0].amount = tidy(rows.reduce((sum, { amount }) => sum + amount, 0));
      joinParticulars(rows);
      this.drop(rows.slice(1), "added to its claim");
    }
  }

  private drop(rows: readonly Entry[], reason: Reason): void {
    for (const row of rows) {
      this.dropped.add(row);
      this.findings.leaveOut(row, reason);
    }
  }
}

function copiesAmong(rows: readonly Entry[]): Entry[] {
  const seen = new Set<string>();
  return rows.filter(({ amount, date }) => amount > 0 && seen.size === seen.add(`${amount}|${date}`).size);
}

function differsByTrifles(rows: readonly Entry[]): boolean {
  const [largest, ...rest] = rows.map(({ amount }) => Math.abs(amount)).sort((a, b) => b - a);
  return rest.every(Boolean) && rest.reduce((a, b) => a + b, 0) < TRIFLE * largest;
}
