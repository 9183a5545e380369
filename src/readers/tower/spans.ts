// The cover and deductible of each layer of a table.
import { InputError, quote, show } from "../../core/errors";
import type { Layer } from "../../core/treaty/treaty";
import { parseAmount, tidy } from "../table/amounts";
import { textOf } from "../table/grid";
import type { NamedTable, TableChoices } from "../table/named-table";
import type { TowerRole } from "./headings";
import { isUnlimited, layerIn } from "./wording";

export interface TowerChoices extends TableChoices {
  /** The unit of a bare number that is written with an amount that has one, as in "4 xs 1m". */
  readonly bareUnit?: number;
  /** Whether the limits are where the layers end, and not their covers. */
  readonly limitsAreTops?: boolean;
  /** Of two columns without headings, whether the deductible is the first. */
  readonly deductibleFirst?: boolean;
  /** The rate of the reinstatements that the table gives none. */
  readonly reinstatementRate?: number;
  /** The reinstatements of a layer whose cell for them is blank. */
  readonly blankReinstatements?: 0 | "unlimited";
}

export type TowerTable = NamedTable<TowerRole, TowerChoices>;

/** `rest` is what else a layer's text says, and where. */
export type Span = Layer & { readonly rest?: { readonly text: string; readonly column: number } };

const ADVICE = 'Head two of the columns "Cover" and "Deductible".';

export function limitAt(table: TowerTable, row: number, column: number | undefined): number | undefined {
  return isUnlimited(textOf(table.cell(row, column))) ? Infinity : table.amount(row, column);
}

export function spansOf(table: TowerTable): Span[] {
  const worded = table.columns.find((column) => table.rows.some((row) => layerIn(textOf(table.cell(row, column)))));
  const hasColumns =
    table.headed("deductible").some((column) => column !== worded) &&
    table.headed("cover").some((column) => column !== worded);
  if (worded !== undefined && !hasColumns) return fromWords(table, table.use(worded));

  const [bottom, size, isTop] = table.hasHeadings ? byHeading(table) : byPosition(table);
  table.dropTotal(size, bottom);
  const given = table.rows.map((row) => {
    const deductible = table.amount(row, bottom) ?? -1;
    if (deductible < 0) table.refuse(row, bottom, "Enter a deductible of 0 or more.");
    return { deductible: lowerEdge(deductible), cover: limitAt(table, row, size) ?? 0 };
  });
  const areTops = isTop || limitsAreTops(table, given, size);
  return given.map(({ cover, deductible }, i) => {
    const width = areTops ? tidy(cover - deductible) : cover;
    if (!(width > 0))
      table.refuse(table.rows[i], size, `Enter an amount above ${show(areTops ? deductible : 0)}, or unlimited.`);
    return { cover: width, deductible };
  });
}

/** A band "from 1,000,001" starts above 1,000,000. */
export function lowerEdge(amount: number): number {
  return amount > 1000 && amount % 1000 === 1 ? amount - 1 : amount;
}

function byHeading(table: TowerTable): [number, number, boolean] {
  const cover = table.find("cover", "the cover");
  const top = cover === undefined ? table.find("top", "the top of the layer") : undefined;
  const bottom = table.find("deductible", "the deductible");
  const size = cover ?? top ?? table.need("cover", "the cover", ADVICE);
  return [bottom ?? table.need("deductible", "the deductible", ADVICE), size, top !== undefined];
}

/** Without headings only covers and deductibles are plain: a third column could be any term. */
function byPosition(table: TowerTable): [number, number, boolean] {
  const columns = table.free().filter((column) => !table.isNumbering(column));
  if (columns.length !== 2) {
    throw new InputError(
      "Select two columns, cover and deductible, or a table with headings: Cover, Deductible, AAD, Reinstatements.",
    );
  }
  const [left, right] = columns.map((column) => table.rows.map((row) => limitAt(table, row, table.use(column)) ?? 0));
  const stacks = (covers: number[], deductibles: number[]) =>
    isGapless(covers.map((cover, i) => ({ cover, deductible: deductibles[i] })));
  const isDoubtful =
    !stacks(left, right) && (stacks(right, left) || left.slice(1).every((amount, i) => amount === right[i]));
  const { deductibleFirst } = table.choices;
  if (isDoubtful && deductibleFirst === undefined) {
    table.ask(
      "As cover and deductible, these layers do not lie on each other. What is the first column?",
      { label: "The deductible", choices: { deductibleFirst: true } },
      { label: "The cover", choices: { deductibleFirst: false } },
    );
  }
  return deductibleFirst ? [columns[0], columns[1], false] : [columns[1], columns[0], false];
}

function isGapless(layers: readonly Layer[]): boolean {
  const ascending = layers.toSorted((a, b) => a.deductible - b.deductible);
  return ascending
    .slice(1)
    .every(({ deductible }, i) => deductible === tidy(ascending[i].deductible + ascending[i].cover));
}

/** Some markets call the top of a layer its limit. It shows where each limit is the next layer's deductible. */
function limitsAreTops(table: TowerTable, layers: readonly Layer[], column: number): boolean {
  const asTops = layers.map(({ cover, deductible }) => ({ cover: cover - deductible, deductible }));
  const isDoubtful = !isGapless(layers) && isGapless(asTops) && asTops.every(({ cover }) => cover > 0);
  if (!isDoubtful || table.choices.limitsAreTops !== undefined) return table.choices.limitsAreTops ?? false;
  return table.ask(
    `Each amount in ${table.nameOf(column)} is the next layer's deductible. What is it?`,
    { label: "The top of the layer", choices: { limitsAreTops: true } },
    { label: "The cover", choices: { limitsAreTops: false } },
  );
}

/** Beside an amount with a unit, a bare number under this has probably lost that unit. */
const SMALL = 1000;

function fromWords(table: TowerTable, column: number): Span[] {
  // A remark beside nothing else is no layer.
  table.rows = table.rows.filter((row) => table.cell(row, column) !== null);
  return table.rows.map((row) => {
    const text =
      layerIn(textOf(table.cell(row, column))) ?? table.refuse(row, column, "Enter a layer, such as 4m xs 1m.");
    const sides = [text.cover, text.deductible];
    const hasUnit = sides.map((side) => parseAmount(side)?.hasUnit ?? false);
    const [cover, deductible] = sides.map((side, i) => {
      const amount = isUnlimited(side) ? Infinity : (table.amountIn(side, row, column) ?? 0);
      if (hasUnit[i] || !hasUnit[1 - i] || !(amount > 0 && amount < SMALL)) return amount;
      const answers = [1e6, 1e3, 1].map((bareUnit) => ({ label: show(amount * bareUnit), choices: { bareUnit } }));
      return tidy(
        amount *
          (table.choices.bareUnit ??
            table.ask(`${quote(side)} in ${table.address(row, column)} has no unit. How much is it?`, ...answers)),
      );
    });
    if (!(cover > 0 && deductible >= 0))
      table.refuse(row, column, "Enter a cover above 0, and a deductible of 0 or more.");
    return { cover, deductible, rest: { text: text.rest, column } };
  });
}
