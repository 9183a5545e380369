// The sum insured that stands for each band of a risk profile.
import { isLikelyDate } from "../../cells/dates";
import { InputError, show } from "../../core/errors";
import { shareOf } from "../table/figures";
import { dayIn } from "../table/times";
import { endsOf, lowerEdge, rangeIn } from "../tower/ranges";
import { isUnlimited } from "../table/words";
import { filled, type ExposureCells } from "./headings";

export type Band = readonly [number, number];
/** An end that the row does not give is missing. */
type Ends = readonly (number | undefined)[];

const OPEN = /^(?:[+>-]|max|open|(?:and|&) (?:above|over|more)|above|over|plus|und mehr|et plus|en adelante|oltre)$/i;

/** The column that every band has an entry in, and a way to read the bands once the rows are settled. */
export function bandColumns(table: ExposureCells): { key: number; read: () => Band[] } | undefined {
  // A policy's number may look like a band, as 12-345 does.
  const isNamed = (column: number) => table.isHeaded(column, "name", "other", "period", "event");
  const hasEnds = (["from", "to"] as const).some((role) => table.isSettled(role) && table.has(role));
  const worded = (table.isSettled("band") ? table.headed("band") : hasEnds ? [] : table.columns).find(
    (column) => !isNamed(column) && shareOf(table.rows, (row) => rangeIn(table.text(row, column))) >= 0.5,
  );
  if (worded !== undefined) {
    const endsAt = (row: number) =>
      endsOf(rangeIn(table.text(row, worded)) ?? table.refuse(row, worded, "Enter a band, such as 1m to 5m."), (end) =>
        table.amountIn(end, row, worded),
      );
    return { key: table.use(worded, "band"), read: () => closed(table.rows.map(endsAt)) };
  }
  const [from, to] = endColumns(table);
  const key = from ?? to;
  if (key === undefined) return undefined;
  const endsAt = (row: number) => {
    const [start, end] = [from, to].map((column) => table.text(row, column));
    if (!start && !end) table.refuse(row, key, "Enter the ends of that band, or leave the row out.");
    // "Over | 5,000,000" has its start in the second column.
    if (OPEN.test(start) && start !== "-") return [table.amount(row, to), Infinity];
    const range = rangeIn(start);
    const low = range ? endsOf(range, (text) => table.amountIn(text, row, key))[0] : table.amount(row, from);
    return [low && lowerEdge(low), isUnlimited(end) || OPEN.test(end) ? Infinity : table.amount(row, to) || undefined];
  };
  return { key, read: () => closed(table.rows.map(endsAt)) };
}

function endColumns(table: ExposureCells): (number | undefined)[] {
  // "From" and "To" may head the period of each policy.
  const isDay = (row: number, column: number) => {
    const cell = table.cell(row, column);
    return cell === null || (typeof cell === "number" ? isLikelyDate(cell) && cell % 1000 !== 0 : dayIn(cell));
  };
  const amounts = (role: "from" | "to") =>
    table.headed(role).filter((column) => !table.rows.every((row) => isDay(row, column)));
  const ends = [
    table.find("from", "where a band starts", amounts("from")),
    table.find("to", "where a band ends", amounts("to")),
  ];
  if (ends.some((column) => column !== undefined)) return ends;
  // One heading may be merged over both ends.
  const free = table.free();
  const start = free.findIndex(
    (column, i) => table.isHeaded(column, "band", "insured") && i + 1 < free.length && !table.heading(free[i + 1]),
  );
  return start < 0 ? [] : free.slice(start, start + 2).map((column, i) => table.use(column, i === 0 ? "from" : "to"));
}

/** An end that is missing is that of the neighbouring band, whichever way the table is sorted. */
function closed(bands: readonly Ends[]): Band[] {
  return bands.map(([low, high], i) => {
    const [before, after] = [bands[i - 1] ?? [], bands[i + 1] ?? []];
    const lower = [before[1], after[0] === undefined ? after[1] : undefined].find(
      (end = Infinity) => end < (high ?? 0),
    );
    const higher = [after[0], before[1] === undefined ? before[0] : undefined].find(
      (end = 0) => end > (low ?? Infinity),
    );
    return [low ?? lower ?? 0, high ?? higher ?? Infinity];
  });
}

const TOTAL = /tota|aggregate|gesamt|tsi/i;

/** Totals are rounded, so an average can fall this share outside its band. */
const SLACK = 0.05;

/** The average of each band where the table gives it, and else a point in the band. Rows without premium are gone. */
export function sumsInsuredOf(table: ExposureCells, bands: Band[] | undefined): number[] {
  const misfit = (sums: readonly number[]) =>
    bands?.findIndex(([low, high], i) => !(sums[i] >= low * (1 - SLACK) && sums[i] <= high * (1 + SLACK))) ?? -1;
  const checked = (sums: number[], column: number) => {
    const at = misfit(sums);
    return at < 0
      ? sums
      : table.refuse(
          table.rows[at],
          column,
          `That gives an average of ${show(sums[at])}, outside its band. Check the units.`,
        );
  };
  const average = table.find("average", "the average sum insured");
  if (average !== undefined) return checked(filled(table, average), average);

  const insured = table.find("insured", "the sum insured") ?? table.find("exposure", "the sum insured");
  const risks = table.find("risks", "the number of risks");
  if (insured !== undefined) {
    const given = filled(table, insured);
    if (bands && misfit(given) < 0) return given;
    if (risks !== undefined) {
      const isTotal = bands !== undefined || TOTAL.test(table.heading(insured)) || inTotal(table, insured);
      const counts = filled(table, risks, "number");
      const none = counts.indexOf(0);
      if (isTotal && none >= 0)
        table.refuse(table.rows[none], risks, "Enter the number of risks that have this premium.");
      return isTotal
        ? checked(
            given.map((total, i) => total / counts[i]),
            insured,
          )
        : given;
    }
    if (!bands) {
      checkSingleRisks(table, insured);
      return given;
    }
  }
  if (!bands)
    return filled(
      table,
      table.need("insured", "the sum insured", 'Head the columns of a profile "Sum insured" and "Premium".'),
    );
  // The middle of a band is the last resort, so amounts under an unknown heading are not passed over.
  const unknown = table.unexplained().filter((column) => table.roughNumbers(column).some((amount) => amount > 1));
  if (insured === undefined) table.askWhich("insured", "the sums insured of the bands", unknown);
  else table.askWhich("risks", "the number of risks", unknown);
  return pointsIn(table, bands);
}

/** Without bands or a number of risks, the total of a whole class would be priced as one huge risk. */
function checkSingleRisks(table: ExposureCells, insured: number): void {
  if (table.isSettled("risks") || table.columns.some((column) => table.isHeaded(column, "name", "other", "period")))
    return;
  const counts = table.unexplained().filter((column) => table.roughNumbers(column).every(Number.isInteger));
  const isLabelled = table
    .unused()
    .some((column) => table.isHeaded(column, "band", undefined) && !table.isNumbering(column));
  if (counts.length === 0 && !(isLabelled && TOTAL.test(table.heading(insured)))) return;
  table.ask(
    `If ${table.nameOf(insured)} is the total of several risks, the table needs their number. Which column holds it?`,
    ...counts.map((column) => table.giving("risks", column)),
    table.giving("risks", undefined, "None: each row is one risk"),
  );
}

function inTotal(table: ExposureCells, column: number): boolean {
  return (
    table.choices.insuredInTotal ??
    table.ask(
      `Whose sum insured is ${table.nameOf(column)}?`,
      { label: "That of all the band's risks together", choices: { insuredInTotal: true } },
      { label: "That of one risk", choices: { insuredInTotal: false } },
    )
  );
}

function pointsIn(table: ExposureCells, bands: readonly Band[]): number[] {
  const { bandPoint = 0.5, openBand } = table.choices;
  const other =
    bandPoint === 1
      ? { label: "Take the middle", choices: { bandPoint: 0.5 } }
      : { label: "Take the top", choices: { bandPoint: 1 } };
  table.note(
    `The table has no average sums insured, so each band is taken at its ${bandPoint === 1 ? "top" : "middle"}.`,
    other,
  );
  return bands.map(([low, high], i) => {
    if (!(high > low) || (high === Infinity && low === 0))
      throw new InputError(`Band ${i + 1} runs from ${show(low)} to ${show(high)}. Correct its ends.`);
    if (high < Infinity) return low + bandPoint * (high - low);
    const answers = [1.25, 1.5, 2, 3].map((times) => ({ label: show(times * low), choices: { openBand: times } }));
    return (
      low *
      (openBand ?? table.ask(`The band from ${show(low)} has no top. What sum insured stands for it?`, ...answers))
    );
  });
}
