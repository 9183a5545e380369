// Which rows belong to one claim, and which claims to one occurrence.
import { textOf, type Grid } from "../../table/grid";
import { claimNumberColumn, isTime, nameColumn, type Column } from "../columns/columns";
import type { Strand } from "../columns/strands";
import { isKnown } from "../outline/headings";
import type { Entry } from "../rows/entries";

/** Entries that the cells of one column put together. Each group has several. */
export interface Groups {
  readonly column: Column;
  readonly groups: readonly Entry[][];
  /** Whether blank cells were taken to be merged with the one above. */
  readonly hasMerged?: boolean;
}

/** A few blanks in the claim numbers are gaps. From this share of the rows on, they are merged cells. */
const MERGED_SHARE = 0.2;

/** Gives each entry its claim's number or name, and finds the claims with several entries. */
export function repeatedClaims(
  grid: Grid,
  { others }: Strand,
  entries: readonly Entry[],
  time?: Column,
): Groups | undefined {
  const number = claimNumberColumn(others);
  const label = number ?? nameColumn(others);
  const textIn = ({ row }: Entry, column?: Column) => (column ? textOf(grid.rows[row][column.index]) : "");
  for (const entry of entries) entry.claim = textIn(entry, label) || undefined;
  const isName =
    label && (label === number || label.heading.isName || (!isKnown(label.heading) && label.distinct > 0.9));
  const dates = time?.content === "dates" ? time : undefined;
  const column = number ?? dates ?? (isName ? label : undefined);
  if (!column || entries.length === 0) return undefined;

  const continues = (entry: Entry) => !entry.afterGap && !textIn(entry, column) && !textIn(entry, time);
  const hasMerged =
    textIn(entries[0], column) !== "" && entries.filter(continues).length >= Math.max(2, entries.length * MERGED_SHARE);
  const isValued = others.some(({ heading }) => heading.time === "valuation");
  const isHeaded = number?.heading.role === "claim number" || number?.heading.role === "claim";
  // Any other code or name may be a policy's, which has many claims, but hardly two at one time.
  const needsTime = !isHeaded || startsAfresh(entries);
  const identifies = number ? isHeaded || time || !number.heading.text : isValued && isName;
  const own = (entry: Entry) => {
    const text = textIn(entry, label);
    if (!identifies || (number && !/[1-9]/.test(text)) || !text) return undefined;
    return needsTime ? `${text}|${textIn(entry, time) || entry.year}` : text;
  };
  let above: string | undefined;
  const groups = groupsOf(entries, (entry, i) => {
    if (!hasMerged) return own(entry);
    if (i === 0 || !continues(entry)) return (above = own(entry) ?? `row ${entry.row}`);
    const { claim, year, date, currency, statedYear, policyDate } = entries[i - 1];
    Object.assign(entry, {
      claim: entry.claim ?? claim,
      year: entry.year ?? year,
      date,
      statedYear: entry.statedYear ?? statedYear,
      policyDate: entry.policyDate ?? policyDate,
      currency: entry.currency ?? currency,
    });
    return above;
  });
  return groups.length > 0 ? { column, groups, hasMerged } : undefined;
}

/** Whether each year's claims stand together and are numbered from 1. */
function startsAfresh(entries: readonly Entry[]): boolean {
  const firsts = entries.filter(({ year }, i) => i === 0 || year !== entries[i - 1].year);
  const areBlocks = new Set(firsts.map(({ year }) => year)).size === firsts.length;
  return firsts.length > 1 && areBlocks && firsts.every(({ claim = "" }) => /(?:^|\D)0*1$/.test(claim));
}

/** Claims that share the number of an occurrence, or share their day with a name, a code or the stem of their number. */
export function sharedOccurrences(
  grid: Grid,
  { others }: Strand,
  losses: readonly Entry[],
  time?: Column,
): Groups | undefined {
  const textIn = ({ row }: Entry, { index }: Column) => textOf(grid.rows[row][index]);
  const number = claimNumberColumn(others);
  const areSeveralClaims = (group: readonly Entry[]) => !number || group.some(({ claim }) => claim !== group[0].claim);
  for (const column of others.filter((other) => other.heading.namesOccurrence && !isTime(other))) {
    const groups = groupsOf(losses, (loss) =>
      /[1-9]/.test(textIn(loss, column)) ? `${textIn(loss, column)}|${loss.year}` : undefined,
    );
    if (groups.length > 0) return { column, groups };
  }
  if (time?.content !== "dates") return undefined;
  for (const column of others.filter(tellsClaimsApart)) {
    const nameOf = (loss: Entry) =>
      column === number
        ? /^(.*\d.*)[-/._ ](?:\d{1,3}|[a-z])$/i.exec(textIn(loss, column))?.[1]
        : textIn(loss, column) || undefined;
    const namesakes = groupsOf(losses, nameOf);
    // In a long list a name meets itself on one day by chance, but not in most of its rows, and not most names do.
    const dayOf = (loss: Entry) => textIn(loss, time) || undefined;
    const groups = namesakes.flatMap((rows) =>
      (column.heading.namesOccurrence && lastOneEvent(rows) ? [rows] : groupsOf(rows, dayOf)).filter(
        (group) => group.length * 2 >= rows.length && areSeveralClaims(group),
      ),
    );
    if (groups.length > 0 && groups.length * 2 >= namesakes.length) return { column, groups };
  }
  return undefined;
}

/** The longest of the usual hours clauses, that of floods, is 504 hours. */
const EVENT_DAYS = 21;

/** Whether the losses under one event's name lie so close together that the name is no peril's. */
function lastOneEvent(losses: readonly Entry[]): boolean {
  const days = losses.map(({ date }) => date ?? NaN);
  return days.reduce((a, b) => Math.max(a, b)) - days.reduce((a, b) => Math.min(a, b)) <= EVENT_DAYS;
}

function tellsClaimsApart({ content, distinct, heading }: Column): boolean {
  const isLabel = content === "text" || content === "codes" || content === "claim numbers";
  return isLabel && distinct > 0.25 && (heading.role !== "text" || heading.isName);
}

function groupsOf(entries: readonly Entry[], keyOf: (entry: Entry, index: number) => string | undefined): Entry[][] {
  const firsts = new Map<string, Entry>();
  const groups = new Map<string, Entry[]>();
  entries.forEach((entry, index) => {
    const key = keyOf(entry, index);
    if (key === undefined) return;
    const first = firsts.get(key);
    if (!first) firsts.set(key, entry);
    else if (!groups.get(key)?.push(entry)) groups.set(key, [first, entry]);
  });
  return [...groups.values()];
}
