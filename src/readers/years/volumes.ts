// The volume of each year, from one column or from its estimated, revised and actual ones.
import { agreedOn } from "../../cells/agreement";
import { quote, show } from "../../core/errors";
import { parseAmount, tidy } from "../table/amounts";
import { PLACEHOLDER } from "../table/labels";
import { listed } from "../table/remarks";
import { fold, unitIn } from "../table/words";
import { FIRMEST, type DatedRow } from "./dated-rows";
import { COUNTED, volumeKindOf, type VolumeKind, type YearsTable } from "./headings";
import { firmnessOf, partOfYear } from "./year-labels";

/** No portfolio grows or shrinks this much in a year, and a change of unit is ten times as much. */
const GREATEST_STEP = 100;

/** Whether a cell has a figure to read, and not "n/a" or "tba". */
export function isKnown(table: YearsTable, row: number, column: number): boolean {
  const cell = table.cell(row, column);
  return cell !== null && (typeof cell !== "string" || !PLACEHOLDER.test(fold(cell)));
}

/** Takes the columns of volumes, the firmest first. */
export function volumeColumnsOf(table: YearsTable): number[] {
  const firmness = (column: number) => firmnessOf(table.heading(column));
  const statuses = table.headed("status").filter((column) => table.roughNumbers(column).length > 0);
  const found = [...table.headed("volume"), ...statuses];
  const areStages = found.length > 1 && new Set(found.map(firmness)).size === found.length;
  if (areStages && !table.isSettled("volume")) {
    if (table.choices.firmest)
      return found.toSorted((a, b) => firmness(b) - firmness(a)).map((column) => table.use(column, "volume"));
    table.ask(
      `${listed(found, (column) => table.nameOf(column))} could each be the volume. Which is?`,
      FIRMEST,
      ...found.map((column) => table.giving("volume", column)),
    );
  }
  const column = table.find("volume", "the volume", found);
  return column === undefined ? [] : [column];
}

/** Of estimated, revised and actual figures, often only one heading says what they are. */
export function describeVolumes(
  table: YearsTable,
  columns: readonly number[],
): { volumeKind?: VolumeKind; volumeHeading?: string } {
  const headings = columns.map((column) => table.heading(column));
  const volumeKind = agreedOn(new Set(headings.map(volumeKindOf)));
  const volumeHeading = headings.find(volumeKindOf) ?? headings[0];
  return { ...(volumeKind && { volumeKind }), ...(volumeHeading && { volumeHeading }) };
}

export function volumesOf(
  table: YearsTable,
  dated: readonly DatedRow[],
  columns: readonly number[],
): (number | undefined)[] {
  const volumes = dated.map(({ row, labels }) => {
    const given = columns.filter((column) => isKnown(table, row, column));
    const volume = given.reduce<number | undefined>(
      (firmer, column) => firmer || volumeAt(table, row, column),
      undefined,
    );
    return volume && forWholeYear(table, volume, labels.find(isPart) ?? "");
  });
  return inOneUnit(table, dated, volumes);
}

/** A volume such as 9m is no number of months. */
const isPart = (text: string) => !parseAmount(text) && partOfYear(text);

function volumeAt(table: YearsTable, row: number, column: number): number {
  const heading = table.heading(column);
  const volume = COUNTED.test(fold(heading))
    ? (table.number(row, column) ?? 0) * (unitIn(heading) ?? 1)
    : (table.amount(row, column) ?? 0);
  return volume < 0 ? table.refuse(row, column, "Enter a volume above 0.") : volume;
}

function forWholeYear(table: YearsTable, volume: number, label: string): number | undefined {
  const part = partOfYear(label);
  const { partYear } = table.choices;
  if (!part || partYear === "keep") return volume;
  if (partYear === "omit") return undefined;
  if (partYear === "scale" && part.months) return tidy((volume * 12) / part.months);
  return table.ask(
    `${quote(label)} looks like a part of a year. What is to be done with its volume?`,
    ...(part.months ? [{ label: "Scale it to twelve months", choices: { partYear: "scale" as const } }] : []),
    { label: "Take it as it stands", choices: { partYear: "keep" } },
    { label: "Leave it out", choices: { partYear: "omit" } },
  );
}

function inOneUnit(table: YearsTable, dated: readonly DatedRow[], volumes: (number | undefined)[]) {
  const given = volumes.flatMap((volume, i) => (volume ? { volume, year: dated[i].year } : []));
  const at = given.findIndex(
    ({ volume }, i) => i > 0 && Math.abs(Math.log(volume / given[i - 1].volume)) > Math.log(GREATEST_STEP),
  );
  if (at < 0) return volumes;
  const [before, after] = [given[at - 1], given[at]];
  const levelUnits =
    table.choices.levelUnits ??
    table.ask(
      `The volume goes from ${show(before.volume)} in ${before.year} to ${show(after.volume)} in ${after.year}. Does its unit change?`,
      { label: "Yes: multiply the small ones up", choices: { levelUnits: true } },
      { label: "No", choices: { levelUnits: false } },
    );
  const largest = Math.max(...given.map(({ volume }) => volume));
  const levelled = (volume: number) => tidy(volume * 1000 ** Math.round(Math.log10(largest / volume) / 3));
  return levelUnits ? volumes.map((volume) => volume && levelled(volume)) : volumes;
}
