// A broker's whole workbook: its tables, what is left, and which of them make a programme.
import { listed, type Remark } from "../table/remarks";
import { fold } from "../table/words";
import { findTables, type FoundTable, type SheetCells } from "./find-tables";
import { topicsIn, type TableKind } from "./kinds";

export type { FoundTable, SheetCells, TableKind };

export interface WorkbookChoices {
  /** The tables of the programme to price, by their addresses, such as "Losses!A1:O129". */
  readonly use?: readonly string[];
  /** What a table holds, under its address, where its headings do not tell or mislead. */
  readonly kinds?: Readonly<Record<string, TableKind>>;
}

export interface WorkbookReading {
  /** In the order of the sheets. Each has a `kind`, and is read by that kind's reader. */
  readonly tables: FoundTable[];
  /** The text and the tables that no reader knows. */
  readonly left: FoundTable[];
  /** The tables of one programme. Empty while there is a question. */
  readonly programme: FoundTable[];
  readonly questions: Remark<WorkbookChoices>[];
}

export function readWorkbook(sheets: readonly SheetCells[], choices: WorkbookChoices = {}): WorkbookReading {
  return groupTables(sheets.flatMap(findTables), choices);
}

export function groupTables(given: readonly FoundTable[], { use, kinds = {} }: WorkbookChoices): WorkbookReading {
  const all = given.map((table) => ({ ...table, kind: kinds[table.address] ?? table.kind }));
  const found = { tables: all.filter(({ kind }) => kind), left: all.filter(({ kind }) => !kind) };
  if (use) return { ...found, programme: found.tables.filter((table) => use.includes(table.address)), questions: [] };
  const programmes = programmesAmong(found.tables);
  if (programmes.length < 2) return { ...found, programme: programmes.at(0) ?? [], questions: [] };
  const answers = programmes.map((tables) => ({
    label: tables.map(({ name }) => name).join(", "),
    choices: { use: tables.map(({ address }) => address) },
  }));
  const heads = [...new Set(programmes.map(([head]) => head.name))];
  const said = heads.length > 1 ? `There are several programmes: ${listed(heads)}.` : "Some tables rival each other.";
  return { ...found, programme: [], questions: [{ text: `${said} Which tables belong together?`, answers }] };
}

/** Each slip with the tables that speak most like it. Without a slip, each list of losses. */
function programmesAmong(tables: readonly FoundTable[]): FoundTable[][] {
  const ofKind = (kind: FoundTable["kind"]) => tables.filter((table) => table.kind === kind);
  const heads = [ofKind("slip"), ofKind("losses")].find((some) => some.length > 0) ?? [];
  if (heads.length === 0) return tables.length > 0 ? [[...tables]] : [];
  const words = new Map(tables.map((table) => [table, wordsOf(table)]));
  const likeness = (a: FoundTable, b: FoundTable) =>
    [...(words.get(a) ?? [])].filter(
      (word) => words.get(b)?.has(word) && !heads.every((head) => words.get(head)?.has(word)),
    ).length;
  const others = tables.filter((table) => !heads.includes(table));
  const distance = (a: FoundTable, b: FoundTable) => Math.abs(tables.indexOf(a) - tables.indexOf(b));
  return heads.flatMap((head) => {
    const fitting = others.filter((table) => heads.every((other) => likeness(table, head) >= likeness(table, other)));
    // Where names do not tell, a table is another slip's if it stands nearer to that, and this one has its like.
    const isOthers = (table: FoundTable) =>
      heads.some(
        (other) => likeness(table, other) === likeness(table, head) && distance(table, other) < distance(table, head),
      );
    const own = fitting.filter(
      (table) => !isOthers(table) || fitting.every((like) => like.kind !== table.kind || isOthers(like)),
    );
    // Profiles add up, and premiums and an index may have a table each. But a programme has one list of losses, and
    // a model of events is no part of a profile.
    const rivals = [
      own.filter(({ kind }) => kind === "losses").map((table) => [table]),
      [true, false].map((isCat) =>
        own.filter((table) => table.kind === "exposure" && words.get(table)?.has("cat") === isCat),
      ),
    ].map((groups) => groups.filter((group) => group.length > 0));
    return rivals.reduce(
      (programmes, groups) =>
        groups.length < 2
          ? programmes
          : programmes.flatMap((some) =>
              groups.map((group) => some.filter((table) => group.includes(table) || !groups.flat().includes(table))),
            ),
      [[head, ...own]],
    );
  });
}

/** The words of its name and titles that may tell its programme. */
function wordsOf({ block, name, titles }: FoundTable): Set<string> {
  const own = fold(name)
    .split(" ")
    .filter((word) => !/^(?:slip|terms|structure|losses|claims|xl|\d+)$/.test(word));
  return new Set([...own, ...topicsIn([block.sheet, ...titles])]);
}
