// Weighs an amount's being a sum against the chance that a loss happens to be one.
//
// A row is *marked* if its label or its missing details set it apart from the losses. It *closes* a group if a gap, a
// total or the end of the list follows it. The first line that fits decides; "-" leaves it a loss.
//
//   A marked row that is the sum of                    one amount         two                  several
//   has a claim number or date, and says "Total"       -                  doubt if it closes   total
//   has a name like "Total Motor", does not close,
//     and the list has no other totals                 -                  doubt                total
//   has any other label of a total                     total              total                total
//   says "total loss"                                  -                  -                    total if it closes
//   has no label, like other totals of the list        total              total                total
//   lacks some details                                 -                  doubt if it closes   total
//   lacks all details                                  doubt if it closes total if it closes   total
//                                                                         and stands apart
//
//   An unmarked row that is the sum of                 two                several
//   is one of the sums that divide the whole list      total if the division is proven, else doubt
//   has a name or year like the others                 -                  doubt if it closes its group or year
//   in a bare column, starts or closes a group         doubt if alone     total
//   in a bare column, amid the losses                  coincidence        doubt; a coincidence if it is round
import { significantDigits } from "../../table/amounts";
import type { Entry } from "./entries";
import { isNoLoss, type Judgement, type Judgements } from "./judgement";
import { findSums, NOISE, type Match, type Term } from "./sums";

/** Round losses are often the sum of two others (5 + 5 = 10), and seldom of three. */
const [PAIR, SEVERAL] = [2, 3];

/** How far a total may be from its sum, as a share of it. The less a row stands out, the closer it has to be. */
const TOLERANCES = {
  exact: NOISE,
  /** Cents or whole units rounded away. */
  rounded: 1e-5,
  /** Figures shown in thousands, with the total taken before rounding. */
  shown: 1e-3,
};

/** Significant digits up to which an amount is round enough to match by chance: 1,500,000, or for a pair 1,250,000. */
const [ROUND_DIGITS, ROUND_DIGITS_OF_PAIR] = [2, 3];

/** The foot of a list has room for a total, a count, a mean, a least and a largest. */
const ROWS_OF_FOOTER = 5;
/** The places from a mean or a count at which its total may stand. */
const NEAR_A_TOTAL = [-3, -2, -1, 1, 2];

/** Fewer amounts than this may be in order by chance. The first and the last do not count, since they may be totals. */
const FEWEST_SORTED = 8;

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
  /** Losses in order of size have no subtotals among them, and many a sum by chance. */
  private readonly isSorted: boolean;

  constructor(
    entries: readonly Entry[],
    private readonly judged: Judgements,
    private readonly isDownward: boolean,
    /** Whether to keep the rows that stand out from the losses out of every sum, as if all were totals. */
    private readonly presumesTotals: boolean,
  ) {
    this.list = isDownward ? entries : entries.toReversed();
    const runs = (sign: number) =>
      entries.every(
        ({ amount }, i) => i < 2 || i === entries.length - 1 || sign * (amount - entries[i - 1].amount) >= 0,
      );
    this.isSorted = entries.length >= FEWEST_SORTED && (runs(1) || runs(-1));
    this.hasKeys = entries.some(({ standing }) => standing === "identified");
  }

  judge(): void {
    const { list } = this;
    const isOpen = (entry: Entry, at: number) =>
      (isMarked(entry) || (!this.presumesTotals && entry.standing !== "identified")) && !this.isSummary(at);
    if (!list.some(isOpen)) return;
    // A sum of two proves little, unless such sums divide the whole list into groups.
    const withPairs = this.match(PAIR);
    const unmarked = [...withPairs].filter(
      ([at, { kind }]) => kind === "total" && !this.isSummary(at) && !isMarked(list[at]),
    );
    const last = list.findLastIndex((_, at) => !this.isSummary(at));
    const isDivided = unmarked.length > 1 && unmarked.some(([, { count }]) => count >= PAIR) && withPairs.has(last);
    const matches = isDivided || unmarked.length === 0 ? withPairs : this.match(SEVERAL);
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
      if (!this.presumesTotals && !matches.has(at) && count === PAIR && list[at].standing === "alone")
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
    const mayBeSum = !this.isSorted || at === list.length - 1;
    let [fewest, tolerance] = [Infinity, TOLERANCES.exact];
    let statistic: Term["statistic"];
    if (standsOut) {
      fewest = 1;
      tolerance = standing === "named" || standing === "identified" ? TOLERANCES.rounded : TOLERANCES.shown;
      if (isDownward && standing === "bare") statistic = "anywhere";
    } else if (mayBeSum && (standing === "alone" || (standing === "named" && !(year && startsYear)))) {
      fewest = usualFewest === PAIR && (this.gapAt(at + 1) || this.endsYear(at)) ? 1 : usualFewest;
      if (standing === "alone" && isApart) tolerance = TOLERANCES.rounded;
      const isInFooter = isDownward && standing === "alone" && at >= SEVERAL && at >= list.length - ROWS_OF_FOOTER;
      if (isInFooter) statistic = isApart ? "anywhere" : "after a total";
    }
    return { amount, isSummary, startsGroup: isApart || startsYear, fewest, tolerance, statistic };
  }

  /** Round pairs, such as 5, 5, 10, 2, 2, 4, could be losses. Subtotals with names close their years. */
  private isDivisionProven(totals: readonly (readonly [number, Match])[]): boolean {
    const isTelling = ([at, { count }]: readonly [number, Match]) =>
      count >= SEVERAL ||
      this.gapAt(at) ||
      (this.gapAt(at + 1) && at + 1 < this.list.length) ||
      (count >= PAIR && significantDigits(this.list[at].amount) > ROUND_DIGITS_OF_PAIR);
    return totals.some(isTelling) && totals.every(([at]) => this.list[at].standing === "alone" || this.endsYear(at));
  }

  private ofMarked(at: number, { kind, count }: Match, others: OtherTotals): Judgement | undefined {
    const { standing, label } = this.list[at];
    const closes = this.gapAt(at + 1) || this.isSummary(at + 1);
    if (standing === "identified") return count >= SEVERAL ? kind : closes && count >= PAIR ? "doubt" : undefined;
    if (label?.strength === "loose" && standing === "named" && count < SEVERAL && !closes && others.totals === 0) {
      return count >= PAIR ? "doubt" : undefined;
    }
    if (label && label.strength !== "innocent") return kind;
    if (label) return count >= SEVERAL && closes ? kind : undefined;
    if (others.unlabelled > 0 || (kind === "total" && count >= SEVERAL)) return kind;
    if (standing !== "bare") return count >= PAIR && closes ? "doubt" : undefined;
    if (count >= PAIR && closes && (this.hasKeys || this.gapAt(at) || this.isSummary(at - 1))) return kind;
    return count >= PAIR || closes ? "doubt" : undefined;
  }

  private ofUnmarked(at: number, { kind }: Match, matches: Matches): Judgement | undefined {
    const { standing, amount, label } = this.list[at];
    const isTotal = (other: number) => this.isSummary(other) || matches.get(other)?.kind === "total";
    if (kind === "statistic") return NEAR_A_TOTAL.some((step) => isTotal(at + step)) ? kind : "doubt";
    const closes = this.gapAt(at + 1) || matches.has(at + 1);
    if (standing === "named")
      return label && at === this.list.length - 1 ? kind : closes || this.endsYear(at) ? "doubt" : undefined;
    if (closes || this.gapAt(at)) return kind;
    return significantDigits(amount) > ROUND_DIGITS ? "doubt" : this.isDownward ? "coincidence" : undefined;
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
