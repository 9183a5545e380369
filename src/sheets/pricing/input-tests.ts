// Conditions on the inputs, as cells that each show the first failure of their subject.
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import { literal } from "./formulas";

export const PASSED = "OK";

export class InputTests {
  /** By their subject, which gets one cell. */
  private readonly tests = new Map<string, { readonly holds: string; readonly message: string }[]>();

  /** A condition that gives an error fails. */
  require(subject: string, holds: string, message: string): void {
    this.requireSaying(subject, holds, literal(message));
  }

  /** The same, with a formula for the message. */
  requireSaying(subject: string, holds: string, message: string): void {
    this.tests.set(subject, [...(this.tests.get(subject) ?? []), { holds, message }]);
  }

  /** Gives the cells. */
  layOut(sheet: Sheet, title: string): Ref {
    sheet.section(title);
    const cells = [...this.tests].map(([subject, tests]) => {
      const formula = tests.reduceRight(
        (rest, { holds, message }) => `IF(IFERROR(${holds},FALSE),${rest},${message})`,
        literal(PASSED),
      );
      return sheet.line(subject, { formula, align: "left" });
    });
    return cells[0].through(cells[cells.length - 1]);
  }
}

/** The first failure among such cells, or else `otherwise`. */
export function firstFailure(tests: Ref, otherwise: string): string {
  return `XLOOKUP(TRUE,${tests}<>"${PASSED}",${tests},"${otherwise}")`;
}
