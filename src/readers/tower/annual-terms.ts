// The annual deductible and limit of each layer, from their columns.
import type { Layer } from "../../core/treaty/treaty";
import { listed } from "../table/remarks";
import type { TowerTable } from "./choices";
import { limitAt } from "./spans";

/** No annual term is a smaller share of its layer's cover. Rates, shares and counts are, unless amounts are in millions. */
const LEAST_SHARE_OF_COVER = 0.01;
/** No treaty pays its cover more often in a year, so a number up to this may be such a multiple. */
const HIGHEST_MULTIPLE = 20;

export function annualTermsOf(table: TowerTable, layers: readonly Layer[]): { aad?: number; aal?: number }[] {
  askAboutUnclear(table, layers);
  const [aads, aals] = [table.find("aad", "the annual deductible"), table.find("aal", "the annual limit")];
  return layers.map(({ cover }, i) => {
    const row = table.rows[i];
    const read = (column: number | undefined, least: number) => {
      if (column === undefined || /^(?:n\/?a|no|not applicable)$/i.test(table.text(row, column))) return undefined;
      const amount = limitAt(table, row, column);
      if (amount && amount < 0) table.refuse(row, column, "Enter an amount of 0 or more.");
      const cell = table.cell(row, column);
      const mayBeMultiple = typeof cell === "number" && cell <= HIGHEST_MULTIPLE && cover < Infinity;
      return amount && amount < least && mayBeMultiple && areMultiples(table, column) ? cell * cover : amount;
    };
    return { aad: read(aads, LEAST_SHARE_OF_COVER * cover), aal: read(aals, cover) };
  });
}

function areMultiples(table: TowerTable, column: number): boolean {
  return (
    table.choices.annualMultiples ??
    table.ask(
      `The figures in ${table.nameOf(column)} are small beside the covers. What are they?`,
      { label: "Multiples of the cover", choices: { annualMultiples: true } },
      { label: "Amounts", choices: { annualMultiples: false } },
    )
  );
}

/** "Aggregate" could be either term, and so could amounts under an unknown heading. Small counts could be reinstatements. */
function askAboutUnclear(table: TowerTable, layers: readonly Layer[]): void {
  if (table.isSettled("aggregate")) return;
  // The cells' own numbers count too, since a title's unit holds for all of them alike.
  const taken = table.columns.filter((column) => !table.unused().includes(column));
  const sizes = [...taken.flatMap((column) => table.roughNumbers(column)), ...layers.map(({ cover }) => cover)];
  const least = Math.max(LEAST_SHARE_OF_COVER * Math.min(...sizes.filter(Boolean)), 1);
  const unknown = table.unexplained().filter((column) => column > taken[0]);
  const amounts = [
    ...table.headed("aggregate"),
    ...unknown.filter((column) => table.roughNumbers(column).some((amount) => amount > least)),
  ];
  const counts = unknown.filter((column) =>
    table.roughNumbers(column).every((count) => Number.isInteger(count) && count <= HIGHEST_MULTIPLE),
  );
  const options = (
    [
      ["aal", "The annual limit", amounts],
      ["aad", "The annual deductible", amounts],
      ["reinstatements", "The reinstatements", counts],
    ] as const
  ).flatMap(([role, name, columns]) => (table.has(role) ? [] : columns.map((column) => ({ role, name, column }))));
  if (options.length === 0) return;
  const unclear = [...new Set(options.map(({ column }) => column))];
  table.ask(
    `Is a term of the layers in ${listed(unclear, (column) => table.nameOf(column))}?`,
    ...options.map(({ role, name, column }) => table.giving(role, column, `${name}: ${table.nameOf(column)}`)),
    table.giving("aggregate", undefined, "No"),
  );
}
