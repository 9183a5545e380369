// "Insert formula": the chosen alpha, live, in the selected cell.
import { cellAddress, freeSheetName } from "../../cells/address";
import {
  DAYS_1900_TO_1904,
  WorkbookError,
  type Block,
  type Place,
  type ReadOptions,
  type Workbook,
} from "../../cells/workbook";
import { anniversaryOf, NEW_YEAR } from "../../cells/treaty-years";
import { InputError, quote } from "../../core/errors";
import type { Experience, LossHistory } from "../../programme/as-if";
import type { AlphaBasis, Fit } from "../../programme/alphas";
import { DEFAULT_LINE } from "../../programme/defaults";
import { isSame } from "../../programme/fingerprint";
import { LOSS_FIELDS } from "../../programme/fields/fields";
import type { Loss } from "../../programme/programme";
import type { LossList } from "../../readers/losses/loss-list";
import { FINE_FACTOR } from "../builder/formats";
import { Ref } from "../builder/ref";
import { Sheet } from "../builder/sheet";
import type { Confirm } from "../confirm";
import { alphaFormulas } from "./alpha-formulas";
import type { Term } from "./formulas";
import { findOwnCells, listedLosses } from "./loss-cells";

interface LossCells {
  readonly losses: Ref;
  readonly years?: Term;
  readonly censored?: Ref;
  /** Says why they are a cleaned copy and not the user's own cells. */
  readonly copied?: string;
}

/** Resolves to what was done, or to nothing if the user declined. */
export async function insertAlpha(
  workbook: Workbook,
  { experience, threshold, priors }: Fit,
  history: LossHistory,
  { alpha = "ml", line = DEFAULT_LINE }: AlphaBasis,
  list: LossList,
  confirm: Confirm,
  options: ReadOptions,
): Promise<string | undefined> {
  if (typeof alpha === "number")
    throw new InputError("This alpha is typed in, and has no formula. Choose a fitted one.");
  const place = await choosePlace(workbook, list.source.blocks, confirm);
  if (!place) return undefined;
  const cells = alpha === "market" ? undefined : await lossCells(workbook, list, history, experience, options);
  const losses = cells ? asIfLosses(cells, experience) : "";
  const formulas = alphaFormulas({ ...priors, losses, censored: cells?.censored, threshold, line: `"${line}"` });
  options.signal?.throwIfAborted();
  await workbook.write(place, [[{ formula: `=${formulas[alpha]}`, format: FINE_FACTOR }]]);
  await workbook.select({ ...place, rows: 1, columns: 1 });
  return `Inserted the formula in ${cellAddress(place.row, place.column)}. ${cells?.copied ?? ""}`.trim();
}

function asIfLosses({ losses, years }: LossCells, { indexation }: Experience): string {
  if (!indexation || !years) return `${losses}`;
  const column = (numbers: readonly number[]) => `{${numbers.join(";")}}`;
  const { index, targetIndex, development } = indexation;
  const given = [losses, years, column(indexation.years), column(index), targetIndex];
  return `RE.AS_IF(${[...given, ...(development ? [column(development)] : [])].join()})`;
}

/** The user's own cells if the fit takes all of them as they stand, and else a cleaned copy. */
async function lossCells(
  workbook: Workbook,
  list: LossList,
  history: LossHistory,
  { kept, indexation, limits, amounts, areCensored }: Experience,
  options: ReadOptions,
): Promise<LossCells> {
  if (limits) {
    const capped = kept.map(({ year }, i) => ({ amount: amounts[i], year, censored: areCensored[i] }));
    const copy = await cleaned(workbook, list, capped, "they are taken as if, within their policy limits", options);
    return { ...copy, years: undefined };
  }
  const losses = listedLosses(history);
  const own = await findOwnCells(workbook, list, losses, indexation !== undefined, options);
  if (!own.losses) return cleaned(workbook, list, kept, own.because, options);
  if (kept.length < losses.length || kept.some(({ censored }) => censored)) {
    return cleaned(workbook, list, kept, "some are left out or censored", options);
  }
  // RE.AS_IF takes a date for its calendar year.
  if (own.dates && !isSame(anniversaryOf(history.inception), NEW_YEAR))
    return cleaned(workbook, list, kept, "their treaty years are no calendar years", options);
  const dates = own.dates && new Ref(own.dates);
  // The add-in's functions count days from 1900.
  const shift = dates && (await workbook.countsFrom1904());
  const years = shift
    ? `IF(ISNUMBER(${dates}),${dates}+${DAYS_1900_TO_1904},"")`
    : (dates ?? (own.years && new Ref(own.years)));
  return { losses: new Ref(own.losses), years };
}

const CLEANED = "Cleaned losses";

/** The last copy serves again if it holds the same. */
async function cleaned(
  workbook: Workbook,
  list: LossList,
  kept: readonly Loss[],
  because: string,
  options: ReadOptions,
): Promise<LossCells> {
  const rows = kept.map(({ amount, year, censored }) => [amount, year ?? null, censored ? "yes" : null]);
  const layOut = (name: string) => {
    const sheet = new Sheet(name);
    sheet.title(CLEANED);
    sheet.note(`A copy of ${list.origin}, because ${because}. It does not follow changes there.`);
    sheet.row();
    sheet.headings("Loss", "Year", LOSS_FIELDS.censored.label);
    return { sheet, cells: sheet.block([], rows) };
  };
  const names = await workbook.sheetNames();
  const last = names.findLast((name) => name.startsWith(CLEANED));
  const earlier = last === undefined ? undefined : layOut(last);
  const held = earlier && (await workbook.read(earlier.cells.block, options)).values;
  const copy =
    earlier && JSON.stringify(held) === JSON.stringify(rows) ? earlier : layOut(freeSheetName(CLEANED, names));
  options.signal?.throwIfAborted();
  if (copy !== earlier) await workbook.addSheet(copy.sheet.build([18, 10]));
  return {
    losses: copy.cells.column(0),
    years: copy.cells.column(1),
    censored: kept.some(({ censored }) => censored) ? copy.cells.column(2) : undefined,
    copied: `Formulas use a cleaned copy of the losses, on the sheet “${copy.sheet.name}”, because ${because}.`,
  };
}

/** The user has just selected the list, so the active cell is often in it. A formula there would destroy a loss. */
async function choosePlace(workbook: Workbook, list: readonly Block[], confirm: Confirm): Promise<Place | undefined> {
  const active = await workbook.activeCell();
  const address = cellAddress(active.row, active.column);
  if (list.some((block) => holds(block, active))) {
    const free = await freeCellBeside(workbook, active, list);
    const text = `${address} is part of the loss list. The formula can go in the empty cell ${cellAddress(free.row, free.column)}.`;
    return (await confirm({ title: "Insert beside the list?", text, action: "Insert" })) ? free : undefined;
  }
  const { values, formulas } = await workbook.read({ ...active, rows: 1, columns: 1 });
  const held = formulas[0][0] ?? values[0][0];
  if (held === null) return active;
  const text = `${address} holds ${quote(typeof held === "object" ? held.error : String(held))}. The formula will replace it.`;
  return (await confirm({ title: `Overwrite ${address}?`, text, action: "Overwrite" })) ? active : undefined;
}

function holds({ sheet, row, column, rows, columns }: Block, place: Place): boolean {
  const within = (index: number, first: number, count: number) => index >= first && index < first + count;
  return sheet === place.sheet && within(place.row, row, rows) && within(place.column, column, columns);
}

const COLUMNS_SEARCHED = 40;

/** With an empty cell before it, so that it does not become a column of the list. */
async function freeCellBeside(workbook: Workbook, active: Place, list: readonly Block[]): Promise<Place> {
  const column = Math.max(...list.map((block) => block.column + block.columns));
  const { values, formulas } = await workbook.read({ ...active, column, rows: 1, columns: COLUMNS_SEARCHED });
  const isFree = (i: number) => values[0][i] === null && formulas[0][i] === null;
  const offset = values[0].findIndex((_, i) => isFree(i - 1) && isFree(i));
  if (offset < 0) throw new WorkbookError("The selected cell is part of the loss list. Select an empty cell.");
  return { ...active, column: column + offset };
}
