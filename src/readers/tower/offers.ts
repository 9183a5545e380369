// What the broker offers for each layer.
import { parseAmount } from "../table/amounts";
import { saysPercent, type ShareRange } from "../table/scales";
import type { TowerTable } from "./choices";
import type { TowerRole } from "./headings";

export interface Offer {
  /** A premium, a rate on premium income, or a rate on line. */
  readonly offered?: number;
  readonly offeredRate?: number;
  readonly offeredRateOnLine?: number;
  readonly share?: number;
}

/** No layer costs half the premium income, and few a tenth. */
const INCOME_RATES: ShareRange = { most: 0.5, usual: 0.1 };
/** Few layers cost more than 60% of their cover. */
const RATES_ON_LINE: ShareRange = { most: 1, usual: 0.6 };
/** Lines of 1% or less throughout are far rarer than cells formatted in percent. */
export const LINES: ShareRange = { most: 1, usual: 1 };

/** An offer is often still to come, so a column with anything but figures is left unread. */
export function offersOf(table: TowerTable): Offer[] {
  const only = (found: number[]) => {
    const isFigure = (text: string) => text === "" || parseAmount(text.replace(/[%‰]/, "")) !== undefined;
    return found.length === 1 && table.rows.every((row) => isFigure(table.text(row, found[0])))
      ? table.use(found[0])
      : undefined;
  };
  const headed = (...roles: TowerRole[]) => roles.flatMap((role) => table.headed(role));
  // "Premium" may head a rate, on the income or on the line.
  const isAmount = (column: number) =>
    !saysPercent(table.heading(column)) && !table.rows.some((row) => /[%‰]/.test(table.text(row, column)));
  const premiums = only(headed("offered").filter(isAmount));
  const columns = {
    offered: table.rows.map((row) => table.amount(row, premiums)),
    offeredRate: table.shares(only(headed("incomeRate", "rate")), INCOME_RATES),
    offeredRateOnLine: table.shares(only(headed("rateOnLine")), RATES_ON_LINE),
    share: sharesOf(table, only(headed("share"))),
  };
  return table.rows.map((_, i) =>
    Object.fromEntries(
      Object.entries(columns).flatMap(([name, values]) => ((values[i] ?? 0) > 0 ? [[name, values[i]] as const] : [])),
    ),
  );
}

function sharesOf(table: TowerTable, column: number | undefined): number[] {
  // Above 100, they are the amounts of a line.
  if (column === undefined || table.roughNumbers(column).some((value) => value > 100)) return [];
  let above = 1;
  return table.shares(column, LINES).map((share, i) => {
    const address = table.address(table.rows[i], column);
    if (share === 0) table.note(`${address} gives a share of 0, so that layer is priced at 100%.`);
    if (share !== undefined) return (above = share);
    const blank =
      table.choices.blankShare ??
      table.ask(
        `${address} gives no share. What is that layer's?`,
        { label: "100%", choices: { blankShare: "whole" } },
        { label: "As the layer above", choices: { blankShare: "above" } },
      );
    return blank === "above" ? above : 1;
  });
}
