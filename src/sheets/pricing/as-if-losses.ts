// The sheet of losses: each as reported, whether it counts, and as if it had arisen in the year priced.
import { DATE_FORMAT } from "../../cells/dates";
import { LOSS_FIELDS } from "../../programme/fields/fields";
import type { Loss } from "../../programme/programme";
import { input, type Entry } from "../builder/cell";
import { WHOLE } from "../builder/formats";
import { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Calendar } from "./calendar";
import { addAsIfColumns, addParticulars, orDash, refuseLosses, type AsIfColumns, type Particulars } from "./claims";
import type { Draft } from "./draft";
import { countWhere } from "./formulas";
import { listedLosses, type LossOrigin, type OwnCells } from "./loss-cells";
import type { AsIfYears } from "./years";

/** Columns with a row for each loss. The amounts are 0 where a loss does not count. */
export interface AsIfLosses extends AsIfColumns, Omit<Particulars, "costs"> {
  readonly table: Table;
  readonly year?: Ref;
  /** Present where a loss has a year of its own beside its date. */
  readonly yearByDate?: Ref;
  readonly date?: Ref;
  readonly reported: Ref;
  readonly givenCosts?: Ref;
  readonly excluded: Ref;
  /** As censored. */
  readonly marked: Ref;
  readonly status: Ref;
  readonly counted: Ref;
  /** They are that anyway without late claims. */
  readonly ultimate: AsIfColumns;
}

export const STATUS = { counts: "counts", excluded: "excluded", outside: "out of period", none: "no loss" };
const LOSS_HEADING = "Loss";

/** A row for each of the user's cells, or else for each loss. */
type Rows = readonly (Loss | undefined)[];

export function addAsIfLosses(draft: Draft, origin: LossOrigin, years?: AsIfYears): AsIfLosses {
  const { losses = [] } = draft.programme;
  const listed = listedLosses(draft.programme).length;
  const sheet = draft.sheets["As-if losses"];
  const { own } = origin;
  const places = own?.places ?? origin.order ?? (losses.length > 0 ? [...losses.keys()] : [undefined]);
  const rows: Rows = places.map((place) => (place === undefined ? undefined : losses[place]));

  sheet.note(origin.note);
  sheet.note("Type yes to exclude a loss, or to say that it stopped at a policy limit.");
  sheet.row();
  const table = sheet.table(
    LOSS_HEADING,
    places.map((place) => (place === undefined ? "–" : place + 1)),
  );
  sheet.keepHeadings(table);
  if (losses.some(({ claim }) => claim)) table.column({ value: "Claim", align: "left" }, (i) => rows[i]?.claim);
  const times = own ? followTimes(table, own, losses) : copyTimes(draft, table, rows);
  const { year, yearByDate } = addYear(table, times, years?.calendar);
  const { reported, written } = own
    ? follow(draft, table, own)
    : { reported: copy(draft, table, rows), written: undefined };
  const particulars = addParticulars(draft, table, rows, reported);
  const [excluded, censored] = (["excluded", "censored"] as const).map((mark) =>
    table.column(LOSS_FIELDS[mark].label, (i) =>
      rows[i] && (places[i] ?? 0) < listed ? input(rows[i][mark] ? "yes" : undefined) : rows[i]?.[mark] && "yes",
    ),
  );

  const isLoss = `ISNUMBER(${reported})*(${reported}>0)`;
  const inside = `IF(${excluded}="yes","${STATUS.excluded}","${STATUS.counts}")`;
  const ofLoss =
    year && years ? `IF(ISNUMBER(${year})*ISNA(MATCH(${year},${years.year},0)),"${STATUS.outside}",${inside})` : inside;
  const status = table.spill("Status", `IF(${isLoss},${ofLoss},"${STATUS.none}")`);
  const counted = table.spill("Counted", `IF(${status}="${STATUS.counts}",${reported},0)`, orDash(draft));
  const given = { ...particulars, counted, marked: censored };
  const asIf = addAsIfColumns(draft, table, "As if", given, (amount) =>
    year && years ? `IF((${counted}>0)*${years.areRestated},${years.restate(amount, year)},${amount})` : `${amount}*1`,
  );
  const late = year && years?.late;
  const ultimate = late
    ? addAsIfColumns(draft, table, "At ultimate", given, (amount) => late.atUltimate(amount, year))
    : asIf;

  const refuse = (isBad: string, fault: string) => refuseLosses(draft, table, isBad, fault);
  draft.refusals.require(
    "Losses: the rows",
    `ROWS(${table.labels})=${places.length}`,
    "The sheet of losses has gained or lost a row. Undo that. To leave a loss out, type yes under Excluded.",
  );
  const isMarked = `((${excluded}="yes")+(${censored}="yes")>0)`;
  const isOddMark = (mark: Ref) => `(${mark}<>"")*(${mark}<>"yes")*(${mark}<>"no")`;
  refuse(`${isOddMark(excluded)}+${isOddMark(censored)}>0`, "has an odd mark. Type yes, or clear it.");
  if (written) {
    refuse(
      `ISTEXT(${reported})*(${reported}<>"")*(${reported}<>${written})+ISLOGICAL(${reported})`,
      "is no number. Correct it in the list.",
    );
    refuse(
      `${isMarked}*(${reported}<>${written})`,
      "is marked, and has changed. If the list was sorted, update the sheets.",
    );
  } else if (losses.length > 0) {
    refuse(`IF(ISNUMBER(${reported}),${reported}<0,TRUE)`, "has no amount. Give one, or exclude the loss.");
  }
  if (year)
    refuse(
      `${isLoss}*IF(ISNUMBER(${year}),${year}<>INT(${year}),${year}<>"")`,
      "has an odd year. Give a whole number.",
    );
  if (years) {
    const needsYears = `(${late ? 1 : years.areRestated}+${countWhere(`${status}="${STATUS.outside}"`)}>0)`;
    refuse(`(${counted}>0)*${needsYears}*${year ? `(${year}="")` : 1}`, "has no year. Give it, or exclude the loss.");
    const { asAt, isAttaching, yearOf } = years.calendar;
    refuse(
      `${isLoss}*${isAttaching}*(${excluded}<>"yes")*${year ? `(${year}="")` : 1}`,
      "has no policy year. For risks attaching it needs its year or its policy date.",
    );
    const isLater = [
      ...[times.date, times.policyDate].flatMap((day) => (day ? `IF(ISNUMBER(${day}),INT(${day})>${asAt},0)` : [])),
      ...(year ? [`IF(ISNUMBER(${year}),${year}>${yearOf(`N(${asAt})`)},0)`] : []),
    ];
    if (isLater.length > 0)
      refuse(
        `${isLoss}*(${asAt}<>"")*(${excluded}<>"yes")*(0+${isLater.join("+")}>0)`,
        "is after the as-at date. Correct the date, or exclude the loss.",
      );
  }
  return {
    ...{ table, year, yearByDate, date: times.date, reported, excluded, marked: censored, status, counted },
    ...particulars,
    givenCosts: particulars.costs,
    ...asIf,
    ultimate,
  };
}

/** The columns that say when each loss happened. `year` is one that it has of its own. */
type Times = Readonly<Partial<Record<"date" | "policyDate" | "year", Ref>>>;

function mirror(table: Table, heading: Entry, source: Ref, format: string): Ref {
  const cells = `IF(${source}="","",${source})`;
  return table.spill(heading, source.block.columns > 1 ? `TRANSPOSE(${cells})` : cells, format);
}

function followTimes(table: Table, { dates, years }: OwnCells, losses: readonly Loss[]): Times {
  const member = losses.some(({ policyDate }) => policyDate) ? "policyDate" : "date";
  if (dates) return { [member]: mirror(table, LOSS_FIELDS[member].label, new Ref(dates), DATE_FORMAT) };
  return { year: years && mirror(table, LOSS_FIELDS.year.label, new Ref(years), WHOLE) };
}

function copyTimes({ programme, dateShift }: Draft, table: Table, rows: Rows): Times {
  const has = (member: keyof Times) => rows.some((loss) => loss?.[member] !== undefined);
  const [date, policyDate] = (["date", "policyDate"] as const).map((member) => {
    const cell = (day?: number) => ({ value: day && day - dateShift, format: DATE_FORMAT });
    return has(member) ? table.column(LOSS_FIELDS[member].label, (i) => cell(rows[i]?.[member])) : undefined;
  });
  // Without a period, a year changes nothing.
  const yearCell = (year?: number) => (programme.years?.length ? input(year, WHOLE) : { value: year, format: WHOLE });
  const heading = (date ?? policyDate) && programme.years?.length ? "Year stated" : LOSS_FIELDS.year.label;
  return { date, policyDate, year: has("year") ? table.column(heading, (i) => yearCell(rows[i]?.year)) : undefined };
}

/** A loss's own year, or else the treaty year of the date that the basis goes by. */
function addYear(table: Table, { date, policyDate, year }: Times, calendar: Calendar | undefined) {
  if (!calendar || !(date ?? policyDate)) return { year, yearByDate: undefined };
  const { isAttaching, yearOf } = calendar;
  const by = (day: Ref | undefined, counts: string, otherwise: string) =>
    day ? `IF(ISNUMBER(${day})*${counts},${yearOf(day)},${otherwise})` : otherwise;
  // A cell that holds text in place of a date is passed on, and refused as a year.
  const rest = `IF(ISTEXT(${date ?? policyDate}),${date ?? policyDate},"")`;
  const formula = by(policyDate, isAttaching, by(date, `(1-${isAttaching})`, rest));
  const { label } = LOSS_FIELDS.year;
  if (!year) return { year: table.spill(label, formula, WHOLE), yearByDate: undefined };
  const yearByDate = table.spill("Year of the date", formula, WHOLE);
  return { year: table.spill(label, `IF(${year}="",${yearByDate},${year})`, WHOLE), yearByDate };
}

/** `written` is what the user's cells held when the sheet was written. */
function follow({ amount, refusals }: Draft, table: Table, own: OwnCells): { reported: Ref; written: Ref } {
  const losses = new Ref(own.losses);
  const reported = mirror(table, LOSS_FIELDS.amount.label, losses, amount);
  const written = table.column("When written", (i) => ({ value: own.values[i], format: amount }));
  refusals.require(
    "Losses: the size of the list",
    `ROWS(${losses})*COLUMNS(${losses})=${own.places.length}`,
    "The loss list has gained or lost rows. Read it again in the pane, and update the sheets.",
  );
  return { reported, written };
}

function copy({ amount }: Draft, table: Table, rows: Rows): Ref {
  return table.column(LOSS_FIELDS.amount.label, (i) => rows[i] && input(rows[i].amount, amount));
}
