// The sheets' watch over themselves, which needs no pane: a formula that was typed over, or a row that was deleted.
import type { Ref } from "../builder/ref";
import type { Check } from "./checks/check";
import type { Draft, Role } from "./draft";
import { literal } from "./formulas";
import { firstFailure, PASSED } from "./input-tests";

/**
 * `areas` gives the cells to watch on each sheet, once all are laid out. None of them may depend on the check. Rows and
 * formulas that the user adds do no harm, so only too few of either open it.
 */
export function addGuards({ sheets }: Draft, areas: Partial<Record<Role, () => Ref>>): Check {
  const sheet = sheets.Models;
  const above = sheet.whole;
  sheet.section("Guards", "Each counts the rows and the formulas of a sheet.");
  const cells = Object.entries({ ...areas, Models: () => above }).map(([role, areaOf]) =>
    sheet.line(`Guard of ${role}`, {
      align: "left",
      formula() {
        const area = areaOf();
        const { count, spills } = sheets[role as Role].formulasIn(area);
        const formulasOf = (cells: Ref) => `SUMPRODUCT(1*ISFORMULA(${cells}))`;
        // Whether a cell that is spilled into has a formula is left to the spreadsheet.
        const found = [area, ...spills].map(formulasOf).join("-");
        const holds = `AND(ROWS(${area})>=${area.block.rows}${count > 0 ? `,${found}>=${count}` : ""})`;
        const text = `On the sheet of ${role.toLowerCase()}, a formula was typed over or a row deleted. Undo it, or update the sheets.`;
        return `IF(IFERROR(${holds},FALSE),"${PASSED}",${literal(text)})`;
      },
    }),
  );
  const failure = firstFailure(cells[0].through(cells[cells.length - 1]), PASSED);
  return { isOpen: `${failure}<>"${PASSED}"`, message: failure };
}
