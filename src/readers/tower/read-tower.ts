// A tower from a broker's table of layers.
import { InputError } from "../../core/errors";
import type { Treaty } from "../../core/treaty/treaty";
import type { Row } from "../table/grid";
import type { ListCell, SheetOptions } from "../table/list-cells";
import { NamedTable, type Remarked } from "../table/named-table";
import { annualTermsOf } from "./annual-terms";
import type { TowerChoices, TowerTable } from "./choices";
import { TOWER_HEADINGS } from "./headings";
import { expiringRatesOf, offersOf, premiumOf, type Offer } from "./offers";
import { rangeIn } from "./ranges";
import { reinstatementsOf } from "./reinstatements";
import { saidOf, type Said } from "./said";
import { spansOf } from "./spans";
import { termsOf, treatyOf, type SlipTerms, type TreatyFacts } from "./terms";
import { layerIn, withoutEachLoss } from "./wording";

export type { TowerChoices };

/** More than any programme has. A longer table is something else. */
export const MOST_LAYERS = 25;

export interface TowerLayer extends Omit<Treaty, "timing">, Offer, SlipTerms {}

interface Tower extends TreatyFacts {
  /** In the order of the cells. Empty while there is a question. */
  readonly layers: TowerLayer[];
  /** Last year's rate on premium income for each layer, or `null`, if the table has them. */
  readonly expiringRates?: (number | null)[];
}

export interface TowerReading extends Tower, Remarked<TowerChoices> {}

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
    asides: [
      "other",
      "aad",
      "aal",
      "reinstatements",
      "rates",
      "share",
      "otherTerm",
      "brokerage",
      "commission",
      "noClaimsBonus",
      "minimumPremium",
      "indexClause",
      "costs",
      "income",
      "inception",
    ],
  });
  return table.read<Tower>({ layers: [] }, () => towerOf(table));
}

/** Layers in words that stand side by side, in one row only. */
function runsAcross(rows: readonly Row[]): boolean {
  const counts = rows.flatMap(
    (cells) => cells.filter((cell) => typeof cell === "string" && layerIn(cell)).length || [],
  );
  return counts.length === 1 && counts[0] > 1;
}

function towerOf(table: TowerTable): Tower {
  const count = table.rows.length;
  if (count === 0) throw new InputError("Select a row for each layer, with its cover and deductible.");
  if (count > MOST_LAYERS) throw new InputError(`Select at most ${MOST_LAYERS} layers, not ${count}.`);
  const spans = spansOf(table);
  const annual = annualTermsOf(table, spans);
  const said = saidOf(table, spans);
  const ofLayers = spans.map((_, i) => said.filter(({ layers }) => layers.includes(i)));
  const inWords = <Member extends keyof Said>(i: number, member: Member) =>
    ofLayers[i].findLast((each) => each[member] !== undefined)?.[member];
  const limits = annual.map(({ aal }, i) => aal || inWords(i, "aal"));
  const reinstated = reinstatementsOf(
    table,
    spans.map(({ cover }, i) => ({
      said: inWords(i, "reinstatements"),
      isOpen: cover === Infinity,
      hasAal: Boolean(limits[i]),
    })),
  );
  const offers = offersOf(
    table,
    ofLayers.map((sentences) => sentences.some(({ swing }) => swing)),
  );
  const { facts, open } = treatyOf(table, said);
  const layers = spans.map(({ cover, deductible, aad, share }, i) => {
    const terms = { aad: annual[i].aad ?? inWords(i, "aad") ?? aad ?? 0, ...(limits[i] && { aal: limits[i] }) };
    const overruled = ofLayers[i].filter(
      (each) => (each.aad ?? terms.aad) !== terms.aad || (each.aal ?? terms.aal) !== terms.aal,
    );
    return {
      cover,
      deductible,
      ...terms,
      ...reinstated[i],
      ...(share && { share }),
      ...offers[i],
      ...termsOf(ofLayers[i], [...open, ...overruled], premiumOf(offers[i], cover, facts.volume)),
    };
  });
  const isUnstated = !table.columns.some((column) => table.isHeaded(column, "reinstatements"));
  if (
    isUnstated &&
    layers.some(({ cover, reinstatements, rates }) => cover < Infinity && reinstatements === Infinity && !rates[0])
  ) {
    table.note("Where the table states none, reinstatements are free and limited only by an AAL.");
  }
  const others = [...new Set(layers.flatMap(({ otherTerms = [] }) => otherTerms))];
  if (others.length > 0) table.note(`Not priced: ${others.map((words) => `"${words}"`).join(", ")}.`);
  return { layers, ...facts, ...expiringRatesOf(table) };
}
