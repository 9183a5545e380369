// Development factors to ultimate, by year or by age, from a table of factors, links or shares reported.
import { InputError } from "../../core/errors";
import { tidy } from "../table/amounts";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, tableRoles, type Remarked, type TableChoices } from "../table/named-table";
import { anyOf, fold } from "../table/words";
import { yearOf } from "../years/year-labels";

const HEADINGS = {
  factor: anyOf(
    "[lc]dfs?, ~fa[ck]tors?, facteurs?, coefficients?, ult~, at[au], links?, age to age, reported, developed, emerged, pattern, percent",
  ),
  age: anyOf("age, months?, maturity, lag, dev~, ~abwicklung~, monate, mois"),
  year: anyOf("years?, yr, uw?y, ay, py, ~jahr, annee, exercice, origin"),
};

const FORMS = {
  ultimate: "Factors to ultimate",
  links: "Factors from each age to the next, with the tail last",
  reported: "The share of the ultimate that is reported",
};

export interface FactorChoices extends TableChoices {
  readonly form?: keyof typeof FORMS;
  /** Whether the factors develop a layer's losses, late claims and all, or each known claim. */
  readonly develops?: "layer" | "claims";
  /** The months in one unit of the ages. */
  readonly ageUnit?: number;
}

export interface Factor {
  readonly year?: number;
  /** From the start of the year to the valuation. */
  readonly months?: number;
  /** To ultimate. */
  readonly factor: number;
}

interface Factors {
  /** Youngest first. Each has a year, an age or both. Empty while there is a question. */
  readonly factors: Factor[];
  readonly develops?: "layer" | "claims";
}

export interface FactorsReading extends Factors, Remarked<FactorChoices> {}

export const FACTOR_ROLES = tableRoles({ year: "Year", age: "Age", factor: "Factor" });

type FactorTable = NamedTable<keyof typeof HEADINGS, FactorChoices>;

const ADVICE = 'Head the columns "Year" or "Age", and "Factor to ultimate".';
const AGE = /^(\d+)(?: ?(?:m|mths?|months?))?(?: ?(?:[-–:]|to) ?(?:\d+|ult\w*\.?))?\+?$/i;
const TAIL = /^(?:tail|ult)/i;

/** Throws `InputError` for cells that are no such table, and for an entry that cannot be read. */
export function readFactors(
  cells: readonly (readonly ListCell[])[],
  options: FactorChoices & SheetOptions = {},
): FactorsReading {
  const isEntry = (text: string) => AGE.test(text) || yearOf(text) !== undefined;
  const table: FactorTable = new NamedTable(cells, options, HEADINGS, { isEntry });
  if (table.rows.length === 0) throw new InputError(`Select a table of development factors. ${ADVICE}`);
  return table.read<Factors>({ factors: [] }, () => factorsOf(table));
}

function factorsOf(table: FactorTable): Factors {
  const holdsYears = (column: number) => table.rows.every((row) => yearOf(table.cell(row, column)));
  const year = table.find("year", "the year", table.unused().filter(holdsYears));
  const aged = [...table.headed("age"), ...table.headed("year")];
  const age =
    year === undefined && aged.length === 0 ? table.need("age", "the age", ADVICE) : table.find("age", "the age", aged);
  const column = table.need("factor", "the factors", ADVICE);
  const months = age === undefined ? [] : monthsIn(table, age);
  const rows = table.rows
    .map((row, i) => ({
      row,
      ...(year !== undefined && { year: yearOf(table.cell(row, year)) ?? table.refuse(row, year, "Enter a year.") }),
      ...(age !== undefined && { months: months[i] }),
    }))
    .sort((a, b) => (a.months ?? 0) - (b.months ?? 0) || (b.year ?? 0) - (a.year ?? 0));
  const values = rows.map(({ row }, i) => {
    const { year: own, months: old } = rows[i];
    if (i > 0 && own === rows[i - 1].year && old === rows[i - 1].months)
      table.refuse(row, year ?? age ?? 0, "Give each year or age one row.");
    const value = table.number(row, column) ?? 0;
    return value > 0 ? value : table.refuse(row, column, "Enter a factor above 0.");
  });
  const form = formOf(table, column, values, age);
  if (form !== "ultimate")
    table.note(`${table.nameOf(column)} is turned into factors to ultimate. It is read as: ${FORMS[form]}.`);
  const whole = Math.max(...values) > HIGHEST_SHARE ? 100 : 1;
  const toUltimate = (value: number, i: number) =>
    ({ ultimate: value, links: values.slice(i).reduce((a, b) => a * b), reported: whole / value })[form];
  const factors = rows.map(({ year, months }, i) => ({
    ...(year && { year }),
    ...(months && { months }),
    factor: tidy(toUltimate(values[i], i)),
  }));
  return { factors, develops: developsOf(table, column) };
}

/** Reserves may be released, so more than the whole may be reported, but not this many times it. */
const HIGHEST_SHARE = 2;
/** Without a unit, ages that go beyond this are in months: no pattern has so many years. */
const MOST_YEARS = 30;

function monthsIn(table: FactorTable, column: number): number[] {
  const ages: number[] = [];
  for (const row of table.rows) {
    const text = table.text(row, column);
    const afterLast =
      TAIL.test(text) && ages.length > 1 ? 2 * ages[ages.length - 1] - ages[ages.length - 2] : undefined;
    ages.push(
      afterLast ?? Number(AGE.exec(text)?.[1] ?? table.refuse(row, column, "Enter an age, such as 12 or 12-24.")),
    );
  }
  const words = fold(table.heading(column));
  const areMonths =
    /mon|mois|mth/.test(words) || Math.max(...ages) > MOST_YEARS || ages.every((age) => age > 0 && age % 12 === 0);
  const areYears = /year|jahr|annee/.test(words) || (Math.min(...ages) <= 1 && !/quarter|qtr/.test(words));
  const unit =
    table.choices.ageUnit ??
    (areMonths ? 1 : areYears ? 12 : undefined) ??
    table.ask(
      `What does ${table.nameOf(column)} count?`,
      ...Object.entries({ Months: 1, Quarters: 3, Years: 12 }).map(([label, ageUnit]) => ({
        label,
        choices: { ageUnit },
      })),
    );
  // Development year 0 ends after twelve months.
  return ages.map((age) => (age + Number(ages.includes(0))) * unit);
}

const TO_ULTIMATE = anyOf("ult~, cdfs?, atu, cum~, kum~");
const LINKS = anyOf("links?, ata, age to age, incremental");
const SHARES = anyOf("reported, developed, emerged, percent, pattern");

function formOf(table: FactorTable, column: number, values: readonly number[], age?: number): keyof typeof FORMS {
  const words = fold(table.heading(column));
  const rises = values[0] < values[values.length - 1];
  const spans = age !== undefined && table.rows.some((row) => /\d ?(?:[-–:]|to) ?\d/.test(table.text(row, age)));
  const plain = rises
    ? SHARES.test(words) && "reported"
    : LINKS.test(words) || spans
      ? "links"
      : TO_ULTIMATE.test(words) && "ultimate";
  const answers = Object.entries(FORMS).map(([form, label]) => ({
    label,
    choices: { form: form as keyof typeof FORMS },
  }));
  return table.choices.form ?? (plain || table.ask(`What does ${table.nameOf(column)} hold?`, ...answers));
}

const OF_LAYER = anyOf("excess, xs, xol, layer");
const OF_CLAIMS = anyOf("ibner, (per|single|individual|open|known) claims?");

/** A layer's factor holds late claims and claims that grow into it. On a single claim it would count both again. */
function developsOf(table: FactorTable, column: number): "layer" | "claims" {
  const answers = [
    { label: "The losses of a layer, with its late claims", choices: { develops: "layer" as const } },
    { label: "Each known claim", choices: { develops: "claims" as const } },
  ];
  const words = fold(table.heading(column));
  if (table.choices.develops) return table.choices.develops;
  if (OF_LAYER.test(words) === OF_CLAIMS.test(words))
    table.ask(`What do the factors in ${table.nameOf(column)} develop?`, ...answers);
  const [taken, other] = OF_LAYER.test(words) ? answers : answers.toReversed();
  table.note(`By its heading, ${table.nameOf(column)} develops: ${taken.label}.`, other);
  return taken.choices.develops;
}
