// A risk profile, a list of policies or an event table, told apart by their headings.
import { InputError } from "../../core/errors";
import { sum } from "../../core/numerics/arrays";
import { tidy } from "../table/amounts";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import type { ShareRange } from "../table/scales";
import { fold } from "../table/words";
import { LINES } from "../tower/offers";
import { rangeIn } from "../tower/ranges";
import { bandColumns, sumsInsuredOf } from "./bands";
import { eventsOf, isOfEvents, type EventsTable } from "./events";
import { modelThrough, type PeriodsTable } from "./return-periods";
import { ADDED, EXPOSURE_HEADINGS, filled, POLICY_LIMITS, type ExposureCells, type ExposureChoices } from "./headings";
import { layerColumnOf, policiesOf, type PolicyTerms } from "./policies";

export type { ExposureChoices };

/** Each list has an entry for every row. `curves` are Swiss Re c values. */
interface Rated {
  readonly premiums: number[];
  readonly lossRatios?: number[];
  readonly curves?: number[];
}

interface ProfileTable extends Rated {
  readonly kind: "profile";
  readonly sumsInsured: number[];
}

interface PoliciesTable extends Rated, PolicyTerms {
  readonly kind: "policies";
}

export type ExposureTable = ProfileTable | PoliciesTable | EventsTable;

export interface ExposureReading extends Remarked<ExposureChoices> {
  /** Missing while there is a question, and for return periods. */
  readonly table?: ExposureTable;
  /** The points of an OEP curve, and the model through them, which is a part of an exposure as it stands. */
  readonly curve?: PeriodsTable;
  readonly model?: { readonly frequency: number; readonly severity: string; readonly isOfEvents?: boolean };
}

const ADVICE = 'Head the columns, for instance "Sum insured" and "Premium", or "Rate" and "Mean" for events.';
/** A loss ratio above this is in percent. */
const LOSS_RATIOS: ShareRange = { most: 5, usual: 5 };
/** The expected loss ratios of one portfolio lie within this factor of each other. */
const WIDEST_EXPECTED = 3;
/** Shares of a portfolio that are rounded to whole percentages add up to 1 within this. */
const SHARES_ROUNDING = 0.02;
/** The c of the curves that are known by name. */
const NAMED_CURVES = [
  [/y ?1$/, 1.5],
  [/y ?2$/, 2],
  [/y ?3$/, 3],
  [/y ?4$/, 4],
  [/^lloyd/, 5],
] as const;

/** Throws `InputError` for cells that are no such table, and for an entry that cannot be read. */
export function readExposure(
  cells: readonly (readonly ListCell[])[],
  options: ExposureChoices & SheetOptions = {},
): ExposureReading {
  const table: ExposureCells = new NamedTable(cells, options, EXPOSURE_HEADINGS, {
    isEntry: (text) => rangeIn(text) !== undefined,
    added: ADDED,
    mayRepeat: true,
  });
  return table.read<Pick<ExposureReading, "table" | "curve" | "model">>({}, () => {
    if (!(table.hasHeadings || options.columns) || table.rows.length === 0)
      throw new InputError(`Select the table with its headings. ${ADVICE}`);
    if (!isOfEvents((role) => table.has(role))) return { table: risksOf(table) };
    const events = eventsOf(table);
    return events.kind === "periods" ? { curve: events, model: modelThrough(table, events) } : { table: events };
  });
}

function risksOf(table: ExposureCells): ProfileTable | PoliciesTable {
  const bands = bandColumns(table);
  const premium = table.need("premium", "the premium", ADVICE);
  const key = bands?.key ?? (["limit", "average", "insured"] as const).flatMap((role) => table.headed(role)).at(0);
  if (key !== undefined) table.dropTotal(premium, key);
  if (bands) skipPortfolioShares(table);
  // A band's ends may come from its neighbours, so empty bands go only once all are read.
  const ends = bands?.read();
  const isWritten = keepWritten(table, premium);

  checkExpected(table);
  const [ratio, curve] = [table.find("lossRatio", "the loss ratio"), table.find("curve", "the curve")];
  const lossRatios =
    ratio === undefined
      ? undefined
      : table
          .shares(ratio, LOSS_RATIOS)
          .map((value, i) => value ?? table.refuse(table.rows[i], ratio, "Enter a loss ratio."));
  const rated = {
    premiums: filled(table, premium),
    ...(lossRatios && { lossRatios }),
    ...(curve !== undefined && { curves: table.rows.map((row) => curveAt(table, row, curve)) }),
  };
  const sizes = () =>
    atPml(
      table,
      sumsInsuredOf(
        table,
        ends?.filter((_, i) => isWritten[i]),
      ),
    );
  const areLimits = bands !== undefined && POLICY_LIMITS.test(fold(table.heading(bands.key)));
  const hasTerms = (["limit", "attachment", "share"] as const).some((role) => table.has(role));
  if (!areLimits && !hasTerms && layerColumnOf(table) === undefined)
    return { kind: "profile", ...rated, sumsInsured: sizes() };
  return {
    kind: "policies",
    ...rated,
    ...policiesOf(table, { column: premium, amounts: rated.premiums }, sizes, areLimits),
  };
}

/** Shares that add up to the whole are each band's part of the portfolio, and no line on a policy. */
function skipPortfolioShares(table: ExposureCells): void {
  for (const column of table.isSettled("share") ? [] : table.headed("share")) {
    const shares = table.shares(column, LINES).map((share) => share ?? 0);
    if (shares.length < 2 || Math.abs(sum(shares) - 1) > SHARES_ROUNDING) continue;
    table.note(
      `Not read, as each band's part of the portfolio: ${table.nameOf(table.use(column, null))}.`,
      table.giving("share", column, "It is the share written"),
    );
  }
}

/** Leaves the table with the rows that have a premium, and tells which they were. */
function keepWritten(table: ExposureCells, premium: number): boolean[] {
  const isWritten = table.rows.map((row) => (table.amount(row, premium) ?? 0) !== 0);
  if (!isWritten.includes(true)) throw new InputError(`${table.nameOf(premium)} holds no premium.`);
  const exposed = (["risks", "insured", "limit"] as const).flatMap((role) => table.headed(role));
  const unpriced = table.rows.find(
    (row, i) => !isWritten[i] && exposed.some((column) => /[1-9]/.test(table.text(row, column))),
  );
  if (unpriced !== undefined && !table.choices.skipUnpriced) {
    table.ask(
      `${table.address(unpriced, premium)} gives no premium, so the risks of that row would add nothing to the price.`,
      {
        label: "Leave out the rows without a premium",
        choices: { skipUnpriced: true },
      },
    );
  }
  table.rows = table.rows.filter((_, i) => isWritten[i]);
  if (isWritten.includes(false))
    table.note(`Left out, for want of a premium: ${isWritten.length - table.rows.length} of the rows.`);
  return isWritten;
}

/** The loss ratios that bands happened to have would price a band without losses at nothing. */
function checkExpected(table: ExposureCells): void {
  const [column] = table.headed("lossRatio");
  if (column === undefined || table.isSettled("lossRatio")) return;
  const ratios = table.shares(column, LOSS_RATIOS).map((ratio) => ratio ?? 0);
  const highest = ratios.reduce((a, b) => Math.max(a, b));
  if (ratios.every((ratio) => ratio * WIDEST_EXPECTED > highest)) return;
  table.ask(
    `The loss ratios in ${table.nameOf(column)} differ widely. What are they?`,
    table.giving("lossRatio", undefined, "Past results: leave them out"),
    table.giving("lossRatio", column, "Expected loss ratios"),
  );
}

function atPml(table: ExposureCells, sums: number[]): number[] {
  const column = table.find("lossShare", "the PML in percent");
  if (column === undefined) return sums;
  const applies =
    table.choices.applyPml ??
    table.ask(
      `The table has ${table.nameOf(column)}. What is the curve to be applied to?`,
      { label: "The PML", choices: { applyPml: true } },
      { label: "The sum insured", choices: { applyPml: false } },
    );
  if (!applies) return sums;
  return table
    .shares(column, LINES)
    .map((share, i) => tidy(sums[i] * (share || table.refuse(table.rows[i], column, "Enter a PML above 0%."))));
}

function curveAt(table: ExposureCells, row: number, column: number): number {
  const text = table.text(row, column);
  const named = NAMED_CURVES.find(([name]) => name.test(text.toLowerCase()))?.[1];
  const c = named ?? table.numberIn(text.replace(/^(?:swiss re )?c ?=? ?/i, ""), row, column) ?? -1;
  return c >= 0 ? c : table.refuse(row, column, "Enter a Swiss Re c of 0 or more, or one of the curves Y1 to Y4.");
}
