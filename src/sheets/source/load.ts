// Reads a list from the workbook: from the selection, or again from saved settings.
import { blockAddress } from "../../cells/address";
import { WorkbookError, type Area, type ReadOptions, type Workbook } from "../../cells/workbook";
import { attempt, need } from "../../core/outcome";
import type { ListSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import {
  isLaidOutAlike,
  lastingLossChoices,
  moveBetween,
  movedLossChoices,
  type Headings,
} from "../../programme/draft/revisions/columns";
import { blockOf, gridOf } from "../../readers/table/areas";
import { rowsBeyond } from "./rows-beyond";
import { blockAround, liveCells } from "./live-cells";
import { FOR_A_NEW_LIST, type Examined, type LossList, type LossSource } from "../../readers/losses/loss-list";
import type { LossReading } from "../../readers/losses/reading";
import { readGrid } from "../../readers/losses/read-grid";

/** Brokers part years or sections by a blank row or two, which ends Excel's own region around a cell. */
const BLANK_ROWS_AFTER_A_TABLE = 4;

/** A list that was saved unchecked keeps its losses, so that the saved pricing opens, until its questions are answered. */
export function examine(areas: readonly Area[], given: LossSource): Examined {
  const result = readGrid(gridOf(areas), given.choices, !given.isChecked);
  const { reading } = result;
  const { losses, years, dates, claims, valuations, nilClaims, currency, lossColumns, combine, questions } = reading;
  const { limits, costs, policyDates, statedYears } = reading;
  const headings = lossColumns.map((name) => reading.columns.find((column) => column.name === name)?.heading);
  const heading = headings.filter(Boolean).join(combine === "sum" ? " + " : ", ") || undefined;
  const isChecked = given.isChecked === true || questions.length === 0;
  const source = { ...given, blocks: areas.map(blockOf), heading, isChecked, headings: headingsOf(reading) };
  if (losses.length === 0) return { areas, source, reading };
  const block = blockAround(areas[0].sheet, losses.length, result.placeOf);
  const origin = `${block.sheet}!${blockAddress(block)}`;
  const unit = given.choices.applyUnit ? undefined : reading.unit;
  const warnings = given.isChecked ? undefined : warningsOf(reading);
  const live = liveCells(areas, block, result);
  const list = {
    losses,
    years,
    dates,
    claims,
    ...{ limits, costs, policyDates, statedYears },
    valuations,
    nilClaims,
    currency,
    unit,
    warnings,
    heading,
    origin,
    live,
    source,
  };
  return { areas, source, reading, list };
}

function headingsOf({ columns }: LossReading): Headings {
  return Object.fromEntries(columns.flatMap(({ name, heading }) => (heading ? [[name, heading]] : [])));
}

/** Earlier settings saved only the heading of the amounts. */
function savedHeadings({ headings, heading, choices: { lossColumns = [] } }: ListSource): Headings | undefined {
  return headings ?? (heading && lossColumns.length === 1 ? { [lossColumns[0]]: heading } : undefined);
}

/** With the choices moved to where their columns now stand. */
function examineMoved(areas: readonly Area[], source: ListSource): Examined {
  const first = attempt(() => examine(areas, source));
  const { headings, choices } = source;
  if (!headings || (!(first instanceof Error) && isSame(headingsOf(first.reading), headings))) return need(first);
  const now = first instanceof Error ? examine(areas, { ...source, choices: { layout: choices.layout } }) : first;
  return examine(areas, {
    ...source,
    choices: movedLossChoices(choices, moveBetween(headings, headingsOf(now.reading))),
  });
}

function warningsOf({ questions, leftOut }: LossReading): string[] | undefined {
  const warnings = questions.map(({ text }) => `The Losses tab has a question. ${text}`);
  if (leftOut.some(({ reason }) => reason === "other measure" || reason === "earlier valuation")) {
    warnings.push("The rows of one claim are read as one loss. When this pricing was saved, each row counted.");
  }
  return warnings.length > 0 ? warnings : undefined;
}

export function listOf(examined: Examined): LossList | undefined {
  return examined.list && { ...examined.list, examined };
}

export async function examineSelection(
  workbook: Workbook,
  options: ReadOptions,
  earlier?: ListSource,
): Promise<Examined> {
  const selected = await workbook.readSelection(options);
  const isOneCell =
    selected.length <= 1 && selected.every(({ values }) => values.length === 1 && values[0].length === 1);
  const areas = isOneCell ? await tableAroundCell(workbook, options) : selected;
  if (areas.length === 0)
    throw new WorkbookError("The selected cells are empty. Select the losses, or one cell in their table.");
  const blocks = areas.map(blockOf);
  // A selection that stops short of the list's end was meant to, and stays as it is.
  const isWhole =
    isOneCell || (areas.length === 1 && (await rowsBeyond(workbook, blocks[0], "below", 1, options)) === 0);
  const endsAfter = isOneCell ? BLANK_ROWS_AFTER_A_TABLE : isWhole ? 1 : undefined;
  return examineNew(areas, { blocks, choices: {}, endsAfter }, earlier);
}

/** A list that has not been read before. If it is laid out like the `earlier` one, it is read as the user had that read. */
export function examineNew(areas: readonly Area[], given: LossSource, earlier?: ListSource): Examined {
  const source = { ...given, choices: { ...FOR_A_NEW_LIST, ...given.choices }, isChecked: true };
  const fresh = examine(areas, source);
  const headings = earlier && savedHeadings(earlier);
  if (!headings || !isLaidOutAlike(headings, headingsOf(fresh.reading))) return fresh;
  const choices = movedLossChoices(
    lastingLossChoices(earlier.choices),
    moveBetween(headings, headingsOf(fresh.reading)),
  );
  // The programme's thresholds and layers are in the unit of the list before.
  const { applyUnit } = earlier.choices;
  return examine(areas, { ...source, choices: { ...source.choices, ...choices, applyUnit } });
}

async function tableAroundCell(workbook: Workbook, options: ReadOptions): Promise<Area[]> {
  const [region] = await workbook.readSelection({ ...options, widen: true });
  if (!region || region.values.every((row) => row.every((cell) => cell === null))) return [];
  const block = blockOf(region);
  const above = await rowsBeyond(workbook, block, "above", BLANK_ROWS_AFTER_A_TABLE, options);
  const below = await rowsBeyond(workbook, block, "below", BLANK_ROWS_AFTER_A_TABLE, options);
  if (above + below === 0) return [region];
  return [await workbook.read({ ...block, row: block.row - above, rows: above + block.rows + below }, options)];
}

/** Reads the cells of a source as they are now, with any rows that have been added to the list. */
export async function examineAgain(workbook: Workbook, source: LossSource, options?: ReadOptions): Promise<Examined> {
  const areas: Area[] = [];
  for (const block of source.blocks) {
    const added = source.endsAfter ? await rowsBeyond(workbook, block, "below", source.endsAfter, options) : 0;
    areas.push(await workbook.read({ ...block, rows: block.rows + added }, options));
  }
  const examined = asSaved(examineMoved(areas, source), source);
  const { heading } = examined.source;
  if (source.heading && examined.list && heading !== source.heading) {
    throw new WorkbookError(`They were under "${source.heading}", which has moved or been renamed. Select them again.`);
  }
  return examined;
}

/** Pane settings 1 and 2 do not name the columns that were proposed, so they are found by the saved heading. */
function asSaved(examined: Examined, source: LossSource): Examined {
  const { areas, reading } = examined;
  if (!source.heading || source.choices.lossColumns || examined.source.heading === source.heading) return examined;
  const named = (heading: string) =>
    reading.columns.filter((column) => column.heading === heading).map(({ name }) => name);
  const found = named(source.heading).length > 0 ? [named(source.heading)] : source.heading.split(" + ").map(named);
  if (found.some((names) => names.length !== 1)) return examined;
  const saved = examine(areas, {
    ...source,
    choices: { ...source.choices, lossColumns: found.flat(), combine: "sum" },
  });
  const warning = `The losses are those under "${source.heading}", as saved, but the reader would not propose them. Check the Losses tab.`;
  return { ...saved, list: saved.list && { ...saved.list, warnings: [warning, ...(saved.list.warnings ?? [])] } };
}

/** Reads a list again from saved settings. Rejects with a `WorkbookError` if it is gone or now raises a question. */
export async function loadLossList(workbook: Workbook, source: LossSource, options?: ReadOptions): Promise<LossList> {
  const examined = await examineAgain(workbook, source, options);
  const list = listOf(examined);
  if (list) return list;
  const fault = examined.reading.questions.length > 0 ? "raise a question" : "no longer hold any";
  throw new WorkbookError(`The cells of the losses ${fault}. Select them again on the Losses tab.`);
}
