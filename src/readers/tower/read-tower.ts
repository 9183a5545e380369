// A tower from a broker's table of layers.
import { InputError } from "../../core/errors";
import type { Treaty } from "../../core/treaty/treaty";
import { parseAmount } from "../table/amounts";
import { textOf } from "../table/grid";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import { TOWER_HEADINGS, type TowerRole } from "./headings";
import { reinstatementsOf } from "./reinstatements";
import { limitAt, spansOf, type Span, type TowerChoices, type TowerTable } from "./spans";
import { layerIn, reinstatementsIn } from "./wording";

export type { TowerChoices };

/** More than any programme has. A longer table is something else. */
export const MOST_LAYERS = 25;

export interface TowerLayer extends Treaty {
  /** What the broker offers: a premium, a rate on premium income, or a rate on line. */
  readonly offered?: number;
  readonly offeredRate?: number;
  readonly offeredRateOnLine?: number;
  readonly share?: number;
}

export interface TowerReading extends Remarked<TowerChoices> {
  /** In the order of the cells. Empty while there is a question. */
  readonly layers: TowerLayer[];
}

/** Throws `InputError` for cells that are no tower, and for a term that cannot be read. */
export function readTower(
  cells: readonly (readonly ListCell[])[],
  options: TowerChoices & SheetOptions = {},
): TowerReading {
  const table = new NamedTable<TowerRole, TowerChoices>(
    cells,
    options,
    TOWER_HEADINGS,
    (text) => layerIn(text) !== undefined,
  );
  const count = table.rows.length;
  if (count === 0) throw new InputError("Select a row for each layer, with its cover and deductible.");
  if (count > MOST_LAYERS) throw new InputError(`Select at most ${MOST_LAYERS} layers, not ${count}.`);
  return table.read({ layers: [] as TowerLayer[] }, () => ({ layers: layersOf(table) }));
}

function layersOf(table: TowerTable): TowerLayer[] {
  const spans = spansOf(table);
  const said = spans.map((span, i) => termsIn(table, table.rows[i], span));
  const [unclear] = table.isSettled("aggregate") ? [] : table.headed("aggregate");
  if (unclear !== undefined) {
    const answers = [
      table.giving("aal", unclear, "The annual limit"),
      table.giving("aad", unclear, "The annual deductible"),
    ];
    table.ask(`What is ${table.nameOf(unclear)}?`, ...answers, table.giving("aggregate", undefined, "Neither"));
  }
  const [aads, aals] = [table.find("aad", "the annual deductible"), table.find("aal", "the annual limit")];
  const reinstated = reinstatementsOf(
    table,
    said.map((terms) => terms.reinstatements),
    spans.map(({ cover }) => cover === Infinity),
  );
  const offers = offersOf(table);
  const layers = spans.map(({ cover, deductible }, i) => {
    const row = table.rows[i];
    const annual = (column: number | undefined) => {
      const amount = /^(?:n\/?a|no|not applicable)$/i.test(textOf(table.cell(row, column)))
        ? undefined
        : limitAt(table, row, column);
      return column !== undefined && (amount ?? 0) < 0
        ? table.refuse(row, column, "Enter an amount of 0 or more.")
        : amount;
    };
    const aal = annual(aals) || said[i].aal;
    return {
      cover,
      deductible,
      aad: annual(aads) ?? said[i].aad ?? 0,
      ...(aal && { aal }),
      ...reinstated[i],
      ...offers[i],
    };
  });
  if (layers.some(({ cover, reinstatements, rates }) => cover < Infinity && reinstatements === Infinity && !rates[0])) {
    table.note("Where the table states none, reinstatements are free and limited only by an AAL.");
  }
  return layers;
}

/** The annual terms and reinstatements that follow a layer's cover and deductible in its text. */
function termsIn(table: TowerTable, row: number, { rest }: Span) {
  if (!rest) return {};
  let { text } = rest;
  const take = (name: RegExp) => {
    const found = new RegExp(
      `(?:${name.source}):?(?: of)? ((?:[A-Z]{3} ?|\\p{Sc})?\\d[\\d.,']*\\d? ?(?:k|m|mn|mio|bn)?)(?!\\w)`,
      "iu",
    ).exec(text);
    if (found) text = text.replace(found[0], ";");
    return found ? table.amountIn(found[1].trim().replace(/[.,]$/, ""), row, rest.column) : undefined;
  };
  const [aad, aal] = [
    take(/aad|(?:annual )?agg(?:regate)? ded(?:uctible)?/),
    take(/aal|(?:annual )?agg(?:regate)? limit/),
  ];
  if (!/\d|reinst|\bfree\b|\baa[dl]\b|\bagg/i.test(text)) return { aad, aal };
  const reinstatements = /%|reinst|free/i.test(text)
    ? reinstatementsIn(text.replace(/each and every|any one/gi, ""))
    : undefined;
  return {
    aad,
    aal,
    reinstatements:
      reinstatements ?? table.refuse(row, rest.column, "Give the terms after the deductible columns of their own."),
  };
}

/** No rate on premium income is above this, so a larger number is in percent. */
const HIGHEST_INCOME_RATE = 0.5;

/** An offer is often still to come, so a column with anything but figures is left unread. */
function offersOf(table: TowerTable): Partial<TowerLayer>[] {
  const only = (role: TowerRole) => {
    const found = table.headed(role);
    const isFigure = (text: string) => text === "" || parseAmount(text.replace("%", "")) !== undefined;
    return found.length === 1 && table.rows.every((row) => isFigure(textOf(table.cell(row, found[0]))))
      ? table.use(found[0])
      : undefined;
  };
  const premiums = only("offered");
  const shares = table.shares(only("share"), 1);
  const columns = {
    offered: table.rows.map((row) =>
      textOf(table.cell(row, premiums)).includes("%") ? undefined : table.amount(row, premiums),
    ),
    offeredRate: table.shares(only("rate"), HIGHEST_INCOME_RATE),
    offeredRateOnLine: table.shares(only("rateOnLine"), 1),
    share: shares.map((share = 0) => (share <= 1 ? share : undefined)),
  };
  return table.rows.map((_, i) =>
    Object.fromEntries(
      Object.entries(columns).flatMap(([name, values]) => ((values[i] ?? 0) > 0 ? [[name, values[i]] as const] : [])),
    ),
  );
}
