import { listed } from "../../table/remarks";
import type { Choices, Combine } from "../choices";
import { isAmountRole } from "../outline/headings";
import type { Answer } from "../reading";
import { nameOf, type Column } from "./columns";

/** The columns that hold the losses, as far as the cells tell. */
export interface Proposal {
  readonly columns: readonly Column[];
  readonly combine: Combine;
  readonly note?: string;
  /** Present where the cells do not settle it: why not. `columns` are then the candidates. */
  readonly question?: string;
}

export const names = (columns: readonly Column[]) => listed(columns, nameOf);

export const take = (column: Column, note?: string): Proposal => ({ columns: [column], combine: "sum", note });

export const askWhich = (columns: readonly Column[], why: string): Proposal => ({
  columns,
  combine: "sum",
  question: why,
});

export const isPart = ({ heading: { role } }: Column) => role === "paid" || role === "outstanding";

/** No day, month or age is larger. */
const DAYS_OF_A_YEAR = 366;

/** Whether it may hold losses or a part of them. Amounts under a heading for text or time show that it was misunderstood. */
export function mayHoldLosses({ content, numbers, heading: { role, time } }: Column): boolean {
  if (content !== "amounts") return false;
  return role && role !== "text" ? isAmountRole(role) : !time || numbers.some((number = 0) => number > DAYS_OF_A_YEAR);
}

export const inSheetOrder = (columns: readonly Column[]) => [...new Set(columns)].sort((a, b) => a.index - b.index);

/** Oldest first, where the headings tell. */
export function inOrderOfValuation(columns: readonly Column[]): Column[] {
  const order = ({ heading: a }: Column, { heading: b }: Column) =>
    (a.year ?? 0) - (b.year ?? 0) || (a.day ?? 0) - (b.day ?? 0);
  return columns.every(({ heading }) => heading.year) ? columns.toSorted(order) : [...columns];
}

/** Among more candidates than this, a way of combining them is likelier than any one of them. */
const FEW_CANDIDATES = 4;

/** The candidates and the ways to combine them, then every other column of amounts: a heading may be misunderstood. */
export function answersFor(candidates: readonly Column[], all: readonly Column[]): Answer[] {
  const answers = new Map<string, Answer>();
  const offer = (label: string, some: readonly Column[], combine: Combine = "sum") => {
    const choices = { lossColumns: some.map(({ name }) => name), combine };
    if (!answers.has(JSON.stringify(choices))) answers.set(JSON.stringify(choices), { label, choices });
  };
  const offerEach = (some: readonly Column[]) => some.forEach((column) => offer(nameOf(column), [column]));
  const offerSum = (some: readonly Column[]) =>
    some.length > 1 && offer(`The sum of ${listed(some, ({ name }) => name)}`, some);

  if (candidates.length <= FEW_CANDIDATES) offerEach(candidates);
  const amounts = inSheetOrder([...candidates, ...all.filter(mayHoldLosses)]).filter(isAmounts);
  const parts = amounts.filter(isPart);
  if (new Set(parts.map(({ heading }) => heading.role)).size > 1) {
    if (parts.length > 2) offer("The last paid plus outstanding", inOrderOfValuation(parts), "last sum");
    offer("Paid plus outstanding", parts);
  }
  const keys = new Set(candidates.map(({ heading }) => heading.key).filter(Boolean));
  const rivals = amounts.filter((column) => candidates.includes(column) || keys.has(column.heading.key));
  offerSum(rivals);
  if (rivals.length > 2) offer("The last in each row", inOrderOfValuation(rivals), "last");
  offerSum(amounts);
  if (rivals.length > 1 && !rivals.some(isPart)) offer("Every cell of them", rivals, "each");
  offerEach([...candidates, ...amounts, ...all.filter(isAmounts)]);
  for (let i = 1; i < rivals.length && rivals.length <= FEW_CANDIDATES; i++) offerSum([rivals[i - 1], rivals[i]]);
  return [...answers.values()];
}

const isAmounts = ({ content }: Column) => content === "amounts";

/** The other readings that would give a loss to a row whose own cell has none. */
export function remediesFor({ columns, combine }: Proposal, all: readonly Column[], { zeros }: Choices): Answer[] {
  if (combine === "last" || combine === "last sum")
    return zeros === "settled" ? [] : [{ label: "The last amount stands", choices: { zeros: "settled" } }];
  const used = columns.map(({ name }) => name).join();
  return answersFor([], all)
    .filter(
      ({ choices }) =>
        choices.combine === "sum" && choices.lossColumns?.join() !== used && all.filter(isPart).length > 1,
    )
    .slice(0, 1);
}
