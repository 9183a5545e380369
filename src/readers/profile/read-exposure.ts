// A risk profile, a list of policies or an event table, told apart by their headings.
import { InputError } from "../../core/errors";
import { textOf } from "../table/grid";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import { isUnlimited } from "../tower/wording";
import { bandColumns, bandIn, sumsInsuredOf } from "./bands";
import { eventsOf, type EventsTable } from "./events";
import { EXPOSURE_HEADINGS, filled, type ExposureCells, type ExposureChoices, type ExposureRole } from "./headings";

export type { ExposureChoices };

/** Each list has an entry for every row. `curves` are Swiss Re c values. */
interface Rated {
  readonly premiums: number[];
  readonly lossRatios?: number[];
  readonly curves?: number[];
}

interface ProfileTable extends Rated {
  readonly kind: "profile";
  readonly sumsInsured: number[];
}

interface PoliciesTable extends Rated {
  readonly kind: "policies";
  readonly limits: (number | "unlimited")[];
  readonly attachments?: number[];
  readonly shares?: number[];
  readonly values?: number[];
}

export type ExposureTable = ProfileTable | PoliciesTable | EventsTable;

export interface ExposureReading extends Remarked<ExposureChoices> {
  /** Missing while there is a question. */
  readonly table?: ExposureTable;
}

const ADVICE = 'Head the columns, for instance "Sum insured" and "Premium", or "Rate" and "Mean" for events.';
/** A loss ratio above this is in percent. */
const HIGHEST_LOSS_RATIO = 5;

/** Throws `InputError` for cells that are no such table, and for an entry that cannot be read. */
export function readExposure(
  cells: readonly (readonly ListCell[])[],
  options: ExposureChoices & SheetOptions = {},
): ExposureReading {
  const table: ExposureCells = new NamedTable(cells, options, EXPOSURE_HEADINGS, (text) => bandIn(text) !== undefined);
  if (!table.hasHeadings || table.rows.length === 0)
    throw new InputError(`Select the table with its headings. ${ADVICE}`);
  const has = (role: ExposureRole) => table.isSettled(role) || table.headed(role).length > 0;
  const isEvents = !has("premium") && (has("rate") || has("returnPeriod"));
  const isPolicies = has("limit") || has("attachment") || has("share");
  return table.read<Pick<ExposureReading, "table">>({}, () => ({
    table: isEvents ? eventsOf(table) : risksOf(table, isPolicies),
  }));
}

function risksOf(table: ExposureCells, isPolicies: boolean): ProfileTable | PoliciesTable {
  const bands = bandColumns(table);
  const premium = table.need("premium", "the premium", ADVICE);
  const key = bands?.key ?? (["limit", "average", "insured"] as const).flatMap((role) => table.headed(role)).at(0);
  if (key !== undefined) table.dropTotal(premium, key);
  // A band's ends may come from its neighbours, so empty bands go only once all are read.
  const ends = bands?.read();
  const isWritten = table.rows.map((row) => (table.amount(row, premium) ?? 0) !== 0);
  table.rows = table.rows.filter((_, i) => isWritten[i]);
  if (table.rows.length === 0) throw new InputError(`${table.nameOf(premium)} holds no premium.`);
  if (isWritten.includes(false))
    table.note(`Left out, for want of a premium: ${isWritten.length - table.rows.length} of the rows.`);

  const [ratio, curve] = [table.find("lossRatio", "the loss ratio"), table.find("curve", "the curve")];
  const lossRatios =
    ratio === undefined
      ? undefined
      : table
          .shares(ratio, HIGHEST_LOSS_RATIO)
          .map((value, i) => value ?? table.refuse(table.rows[i], ratio, "Enter a loss ratio."));
  const rated = {
    premiums: filled(table, premium),
    ...(lossRatios && { lossRatios }),
    ...(curve !== undefined && { curves: filled(table, curve, "number") }),
  };
  const sizes = () =>
    sumsInsuredOf(
      table,
      ends?.filter((_, i) => isWritten[i]),
    );
  return isPolicies ? { ...rated, ...policiesOf(table, sizes) } : { kind: "profile", ...rated, sumsInsured: sizes() };
}

function policiesOf(table: ExposureCells, sizes: () => number[]): Omit<PoliciesTable, keyof Rated> {
  const limit = table.find("limit", "the limit");
  const [attachment, share] = [table.find("attachment", "the attachment"), table.find("share", "the share")];
  const hasValues =
    limit === undefined ||
    (["insured", "average", "exposure"] as const).some(
      (role) => table.isSettled(role) || table.headed(role).length > 0,
    );
  const values = hasValues ? sizes() : undefined;
  if (share !== undefined) table.note("Limits and sums insured are taken at 100%, and premiums for the share.");
  return {
    kind: "policies",
    // A property policy without a limit of its own pays up to its sum insured.
    limits: table.rows.map((row, i) => {
      if (isUnlimited(textOf(table.cell(row, limit)))) return "unlimited";
      return table.amount(row, limit) || (values?.[i] ?? table.refuse(row, limit ?? 0, "Enter a limit, or unlimited."));
    }),
    ...(attachment !== undefined && { attachments: table.rows.map((row) => table.amount(row, attachment) ?? 0) }),
    ...(share !== undefined && { shares: table.shares(share, 1).map((value) => value || 1) }),
    ...(values && { values }),
  };
}
