// Risk profiles and event tables in cells.
import { InputError } from "../../core/errors";
import type { Profile } from "../../core/exposure/profile";
import { checkCurveCount, type Curve, type PropertyProfile } from "../../core/exposure/property";
import { UNLIMITED_WORDS } from "../../core/model-text/parse";
import { list, readLimit, type Argument } from "../worksheet/arguments";
import type { Cells } from "../worksheet/cells";
import { Entries, isDash, List, type CellReader } from "../worksheet/lists";
import { isContinuation, isModelText, modelList, readSeverityAt } from "../worksheet/models";
import { startsOf } from "./model-lists";

export const premiums = list("The premium of each band.");
export const lossRatios = list("The expected loss ratio, such as 70%: one for all bands, or one for each.");
export const curves = modelList(
  "A Swiss Re c above 0, or the text of a severity on [0, 1]: one for all bands, or one for each.",
);

/** Sums insured or limits. A first band that is "unlimited" must not pass for a heading. */
export function bandSizes(help: string): Argument<List> {
  return {
    help: `${help} A heading, and a band whose amount is blank or 0, are skipped.`,
    read: (cells) => new List(cells, (text) => UNLIMITED_WORDS.has(text.trim().toLowerCase())),
  };
}

/** The accountant's dash is 0. */
const readAmount: CellReader<number> = (cells, index) => (isDash(cells.values[index]) ? 0 : cells.number(index));

/** The bands of a profile. Their `numbers` are the sums insured or limits. */
export function readProfile(sizes: List, lists: { premiums: List; lossRatios: List }): Profile & { bands: Entries } {
  const { cells, start } = sizes;
  const amounts = cells.values.map((value, i) => (i < start || isDash(value) ? 0 : readLimit(cells, i)));
  const indices = [...amounts.keys()].filter((i) => amounts[i] !== 0);
  const bands = new Entries(
    sizes,
    indices,
    indices.map((i) => amounts[i]),
  );
  return {
    bands,
    premiums: bands.matchWith(lists.premiums, readAmount),
    lossRatios: bands.matchOneOrEachWith(lists.lossRatios, readAmount),
  };
}

export function readPropertyProfile(
  lists: Record<"sumsInsured" | "premiums" | "lossRatios" | "curves", List>,
): PropertyProfile {
  const { bands, ...profile } = readProfile(lists.sumsInsured, lists);
  return { ...profile, sumsInsured: bands.numbers, curves: readCurves(bands, lists.curves) };
}

function readCurves(bands: Entries, curves: List): Curve[] {
  const { cells } = curves;
  // Thousands of bands share a few curves, so each text is read once.
  const known = new Map<string, Curve>();
  const read: CellReader<Curve> = (_, index) => {
    const text = cells.values[index];
    if (!isModelText(text)) return cells.number(index);
    const curve = known.get(text) ?? readSeverityAt(cells, index);
    if (!isContinuation(cells.values[index + cells.columns])) known.set(text, curve);
    checkCurveCount(known.size);
    return curve;
  };
  if (!cells.values.some(isContinuation)) return bands.matchOneOrEachWith(curves, read);
  // Texts that run over several cells are no longer beside their bands, so they are taken in order.
  const given = startsOf(curves).map((index) => read(cells, index));
  return given.length === 1 ? bands.indices.map(() => given[0]) : given;
}

/** The rates of the events, a row of damage ratios for each, and the sum insured of each column. */
export function readEventTable(rates: List, damage: List, sumsInsured: List): [number[], number[][], number[]] {
  const events = rates.all();
  const zones = sumsInsured.all().indices.map((index) => readAmount(sumsInsured.cells, index));
  const { cells } = damage;
  // With one zone, or one event, the ratios may lie either way.
  const isLine = cells.rows === 1 || cells.columns === 1;
  if (isLine && zones.length === 1)
    return [events.numbers, events.matchWith(damage, readAmount).map((ratio) => [ratio]), zones];
  if (isLine && events.indices.length === 1)
    return [events.numbers, [sumsInsured.all().matchWith(damage, readAmount)], zones];
  if (cells.columns !== zones.length) {
    throw new InputError(
      `damageRatios has ${cells.columns} columns and sumsInsured has ${zones.length} amounts. Give one column for ` +
        "each sum insured, and one row for each event.",
    );
  }
  const shift = cells.rows - rates.cells.length;
  if (shift !== 0 && shift !== Math.ceil(damage.start / cells.columns) - rates.start) {
    throw new InputError(
      `damageRatios has ${cells.rows} rows and rates has ${rates.cells.length} cells. Give one row for each event.`,
    );
  }
  return [events.numbers, events.indices.map((index) => rowOf(cells, index + shift)), zones];
}

function rowOf(cells: Cells, row: number): number[] {
  const ratios: number[] = [];
  for (let column = 0; column < cells.columns; column++) ratios.push(readAmount(cells, row * cells.columns + column));
  return ratios;
}
