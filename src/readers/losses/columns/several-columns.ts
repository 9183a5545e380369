// Several columns with an equal claim to hold the losses: lists side by side, one for each year, or valuations.
import { addsUp } from "./column-sums";
import { isKey, isTime, type Column } from "./columns";
import { median, shareOf } from "../../table/figures";
import { askWhich, inOrderOfValuation, isPart, names, take, type Proposal } from "./proposal";

/** As the logarithm of a ratio: a claim mostly moves less from one valuation to the next, and two losses differ by more. */
export const SMALL_STEP = 0.35;

/** The columns that say something of each row. 1, 2, 3 down the side of a table says nothing. */
function detailsAmong(all: readonly Column[], amounts: readonly Column[]): Column[] {
  const isDetail = (column: Column) => isTime(column) || isKey(column) || column.content === "text";
  return all.filter(
    (column) => !amounts.includes(column) && column.filled >= 0.5 && isDetail(column) && !isRank(column),
  );
}

export const isRank = ({ content, numbers }: Column) => content === "claim numbers" && numbers[0] === 1;

/** The columns headed by years, if the rows are not claims and no other column is more than their total. */
export function columnsForYears(
  wholes: readonly Column[],
  amounts: readonly Column[],
  all: readonly Column[],
): Column[] | undefined {
  const dated = amounts.filter((column) => column.heading.year && !isPart(column));
  const areAll = wholes.every((whole) => dated.includes(whole) || addsUp(whole, dated));
  return dated.length > 1 && areAll && detailsAmong(all, amounts).length === 0 ? dated : undefined;
}

export function proposeAmongEquals(
  rivals: readonly Column[],
  amounts: readonly Column[],
  all: readonly Column[],
): Proposal {
  const [first] = rivals;
  if (rivals.every(({ numbers }) => numbers.every((number, row) => number === first.numbers[row]))) return take(first);
  const each: Proposal = {
    columns: rivals,
    combine: "each",
    note: `Each of the columns ${names(rivals)} is read as a list of losses.`,
  };
  const question = askWhich(rivals, `${names(rivals)} could each be meant.`);
  const periods = new Set(rivals.map(({ heading }) => heading.day ?? heading.year));
  const areYears = periods.size === rivals.length && !periods.has(undefined);
  if (standSideBySide(rivals, all)) return areYears || !mayBeSummary(rivals) ? each : question;

  const details = detailsAmong(all, amounts);
  const steps = stepsAlongRows(rivals);
  const oftenRepeat = shareOf(steps, (step) => step === 0) > 0.25;
  if (areYears) {
    const changeLittle = steps.length === 0 || median(steps) < SMALL_STEP;
    if (
      rivals.some(({ heading }) => heading.isValuation) ||
      details.some(isTime) ||
      (details.length > 0 && changeLittle)
    ) {
      return asValuations(rivals, "last");
    }
    return details.length === 0 && !(changeLittle && oftenRepeat) ? each : question;
  }
  const areAlike = rivals.every(({ heading }) => heading.key === first.heading.key);
  if (!areAlike || oftenRepeat || details.some(({ content }) => content !== "years")) return question;
  const namesLosses = first.heading.role === "loss" || first.heading.role === "claim";
  return namesLosses || (details.length === 1 && isRagged(rivals)) ? each : question;
}

export function asValuations(columns: readonly Column[], combine: "last" | "last sum"): Proposal {
  const note = `${names(columns)} are read as valuations of the same claims, and the latest of each is taken.`;
  return { columns: inOrderOfValuation(columns), combine, note };
}

/** Whether the table repeats itself to the right, with the dates or names of its losses. */
export function standSideBySide(columns: readonly Column[], all: readonly Column[]): boolean {
  const [first, second] = columns;
  if (!second || columns.some(({ heading }) => heading.key !== first.heading.key)) return false;
  const width = second.index - first.index;
  const describes = (column?: Column) => column && (isTime(column) || isKey(column) || column.content === "text");
  const repeats = (offset: number) =>
    columns.every(
      ({ index }) =>
        describes(all[index + offset]) && all[index + offset].heading.key === all[first.index + offset].heading.key,
    );
  return Array.from({ length: width - 1 }, (_, i) => i + 1).some((distance) => repeats(-distance) || repeats(distance));
}

/** A summary by year may stand beside its list under the same headings. */
function mayBeSummary(columns: readonly Column[]): boolean {
  const [sum, ...others] = columns.map(({ numbers }) =>
    numbers.reduce<number>((total, number) => total + (number ?? 0), 0),
  );
  return others.some((other) => Math.abs(other / sum - 1) < 1e-3) || columns.some(({ filled }) => filled < 0.2);
}

/** How much each amount differs from the one on its left, as the logarithm of their ratio. */
export function stepsAlongRows(columns: readonly Column[]): number[] {
  return columns.slice(1).flatMap(({ numbers }, i) =>
    numbers.flatMap((number, row) => {
      const before = columns[i].numbers[row];
      return number && before ? [Math.abs(Math.log(Math.abs(number / before)))] : [];
    }),
  );
}

/** Whether the rows are filled from the left, to different lengths. */
function isRagged(columns: readonly Column[]): boolean {
  const rows = columns[0].numbers.map((_, row) => columns.map(({ numbers }) => numbers[row] !== undefined));
  const arePacked = rows.every((row) => !row.includes(false) || row.lastIndexOf(true) < row.indexOf(false));
  return columns.length > 2 && arePacked && rows.some((row) => row.includes(false));
}
