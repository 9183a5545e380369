// A table of years that is read, or read again, into a draft.
import type { Numbers } from "../../../cells/numbers";
import type { LossList } from "../../../readers/losses/loss-list";
import type { ReadYear, YearsChoices, YearsReading } from "../../../readers/years/read-years";
import { RATE_CHANGE_FIELDS, YEAR_FIELDS } from "../../fields/fields";
import type { ByYear, Draft, TableSource } from "../draft";
import { periodOf } from "../period";
import { incomeOf, withIncome } from "../volumes";
import { fromTo, isTaken, type Occasion, type Revision } from "./revision";

const COLUMNS = { volume: YEAR_FIELDS.volume, index: YEAR_FIELDS.index, rateChange: RATE_CHANGE_FIELDS.change };
type Column = keyof typeof COLUMNS;

export interface YearsRead extends Pick<YearsReading, "years" | "volumeKind" | "rateChanges"> {
  readonly source: TableSource<YearsChoices>;
  readonly hasSplitYears?: boolean;
}

/** Each column that the table has is put to use. Its latest year is the one priced, if that is after the period. */
export function withYears(
  draft: Draft,
  list: LossList | undefined,
  { source, years, volumeKind, hasSplitYears, rateChanges: byDay }: YearsRead,
  occasion: Occasion,
  numbers: Numbers,
): Revision {
  const earlier = draft.yearsTable?.read ?? [];
  const changes: string[] = [];
  const columnOf = (rows: readonly ReadYear[], column: Column): ByYear =>
    Object.fromEntries(rows.flatMap((row) => (row[column] ? [[row.year, row[column]]] : [])));
  const has = (column: Column) => years.some((row) => row[column]);

  /** A table that lacks the column, or a year, leaves the draft's figures alone unless they were cleared from it. */
  const revised = (column: Column, own: ByYear, isReplaced = false): ByYear => {
    const [before, now] = [columnOf(earlier, column), columnOf(years, column)];
    const isSelected = occasion === "selected";
    if (isSelected && !has(column)) return own;
    const next = { ...own };
    for (const year of Object.keys({ ...own, ...before, ...now }).map(Number)) {
      if (!isTaken(occasion, isReplaced || now[year] !== before[year], now[year]) || now[year] === own[year]) continue;
      next[year] = now[year];
      if (Object.values(own).some(Boolean))
        changes.push(`${COLUMNS[column].label} of ${year}: ${fromTo(COLUMNS[column], own[year], now[year], numbers)}.`);
    }
    return next;
  };

  // Figures that share nothing with those before may be on another base, and cannot be mixed with them.
  const isAnother = (column: Column, own: ByYear) =>
    occasion === "selected" && has(column) && !years.some((row) => row[column] && row[column] === own[row.year]);
  const areOtherVolumes = isAnother("volume", draft.volumes);
  const volumes = revised("volume", draft.volumes, areOtherVolumes);
  const indices = revised("index", draft.indices, isAnother("index", draft.indices));
  const { rateChanges = [] } = draft;
  const yearly = rateChanges.filter(
    ({ date }) => years.some(({ year }) => year === date) || earlier.some(({ year }) => year === date),
  );
  // The first table to have rate changes has them all. After that, one that the user has dated stays beside its own.
  const isFirst = has("rateChange") && !earlier.some(({ rateChange }) => rateChange);
  const dated = rateChanges.filter((change) => !yearly.includes(change));
  if (isFirst && dated.length > 0) changes.push("The table's rate changes replace those that were typed.");
  const byYear = revised("rateChange", Object.fromEntries(yearly.map(({ date, change }) => [date, change])), isFirst);
  // A table that dates its changes has them all, as it dates them.
  const allChanges = byDay?.filter(({ change }) => change) ?? [
    ...Object.entries(byYear).flatMap(([year, change]) => (change ? { date: Number(year), change } : [])),
    ...(isFirst ? [] : dated),
  ];

  const [latest, last] = [
    Math.max(...years.map(({ year }) => year)),
    (list && periodOf(list, draft))?.last ?? Infinity,
  ];
  const movesOn = latest > Math.max(last, draft.treatyYear ?? 0) && latest !== earlier.at(-1)?.year;
  if (movesOn && draft.treatyYear) changes.push(`Year priced: ${draft.treatyYear} → ${latest}.`);
  if (areOtherVolumes && (draft.indexVolumes !== undefined || draft.onLevels) && draft.volumeBasis === "yearly")
    changes.push("These are other volumes, so what you said of the earlier ones is asked again.");
  const isNew = (column: Column) => has(column) && (occasion === "selected" || !earlier.some((row) => row[column]));
  const members: Partial<Draft> = {
    yearsTable: { source, read: years, hasSplitYears },
    volumes,
    indices,
    rateChanges: allChanges.length > 0 ? allChanges : undefined,
    treatyYear: movesOn ? latest : draft.treatyYear,
    ...(isNew("index") && { indexation: "yearly" }),
    ...(isNew("volume") && { volumeBasis: "yearly" }),
    ...(areOtherVolumes && {
      indexVolumes: undefined,
      onLevels: undefined,
      volumesArePremium: volumeKind && volumeKind === "premium",
    }),
  };

  // The income moves to where it now stands, unless the table states it.
  const [income, next] = [incomeOf(draft, list), { ...draft, ...members }];
  const stated = next.volumesArePremium ? incomeOf(next, list) : undefined;
  if (stated !== undefined && draft.income !== undefined && draft.income !== stated)
    changes.push(`Premium income: ${fromTo(YEAR_FIELDS.volume, draft.income, stated, numbers)}.`);
  const isMoved = next.volumesArePremium !== draft.volumesArePremium;
  return { members: { ...members, ...(isMoved && withIncome(next, list, stated ?? income)) }, changes };
}
