// All the sheets of a workbook, and each table on them as its reader makes it out.
import { WorkbookError, type Area, type ReadOptions, type Workbook } from "../../cells/workbook";
import { attempt, type Outcome } from "../../core/outcome";
import type { Draft, TableSource } from "../../programme/draft/draft";
import { isSame } from "../../programme/fingerprint";
import { readFactors } from "../../readers/development/read-factors";
import { readExposure } from "../../readers/profile/read-exposure";
import { readSeverityTable } from "../../readers/severity/read-severity-table";
import { blockOf } from "../../readers/table/areas";
import type { Remarked, TableChoices } from "../../readers/table/named-table";
import { readTower } from "../../readers/tower/read-tower";
import { findTables } from "../../readers/workbook/find-tables";
import { type FoundTable, type SheetCells, type TableKind } from "../../readers/workbook/read-workbook";
import { readYears } from "../../readers/years/read-years";
import { examine, examineNew } from "./load";
import { readTable, type Reader } from "./tables";

export interface WholeWorkbook {
  readonly tables: readonly FoundTable[];
  /** The cells of each table, by its address. */
  readonly areas: ReadonlyMap<string, Area>;
  /** The sheets that could not be read, each with the reason. */
  readonly unread: readonly string[];
}

export function sheetCellsOf({ sheet, row, column, values }: Area): SheetCells {
  return { name: sheet, cells: values, origin: { row, column } };
}

/** `own` are the ids of the sheets that the pane has written. */
export async function loadWorkbook(
  workbook: Workbook,
  own: readonly string[],
  options: ReadOptions,
): Promise<WholeWorkbook> {
  const tabs = (await workbook.sheets()).filter(({ id }) => !own.includes(id));
  const [tables, areas, unread] = [new Array<FoundTable>(), new Map<string, Area>(), new Array<string>()];
  for (const [i, { name }] of tabs.entries()) {
    const onProgress = (share: number) => options.onProgress?.((i + share) / tabs.length);
    try {
      const whole = await workbook.readSheet(name, { signal: options.signal, onProgress });
      for (const table of findTables(sheetCellsOf(whole))) {
        // Whether a column holds dates is known for an area, so a table among others is read by itself.
        const area = isSame(table.block, blockOf(whole))
          ? whole
          : await workbook.read(table.block, { signal: options.signal });
        areas.set(table.address, area);
        tables.push(table);
      }
    } catch (error) {
      if (!(error instanceof WorkbookError) || error.isPassing) throw error;
      unread.push(`${name}: ${error.message}`);
    }
  }
  return { tables, areas, unread };
}

/** `choices` are missing until the user has made any. Then a list that is laid out like the draft's is read like it. */
export function readAs<Kind extends TableKind>(
  kind: Kind,
  table: FoundTable,
  { tables, areas }: WholeWorkbook,
  choices: object | undefined,
  draft: Pick<Draft, "source">,
) {
  const { block, address } = table;
  const area = areas.get(address) as Area;
  // Rows that are added under a table belong to it, unless another starts there.
  const grows = !tables.some(
    (other) => other.block.sheet === block.sheet && other.block.row === block.row + block.rows,
  );
  const by = <Choices extends TableChoices, Reading extends Remarked<Choices>>(read: Reader<Choices, Reading>) => {
    const source = { block, choices: choices ?? table.choices, grows } as TableSource<Choices>;
    return () => readTable(area, source, read);
  };
  const list = {
    blocks: [block],
    choices: choices ?? table.choices,
    endsAfter: grows ? 1 : undefined,
    isChecked: true,
  };
  const readers = {
    losses: () => (choices ? examine([area], list) : examineNew([area], list, draft.source)),
    years: by(readYears),
    exposure: by(readExposure),
    slip: by(readTower),
    factors: by(readFactors),
    severity: by(readSeverityTable),
  };
  return attempt<unknown>(readers[kind]) as Outcome<ReturnType<(typeof readers)[Kind]>>;
}

export type ReadAs<Kind extends TableKind> = Exclude<ReturnType<typeof readAs<Kind>>, Error>;
