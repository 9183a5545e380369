// The columns of a claim's costs (ALAE), and whether the losses hold them already.
import * as Words from "../outline/vocabulary";
import { balanceAmong } from "./balances";
import { addsUp, findSum } from "./column-sums";
import type { Column } from "./columns";
import { highest, proposeLossColumns } from "./loss-columns";
import { isPart, mayHoldLosses, type Proposal } from "./proposal";

export interface Costs {
  /** They add up to the costs of a row. */
  readonly columns: readonly Column[];
  /** Whether the losses hold them. Missing if neither the headings nor the figures tell. */
  readonly areInLosses?: boolean;
  /** The losses without the costs, where the proposed ones are with them. */
  readonly indemnity?: Proposal;
}

export function costsBeside({ columns: taken }: Proposal, all: readonly Column[]): Costs | undefined {
  // "Costs" alone is the loss itself, unless the indemnity stands beside it.
  const hasIndemnity = all.some(({ heading }) => heading.isMoney && Words.WITHOUT_COSTS.test(heading.words));
  const isCosts = ({ heading: { isCosts, words } }: Column) =>
    isCosts || (hasIndemnity && /\bcosts\b/.test(words) && !/\b(?:total|in[ck]l|ex)/.test(words));
  const amounts = all.filter(mayHoldLosses);
  const columns = wholeOf(amounts.filter((column) => isCosts(column) && column.numbers.some(Boolean)));
  if (columns.length === 0 || taken.length === 0) return undefined;

  const others = all.filter((column) => !isCosts(column));
  const without = (some: readonly Column[]) => proposeLossColumns(others.filter((column) => !some.includes(column)));
  const sure = (proposal: Proposal) => (proposal.question || proposal.columns.length === 0 ? undefined : proposal);
  if (taken.some(isCosts)) return { columns, areInLosses: true, indemnity: sure(without([])) };
  const total = taken[taken.length - 1];
  const rest = others.filter((column) => mayHoldLosses(column) && column !== total);
  const parts = rest.filter(isPart);
  const indemnity = [without([total]).columns, ...rest.map((column) => [column]), parts].find(
    (some) => some.length > 0 && !addsUp(total, some, EVERY_ROW) && addsUp(total, [...some, ...columns]),
  );
  if (indemnity) return { columns, areInLosses: true, indemnity: { columns: indemnity, combine: "sum" } };
  const { words } = total.heading;
  if (Words.WITH_COSTS.test(words)) return { columns, areInLosses: true };
  const isWithout = Words.WITHOUT_COSTS.test(words) || taken.every(isPart) || addsUp(total, parts, EVERY_ROW);
  return { columns, areInLosses: isWithout ? false : undefined };
}

/** Most claims may have no costs, so only agreement throughout shows that a total is without them. */
const EVERY_ROW = 1;

/** At the latest valuation: their total, or the incurred of each kind, or else what is paid and outstanding. */
function wholeOf(all: readonly Column[]): readonly Column[] {
  const latest = Math.max(...all.map(({ heading }) => heading.year ?? 0));
  const costs = all.filter(({ heading }) => (heading.year ?? latest) === latest);
  const wholes = costs.filter((column) => !isPart(column));
  const total = findSum(wholes, costs, costs);
  if (total) return [total];
  const best = Math.max(...wholes.map(({ heading }) => heading.preference));
  if (wholes.length > 0) return wholes.filter(({ heading }) => heading.preference === best);
  return ["paid", "outstanding"].flatMap((role) =>
    balanceAmong(
      costs.filter(({ heading }) => heading.role === role),
      highest,
    ),
  );
}
