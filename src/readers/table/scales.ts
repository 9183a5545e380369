// What the bare numbers of a column are multiplied by: a unit for amounts, and a hundredth for percentages.
import { show } from "../../core/errors";
import { parseAmount, roughNumber, tidy } from "./amounts";
import { textOf, type Cell } from "./grid";
import type { Answer, Remark } from "./remarks";
import { unitIn, unitName } from "./words";

export interface ScaleChoices {
  /** Whether amounts are multiplied by the unit that their heading or a title states. Default: yes. */
  readonly applyUnit?: boolean;
  /** What the bare numbers of a column are multiplied by, under its letter (or row number). */
  readonly scales?: Readonly<Record<string, number>>;
}

/** A column, and the way to tell and ask about it. */
export interface ScaledColumn {
  readonly letter: string;
  readonly name: string;
  readonly heading: string;
  readonly cells: readonly Cell[];
  readonly choices: ScaleChoices;
  ask(text: string, ...answers: Answer<ScaleChoices>[]): never;
  note(text: string, ...answers: Answer<ScaleChoices>[]): void;
}

/** The units that a table states elsewhere than in a column's heading. */
export interface UnitsAround {
  /** Those of the titles and footnotes that speak of this column or of all. */
  readonly captions: readonly number[];
  /** Those of other columns, and of amounts such as 5m. */
  readonly others: readonly number[];
}

/** Beside amounts in millions, a bare number under this has probably lost that unit. */
export const SMALL_AMOUNT = 1000;
/** Beside amounts in thousands, so may any under this: layers and premiums in thousands seldom reach it. */
const SMALL_BESIDE_THOUSANDS = 1e5;
/** If no number in a column is under this, they look written in full, whatever a title says. */
export const FULL_AMOUNT = 1e6;

/** Whether an amount has a unit of its own, as "EUR 4m" has and "EUR 4" has not. */
export function hasUnit(text: string): boolean {
  return parseAmount(text)?.hasUnit ?? false;
}

/** Whether a heading ends in or starts with a percent sign of its own, unlike "Limit at 100%". */
export const saysPercent = (heading: string): boolean => /(?<!\d ?)%|\bper ?cent|\bpct\b|prozent/i.test(heading);

export function unitOf(column: ScaledColumn, around: UnitsAround): number {
  const { applyUnit = true, scales } = column.choices;
  const chosen = scales?.[column.letter];
  if (chosen !== undefined) return chosen;
  const bare = column.cells.flatMap((cell) =>
    typeof cell === "string" && hasUnit(cell) ? [] : roughNumber(cell) || [],
  );
  const own = unitIn(column.heading);
  const stated = own ?? around.captions.at(-1);
  if (applyUnit && own === undefined && bare.length > 0) {
    const small = around.others.includes(1e3) ? SMALL_BESIDE_THOUSANDS : SMALL_AMOUNT;
    const isDoubtful = stated
      ? new Set(around.captions).size > 1 || bare.every((amount) => amount >= FULL_AMOUNT)
      : around.others.length > 0 && bare.every((amount) => amount < small);
    if (isDoubtful) askScale(column, bare[0], [...new Set([...around.captions, ...around.others, 1e6, 1e3, 1])], show);
  }
  if (!stated) return 1;
  const { text, answers } = unitRemark("The table", stated, applyUnit);
  column.note(text, ...answers);
  return applyUnit ? stated : 1;
}

/** What every reader says of a stated unit. */
export function unitRemark(where: string, factor: number, applyUnit: boolean): Remark<{ applyUnit: boolean }> {
  const outcome = applyUnit
    ? `multiplied by ${show(factor)}`
    : "used as they stand, so give thresholds and layers in that unit";
  return {
    text: `${where} says that the amounts are in ${unitName(factor)}. They are ${outcome}.`,
    answers: [
      { label: applyUnit ? "Use them as they stand" : "Multiply them out", choices: { applyUnit: !applyUnit } },
    ],
  };
}

/** How large the shares of a column can be. */
export interface ShareRange {
  /** A bare number above this is in percent. */
  readonly most: number;
  /** Under a heading in percent, one above this may be: a cell that shows 45% holds 0.45, and so does one for 0.45%. */
  readonly usual: number;
}

export function shareScaleOf(column: ScaledColumn, bare: readonly number[], { most, usual }: ShareRange): number {
  const chosen = column.choices.scales?.[column.letter];
  if (chosen !== undefined) return chosen;
  if (/‰|per ?mille?|promille|pour mille|por mil/i.test(column.heading)) return 0.001;
  if (bare.some((value) => Math.abs(value) > most)) return 0.01;
  const doubtful = saysPercent(column.heading) ? bare.find((value) => Math.abs(value) > usual) : undefined;
  return doubtful ? askScale(column, doubtful, [1, 0.01], (share) => `${tidy(100 * share)}%`) : 1;
}

export const isBareShare = (cell: Cell): boolean => !/[%‰]/.test(textOf(cell));

function askScale(column: ScaledColumn, example: number, scales: number[], write: (value: number) => string): never {
  return column.ask(
    `How much is ${show(example)} in ${column.name}?`,
    ...scales.map((scale) => ({
      label: write(tidy(example * scale)),
      choices: { scales: { ...column.choices.scales, [column.letter]: scale } },
    })),
  );
}
