// Volumes and indices by year, from a broker's table.
import { yearOfSerial } from "../../cells/dates";
import { isYear, parseYear } from "../../cells/years";
import { InputError } from "../../core/errors";
import { isFigure, shareOf } from "../table/figures";
import { textOf, type Cell } from "../table/grid";
import { PLACEHOLDER } from "../table/labels";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked, type TableChoices } from "../table/named-table";
import { dayIn } from "../table/times";
import { anyOf, fold } from "../table/words";
import { formsOf, INDEX_FORMS, indicesOf, type IndexForm } from "./indices";

const PREMIUM =
  "premiums?, gnpi, ognpi, e?gnpi, npi, epi, g[wen]p, n[we]p, income, ~pramien?, ~beitrag~, ~beitrage, primes?, primas?, premi[oe]?s?, assiette, encaissement";
const INDEX =
  "~index, indices, indice, indexation, cpi, rpi, ipc, vpi, hicp, ~inflation, inflacion, inflazione, inflatie, ~teuerung, trend, price level";

const HEADINGS = {
  rateChange: anyOf(
    "(rate|tariff|price|pricing) (changes?|increases?|movements?), tarif~(anderung|erhohung|anpassung), (hausse|evolution|variation) tarif~",
  ),
  /** These are neither, though they name a premium or a factor. */
  other: anyOf("ratio, on ?level factor, (premium|rate|tariff) (index|factor), development, ldf, ibne?r, growth"),
  index: anyOf(
    `^(?!.*(${PREMIUM.replaceAll(", ", "|")})\\b).*(${INDEX.replaceAll(", ", "|")}|fa[ck]tor|facteur|coefficient)`,
  ),
  volume: anyOf(
    PREMIUM,
    "volumes?, volumen, exposures?, sums? insured, tsi, tiv, ~versicherungssumme, risks, policies, vehicles?, payroll, turnover, jahreseinheiten",
  ),
  year: anyOf("years?, yr, uw?y, ay, ~jahr, annee, exercice, anno, ano, ejercicio, ~jaar, period~, inception"),
};

export interface YearsChoices extends TableChoices {
  /** What a single column without a heading holds, if it is one thing. */
  readonly wanted?: readonly ("volume" | "index")[];
  readonly indexForm?: IndexForm;
}

export interface ReadYear {
  readonly year: number;
  readonly volume?: number;
  readonly index?: number;
  /** From the start of the year: 0.05 is 5% more. */
  readonly rateChange?: number;
}

export interface YearsReading extends Remarked<YearsChoices> {
  /** Oldest first. Empty while there is a question. */
  readonly years: ReadYear[];
}

type YearsTable = NamedTable<keyof typeof HEADINGS, YearsChoices>;

/** Throws `InputError` for cells that are no table of years, and for an entry that cannot be read. */
export function readYears(
  cells: readonly (readonly ListCell[])[],
  options: YearsChoices & SheetOptions = {},
): YearsReading {
  const table: YearsTable = new NamedTable(
    cells,
    options,
    HEADINGS,
    (text) => yearOf(text) !== undefined,
    isRunOfYears,
  );
  return table.read({ years: [] as ReadYear[] }, () => ({ years: yearsOf(table) }));
}

/** What may follow a year: "2027 (est.)", "2027E", "2026*". */
const REMARK =
  /\s*(?:\(.*\)|\*+|[¹²³]|(?<=\d)[efbpa]|(?:est|estimated?|forecast|budget|plan|proj|projected|prov|revised|actual|ytd|epi)\.?)$/i;

function yearOf(cell: Cell): number | undefined {
  if (typeof cell === "number") return isYear(cell) ? cell : undefined;
  const text = textOf(cell)
    .replace(REMARK, "")
    .replace(/^(?:est\.?|estimated?|budget|plan) /i, "");
  // A period counts by the day on which it starts.
  const day = typeof cell === "string" ? dayIn(text.split(/ (?:-|–|to|bis|au) /)[0]) : dayIn(cell);
  return parseYear(text) ?? (day && !/^\d+$/.test(text) ? yearOfSerial(day) : undefined);
}

/** Years that stand side by side make a table that runs across, whatever heads it. */
function isRunOfYears(cells: readonly Cell[]): boolean {
  const years = cells.flatMap((cell) => yearOf(cell) ?? []);
  return years.length > 1 && years.every((year, i) => i === 0 || Math.abs(year - years[i - 1]) === 1);
}

function yearsOf(table: YearsTable): ReadYear[] {
  const [named] = table.headed("year");
  // A date is a number, and only its heading tells it from an amount.
  const read = (row: number, column: number) => {
    const cell = table.cell(row, column);
    const day = column === named && typeof cell === "number" ? dayIn(cell) : undefined;
    return day ? yearOfSerial(day) : yearOf(cell);
  };
  const key = [...table.headed("year"), ...table.columns].find(
    (column) => shareOf(table.rows, (row) => read(row, column)) >= 0.5,
  );
  if (key === undefined) throw new InputError("Select a table with a column of years.");
  table.use(key);
  const { volume, index } = columnsOf(table);
  const rateChange = table.find("rateChange", "the rate changes");
  if (volume !== undefined) table.dropTotal(volume, key);

  const hasFigures = (row: number) => [volume, index].some((column) => isFigure(table.cell(row, column)));
  const dated = table.rows.flatMap((row) => {
    const year = read(row, key);
    return year === undefined
      ? hasFigures(row)
        ? table.refuse(row, key, "Enter the year of that row, or leave it out.")
        : []
      : { row, year };
  });
  dated.sort((a, b) => a.year - b.year);
  const repeated = dated.find(({ year }, i) => year === dated[i - 1]?.year);
  if (repeated) throw new InputError(`${repeated.year} is in the table twice. Give each year one row.`);
  table.rows = dated.map(({ row }) => row);

  const isKnown = (row: number, column: number | undefined) =>
    typeof table.cell(row, column) !== "string" || !PLACEHOLDER.test(fold(textOf(table.cell(row, column))));
  const volumes = table.rows.map((row) => {
    const amount = isKnown(row, volume) ? table.amount(row, volume) : undefined;
    return volume !== undefined && (amount ?? 0) < 0 ? table.refuse(row, volume, "Enter a volume above 0.") : amount;
  });
  const given = table.rows.map((row) => (isKnown(row, index) ? table.number(row, index) : undefined));
  const indices =
    index === undefined
      ? []
      : indicesOf(
          formOf(table, index, given),
          dated.map(({ year }) => year),
          given,
        );
  const changes = table.shares(rateChange, 1 / 2);
  return dated.map(({ year }, i) => ({
    year,
    ...(volumes[i] && { volume: volumes[i] }),
    ...(indices[i] && { index: indices[i] }),
    ...(changes[i] && { rateChange: changes[i] }),
  }));
}

function columnsOf(table: YearsTable): { volume?: number; index?: number } {
  const found = { volume: table.find("volume", "the volume"), index: table.find("index", "the index") };
  const unknown = table.free().filter((column) => !table.isNumbering(column) && !table.hasRole(column));
  const { wanted = [] } = table.choices;
  const [only] = unknown;
  if (!table.hasHeadings && unknown.length === 1 && wanted.length === 1 && !table.choices.columns)
    return { [wanted[0]]: table.use(only) };
  const isEmpty = found.volume === undefined && found.index === undefined;
  // With one of the two in hand, a column that no heading explains may be the other, or anything else.
  const open = (["volume", "index"] as const).find((role) => found[role] === undefined && !table.isSettled(role));
  if (open && unknown.length > 0 && (isEmpty || table.choices.columns || wanted.includes(open) || open === "volume")) {
    const answers = [...unknown, undefined].map((column) => table.giving(open, column));
    table.ask(`Head the columns "Year", "Index" and "Volume", or say which holds the ${open}.`, ...answers);
  }
  if (isEmpty) throw new InputError('Head the columns "Year", "Index" and "Volume".');
  return found;
}

function formOf(table: YearsTable, column: number, given: readonly (number | undefined)[]): IndexForm {
  const forms = formsOf(
    given.filter((value) => value !== undefined),
    table.heading(column),
  );
  const answers = forms.map((indexForm) => ({ label: INDEX_FORMS[indexForm], choices: { indexForm } }));
  const form =
    table.choices.indexForm ??
    (forms.length === 1 ? forms[0] : table.ask(`What does ${table.nameOf(column)} hold?`, ...answers));
  if (form === "factors") table.note("The factors are turned into an index.");
  else if (form !== "level")
    table.note("Each rate is taken as the change from the year before, and they are turned into an index.");
  return form;
}
