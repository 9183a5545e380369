// Models that the user has made with worksheet functions, from selected cells.
import type { Area, CellValue } from "../../cells/workbook";
import { InputError } from "../../core/errors";
import { readSeverity } from "../../core/model-text/read";
import { writeModel } from "../../core/model-text/write";
import { Cells } from "../../functions/worksheet/cells";
import { readOnlyModel } from "../../functions/worksheet/models";
import type { PartDraft } from "../../programme/draft/draft";

const isModelText = (cell: CellValue | undefined) => typeof cell === "string" && /^\s*[a-z_]+\(\w+=/i.test(cell);

function severityText(cells: readonly CellValue[]): string {
  return writeModel(
    readOnlyModel(
      Cells.of(
        "The selection",
        cells.map((cell) => [cell]),
      ),
      readSeverity,
    ),
  );
}

/** Nothing if no cell holds a model's text. */
export function severityIn(areas: readonly Area[]): string | undefined {
  const cells = areas.flatMap(({ values }) => values.flat());
  return cells.some(isModelText) ? severityText(cells) : undefined;
}

/** A Poisson frequency with its severity beside it, as RE.EXPOSURE_MODEL gives them. Nothing for other cells. */
export function modelIn({ values }: Area): PartDraft["model"] {
  const [frequency, severity, ...more] = values[0] ?? [];
  if (!isModelText(severity) || more.length > 0) return undefined;
  if (typeof frequency !== "number" || frequency < 0) {
    throw new InputError("The first cell must hold a Poisson frequency. The contagion under Price widens it.");
  }
  return { frequency, severity: severityText(values.map((row) => row[1])) };
}
