// The terms of each policy in a list.
import { tidy } from "../table/amounts";
import { saysPercent } from "../table/scales";
import { anyOf, fold, isUnlimited } from "../table/words";
import { LINES } from "../tower/offers";
import { layerIn } from "../tower/wording";
import type { ExposureCells } from "./headings";

export interface PolicyTerms {
  readonly premiums: number[];
  readonly limits: (number | "unlimited")[];
  readonly attachments?: number[];
  readonly shares?: number[];
  readonly values?: number[];
}

/** The headings of an amount for the whole policy, and of one for the share only. */
const WHOLE = anyOf("100 percent");
const OURS = anyOf("our, share, signed, anteil~, notre, nuestr[oa], nostr[oa]");

const RETENTION = anyOf("retention, priorit~");
/** Attachments are multiples of this, and codes and counts are not. */
const ROUND_AMOUNT = 50;
/** A deductible up to 20 under a limit 100,000 times as large is a percentage or a number of days. */
const [HIGHEST_PERCENTAGE, LEAST_LIMIT_PER_PERCENTAGE] = [20, 1e5];

/** The column in which every policy is given as "5m xs 5m". */
export function layerColumnOf(table: ExposureCells): number | undefined {
  return table.unused().find((column) => table.rows.slice(0, 2).every((row) => layerIn(table.text(row, column))));
}

/** `sizes` reads the sums insured or the points of the bands. With `sizesAreLimits`, the bands are those of limits. */
export function policiesOf(
  table: ExposureCells,
  premium: { column: number; amounts: number[] },
  sizes: () => number[],
  sizesAreLimits: boolean,
): PolicyTerms {
  const worded = layerColumnOf(table);
  const layers = worded === undefined ? undefined : layersIn(table, table.use(worded, "limit"));
  const limit = layers ? undefined : table.find("limit", "the limit");
  const attachment = layers ? undefined : attachmentColumnOf(table, limit !== undefined);
  const mayBeShare = (column: number) =>
    saysPercent(table.heading(column)) || table.roughNumbers(column).every((value) => value <= 1);
  if (!table.has("share")) table.askWhich("share", "the share written", table.unexplained().filter(mayBeShare));
  const share = table.find("share", "the share");
  const shares = share === undefined ? undefined : sharesOf(table, share);
  const says = (pattern: RegExp, column: number | undefined) =>
    column !== undefined && pattern.test(fold(table.heading(column)));
  const atWhole = (amounts: number[], column: number | undefined) =>
    shares && says(OURS, column) ? amounts.map((amount, i) => tidy(amount / shares[i])) : amounts;

  const sized = (["insured", "average", "exposure"] as const).filter((role) => table.has(role));
  const [insured] = sized.flatMap((role) => table.headed(role));
  const values = sized.length > 0 || (limit === undefined && !layers) ? atWhole(sizes(), insured) : undefined;
  const isWhole = says(WHOLE, premium.column);
  if (shares) {
    table.note(
      `Limits and sums insured are taken at 100% unless headed as a share. Premiums are ${isWhole ? "multiplied by" : "taken to be for"} the share.`,
    );
  }
  const attachments =
    layers?.map(({ deductible }) => deductible) ??
    (attachment === undefined ? undefined : table.rows.map((row) => table.amount(row, attachment) ?? 0));
  const given =
    layers?.map(({ cover }) => cover) ??
    atWhole(
      table.rows.map((row) => (isUnlimited(table.text(row, limit)) ? Infinity : (table.amount(row, limit) ?? 0))),
      limit,
    );
  // A property policy without a limit of its own pays up to its sum insured.
  const limits = given.map(
    (amount, i) => amount || (values?.[i] ?? table.refuse(table.rows[i], limit ?? 0, "Enter a limit, or unlimited.")),
  );
  attachments?.forEach((amount, i) => {
    if (amount > 0 && amount <= HIGHEST_PERCENTAGE && limits[i] > amount * LEAST_LIMIT_PER_PERCENTAGE)
      table.refuse(table.rows[i], attachment ?? 0, "That looks like a percentage. Enter the deductible as an amount.");
  });
  return {
    premiums: shares && isWhole ? premium.amounts.map((amount, i) => tidy(amount * shares[i])) : premium.amounts,
    limits: limits.map((amount) => (amount === Infinity ? "unlimited" : amount)),
    ...(attachments && { attachments }),
    ...(shares && { shares }),
    ...(values && !sizesAreLimits && { values }),
  };
}

/** Without limits, a retention may be the cedant's own. With them, round amounts under an unknown heading may be attachments. */
function attachmentColumnOf(table: ExposureCells, hasLimits: boolean): number | undefined {
  const headed = table.headed("attachment");
  const isRound = (column: number) => table.roughNumbers(column).every((amount) => amount % ROUND_AMOUNT === 0);
  const doubtful = hasLimits
    ? table.unexplained().filter((column) => headed.length === 0 && isRound(column))
    : headed.filter((column) => RETENTION.test(fold(table.heading(column))));
  table.askWhich("attachment", "the deductible or attachment of each policy", doubtful);
  return table.find("attachment", "the attachment");
}

function layersIn(table: ExposureCells, column: number) {
  return table.rows.map((row) => {
    const refuse = () => table.refuse(row, column, "Enter a limit and an attachment, such as 5m xs 5m.");
    const text = layerIn(table.text(row, column)) ?? refuse();
    const isPlain = !text.inner && !text.part && !/\d/.test(text.rest) && !/^\d{1,3}$/.test(text.cover);
    const amountOf = (side: string) => (isPlain ? table.amountIn(side, row, column) : undefined) ?? refuse();
    return {
      cover: isUnlimited(text.cover) ? Infinity : amountOf(text.cover),
      deductible: amountOf(text.deductible),
    };
  });
}

function sharesOf(table: ExposureCells, column: number): number[] {
  return table.shares(column, LINES).map((share, i) => {
    const row = table.rows[i];
    if (share === undefined && !table.choices.blankIsWhole) {
      table.ask(`${table.address(row, column)} gives no share. Enter one, unless the policy is written in full.`, {
        label: "A blank share is 100%",
        choices: { blankIsWhole: true },
      });
    }
    return share === undefined
      ? 1
      : share > 0 && share <= 1
        ? share
        : table.refuse(row, column, "Enter a share above 0, and up to 100%.");
  });
}
