// The sum insured that stands for each band of a risk profile.
import { InputError, show } from "../../core/errors";
import { parseAmount } from "../table/amounts";
import { textOf } from "../table/grid";
import { lowerEdge } from "../tower/spans";
import { isUnlimited } from "../tower/wording";
import { filled, type ExposureCells } from "./headings";

/** The two ends as they are written. An open one is "". */
export function bandIn(text: string): [string, string] | undefined {
  const isAmount = (part: string | undefined): part is string =>
    part !== undefined && /\d/.test(part) && parseAmount(part) !== undefined;
  if (text.length > 100) return undefined;
  const plain = text.replace(/^(?:from|von|de|between) /i, "");
  const [low, high, ...more] = plain
    .replace(/^>=? ?(?=.*\d.*(?:-|–|to|<))/, "")
    .split(/\s*(?:[-–—]|\bto\b|\bbis\b|à|\band\b|<=?)\s*(?:<=? ?)?/i);
  if (more.length === 0 && isAmount(low) && isAmount(high)) return [low, high];
  const top = /^(?:up to|under|below|less than|bis(?: zu)?|jusqu'à|hasta|<=?|≤)\s*(.+)$/i.exec(plain)?.[1];
  if (isAmount(top)) return ["", top];
  const open =
    /^(?:over|above|more than|über|ab|plus de|más de|>=?|≥)\s*(.+)$|^(.+?)\s*(?:\+|and (?:over|above|more)|or more|plus)$/i.exec(
      plain,
    );
  const bottom = open?.[1] ?? open?.[2];
  return isAmount(bottom) ? [bottom, ""] : undefined;
}

type Band = readonly [number, number];

/** The column that every band has an entry in, and a way to read the bands once the rows are settled. */
export function bandColumns(table: ExposureCells): { key: number; read: () => Band[] } | undefined {
  const worded = table.columns.find((column) => table.rows.some((row) => bandIn(textOf(table.cell(row, column)))));
  if (worded !== undefined) {
    const read = () =>
      table.rows.map((row): Band => {
        const [low, high] =
          bandIn(textOf(table.cell(row, worded))) ?? table.refuse(row, worded, "Enter a band, such as 1m to 5m.");
        const [from = 0, to = Infinity] = [low, high].map((end) =>
          end ? table.amountIn(end, row, worded) : undefined,
        );
        // In "1-5m" the unit stands once.
        const unit =
          parseAmount(high)?.hasUnit && parseAmount(low) && !parseAmount(low)?.hasUnit
            ? to / parseFloat(high.replace(/^\D*/, "").replace(",", "."))
            : 1;
        return [lowerEdge(from * unit < to ? from * unit : from), to];
      });
    return { key: table.use(worded), read };
  }
  const [from, to] = [table.find("from", "where a band starts"), table.find("to", "where a band ends")];
  const key = from ?? to;
  if (key === undefined) return undefined;
  const read = () => {
    const isOpen = (row: number) =>
      isUnlimited(textOf(table.cell(row, to))) ||
      /^(?:\+|max|open|and (?:above|over))$/i.test(textOf(table.cell(row, to)));
    const lows = table.rows.map((row) => table.amount(row, from));
    const highs = table.rows.map((row) => (isOpen(row) ? Infinity : table.amount(row, to)));
    return table.rows.map((_, i): Band => [
      lowerEdge(lows[i] ?? highs[i - 1] ?? 0),
      highs[i] || (lows[i + 1] ?? Infinity),
    ]);
  };
  return { key, read };
}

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
      const isTotal =
        bands !== undefined || /tota|aggregate|gesamt|tsi/i.test(table.heading(insured)) || inTotal(table, insured);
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
    if (!bands) return given;
  }
  if (!bands)
    return filled(
      table,
      table.need("insured", "the sum insured", 'Head the columns of a profile "Sum insured" and "Premium".'),
    );
  return pointsIn(table, bands);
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
