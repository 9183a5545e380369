// A tower from a broker's table of layers.
import { InputError } from "../../core/errors";
import type { Treaty } from "../../core/treaty/treaty";
import type { Row } from "../table/grid";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import { annualTermsOf } from "./annual-terms";
import type { TowerChoices, TowerTable } from "./choices";
import { TOWER_HEADINGS } from "./headings";
import { offersOf, type Offer } from "./offers";
import { rangeIn } from "./ranges";
import { reinstatementsOf } from "./reinstatements";
import { saidOf } from "./said";
import { spansOf } from "./spans";
import { layerIn, withoutEachLoss } from "./wording";

export type { TowerChoices };

/** More than any programme has. A longer table is something else. */
export const MOST_LAYERS = 25;

export interface TowerLayer extends Treaty, Offer {}

export interface TowerReading extends Remarked<TowerChoices> {
  /** In the order of the cells. Empty while there is a question. */
  readonly layers: TowerLayer[];
}

/** Throws `InputError` for cells that are no tower, and for a term that cannot be read. */
export function readTower(
  cells: readonly (readonly ListCell[])[],
  options: TowerChoices & SheetOptions = {},
): TowerReading {
  const isEntry = (text: string) => (layerIn(text) ?? rangeIn(text)) !== undefined;
  const table: TowerTable = new NamedTable(cells, options, TOWER_HEADINGS, {
    isEntry,
    runsAcross,
    tidyText: withoutEachLoss,
    asides: ["other", "aad", "aal", "reinstatements", "rates", "share"],
  });
  const count = table.rows.length;
  if (count === 0) throw new InputError("Select a row for each layer, with its cover and deductible.");
  if (count > MOST_LAYERS) throw new InputError(`Select at most ${MOST_LAYERS} layers, not ${count}.`);
  return table.read({ layers: [] as TowerLayer[] }, () => ({ layers: layersOf(table) }));
}

/** Layers in words that stand side by side, in one row only. */
function runsAcross(rows: readonly Row[]): boolean {
  const counts = rows.flatMap(
    (cells) => cells.filter((cell) => typeof cell === "string" && layerIn(cell)).length || [],
  );
  return counts.length === 1 && counts[0] > 1;
}

function layersOf(table: TowerTable): TowerLayer[] {
  const spans = spansOf(table);
  const annual = annualTermsOf(table, spans);
  const said = saidOf(table, spans);
  const limits = annual.map(({ aal }, i) => aal || said[i].aal);
  const reinstated = reinstatementsOf(
    table,
    spans.map(({ cover }, i) => ({
      said: said[i].reinstatements,
      isOpen: cover === Infinity,
      hasAal: Boolean(limits[i]),
    })),
  );
  const offers = offersOf(table);
  const layers = spans.map(({ cover, deductible, aad, share }, i) => ({
    cover,
    deductible,
    aad: annual[i].aad ?? said[i].aad ?? aad ?? 0,
    ...(limits[i] && { aal: limits[i] }),
    ...reinstated[i],
    ...(share && { share }),
    ...offers[i],
  }));
  if (layers.some(({ cover, reinstatements, rates }) => cover < Infinity && reinstatements === Infinity && !rates[0])) {
    table.note("Where the table states none, reinstatements are free and limited only by an AAL.");
  }
  return layers;
}
