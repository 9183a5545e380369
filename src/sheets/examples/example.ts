// What an example sheet is, and the parts that several of them have.
import { AMOUNT } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import type { Table } from "../builder/table";

export interface Example {
  readonly title: string;
  /** One line, for the pane. */
  readonly summary: string;
  /** Of its columns, if the usual ones will not do. */
  readonly widths?: readonly number[];
  /** Lays out the sheet, under its title. */
  fill(sheet: Sheet): void;
}

export interface Tower {
  readonly table: Table;
  readonly cover: Ref;
  readonly deductible: Ref;
  /** Both, as two arguments. */
  readonly layer: string;
}

/** A table with a row for each layer, given as [cover, deductible]. */
export function addTower(sheet: Sheet, layers: readonly (readonly [number, number])[]): Tower {
  const table = sheet.layers(layers.length);
  const amounts = (side: number) => layers.map((layer) => layer[side]);
  const cover = table.inputs("Cover", amounts(0), AMOUNT);
  const deductible = table.inputs("Deductible", amounts(1), AMOUNT);
  return { table, cover, deductible, layer: `${cover}, ${deductible}` };
}

/** Adds the column of annual limits. Other text than "unlimited" is passed on, for the add-in to refuse. */
export function addAnnualLimit(table: Table, cover: Ref, reinstatements: Ref): Ref {
  return table.each(
    "Annual limit",
    (at) =>
      `IF(ISTEXT(${at(reinstatements)}), ${at(reinstatements)}, IF(ISTEXT(${at(cover)}), ${at(cover)}, (${at(reinstatements)}+1)*${at(cover)}))`,
    AMOUNT,
  );
}
