// Proposes the columns that hold the losses.
import { balanceAmong, isOneBalance } from "./balances";
import { addsUp, findSum } from "./column-sums";
import { mayBeCodes, nameOf, type Column } from "./columns";
import { listed } from "../../table/remarks";
import type { Role } from "../outline/headings";
import {
  askWhich,
  inOrderOfValuation,
  inSheetOrder,
  isPart,
  mayHoldLosses,
  names,
  take,
  type Proposal,
} from "./proposal";
import { asValuations, columnsForYears, proposeAmongEquals } from "./several-columns";
import { valuationsAmong } from "./strands";

/** For the roles that can be the whole of a loss. From 1 up, a score says that the heading names the losses. */
const RANKS: Partial<Record<Role, number>> = { incurred: 3, loss: 2.5, amount: 2, claim: 0.1 };

function scoreOf({ heading: { role, year, preference } }: Column): number {
  return (RANKS[role ?? "text"] ?? (year && !role ? 1 : 0)) + preference;
}

export function highest(columns: readonly Column[]): Column[] {
  const top = Math.max(...columns.map(scoreOf));
  return columns.filter((column) => scoreOf(column) > top - 0.2);
}

export function proposeLossColumns(all: readonly Column[]): Proposal {
  const amounts = amountColumns(all);
  if (amounts.length === 0) return withoutAmounts(all);
  const candidates = amounts.filter(({ heading: { role } }) => !role || role in RANKS);
  const wholes = likeliest(candidates, all);
  const isNamed = wholes.length > 0 && scoreOf(wholes[0]) >= 1;
  const [paid, outstanding] = ["paid", "outstanding"].map((part) =>
    balanceAmong(
      amounts.filter(({ heading }) => heading.role === part),
      highest,
    ),
  );
  const parts = inSheetOrder([...paid, ...outstanding]);
  const areBoth = paid.length > 0 && outstanding.length > 0;

  if (parts.length > 0 && !(isNamed && wholes[0].heading.role === "incurred")) {
    const fitting = areBoth
      ? highest(candidates.filter((whole) => addsUp(whole, parts) || findSum([whole], amounts, parts)))
      : [];
    if (fitting.length === 1) return take(fitting[0]);
    if (!isNamed) return fromParts(parts, areBoth, wholes, amounts);
    if (areBoth && fitting.length === 0 && wholes.length === 1) {
      return askWhich([...wholes, ...parts], `${nameOf(wholes[0])} is not the sum of ${names(parts)}.`);
    }
  }
  if (wholes.length === 0) return askWhich(amounts, `No column is headed as the whole loss: ${names(amounts)}.`);

  const forYears = columnsForYears(wholes, amounts, all);
  if (forYears) return proposeAmongEquals(highest(forYears), amounts, all);
  const sum = findSum(candidates, amounts, wholes);
  if (sum) return take(sum, `${nameOf(sum)} is taken, since it is the sum of other columns.`);
  if (wholes.length > 1) return proposeAmongEquals(wholes, amounts, all);
  const passed = amounts.filter((column) => column !== wholes[0] && !isPart(column) && column.heading.role);
  return take(wholes[0], passed.length > 0 ? `${nameOf(wholes[0])} is taken rather than ${names(passed)}.` : undefined);
}

/** The columns that may hold losses or parts of them. */
function amountColumns(all: readonly Column[]): Column[] {
  const amounts = all.filter(mayHoldLosses);
  // "Loss" may head numbers that look like dates, years or claim numbers. Which they are depends on the other columns.
  const isVague = ({ heading }: Column) => heading.role === "loss" && !heading.isMoney;
  if (amounts.some((column) => column.heading.isMoney && scoreOf(column) >= 1)) {
    return amounts.filter((column) => !isVague(column) || !mayBeCodes(column));
  }
  const isLoss = (column: Column) =>
    isVague(column) && column.numbers.some(Boolean) && (amounts.length === 0 || column.content === "dates");
  return all.filter((column) => amounts.includes(column) || isLoss(column));
}

function likeliest(candidates: readonly Column[], all: readonly Column[]): Column[] {
  let found = [...candidates];
  const narrow = (keeps: (column: Column) => unknown) => {
    if (found.some(keeps)) found = found.filter(keeps);
  };
  // Beside a column of currencies, the amounts under one currency's name are the converted ones.
  if (all.some(({ content }) => content === "currencies")) {
    narrow(({ heading }) => (heading.currency ?? heading.isConverted) && heading.preference > -1);
  }
  if (found.some((column) => scoreOf(column) >= 1)) return highest(found);
  // A stray figure beside the list, a column of shares, a constant or a claim number is no rival to amounts.
  if (all.some((column) => !found.includes(column) && column.filled > 0.9)) {
    const isStray = ({ filled, panel }: Column) =>
      filled < 0.5 && found.some((other) => other.filled > 0.9 && other.panel !== panel);
    narrow((column) => !isStray(column));
  }
  narrow((column) => column.heading.role === "claim" && !mayBeCodes(column));
  narrow(({ numbers }) => numbers.some((number) => Math.abs(number ?? 0) > 1));
  narrow(({ numbers }) => numbers.length < 4 || new Set(numbers.filter(Boolean)).size > 1);
  if (found.length === 2 && !mayBeCodes(found[1])) narrow((column) => !mayBeCodes(column));
  return found;
}

/** No heading names the whole loss. */
function fromParts(
  parts: readonly Column[],
  areBoth: boolean,
  unnamed: readonly Column[],
  amounts: readonly Column[],
): Proposal {
  const isOne = (role: Role) => isOneBalance(parts.filter(({ heading }) => heading.role === role));
  if (isOne("paid") && isOne("outstanding")) {
    return {
      columns: parts,
      combine: "sum",
      note: `There is no incurred amount, so each loss is the sum of ${names(parts)}.`,
    };
  }
  const valuations = valuationsAmong(inOrderOfValuation(parts), "last sum");
  if (areBoth && valuations.every((pair) => pair.length === 2 && pair[0].heading.year))
    return asValuations(parts, "last sum");
  if (areBoth) return askWhich(amounts, `There are several paid or outstanding amounts: ${names(parts)}.`);
  const sum = findSum(unnamed, amounts, parts);
  if (sum) return take(sum);
  if (parts.length === 1 && parts[0].heading.role === "paid") {
    return take(parts[0], `The list has only paid amounts, in ${nameOf(parts[0])}. Open claims may cost more.`);
  }
  return askWhich(amounts, `No column is headed as the whole loss: ${names(amounts)}.`);
}

function withoutAmounts(all: readonly Column[]): Proposal {
  const numeric = all.filter(({ numbers }) => numbers.some((number) => number !== undefined));
  if (numeric.length === 0) return { columns: [], combine: "sum" };
  const looks = (column: Column) =>
    `${nameOf(column)} seems to hold ${column.content === "amounts" ? "other figures" : column.content}`;
  return askWhich(numeric, `No column looks like losses: ${listed(numeric, looks)}.`);
}
