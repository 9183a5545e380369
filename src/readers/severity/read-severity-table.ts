// A severity for exposure rating, from a table of increased limits factors or from a mixed exponential.
import { InputError, show } from "../../core/errors";
import { curveTable } from "../../core/exposure/curve-table";
import { writeModel } from "../../core/model-text/write";
import { sum } from "../../core/numerics/arrays";
import { gamma } from "../../core/severity/gamma";
import { mixture } from "../../core/severity/mixture";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, tableRoles, type Remarked, type TableChoices } from "../table/named-table";
import { anyOf } from "../table/words";

const HEADINGS = {
  factor: anyOf("ilfs?, ~fa[ck]tors?, facteurs?, relativit~, lev, las, limited (average|expected|mean)"),
  limit: anyOf("limits?, ~deckungssumme~, limite, massimale"),
  weight: anyOf("weights?, prob~, gewicht~, poids, ^[wp]( i)?$"),
  mean: anyOf("means?, mu, theta, scale, mittelwert~, moyennes?"),
};

export interface SeverityChoices extends TableChoices {
  /** Which to take, where the cells hold both. */
  readonly form?: "ilf" | "mixed-exponential";
}

interface Severity {
  /** Model text, for an exposure's `curve`. Missing while there is a question. */
  readonly severity?: string;
  readonly form?: SeverityChoices["form"];
  /** The last limit of a table of ILFs. The severity has no loss beyond it. */
  readonly largest?: number;
}

export interface SeverityReading extends Severity, Remarked<SeverityChoices> {}

export const SEVERITY_ROLES = tableRoles({
  limit: "Limit",
  factor: "ILF",
  mean: "Mean of an exponential",
  weight: "Its weight",
});

type SeverityTable = NamedTable<keyof typeof HEADINGS, SeverityChoices>;

const ADVICE = 'Head the columns "Limit" and "ILF", or "Mean" and "Weight".';
/** Weights with two decimals add up to 1 within this. */
const WEIGHT_ROUNDING = 0.02;

/** Throws `InputError` for cells that are no such table, and for factors that no severity has. */
export function readSeverityTable(
  cells: readonly (readonly ListCell[])[],
  options: SeverityChoices & SheetOptions = {},
): SeverityReading {
  const table: SeverityTable = new NamedTable(cells, options, HEADINGS, { isEntry: () => false });
  if (table.rows.length === 0) throw new InputError(`Select the table with its headings. ${ADVICE}`);
  return table.read<Severity>({}, () => (formOf(table) === "ilf" ? fromFactors(table) : fromMeans(table)));
}

function formOf(table: SeverityTable): SeverityChoices["form"] {
  const [isIlf, isMixed] = [table.has("limit") || table.has("factor"), table.has("mean") || table.has("weight")];
  if (isIlf !== isMixed) return isIlf ? "ilf" : "mixed-exponential";
  return (
    table.choices.form ??
    table.ask(
      isIlf ? "The cells hold ILFs and a mixed exponential. Which is the severity?" : "What does the table hold?",
      { label: "Increased limits factors", choices: { form: "ilf" } },
      { label: "A mixed exponential", choices: { form: "mixed-exponential" } },
    )
  );
}

/** Amounts in ascending order, each with its number. A longer table may stand beside them. */
function pairsIn(table: SeverityTable, amounts: number, numbers: number): [number[], number[]] {
  const pairs = table.rows
    .filter((row) => table.cell(row, amounts) !== null || table.cell(row, numbers) !== null)
    .map((row) => [
      table.amount(row, amounts) ?? table.refuse(row, amounts, "Enter an amount."),
      table.number(row, numbers) ?? table.refuse(row, numbers, "Enter a number."),
    ])
    .sort(([a], [b]) => a - b);
  return [pairs.map(([amount]) => amount), pairs.map(([, number]) => number)];
}

function fromFactors(table: SeverityTable): Severity {
  const [limits, factors] = pairsIn(
    table,
    table.need("limit", "the limits", ADVICE),
    table.need("factor", "the ILFs", ADVICE),
  );
  const largest = limits[limits.length - 1];
  table.note(`The table ends at ${show(largest)}, so it gives no loss beyond that.`);
  return { severity: writeModel(curveTable(limits, factors)), form: "ilf", largest };
}

function fromMeans(table: SeverityTable): Severity {
  const [mean, weight] = [table.need("mean", "the means", ADVICE), table.need("weight", "the weights", ADVICE)];
  const [means, weights] = pairsIn(table, mean, weight);
  if (![1, 100].some((whole) => Math.abs(sum(weights) / whole - 1) <= WEIGHT_ROUNDING))
    throw new InputError(
      `The weights in ${table.nameOf(weight)} add up to ${show(sum(weights))}, and not to 100%. Select them all.`,
    );
  return {
    severity: writeModel(
      mixture(
        means.map((each) => gamma(1, each)),
        weights,
      ),
    ),
    form: "mixed-exponential",
  };
}
