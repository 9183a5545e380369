// The reinstatements of a table's layers. A rate that is missing is asked for, and is never taken to be free.
import { HIGHEST_RATE } from "../../core/treaty/treaty";
import { textOf } from "../table/grid";
import type { TowerTable } from "./spans";
import { HIGHEST_SHARE, isFree, reinstatementsIn, type Reinstatements } from "./wording";

const isBlank = (text: string) => /^[-–—]?$|^n\/?a$/i.test(text);
const ADVICE = 'Enter reinstatements such as "2 @ 100%" or "1 free, 1 at 50%".';
/** Reinstatements cost 0%, 50%, 75%, 100% and so on. A rate on premium income is no such round figure. */
const RATE_STEP = 0.25;

/** `said` holds what each layer's own text says of them. */
export function reinstatementsOf(
  table: TowerTable,
  said: readonly (Reinstatements | undefined)[],
  isOpen: readonly boolean[],
) {
  const worded = (column: number) =>
    table.rows.some(
      (row) =>
        /\d.*%|free/i.test(textOf(table.cell(row, column))) && reinstatementsIn(textOf(table.cell(row, column)))?.count,
    );
  const unheaded = table.columns.find((column) => !table.heading(column) && !said.some(Boolean) && worded(column));
  let priced = table.find("rates", "the rate of the reinstatements");
  let counted =
    table.find("reinstatements", "the reinstatements") ?? (unheaded === undefined ? undefined : table.use(unheaded));
  // "Reinstatement premium" may head the whole wording.
  if (counted === undefined && priced !== undefined && worded(priced)) [counted, priced] = [priced, undefined];

  const given = table.rows.map((row, i) => {
    const text = textOf(table.cell(row, counted));
    if (counted === undefined || isBlank(text)) return said[i];
    if (/temporis|pro[- ]?rata (?:as )?to (?:amount and )?time/i.test(text))
      table.note("Reinstatements are taken pro rata to the amount only, not to the time.");
    return reinstatementsIn(text) ?? table.refuse(row, counted, ADVICE);
  });
  const lacksRate = (terms: Reinstatements | undefined, i: number) =>
    !isOpen[i] && terms && terms.count > 0 && !terms.rates;
  const [rate] = table.headed("rate");
  if (
    priced === undefined &&
    !table.isSettled("rates") &&
    rate !== undefined &&
    given.some(lacksRate) &&
    areRound(table, rate)
  ) {
    priced = table.use(rate);
    table.note(
      `${table.nameOf(rate)} is taken for the rate of the reinstatements.`,
      table.giving("rates", undefined, "It is not"),
    );
  }

  return table.rows.map((row, i) => {
    const own = priced === undefined ? undefined : ratesAt(table, row, priced);
    const terms = given[i] ?? {
      count: counted === undefined || isOpen[i] ? Infinity : blankCount(table, row, counted),
      rates: own ?? [0],
    };
    const rates = terms.rates ?? own ?? (lacksRate(terms, i) ? [missingRate(table, i, rate)] : [0]);
    if (rates.length > 1 && rates.length !== terms.count)
      table.refuse(row, priced ?? counted ?? 0, "Give one rate for all reinstatements, or one for each.");
    return { reinstatements: terms.count, rates };
  });
}

function areRound(table: TowerTable, column: number): boolean {
  const texts = table.rows.map((row) => textOf(table.cell(row, column))).filter((text) => !isBlank(text));
  const rates = texts.map((text) =>
    isFree(text) ? 0 : Number(text.replace("%", "")) / (text.includes("%") || Number(text) > HIGHEST_SHARE ? 100 : 1),
  );
  const isPercentOfIncome = /%|percent/i.test(table.heading(column)) && rates.some((rate) => rate > 1.5);
  return !isPercentOfIncome && rates.every((rate) => rate % RATE_STEP === 0 && rate <= 1.5);
}

function ratesAt(table: TowerTable, row: number, column: number): number[] | undefined {
  const text = textOf(table.cell(row, column));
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

function blankCount(table: TowerTable, row: number, column: number): number {
  const { blankReinstatements } = table.choices;
  if (blankReinstatements !== undefined) return blankReinstatements === 0 ? 0 : Infinity;
  return table.ask(
    `${table.address(row, column)} gives no reinstatements. How many has that layer?`,
    { label: "None", choices: { blankReinstatements: 0 } },
    { label: "Unlimited", choices: { blankReinstatements: "unlimited" } },
  );
}

function missingRate(table: TowerTable, layer: number, rateColumn: number | undefined): number {
  return (
    table.choices.reinstatementRate ??
    table.ask(
      `The reinstatements of layer ${layer + 1} have no rate. What do they cost? You can change it for each layer afterwards.`,
      ...Object.entries({ "100%": 1, "50%": 0.5, Nothing: 0 }).map(([label, reinstatementRate]) => ({
        label,
        choices: { reinstatementRate },
      })),
      ...(rateColumn === undefined ? [] : [table.giving("rates", rateColumn, `As in ${table.nameOf(rateColumn)}`)]),
    )
  );
}
