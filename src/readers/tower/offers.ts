// What the broker offers for each layer.
import { parseAmount } from "../table/amounts";
import { listed } from "../table/remarks";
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

/** The one column of figures among some. An offer is often still to come, so a cell in words gives none. */
function columnAmong(table: TowerTable, found: readonly number[], role?: TowerRole): number | undefined {
  const usable = found.filter((column) => table.rows.some((row) => isFigure(table, row, column)));
  if (usable.length !== 1) return undefined;
  const unread = table.rows.filter((row) => table.text(row, usable[0]) && !isFigure(table, row, usable[0]));
  if (unread.length > 0)
    table.note(`No figure can be read in ${listed(unread, (row) => table.address(row, usable[0]))}.`);
  return table.use(usable[0], role);
}

function isFigure(table: TowerTable, row: number, column: number | undefined): boolean {
  return parseAmount(table.text(row, column).replace(/[%‰]/, "")) !== undefined;
}

function ratesIn(
  table: TowerTable,
  found: readonly number[],
  range: ShareRange,
  role?: TowerRole,
): (number | undefined)[] {
  const column = columnAmong(table, found, role);
  const rows = table.rows.filter((row) => isFigure(table, row, column));
  const rates = table.shares(column, range, rows);
  return table.rows.map((row) => rates[rows.indexOf(row)]);
}

/** The price of a layer with a swing is provisional, and no offer. */
export function offersOf(table: TowerTable, swings: readonly boolean[]): Offer[] {
  const headed = (...roles: TowerRole[]) => roles.flatMap((role) => table.headed(role));
  // "Premium" may head a rate, on the income or on the line.
  const isAmount = (column: number) =>
    !saysPercent(table.heading(column)) && !table.rows.some((row) => /[%‰]/.test(table.text(row, column)));
  const premiums = columnAmong(table, headed("offered").filter(isAmount));
  const columns = {
    offered: table.rows.map((row) => (isFigure(table, row, premiums) ? table.amount(row, premiums) : undefined)),
    offeredRate: ratesIn(
      table,
      table.isSettled("incomeRate") ? headed("incomeRate") : headed("incomeRate", "rate"),
      INCOME_RATES,
      "incomeRate",
    ),
    offeredRateOnLine: ratesIn(table, headed("rateOnLine"), RATES_ON_LINE),
    share: sharesOf(
      table,
      columnAmong(
        table,
        headed("share").filter((column) =>
          table.rows.every((row) => !table.text(row, column) || isFigure(table, row, column)),
        ),
      ),
    ),
  };
  return table.rows.map((_, i) =>
    Object.fromEntries(
      Object.entries(columns).flatMap(([name, values]) =>
        (values[i] ?? 0) > 0 && (name === "share" || !swings[i]) ? [[name, values[i]] as const] : [],
      ),
    ),
  );
}

/** An offer as an amount. */
export function premiumOf(offer: Offer, cover: number, income: number | undefined): number | undefined {
  const amounts = [offer.offered, Number(offer.offeredRate) * Number(income), Number(offer.offeredRateOnLine) * cover];
  return amounts.find(Number.isFinite);
}

export function expiringRatesOf(table: TowerTable): { expiringRates?: (number | null)[] } {
  const rates = ratesIn(table, table.headed("expiringRate"), INCOME_RATES).map((rate) => rate || null);
  return rates.some(Boolean) ? { expiringRates: rates } : {};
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
