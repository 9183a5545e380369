// The tables that a draft points at, and the sheets on which they stand.
import type { Block, SheetTab } from "../../cells/workbook";
import type { LossList } from "../../readers/losses/loss-list";
import type { Draft, TableSource } from "./draft";
import type { Tables } from "./exposure";

/** The tables that are read afresh for every price. */
export interface Submission {
  readonly list?: LossList;
  readonly tables?: Tables;
}

/** The draft with each of its tables on the sheet that `rename` gives. */
function onSheets(draft: Draft, rename: (sheet: string) => string): Draft {
  const { source, slip, yearsTable, factorsTable, exposure } = draft;
  const moved = (block: Block) => ({ ...block, sheet: rename(block.sheet) });
  const withTable = <T extends { readonly source?: TableSource }>(held: T): T =>
    held.source && rename(held.source.block.sheet) !== held.source.block.sheet
      ? { ...held, source: { ...held.source, block: moved(held.source.block) } }
      : held;
  return {
    ...draft,
    source: source && { ...source, blocks: source.blocks.map(moved) },
    slip: slip && withTable(slip),
    yearsTable: yearsTable && withTable(yearsTable),
    factorsTable: factorsTable && withTable(factorsTable),
    exposure: exposure && { ...exposure, parts: exposure.parts.map(withTable) },
  };
}

function sheetsOf({ source, slip, yearsTable, factorsTable, exposure }: Draft): string[] {
  const tables = [slip, yearsTable, factorsTable, ...(exposure?.parts ?? [])].flatMap(
    (held) => held?.source?.block ?? [],
  );
  return [...new Set([...(source?.blocks ?? []), ...tables].map(({ sheet }) => sheet))];
}

/** Notes the id of each sheet that holds one of the draft's tables. */
export function withSheetIds(draft: Draft, tabs: readonly SheetTab[]): Draft {
  const ids = sheetsOf(draft).flatMap((sheet) => {
    const id = tabs.find(({ name }) => name === sheet)?.id ?? draft.sheetIds?.[sheet];
    return id === undefined ? [] : [[sheet, id] as const];
  });
  return { ...draft, sheetIds: ids.length > 0 ? Object.fromEntries(ids) : undefined };
}

/**
 * Follows the sheets that have been renamed since the tabs were `earlier`, or since the draft was saved. Excel may give
 * a sheet another id when the file is opened again, so a saved id counts only where no sheet has the saved name.
 */
export function followingRenames(draft: Draft, tabs: readonly SheetTab[], earlier: readonly SheetTab[] = []): Draft {
  const rename = (sheet: string) => {
    const saved = tabs.some(({ name }) => name === sheet) ? undefined : draft.sheetIds?.[sheet];
    const id = earlier.find(({ name }) => name === sheet)?.id ?? saved;
    return tabs.find((tab) => tab.id === id)?.name ?? sheet;
  };
  return sheetsOf(draft).every((sheet) => rename(sheet) === sheet)
    ? draft
    : withSheetIds(onSheets(draft, rename), tabs);
}
