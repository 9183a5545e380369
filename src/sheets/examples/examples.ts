import { freeSheetName } from "../../cells/address";
import type { Workbook } from "../../cells/workbook";
import { EXPERIENCE_RATING } from "./experience-rating";
import { LIABILITY_EXPOSURE, PROPERTY_EXPOSURE } from "./exposure-rating";
import { PARETO_LAYER } from "./pareto-layer";
import { REINSTATEMENTS_AND_SLIDES, TECHNICAL_PREMIUM } from "./premiums";
import { Template, type Example } from "./template";

export const EXAMPLES: readonly Example[] = [
  PARETO_LAYER,
  EXPERIENCE_RATING,
  PROPERTY_EXPOSURE,
  LIABILITY_EXPOSURE,
  REINSTATEMENTS_AND_SLIDES,
  TECHNICAL_PREMIUM,
];

/** Adds the example as a new sheet, and gives its name. */
export async function insertExample(workbook: Workbook, example: Example): Promise<string> {
  const name = freeSheetName(example.title, await workbook.sheetNames());
  await workbook.addSheet(Template.of(example, name));
  return name;
}
