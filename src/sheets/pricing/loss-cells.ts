// The cells that formulas point at for the losses.
import { freeSheetName } from "../../cells/address";
import { loadLossList } from "../source/load";
import type { LossList } from "../../readers/losses/loss-list";
import { WorkbookError, type Block, type NewCell, type ReadOptions, type Workbook } from "../../cells/workbook";

export interface LossCells {
  readonly losses: Block;
  /** Years or dates, cell for cell. Present if they were asked for. */
  readonly years?: Block;
  /** Says why they are a cleaned copy and not the user's own cells. */
  readonly copied?: string;
}

const CLEANED = "Cleaned losses";

export function sameLosses(a: LossList, b: LossList): boolean {
  return (
    a.losses.length === b.losses.length && a.losses.every((x, i) => x === b.losses[i] && a.years?.[i] === b.years?.[i])
  );
}

/** The user's own cells where a formula sees in them just what the pane does, and else a cleaned copy. */
export async function lossCells(
  workbook: Workbook,
  shown: LossList,
  withYears: boolean,
  options: ReadOptions,
): Promise<LossCells> {
  const list = await loadLossList(workbook, shown.source, options);
  if (!sameLosses(list, shown)) {
    throw new WorkbookError("The losses in the sheet have changed since the pane read them. Read them again first.");
  }
  const { live } = list;
  if (!live.losses) return cleaned(workbook, list, live.because, options);
  const years = withYears ? (live.years ?? live.dates) : undefined;
  if (withYears && !years) return cleaned(workbook, list, "a formula cannot read the year of each loss", options);
  // The RE functions read numbers stored as text, but COUNTIF and LARGE do not.
  const { values } = await workbook.read(live.losses, options);
  const counted = values.flat().filter((cell) => typeof cell === "number" && cell > 0).length;
  return counted === list.losses.length
    ? { losses: live.losses, years }
    : cleaned(workbook, list, "the list has amounts stored as text", options);
}

async function cleaned(workbook: Workbook, list: LossList, because: string, options: ReadOptions): Promise<LossCells> {
  const rows = list.losses.map((loss, i) => [loss, list.years?.[i] ?? null]);
  const head: NewCell[][] = [
    [{ value: CLEANED, style: "title" }],
    [{ value: `A copy of ${list.origin}, because ${because}. It does not follow changes there.`, style: "note" }],
    [],
    (list.years ? ["Loss", "Year"] : ["Loss"]).map((value) => ({ value, style: "heading" })),
  ];
  const place = { row: head.length, column: 0, rows: rows.length, columns: 1 };
  const names = await workbook.sheetNames();

  let sheet = names.findLast((name) => name.startsWith(CLEANED));
  const earlier = sheet && (await workbook.read({ ...place, sheet, columns: 2 }, options)).values;
  if (!sheet || JSON.stringify(earlier) !== JSON.stringify(rows)) {
    options.signal?.throwIfAborted();
    sheet = freeSheetName(CLEANED, names);
    await workbook.addSheet({ name: sheet, cells: [...head, ...rows], columnWidths: [18, 8] });
  }
  return {
    losses: { ...place, sheet },
    years: list.years && { ...place, sheet, column: 1 },
    copied: `Formulas use a cleaned copy of the losses, on the sheet “${sheet}”, because ${because}.`,
  };
}
