// Risk profiles and event tables in cells.
import { InputError } from "../../core/errors";
import { checkCurveCount, type Curve } from "../../core/exposure/curves";
import type { Policies } from "../../core/exposure/policies";
import type { Profile } from "../../core/exposure/profile";
import type { PropertyProfile } from "../../core/exposure/property";
import { UNLIMITED_WORDS } from "../../core/model-text/parse";
import type { EventTable } from "../../core/severity/elt";
import { list, readLimit, type Argument } from "../worksheet/arguments";
import type { Cells } from "../worksheet/cells";
import { startsOf } from "./model-lists";
import { Entries, List, type CellReader } from "../worksheet/lists";
import { isDash, isModelText } from "../worksheet/headings";
import { isContinuation, modelList, readSeverityAt } from "../worksheet/models";

export const premiums = list("The premium of each band.");
export const lossRatios = list("The expected loss ratio, such as 70%: one for all bands, or one for each.");
export const curves = modelList(
  "A Swiss Re c above 0, or the severity of a damage ratio, up to 3 (300%): one for all bands, or one for each.",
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

/** The policies, and where each stands in the range of limits. */
export function readPolicies(
  lists: Record<"limits" | "premiums" | "lossRatios" | "severities", List> &
    Record<"attachments" | "shares" | "values", List | undefined>,
): [Policies, (policy: number) => string] {
  const { bands, ...profile } = readProfile(lists.limits, lists);
  const terms = (given?: List) => given && bands.matchOneOrEachWith(given, readAmount);
  const policies = {
    ...profile,
    limits: bands.numbers,
    severities: readCurves(bands, lists.severities),
    attachments: terms(lists.attachments),
    shares: terms(lists.shares)?.map((share) => share || 1),
    values: terms(lists.values),
  };
  return [policies, placeIn(bands)];
}

function placeIn({ list, indices }: Entries): (entry: number) => string {
  return (entry) => list.cells.position(indices[entry]) || " in row 1";
}

/** An event loss table, and where each event stands in the range of rates. */
export function readEventLosses(
  lists: Record<"rates" | "means", List> & Record<"sds" | "exposures", List | undefined>,
): [EventTable, (event: number) => string] {
  const events = lists.rates.nonZero();
  const table = {
    rates: events.numbers,
    means: events.matchWith(lists.means, readAmount),
    sds: lists.sds && readDeviations(events, lists.sds),
    exposures: lists.exposures && events.matchOneOrEachWith(lists.exposures, readAmount),
  };
  return [table, placeIn(events)];
}

/** One list of deviations, or two columns (independent and correlated), which are added. */
function readDeviations(events: Entries, sds: List): number[] {
  const { cells } = sds;
  const rates = events.list;
  if (cells.columns !== 2 || (rates.cells.columns > 1 && cells.length === rates.cells.length))
    return events.matchWith(sds, readAmount);
  const shift = rowShift(sds, rates);
  return events.indices.map((index) => {
    const first = 2 * (index + shift);
    const pair = rowOf(cells, index + shift);
    const negative = pair.findIndex((sd) => sd < 0);
    return negative < 0 ? pair[0] + pair[1] : cells.refuse(first + negative, "must be 0 or more");
  });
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
    checkCurveCount(cells.name, known.size);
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
  const shift = rowShift(damage, rates);
  return [events.numbers, events.indices.map((index) => rowOf(cells, index + shift)), zones];
}

/** How many rows further down an event stands in a block than in the rates: only one of them may have its heading. */
function rowShift({ cells, start }: List, rates: List): number {
  const shift = cells.rows - rates.cells.length;
  if (shift === 0 || shift === Math.ceil(start / cells.columns) - rates.start) return shift;
  throw new InputError(
    `${cells.name} has ${cells.rows} rows and rates has ${rates.cells.length} cells. Give one row for each event.`,
  );
}

function rowOf(cells: Cells, row: number): number[] {
  const ratios: number[] = [];
  for (let column = 0; column < cells.columns; column++) ratios.push(readAmount(cells, row * cells.columns + column));
  return ratios;
}
