// The reinstatements of a table's layers. A rate that is missing is asked for, and is never taken to be free.
import { HIGHEST_RATE } from "../../core/treaty/treaty";
import type { TowerTable } from "./choices";
import { isHarmless } from "./harmless";
import {
  HIGHEST_SHARE,
  isFree,
  isOrdinal,
  rateIn,
  reinstatementsIn,
  withoutReinstatements,
  type Reinstatements,
} from "./reinstatement-wording";

const isBlank = (text: string) => /^[-–—]?$|^n\/?a$/i.test(text);
const ADVICE = 'Enter reinstatements such as "2 @ 100%" or "1 free, 1 at 50%".';
/** Reinstatements cost 0%, 50%, 75%, 100% and so on. A rate on premium income is no such round figure. */
const PERCENT_STEP = 25;

const PAID = /\b(?:paid|payantes?|pagad[ao]s|bezahlte?|entgeltliche?|a pagamento)\b/i;
const DITTO = /^(?:["”〃]|dit?to|idem|as above)$/i;

/** What is known of a layer already. `said` is what its own text or a remark says of its reinstatements. */
interface Known {
  readonly said?: Reinstatements;
  readonly isOpen: boolean;
  readonly hasAal: boolean;
}

export function reinstatementsOf(table: TowerTable, layers: readonly Known[]) {
  const columns = columnsOf(table, layers);
  const { counted } = columns;
  const given = table.rows.map((row) => counted.flatMap((column) => runAt(table, row, column) ?? []));
  const lacksRate = ({ count, rates }: Reinstatements) => count > 0 && !rates;
  const isRateMissing = layers.some(
    ({ isOpen, said }, i) => !isOpen && [...given[i], said].some((run) => run && lacksRate(run)),
  );
  const priced = columns.priced ?? (isRateMissing ? plainRates(table) : undefined);

  let above: { reinstatements: number; rates: number[] } | undefined;
  return layers.map(({ said, isOpen, hasAal }, i) => {
    const row = table.rows[i];
    const own = priced === undefined ? undefined : ratesAt(table, row, priced);
    let runs = given[i].length > 0 ? given[i] : said && [said];
    if (!runs) {
      // A rate with no number says that there are some, and only an AAL says how many.
      const blank = isOpen ? undefined : (counted[0] ?? (own && !hasAal ? priced : undefined));
      const count = blank === undefined ? "unlimited" : blankCount(table, row, blank, above !== undefined);
      if (count === "above" && above) return above;
      runs = [{ count: count === 0 ? 0 : Infinity, rates: own ?? [0] }];
    }
    const rated = runs.map((run) => {
      const rates = run.rates ?? own ?? (lacksRate(run) && !isOpen ? [missingRate(table, i)] : [0]);
      if (rates.length > 1 && rates.length !== run.count)
        table.refuse(row, priced ?? counted[0] ?? 0, "Give one rate for all reinstatements, or one for each.");
      return { reinstatements: run.count, rates };
    });
    above = rated.length === 1 ? rated[0] : (joined(rated) ?? table.refuse(row, counted[0], ADVICE));
    if (said && differ(said, above) && remarkHolds(table, i))
      above = { reinstatements: said.count, rates: said.rates ?? [above.rates[0]] };
    return above;
  });
}

function differ({ count, rates = [] }: Reinstatements, given: { reinstatements: number; rates: number[] }): boolean {
  const pairs =
    rates.length > 0 && count > 0 ? [...(rates.length > given.rates.length ? rates : given.rates).keys()] : [];
  return (
    count !== given.reinstatements || pairs.some((i) => (rates[i] ?? rates[0]) !== (given.rates[i] ?? given.rates[0]))
  );
}

function remarkHolds(table: TowerTable, layer: number): boolean {
  return (
    table.choices.remarksHold ??
    table.ask(
      `A remark gives layer ${layer + 1} other reinstatements than its columns do. Which hold?`,
      { label: "Those of the remark", choices: { remarksHold: true } },
      { label: "Those of the columns", choices: { remarksHold: false } },
    )
  );
}

/** Runs one after another. Nothing if one has no end. */
function joined(runs: readonly { reinstatements: number; rates: number[] }[]) {
  if (runs.some(({ reinstatements }) => reinstatements === Infinity)) return undefined;
  const all = runs.flatMap(({ reinstatements, rates }) =>
    Array.from({ length: reinstatements }, (_, i) => rates[i] ?? rates[0]),
  );
  return { reinstatements: all.length, rates: all.length > 0 ? all : [0] };
}

/** Whether a cell of it is reinstatements with their rates and no more, as "Event limit 3 x 5m" is not. */
export function holdsWordings(table: TowerTable, column: number): boolean {
  return table.rows.some((row) => {
    const text = table.text(row, column);
    const { count, rates } = reinstatementsIn(text) ?? {};
    return count && rates && isHarmless(withoutReinstatements(text));
  });
}

/** The columns that give numbers of reinstatements, in the order in which these are used, and that of their rates. */
function columnsOf(table: TowerTable, layers: readonly Known[]): { counted: number[]; priced?: number } {
  const isWorded = (column: number) => holdsWordings(table, column);
  const headed = [...table.headed("reinstatements"), ...table.headed("rates")];
  const each = headed.filter((column) => isOrdinal(table.heading(column))).sort((a, b) => a - b);
  if (each.length > 0 && each.length === headed.length)
    return { counted: each.map((column) => table.use(column, "reinstatements")) };

  const priced = table.find("rates", "the rate of the reinstatements");
  const kinds = table.headed("reinstatements");
  const isKind = (column: number) => rateIn(table.heading(column)) !== undefined || PAID.test(table.heading(column));
  if (kinds.length > 1 && kinds.every(isKind)) {
    const freeFirst = kinds.toSorted((a, b) => Number(isFree(table.heading(b))) - Number(isFree(table.heading(a))));
    return { counted: freeFirst.map((column) => table.use(column)), priced };
  }
  const unnamed = layers.some(({ said }) => said)
    ? []
    : table.unused().filter((column) => table.isHeaded(column, undefined) && isWorded(column));
  const counted = table.find("reinstatements", "the reinstatements", kinds.length > 0 ? kinds : unnamed);
  if (counted !== undefined) return { counted: [counted], priced };
  // "Reinstatement premium" may head the whole wording.
  return priced !== undefined && isWorded(priced) ? { counted: [priced] } : { counted: [], priced };
}

/** Under "2nd reinstatement" a cell is a rate. Under any other heading it is a number, whose rate the heading may give. */
function runAt(table: TowerTable, row: number, column: number): Reinstatements | undefined {
  const [text, heading] = [table.text(row, column), table.heading(column)];
  if (isBlank(text)) return undefined;
  const above = table.rows.findLast((each) => each < row);
  if (DITTO.test(text) && above !== undefined) return runAt(table, above, column);
  if (isOrdinal(heading))
    return /^nil$/i.test(text)
      ? table.refuse(row, column, "Enter 0% or leave it blank.")
      : { count: 1, rates: ratesAt(table, row, column) };
  const { count, rates } = reinstatementsIn(text) ?? table.refuse(row, column, ADVICE);
  if (!rates && count < Infinity && count >= PERCENT_STEP && count % PERCENT_STEP === 0)
    table.refuse(row, column, `That looks like a rate. ${ADVICE}`);
  const headed = rateIn(heading);
  return { count, rates: rates ?? (headed === undefined ? undefined : [headed]) };
}

/** A column headed "Rate" is the rate on premium income, unless its figures can only be rates of reinstatements. */
function plainRates(table: TowerTable): number | undefined {
  const [column] = table.headed("rate");
  if (column === undefined || table.isSettled("rates")) return undefined;
  const isPlain = (text: string) => {
    const value = Number(text.replace("%", ""));
    // A bare 0.5 or 1.5 may be a percentage of the income.
    return text.includes("%") || value > HIGHEST_SHARE
      ? value % PERCENT_STEP === 0
      : isBlank(text) || isFree(text) || value === 0 || value === 1;
  };
  if (!table.rows.every((row) => isPlain(table.text(row, column)))) return undefined;
  table.note(
    `${table.nameOf(column)} is taken for the rate of the reinstatements.`,
    table.giving("rates", undefined, "It is not"),
  );
  return table.use(column, "rates");
}

function ratesAt(table: TowerTable, row: number, column: number): number[] | undefined {
  const text = table.text(row, column);
  if (isBlank(text)) return undefined;
  return text
    .replace(/%\s*,/g, "%;")
    .split(/[;/+]/)
    .map((part) => {
      const value = isFree(part) ? 0 : table.numberIn(part.replace(/[a-z@]{2,}.*$|^\s*@/i, ""), row, column);
      const rate = value !== undefined && !part.includes("%") && value > HIGHEST_SHARE ? value / 100 : value;
      return rate !== undefined && rate >= 0 && rate <= HIGHEST_RATE
        ? rate
        : table.refuse(row, column, "Enter a rate of the premium, such as 100%.");
    });
}

function blankCount(table: TowerTable, row: number, column: number, hasAbove: boolean) {
  const { blankReinstatements } = table.choices;
  if (blankReinstatements !== undefined && (hasAbove || blankReinstatements !== "above")) return blankReinstatements;
  return table.ask(
    `${table.address(row, column)} gives no number of reinstatements. How many has that layer?`,
    { label: "None", choices: { blankReinstatements: 0 } },
    { label: "Unlimited", choices: { blankReinstatements: "unlimited" } },
    ...(hasAbove ? [{ label: "As the layer above", choices: { blankReinstatements: "above" as const } }] : []),
  );
}

function missingRate(table: TowerTable, layer: number): number {
  const columns = [...table.headed("rate"), ...table.unexplained().filter((column) => column > table.columns[0])];
  return (
    table.choices.reinstatementRate ??
    table.ask(
      `The reinstatements of layer ${layer + 1} have no rate. What do they cost? You can change it for each layer afterwards.`,
      ...Object.entries({ "100%": 1, "50%": 0.5, Nothing: 0 }).map(([label, reinstatementRate]) => ({
        label,
        choices: { reinstatementRate },
      })),
      ...columns.map((column) => table.giving("rates", column, `As in ${table.nameOf(column)}`)),
    )
  );
}
