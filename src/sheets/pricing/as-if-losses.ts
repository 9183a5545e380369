// The sheet of losses: each as reported, whether it counts, and as if it had arisen in the year priced.
import { DATE_FORMAT } from "../../cells/dates";
import type { Loss } from "../../programme/programme";
import { input, type Entry } from "../builder/cell";
import { WHOLE } from "../builder/formats";
import { Ref } from "../builder/ref";
import type { Table } from "../builder/table";
import type { Draft } from "./draft";
import { LOSS_MARKS } from "./fields";
import { countWhere, literal } from "./formulas";
import type { LossOrigin, OwnCells } from "./loss-cells";
import type { AsIfYears } from "./years";

/** Columns with a row for each loss. The amounts are 0 where a loss does not count. */
export interface AsIfLosses {
  readonly year?: Ref;
  readonly date?: Ref;
  readonly reported: Ref;
  readonly censored: Ref;
  readonly status: Ref;
  readonly counted: Ref;
  readonly asIf: Ref;
}

export const STATUS = { counts: "counts", excluded: "excluded", outside: "out of period", none: "no loss" };
const LOSS_HEADING = "Loss";

/** A row for each of the user's cells, or else for each loss. */
type Rows = readonly (Loss | undefined)[];

export function addAsIfLosses(draft: Draft, origin: LossOrigin, years?: AsIfYears): AsIfLosses {
  const { losses = [] } = draft.programme;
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
  const { date, year, reported, written } = own ? follow(draft, table, own) : copy(draft, table, rows, origin);
  const [excluded, censored] = (["excluded", "censored"] as const).map((mark) =>
    table.column(LOSS_MARKS[mark], (i) => rows[i] && input(rows[i][mark] ? "yes" : undefined)),
  );

  const isLoss = `ISNUMBER(${reported})*(${reported}>0)`;
  const inside = `IF(${excluded}="yes","${STATUS.excluded}","${STATUS.counts}")`;
  const ofLoss =
    year && years ? `IF(ISNUMBER(${year})*ISNA(MATCH(${year},${years.year},0)),"${STATUS.outside}",${inside})` : inside;
  const status = table.spill("Status", `IF(${isLoss},${ofLoss},"${STATUS.none}")`);
  const format = `${draft.amount};;"–"`;
  const counted = table.spill("Counted", `IF(${status}="${STATUS.counts}",${reported},0)`, format);
  const asIf = table.spill(
    "As if",
    year && years
      ? `IF((${counted}>0)*${years.areRestated},${years.restate(counted, year)},${counted})`
      : `${counted}*1`,
    format,
  );

  const refuse = (isBad: string, fault: string) => {
    const bad = `1*IFERROR(${isBad},1)`;
    const message = `"Loss "&XLOOKUP(1,${bad},${table.labels})&${literal(` ${fault}`)}`;
    draft.refusals.requireSaying(`Losses: ${fault.split(".")[0]}`, `SUMPRODUCT(${bad})=0`, message);
  };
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
    const needsYears = `(${years.areRestated}+${countWhere(`${status}="${STATUS.outside}"`)}>0)`;
    refuse(`(${counted}>0)*${needsYears}*${year ? `(${year}="")` : 1}`, "has no year. Give it, or exclude the loss.");
  }
  return { year, date, reported, censored, status, counted, asIf };
}

interface Reported {
  readonly date?: Ref;
  readonly year?: Ref;
  readonly reported: Ref;
  /** What the user's cells held when the sheet was written. */
  readonly written?: Ref;
}

function follow({ amount, refusals }: Draft, table: Table, own: OwnCells): Reported {
  const mirror = (heading: Entry, source: Ref, format: string) => {
    const cells = `IF(${source}="","",${source})`;
    return table.spill(heading, source.block.columns > 1 ? `TRANSPOSE(${cells})` : cells, format);
  };
  const losses = new Ref(own.losses);
  const date = own.dates && mirror("Date", new Ref(own.dates), DATE_FORMAT);
  const year = date
    ? table.spill("Year", `IF(ISNUMBER(${date}),YEAR(${date}),${date})`, WHOLE)
    : own.years && mirror("Year", new Ref(own.years), WHOLE);
  const reported = mirror("Reported", losses, amount);
  const written = table.column("When written", (i) => ({ value: own.values[i], format: amount }));
  refusals.require(
    "Losses: the size of the list",
    `ROWS(${losses})*COLUMNS(${losses})=${own.places.length}`,
    "The loss list has gained or lost rows. Read it again in the pane, and update the sheets.",
  );
  return { date, year, reported, written };
}

function copy({ programme, amount }: Draft, table: Table, rows: Rows, { dateShift = 0 }: LossOrigin): Reported {
  const has = (member: "date" | "year") => rows.some((loss) => loss?.[member] !== undefined);
  const dateCell = (date?: number) => ({ value: date && date - dateShift, format: DATE_FORMAT });
  const date = has("date") ? table.column("Date", (i) => dateCell(rows[i]?.date)) : undefined;
  // Without a period, a year changes nothing.
  const yearCell = (year?: number) => (programme.years?.length ? input(year, WHOLE) : { value: year, format: WHOLE });
  const year = has("year") ? table.column("Year", (i) => yearCell(rows[i]?.year)) : undefined;
  return { date, year, reported: table.column("Reported", (i) => rows[i] && input(rows[i].amount, amount)) };
}
