// The cover and deductible of each layer of a table.
import { InputError, quote, show } from "../../core/errors";
import type { Layer } from "../../core/treaty/treaty";
import { tidy } from "../table/amounts";
import { hasUnit, SMALL_AMOUNT } from "../table/scales";
import { anyOf, fold, isUnlimited } from "../table/words";
import type { TowerTable } from "./choices";
import { leaveOutOtherRows } from "./other-rows";
import { endsOf, lowerEdge, rangeIn } from "./ranges";
import { checkedStack, isGapless, withoutWhole } from "./stack";
import { isXs, layerIn } from "./wording";

/** With what else a layer's own text gives. `rest` is the part of it that is still to be read. */
export interface Span extends Layer {
  readonly aad?: number;
  readonly share?: number;
  readonly rest?: { readonly text: string; readonly name: string; readonly column: number };
}

const ADVICE = 'Head two of the columns "Cover" and "Deductible".';
/** A word for a unit that was not read with its amount. "mil" is a thousand in Spanish and a million in English. */
const STRAY_UNIT = anyOf("mil~, mios?, mrd, bill~, thou~");

const PER_EVENT = anyOf("event, occ, occurrence, ereignis~, evenement, evento");

export function limitAt(table: TowerTable, row: number, column: number | undefined): number | undefined {
  return isUnlimited(table.text(row, column)) ? Infinity : table.amount(row, column);
}

/** Leaves the table with the rows that are layers. */
export function spansOf(table: TowerTable): Span[] {
  leaveOutOtherRows(table);
  return checkedStack(table, withoutWhole(table, spansAsGiven(table)));
}

function spansAsGiven(table: TowerTable): Span[] {
  const holding = (read: (text: string) => unknown) =>
    table.columns.filter((column) => table.rows.some((row) => read(table.text(row, column))));
  const worded = holding(layerIn);
  const hasColumn = (role: "cover" | "top" | "deductible") =>
    table.headed(role).some((column) => !worded.includes(column) && table.roughNumbers(column).length > 0);
  const hasColumns = hasColumn("deductible") && (hasColumn("cover") || hasColumn("top"));
  if (worded.length > 0 && !hasColumns) {
    // A remark may name a layer too, but not in every row.
    const counts = worded.map((column) => table.rows.filter((row) => layerIn(table.text(row, column))).length);
    const fullest = worded.filter((_, i) => 2 * counts[i] > Math.max(...counts));
    return fromWords(table, table.find("cover", "the layers", fullest) ?? worded[0]);
  }
  const ranged = holding(rangeIn).find((column) => table.rows.every((row) => rangeIn(table.text(row, column))));
  if (ranged !== undefined && !hasColumn("deductible")) return fromRanges(table, table.use(ranged, "cover"));
  return fromColumns(table);
}

function fromColumns(table: TowerTable): Span[] {
  const isChosen = (["cover", "top", "deductible"] as const).some((role) => table.isSettled(role));
  const [bottom, size, isTop] =
    (isChosen ? undefined : aroundXs(table)) ?? (table.hasHeadings || isChosen ? byHeading(table) : byPosition(table));
  table.dropTotal(size, bottom);
  const given = table.rows.map((row, i) => {
    // A blank under the first is left for the check of the stack.
    const deductible = table.amount(row, bottom) ?? (i > 0 && !isTop ? NaN : -1);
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

/** The columns of the deductible and of the size, and whether that is the layer's top. */
type Columns = [number, number, boolean];

function aroundXs(table: TowerTable): Columns | undefined {
  const xs = table.columns.find((column) => table.rows.every((row) => isXs(table.text(row, column))));
  if (xs === undefined) return undefined;
  table.use(xs, null);
  const left = table.free().findLast((column) => column < xs);
  const right = table.free().find((column) => column > xs);
  return left === undefined || right === undefined
    ? undefined
    : [table.use(right, "deductible"), table.use(left, "cover"), false];
}

function byHeading(table: TowerTable): Columns {
  // "Cover" may head the name of the class.
  const sized = (role: "cover" | "deductible") =>
    table
      .headed(role)
      .filter((column) =>
        table.rows.some((row) => /\d|^#/.test(table.text(row, column)) || isUnlimited(table.text(row, column))),
      );
  // Beside the limit of each risk, that of an event is another term.
  const isPerEvent = (column?: number) => column !== undefined && PER_EVENT.test(fold(table.heading(column)));
  const ofRisks = sized("cover").filter((column) => !isPerEvent(column) && !table.isNil(column));
  const isTopChosen = table.isSettled("top") && table.has("top") && !table.isSettled("cover");
  const cover = isTopChosen
    ? undefined
    : table.find("cover", "the cover", ofRisks.length > 0 ? ofRisks : sized("cover"));
  const top = cover === undefined ? table.find("top", "the top of the layer") : undefined;
  const alike = sized("deductible").filter((column) => isPerEvent(column) === isPerEvent(cover));
  const bottom = table.find("deductible", "the deductible", alike.length > 0 ? alike : sized("deductible"));
  const size = cover ?? top ?? table.need("cover", "the cover", ADVICE);
  return [bottom ?? table.need("deductible", "the deductible", ADVICE), size, top !== undefined];
}

/** Without headings only covers and deductibles are plain: a third column could be any term. */
function byPosition(table: TowerTable): Columns {
  const columns = table.free().filter((column) => !table.isNumbering(column));
  if (columns.length !== 2) {
    throw new InputError(
      "Select two columns, cover and deductible, or a table with headings: Cover, Deductible, AAD, Reinstatements.",
    );
  }
  const [left, right] = columns.map((column) => table.rows.map((row) => limitAt(table, row, column) ?? 0));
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
  const [bottom, size] = deductibleFirst ? columns : columns.toReversed();
  return [table.use(bottom, "deductible"), table.use(size, "cover"), false];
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

function fromRanges(table: TowerTable, column: number): Span[] {
  return table.rows.map((row) => {
    const range = rangeIn(table.text(row, column));
    const [from = NaN, to = NaN] = range ? endsOf(range, (end) => table.amountIn(end, row, column)) : [];
    return to > from
      ? { cover: tidy(to - from), deductible: from }
      : table.refuse(row, column, "Enter both ends of the layer, such as 1m to 5m.");
  });
}

/** An amount within the text of a cell, where others may have a unit that it lacks. */
export function amountAmong(table: TowerTable, text: string, row: number, column: number): number {
  if (isUnlimited(text)) return Infinity;
  const amount = table.amountIn(text, row, column) ?? table.refuse(row, column, `Write ${quote(text)} as an amount.`);
  if (hasUnit(text) || !(amount > 0 && amount < SMALL_AMOUNT)) return amount;
  const layers = table.rows.flatMap((each) => layerIn(table.text(each, column)) ?? []);
  const isBesideUnit = layers.some(({ cover, deductible }) => hasUnit(cover) || hasUnit(deductible));
  if (!isBesideUnit) return amount;
  const answers = [1e6, 1e3, 1].map((bareUnit) => ({ label: show(amount * bareUnit), choices: { bareUnit } }));
  const unit =
    table.choices.bareUnit ??
    table.ask(`${quote(text)} in ${table.address(row, column)} has no unit. How much is it?`, ...answers);
  return tidy(amount * unit);
}

function fromWords(table: TowerTable, column: number): Span[] {
  // A remark or a sum beside nothing else is no layer.
  const [label] = table.columns;
  table.rows = table.rows.filter((row) => table.cell(row, column) !== null || table.cell(row, label) !== null);
  return table.rows.map((row) => {
    const text = layerIn(table.text(row, column)) ?? table.refuse(row, column, "Enter a layer, such as 4m xs 1m.");
    if (STRAY_UNIT.test(fold(text.rest.replace(/\d\S* ?million/g, ""))))
      table.refuse(row, column, "Write the units as k, m or bn.");
    const amountOf = (side: string) => amountAmong(table, side, row, column);
    const [cover, deductible] = [text.cover, text.deductible].map(amountOf);
    if (!(cover > 0 && deductible >= 0))
      table.refuse(row, column, "Enter a cover above 0, and a deductible of 0 or more.");
    const { part, inner } = text;
    const share = part?.includes("%") ? table.numberIn(part, row, column) : part ? amountOf(part) / cover : 1;
    if (!share || share > 1) table.refuse(row, column, "Enter a part of at most the whole layer.");
    const span = { cover, deductible, ...(part && { share }), rest: { text: text.rest, name: text.name, column } };
    if (!inner) return span;
    const meaning =
      table.choices.secondExcess ??
      table.ask(
        `What is the last amount of ${quote(table.text(row, column))} in ${table.address(row, column)}?`,
        { label: "An annual aggregate deductible", choices: { secondExcess: "aad" } },
        { label: "A further deductible of each loss", choices: { secondExcess: "deductible" } },
      );
    return meaning === "aad"
      ? { ...span, aad: amountOf(inner) }
      : { ...span, deductible: deductible + amountOf(inner) };
  });
}
