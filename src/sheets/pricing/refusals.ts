// The conditions under which the pane would refuse a programme, as cells. While one fails, no layer has a price.
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import { literal } from "./formulas";

export const PASSED = "OK";

export class Refusals {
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

  /** Gives the cells, each with the first failure of its subject. */
  layOut(sheet: Sheet): Ref {
    sheet.section("Tests of the inputs");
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
