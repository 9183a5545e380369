// The rows of a tower that say in words that they are no layer to price.
import { listed } from "../table/remarks";
import { anyOf, fold } from "../table/words";
import type { TowerTable } from "./choices";

/** The label of a row for what the cedant keeps. */
const RETAINED = anyOf(
  "^((net|own|company|cedant|cedent)( s)? )?(retention|retained|~behalt|priorit(y|at|e|a)|prioridad|retencion|ritenzione|conserva(tion|to))$",
);
/** The types of OED's ri_info that are no layers. */
const PROPORTIONAL = /^(?:QS|SS|FAC)$/;
const UNBOUGHT = anyOf(
  "not (renewed|purchased|bought|placed|taken up), ntu, cancelled, lapsed, entfallt, nicht (erneuert|gekauft), non (renouvele~|place~|rinnovat~), no renovad~",
);

export function leaveOutOtherRows(table: TowerTable): void {
  const { columns } = table;
  const leaveOut = (rows: readonly number[], why: string) => {
    table.note(`Left out, as ${why}: ${listed(rows, (row) => table.address(row, columns[0]))}.`);
    table.rows = table.rows.filter((row) => !rows.includes(row));
  };
  const retained = table.rows.filter((row) => RETAINED.test(fold(table.text(row, columns[0]))));
  if (retained.length === 1 && table.rows.length > 1) leaveOut(retained, "the cedant's retention");

  const proportional = table.rows.filter((row) => columns.some((column) => PROPORTIONAL.test(table.text(row, column))));
  if (proportional.length > 0 && proportional.length < table.rows.length) leaveOut(proportional, "no excess of loss");

  const unbought = table.rows.filter((row) => columns.some((column) => UNBOUGHT.test(fold(table.text(row, column)))));
  if (unbought.length === 0 || unbought.length === table.rows.length) return;
  const omit =
    table.choices.omitUnbought ??
    table.ask(
      `The layer in ${table.address(unbought[0], columns[0])} is marked as not bought. Is it to be priced?`,
      { label: "Leave such layers out", choices: { omitUnbought: true } },
      { label: "Price them", choices: { omitUnbought: false } },
    );
  if (omit) leaveOut(unbought, "not bought");
}
