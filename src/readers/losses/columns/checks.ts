// Holds a proposal against the figures. Headings mislead, so no proposal is trusted for its heading alone.
import { significantDigits, tidy } from "../../table/amounts";
import { median, shareOf } from "../../table/figures";
import { isAmountRole } from "../outline/headings";
import { addsUp, partsOfSum } from "./column-sums";
import { isKey, mayBeCodes, type Column } from "./columns";
import { inSheetOrder, isPart, mayHoldLosses, names, type Proposal } from "./proposal";
import { SMALL_STEP, standSideBySide, stepsAlongRows } from "./several-columns";
import { valuationsAmong } from "./strands";

/** A check that a proposal failed. */
export interface Doubt {
  readonly why: string;
  readonly candidates: readonly Column[];
}

/** A proposal, and what it is held against. */
interface Trial {
  readonly proposal: Proposal;
  /** The size of the loss in each sampled row, if it has one. */
  readonly losses: readonly (number | undefined)[];
  /** The other columns that may hold losses or a part of them. */
  readonly rivals: readonly Column[];
  readonly all: readonly Column[];
}

/** Recoveries put a claim under its paid amount now and then, so a relation may fail in this share of the rows. */
const EXCEPTIONS = 0.15;
/** Rounded figures differ by this share. */
const ROUNDING = 0.005;
/** A column under this share of the losses, such as ages or zones, would not move a price. */
const MINOR = 0.05;
/** A column that is typically so many times the loss is an exposure or a code. A part of the loss may be several times. */
const FAR_LARGER = 10;

export function doubtAbout(proposal: Proposal, all: readonly Column[]): Doubt | undefined {
  const { columns, combine } = proposal;
  if (columns.length === 0 || proposal.question) return undefined;
  const groups = combine === "sum" || combine === "each" ? [columns] : valuationsAmong(columns, combine);
  const losses = columns[0].numbers.map((_, row) => {
    const latest = groups.findLast((group) => group.some(({ numbers }) => numbers[row] !== undefined));
    return latest && Math.abs(latest.reduce((sum, column) => sum + amountIn(column, row, columns[0]), 0));
  });
  const rivals = all.filter((column) => mayHoldLosses(column) && !columns.includes(column));
  const trial = { proposal, losses, rivals, all };
  for (const [findCulprits, say] of CHECKS) {
    const culprits = findCulprits(trial);
    if (culprits.length === 0) continue;
    const candidates = inSheetOrder([...columns, ...culprits.filter(mayHoldLosses)]);
    return { why: say(names(columns), names(culprits)), candidates };
  }
  return undefined;
}

const CHECKS: readonly (readonly [(trial: Trial) => Column[], (taken: string, culprits: string) => string])[] = [
  [fullerColumns, (taken, culprits) => `Most rows have nothing in ${taken}, and an amount in ${culprits}.`],
  [higherPayments, (taken, culprits) => `The amounts in ${taken} are often under those in ${culprits}.`],
  [unexplainedColumns, (taken, culprits) => `Beside ${taken}, there are amounts of a like size in ${culprits}.`],
  [versionsOfOneLoss, (taken) => `${taken} may be one loss at several price levels.`],
  [
    ({ all }) => signsOfSummary(all),
    (_, culprits) => `Beside ${culprits}, a row may be a year's total and not one loss.`,
  ],
];

function fullerColumns({ losses, rivals }: Trial): Column[] {
  // Beside an unknown figure a nil is an answer, as it is in a file of policies.
  const lacks = (loss: number | undefined, { heading }: Column) =>
    loss === undefined || (loss === 0 && heading.isMoney);
  return rivals.filter((rival) => shareOf(losses, (loss, row) => lacks(loss, rival) && rival.numbers[row]) >= 0.5);
}

function higherPayments(trial: Trial): Column[] {
  if (isLessRecoveries(trial)) return [];
  const { year } = trial.proposal.columns[trial.proposal.columns.length - 1].heading;
  return trial.rivals.filter(
    (rival) =>
      rival.heading.role === "paid" &&
      (rival.heading.year ?? year) === year &&
      !isUnconverted(rival, trial) &&
      shareOf(ratiosOf(rival, trial), (ratio) => ratio > 1 + ROUNDING) > EXCEPTIONS,
  );
}

/** Whether paid and outstanding come to the loss, once another column is taken off. */
function isLessRecoveries({
  proposal: {
    columns: [taken],
  },
  rivals,
  all,
}: Trial): boolean {
  const parts = rivals.filter(isPart);
  const takenOff = (column: Column) => ({ ...column, numbers: column.numbers.map((number = 0) => -Math.abs(number)) });
  const others = all.filter((column) => column.content === "amounts" && column !== taken && !parts.includes(column));
  return (
    taken.heading.isWhole &&
    taken.heading.preference >= 0 &&
    others.some((column) => addsUp(taken, [...parts, takenOff(column)]))
  );
}

function unexplainedColumns(trial: Trial): Column[] {
  const { proposal, rivals } = trial;
  const [taken] = proposal.columns.slice(-1);
  const parts = partsOfSum(taken, rivals) ?? (isLessRecoveries(trial) ? rivals.filter(isPart) : []);
  const isWhole = proposal.columns.length === 1 || proposal.combine !== "sum" ? taken.heading.isWhole : true;
  return rivals.filter(
    (rival) =>
      !parts.includes(rival) &&
      !isExplainedByHeading(rival, trial) &&
      !isLesserVersion(rival, trial, isWhole || parts.length > 0) &&
      isComparable(rival, trial),
  );
}

/** Expenses, a net or indexed figure, a share, an earlier valuation, another currency, or a total of the columns. */
function isExplainedByHeading(rival: Column, trial: Trial): boolean {
  const { columns, combine } = trial.proposal;
  const { role, preference, year, isWhole } = rival.heading;
  const taken = columns[columns.length - 1].heading;
  if (role === "expenses" || (preference < 0 && preference < taken.preference)) return true;
  if (combine === "each" ? isWhole || isPart(rival) : year && taken.year && year < taken.year) return true;
  return isUnconverted(rival, trial);
}

function isUnconverted({ heading }: Column, { proposal, all }: Trial): boolean {
  const { currency, isConverted } = proposal.columns[0].heading;
  const hasOwnCurrency = heading.currency !== undefined || all.some(({ content }) => content === "currencies");
  if (isConverted && !heading.isConverted) return true;
  return currency !== undefined && hasOwnCurrency && heading.currency !== currency;
}

/** It is a fixed share of the loss, or stays within a loss that is known to be whole, or is paid up to it. */
function isLesserVersion(rival: Column, trial: Trial, isWhole: boolean): boolean {
  const ratios = ratiosOf(rival, trial);
  if (shareOf(ratios, (ratio) => ratio > 1 + ROUNDING) > EXCEPTIONS) return false;
  if (ratios.length > 2 && ratios.every((ratio) => Math.abs(ratio / ratios[0] - 1) < ROUNDING)) return true;
  const { role, preference } = trial.proposal.columns[0].heading;
  // "Total damage" and "Insured damage" are two kinds of loss; "Gross loss" and "Loss" are two stages of one.
  if (isWhole && (rival.heading.role !== role || preference - rival.heading.preference >= 0.5)) return true;
  return isPart(rival) && ratios.some((ratio) => Math.abs(ratio - 1) < ROUNDING);
}

function isComparable(rival: Column, trial: Trial): boolean {
  const [taken] = trial.proposal.columns;
  const losses = trial.losses.filter((loss) => loss !== undefined);
  const amounts = rival.numbers.map((_, row) => Math.abs(amountIn(rival, row, taken)));
  const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number, 0);
  // Yearly totals beside the losses come to the same sum.
  if (sum(amounts) <= MINOR * sum(losses) || (rival.filled < 1 && tidy(sum(amounts)) === tidy(sum(losses))))
    return false;
  if (isAmountRole(rival.heading.role) && rival.heading.role !== "claim") return true;
  const ratios = ratiosOf(rival, trial);
  if (taken.heading.isMoney && median(ratios) >= FAR_LARGER) return false;
  // Limits and deductibles are round and never nil, where losses are neither.
  const isRound = (amount: number) => amount > 0 && significantDigits(amount) <= 2 && amount % 50 === 0;
  const given = amounts.filter((_, row) => trial.losses[row] && rival.numbers[row] !== undefined);
  const areTerms = given.length > 2 && given.every(isRound) && median(losses.map(significantDigits)) > 3;
  return (
    !(areTerms && !isPart(taken)) &&
    !(mayBeCodes(rival) && (rival.index < taken.index || rival.heading.role === "claim" || given.length > 7))
  );
}

/** Lists of their own are numbered, dated or unlike each other; valuations are dated, or follow year on year. */
function versionsOfOneLoss({ proposal: { columns, combine }, all }: Trial): Column[] {
  const headings = columns.map(({ heading }) => heading);
  if (combine === "sum" || headings.some(({ isValuation }) => isValuation)) return [];
  if (combine !== "each")
    return headings.some(({ year = 0 }, i) => year > Number(headings[i - 1]?.year) + 1) ? [...columns] : [];
  const areNumbered = headings.every(({ text }, i) => Number(/\d+/.exec(text)?.[0]) === i + 1);
  const dated = headings.filter(({ year }) => year).length;
  if (areNumbered || dated === headings.length || standSideBySide(columns, all)) return [];
  return dated > 0 || median(stepsAlongRows(columns)) < SMALL_STEP ? [...columns] : [];
}

/** Counts of claims, or premiums for each year, in a table that names and dates no claim. */
export function signsOfSummary(all: readonly Column[]): Column[] {
  const describes = (column: Column) =>
    (isKey(column) && !column.heading.countsClaims) || (column.content === "text" && column.filled > 0.5);
  if (all.some(describes)) return [];
  const isByYear = all.some(({ content, distinct, filled }) => content === "years" && distinct === 1 && filled === 1);
  return all.filter(
    ({ heading, numbers }) =>
      (heading.countsClaims && numbers.some((count = 0) => count > 1)) || (heading.isVolume && isByYear),
  );
}

/** A row for each year and nothing that names a claim, with each row one cell shorter than the one before. */
export function isTriangleOfTotals(all: readonly Column[]): boolean {
  const amounts = all.filter(({ content }) => content === "amounts");
  const years = all.find(({ content, distinct }) => content === "years" && distinct === 1);
  if (!years || amounts.length < 3 || all.some(isKey)) return false;
  const lengths = years.numbers.map((_, row) => amounts.filter(({ numbers }) => numbers[row]).length);
  const steps = lengths.slice(1).map((length, row) => lengths[row] - length);
  const tapering = steps.filter((step, row) => step !== 0 || lengths[row] < amounts.length);
  return tapering.length > 1 && Math.abs(tapering[0]) === 1 && tapering.every((step) => step === tapering[0]);
}

/** A rival's amounts over the losses, in the rows that have both. */
function ratiosOf(rival: Column, { proposal, losses }: Trial): number[] {
  return losses.flatMap((loss, row) =>
    loss && rival.numbers[row] ? [Math.abs(amountIn(rival, row, proposal.columns[0])) / loss] : [],
  );
}

/** In the unit of another column. A unit that only one of the two states is taken to hold for both. */
function amountIn({ numbers, heading }: Column, row: number, other: Column): number {
  return (numbers[row] ?? 0) * (heading.unit && other.heading.unit ? heading.unit / other.heading.unit : 1);
}
