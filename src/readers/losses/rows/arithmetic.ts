// Weighs an amount's being a sum against the chance that a loss happens to be one.
import { significantDigits } from "../../table/amounts";
import type { Entry } from "./entries";
import { isNoLoss, type Judgement, type Judgements } from "./judgement";
import { findSums, type Match, type Term } from "./sums";

type Matches = Map<number, Match>;

/** How many totals the list has besides the one in question. */
interface OtherTotals {
  readonly totals: number;
  readonly unlabelled: number;
}

/** One pass over the entries: downward for totals below their losses, upward for totals above them. */
export class Arithmetic {
  /** In the order of the pass. */
  private readonly list: readonly Entry[];
  private readonly hasKeys: boolean;

  constructor(
    entries: readonly Entry[],
    private readonly judged: Judgements,
    private readonly isDownward: boolean,
    /** Whether to keep the rows that stand out from the losses out of every sum, as if all were totals. */
    private readonly presumesTotals: boolean,
  ) {
    this.list = isDownward ? entries : entries.toReversed();
    this.hasKeys = entries.some(({ standing }) => standing === "identified");
  }

  judge(): void {
    const { list } = this;
    const isOpen = (entry: Entry, at: number) =>
      (isMarked(entry) || (!this.presumesTotals && entry.standing !== "identified")) && !this.isSummary(at);
    if (!list.some(isOpen)) return;
    // A sum of two proves little, unless such sums divide the whole list into groups.
    const withPairs = this.match(2);
    const unmarked = [...withPairs].filter(
      ([at, { kind }]) => kind === "total" && !this.isSummary(at) && !isMarked(list[at]),
    );
    const last = list.findLastIndex((_, at) => !this.isSummary(at));
    const isDivided = unmarked.length > 1 && unmarked.some(([, { count }]) => count > 1) && withPairs.has(last);
    const matches = isDivided || unmarked.length === 0 ? withPairs : this.match(3);
    const isProven = isDivided && this.isDivisionProven(unmarked);
    const totals = list.filter((_, at) => matches.has(at) || this.isSummary(at));
    const others = { totals: totals.length - 1, unlabelled: totals.filter(({ label }) => !label).length - 1 };

    const found = new Map<number, Judgement | undefined>();
    for (const [at, match] of matches) {
      if (this.isSummary(at)) continue;
      if (isMarked(list[at])) found.set(at, this.ofMarked(at, match, others));
      else if (!this.presumesTotals)
        found.set(at, isDivided ? (isProven ? match.kind : "doubt") : this.ofUnmarked(at, match, matches));
    }
    for (const [at, { count }] of unmarked) {
      if (!this.presumesTotals && !matches.has(at) && count === 2 && list[at].standing === "alone")
        found.set(at, this.ofPair(at));
    }
    for (const [at, judgement] of found) if (judgement) this.judged.set(this.indexOf(at), judgement);
  }

  /** `fewest` is for the amounts that nothing sets apart from the losses. */
  private match(fewest: number): Matches {
    return findSums(this.list.length, (at) => this.termAt(at, fewest));
  }

  private termAt(at: number, usualFewest: number): Term {
    const { list, isDownward } = this;
    const { amount, standing, year } = list[at];
    const [isApart, startsYear] = [at > 0 && this.gapAt(at), at > 0 && year !== list[at - 1].year];
    const standsOut = this.isSummary(at) || isMarked(list[at]);
    const isSummary = this.presumesTotals ? standsOut : this.isSummary(at);
    let [fewest, tolerance] = [Infinity, 1e-9];
    let statistic: Term["statistic"];
    if (standsOut) {
      fewest = 1;
      tolerance = standing === "named" || standing === "identified" ? 1e-5 : 1e-3;
      if (isDownward && standing === "bare") statistic = "anywhere";
    } else if (standing === "alone" || (standing === "named" && !(year && startsYear))) {
      fewest = usualFewest === 2 && (this.gapAt(at + 1) || this.endsYear(at)) ? 1 : usualFewest;
      if (standing === "alone" && isApart) tolerance = 1e-5;
      const isInFooter = isDownward && standing === "alone" && at > 2 && at >= list.length - 5;
      if (isInFooter) statistic = isApart ? "anywhere" : "after a total";
    }
    return { amount, isSummary, startsGroup: isApart || startsYear, fewest, tolerance, statistic };
  }

  /** Round pairs, such as 5, 5, 10, 2, 2, 4, could be losses. Subtotals with names close their years. */
  private isDivisionProven(totals: readonly (readonly [number, Match])[]): boolean {
    const isTelling = ([at, { count }]: readonly [number, Match]) =>
      count > 2 ||
      this.gapAt(at) ||
      (this.gapAt(at + 1) && at + 1 < this.list.length) ||
      (count > 1 && significantDigits(this.list[at].amount) > 3);
    return totals.some(isTelling) && totals.every(([at]) => this.list[at].standing === "alone" || this.endsYear(at));
  }

  private ofMarked(at: number, { kind, count }: Match, others: OtherTotals): Judgement | undefined {
    const { standing, label } = this.list[at];
    const closes = this.gapAt(at + 1) || this.isSummary(at + 1);
    if (standing === "identified") return count > 2 ? kind : closes && count > 1 ? "doubt" : undefined;
    if (label?.strength === "loose" && standing === "named" && count < 3 && !closes && others.totals === 0) {
      return count > 1 ? "doubt" : undefined;
    }
    if (label && label.strength !== "innocent") return kind;
    if (label) return count > 2 && closes ? kind : undefined;
    if (others.unlabelled > 0 || (kind === "total" && count > 2)) return kind;
    if (standing !== "bare") return count > 1 && closes ? "doubt" : undefined;
    if (count > 1 && closes && (this.hasKeys || this.gapAt(at) || this.isSummary(at - 1))) return kind;
    return count > 1 || closes ? "doubt" : undefined;
  }

  private ofUnmarked(at: number, { kind }: Match, matches: Matches): Judgement | undefined {
    const { standing, amount, label } = this.list[at];
    const isTotal = (other: number) => this.isSummary(other) || matches.get(other)?.kind === "total";
    if (kind === "statistic") return [-3, -2, -1, 1, 2].some((step) => isTotal(at + step)) ? kind : "doubt";
    const closes = this.gapAt(at + 1) || matches.has(at + 1);
    if (standing === "named")
      return label && at === this.list.length - 1 ? kind : closes || this.endsYear(at) ? "doubt" : undefined;
    if (closes || this.gapAt(at)) return kind;
    return significantDigits(amount) > 2 ? "doubt" : this.isDownward ? "coincidence" : undefined;
  }

  /** The sum of just two amounts is a loss, unless it stands by itself. */
  private ofPair(at: number): Judgement | undefined {
    if (this.gapAt(at) && this.gapAt(at + 1) && !this.gapAt(at - 1)) return "doubt";
    return this.isDownward ? "coincidence" : undefined;
  }

  private endsYear(at: number): boolean {
    return this.list[at].year !== undefined && this.list[at].year !== this.list[at + 1]?.year;
  }

  /** Whether the list starts, ends or is interrupted just before this place. */
  private gapAt(at: number): boolean {
    return at <= 0 || at >= this.list.length || this.list[this.isDownward ? at : at - 1].afterGap;
  }

  private isSummary(at: number): boolean {
    return isNoLoss(this.judged.get(this.indexOf(at)));
  }

  private indexOf(at: number): number {
    return this.isDownward ? at : this.list.length - 1 - at;
  }
}

/** Whether its label or its look sets it apart from the losses. */
function isMarked({ standing, label }: Entry): boolean {
  if (standing === "identified") return label?.strength === "plain" && label.kind === "total";
  if (standing === "thin" || standing === "bare") return true;
  return (
    label?.strength === "plain" || (label?.strength === "loose" && (standing === "alone" || label.kind === "total"))
  );
}
