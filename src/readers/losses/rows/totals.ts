// Tells losses from totals and other figures: by formula, by label, by arithmetic and by the look of the row.
import { significantDigits } from "../../table/amounts";
import { Arithmetic } from "./arithmetic";
import type { Entry } from "./entries";
import { median } from "../../table/figures";
import type { Grid } from "../../table/grid";
import { isNoLoss, type Judgement, type Judgements } from "./judgement";
import type { Summary } from "../../table/labels";
import { NOISE } from "./sums";
import { summaryByFormula } from "./summing-formulas";
import { yearIn } from "../../table/times";

/** A total may be out of date, or miss the amounts that are stored as text: between these shares of the sum, it may be one. */
const [LEAST_STALE_TOTAL, MOST_STALE_TOTAL] = [0.7, 1.5];
/** In a bare column there is no other sign of a total, so it has to be this near the sum. */
const STALE_IN_BARE_COLUMN = 0.02;
/** Years stand out among losses if none is between these, and the typical one is twenty times as large or as small. */
const [UNDER_YEARS, ABOVE_YEARS, FAR_FROM_YEARS] = [200, 10_000, Math.log10(20)];
/** Two groups of two with their subtotals, and the grand total. */
const FEWEST_WITH_SUBTOTALS = 7;

export function judge(grid: Grid, entries: readonly Entry[]): Judgements {
  const judged: Judgements = new Map();
  entries.forEach((entry, index) => {
    const sure = summaryByFormula(grid, entry.row, entry.column) ?? summaryByLabel(entry);
    if (sure) judged.set(index, sure);
  });
  findYearCaptions(entries, judged);
  findTotalOfSubtotals(entries, judged);
  for (const presumesTotals of [true, false]) {
    const pass = (isDownward: boolean) => new Arithmetic(entries, judged, isDownward, presumesTotals).judge();
    pass(true);
    const known = judged.size;
    pass(false);
    // With the totals above their losses gone, an average at the foot may fit.
    if (judged.size > known) pass(true);
  }
  findSubtotalsByGrandTotal(entries, judged);
  judgeByLook(entries, judged);
  return judged;
}

function summaryByLabel({ label, standing }: Entry): Summary | undefined {
  if (!label) return undefined;
  const isPlain = label.strength === "plain";
  if (label.displacesKey) return isPlain || standing !== "identified" ? label.kind : undefined;
  return isPlain && standing !== "identified" && standing !== "named" ? label.kind : undefined;
}

/** A year may head its losses in their own column. */
function findYearCaptions(entries: readonly Entry[], judged: Judgements): void {
  const found: number[] = [];
  entries.forEach(({ standing, amount }, index) => {
    if ((standing === "alone" || standing === "bare") && yearIn(amount) && !judged.has(index)) found.push(index);
  });
  const opens = (index: number) => entries[index].afterGap || judged.has(index - 1);
  if (found.length === 0 || found.length * 2 > entries.length || !opens(found[0])) return;
  const years = found.map((index) => entries[index].amount);
  const rest = entries.map(({ amount }) => amount).filter((amount) => amount > 0 && !yearIn(amount));
  const standOut =
    rest.every((amount) => amount < UNDER_YEARS || amount > ABOVE_YEARS) &&
    Math.abs(Math.log10(median(rest) / 2000)) > FAR_FROM_YEARS;
  const areRun = years.length > 1 && years.slice(1).every((year, i) => Math.abs(year - years[i]) === 1);
  if ([standOut, areRun, found.every(opens)].filter(Boolean).length < 2) return;
  found.forEach((start, i) => {
    judged.set(start, years[i] === 2000 && !areRun ? "doubt" : "year");
    for (let index = start + 1; index < (found[i + 1] ?? entries.length); index++) entries[index].year = years[i];
  });
}

/** A grand total at either end is half of all the rest, whichever side of their losses the subtotals stand on. */
function findTotalOfSubtotals(entries: readonly Entry[], judged: Judgements): void {
  if (entries.length < FEWEST_WITH_SUBTOTALS || judged.size > 0) return;
  let sum = entries.reduce((total, { amount }) => total + amount, 0);
  // An average and a count may follow it.
  for (const end of [0, 1, 2].map((footer) => entries.length - footer)) {
    sum -= entries[end]?.amount ?? 0;
    for (const index of [0, end - 1]) {
      const { amount, standing } = entries[index];
      const isThird = Math.abs(3 * amount - sum) <= NOISE * sum && significantDigits(amount) > 2;
      if (isThird && standing === "alone") return void judged.set(index, "total");
    }
  }
}

/** If the rest is twice the grand total, it holds subtotals, though they are named like losses, as in a pivot table. */
function findSubtotalsByGrandTotal(entries: readonly Entry[], judged: Judgements): void {
  const saysTotal = ({ label }: Entry) => label?.kind === "total" && label.strength === "plain";
  const last = entries.findLastIndex((entry, index) => judged.get(index) === "total" || saysTotal(entry));
  if (last < 0) return;
  const total = entries[last].amount;
  const open = [...entries.keys()].filter((index) => index !== last && !isNoLoss(judged.get(index)));
  const isNear = (a: number, b: number) => Math.abs(a - b) <= NOISE * total;
  if (
    !isNear(
      open.reduce((sum, index) => sum + entries[index].amount, 0),
      2 * total,
    )
  )
    return;
  for (const order of [open, open.toReversed()]) {
    const subtotals: number[] = [];
    let rest = 0;
    for (const index of order) {
      if (isNear(rest, 0) && entries[index].amount !== 0) rest = entries[subtotals[subtotals.push(index) - 1]].amount;
      else rest -= entries[index].amount;
    }
    if (isNear(rest, 0)) return [...subtotals, last].forEach((index) => judged.set(index, "total"));
  }
}

/** Where an entry stands, and how it compares with the losses since the last total. */
interface Setting {
  /** Above the first complete row, or below the last. */
  readonly isOutside: boolean;
  /** Outside, and beyond a gap or a total. */
  readonly isApart: boolean;
  readonly isLast: boolean;
  /** Whether the list has several totals without a label. */
  readonly hasBareTotals: boolean;
  readonly isLargest: boolean;
  /** Its amount over their sum; 0 if it does not exceed each of at least two. */
  readonly shareOfSum: number;
}

/** For the rows that look unlike the losses, though they are the sum of nothing. */
function judgeByLook(entries: readonly Entry[], judged: Judgements): void {
  const isComplete = ({ standing, label }: Entry, index: number) =>
    !isNoLoss(judged.get(index)) &&
    standing !== "thin" &&
    standing !== "bare" &&
    (standing === "identified" || label?.strength !== "plain");
  const [first, last] = [entries.findIndex(isComplete), entries.findLastIndex(isComplete)];
  const breaksAt = (entry: Entry, index: number) => entry.afterGap || isNoLoss(judged.get(index - 1));
  const top = entries.findLastIndex((entry, index) => index <= first && breaksAt(entry, index));
  const bottom = first < 0 ? -1 : entries.findIndex((entry, index) => index > last && breaksAt(entry, index));
  const whole = entries.reduce((total, entry, index) => (isComplete(entry, index) ? total + entry.amount : total), 0);
  const hasBareTotals =
    [...judged].filter(([index, judgement]) => judgement === "total" && !entries[index].label).length > 1;
  let [sum, largest, count] = [0, 0, 0];
  entries.forEach((entry, index) => {
    const { amount, standing, label } = entry;
    if (!isNoLoss(judged.get(index)) && amount > 0 && (label || standing !== "identified")) {
      const judgement = byLook(entry, {
        isOutside: first >= 0 && (index < first || index > last),
        isApart: index < top || (bottom >= 0 && index >= bottom),
        isLast: index === last,
        hasBareTotals,
        isLargest: amount > largest,
        shareOfSum: index < first ? amount / whole : count > 1 && amount > largest ? amount / sum : 0,
      });
      if (judgement) judged.set(index, judgement);
    }
    const judgement = judged.get(index);
    if (judgement === "total") [sum, largest, count] = [0, 0, 0];
    else if (!isNoLoss(judgement)) [sum, largest, count] = [sum + amount, Math.max(largest, amount), count + 1];
  });
}

function byLook({ standing, label, afterGap }: Entry, setting: Setting): Judgement | undefined {
  const { isOutside, isApart, isLast, hasBareTotals, isLargest, shareOfSum } = setting;
  const mayBeTotal = shareOfSum > LEAST_STALE_TOTAL && shareOfSum < MOST_STALE_TOTAL;
  const said = label?.strength === "innocent" ? undefined : label?.kind;
  const isPlain = label?.strength === "plain";
  if (standing === "identified") return isPlain && said === "total" && mayBeTotal && isLast ? "doubt" : undefined;
  if (standing === "named" || standing === "alone") {
    // A total is not smaller than its parts, so this could be a company called Total.
    if (isPlain) return isOutside || afterGap || isLargest || said === "other figure" ? said : "doubt";
    if (standing === "named") return said === "total" && mayBeTotal ? "doubt" : undefined;
    return said || (afterGap && isLast && Math.abs(shareOfSum - 1) < STALE_IN_BARE_COLUMN) ? "doubt" : undefined;
  }
  if (isApart) return said ?? "doubt";
  if (said === "total") return isLargest ? said : "doubt";
  if (standing === "thin") return isOutside && (said || shareOfSum > LEAST_STALE_TOTAL) ? "doubt" : undefined;
  return mayBeTotal || hasBareTotals || (isOutside && shareOfSum > LEAST_STALE_TOTAL) ? "doubt" : "no details";
}
