import { freeSheetName } from "../../cells/address";
import type { NewSheet, Workbook } from "../../cells/workbook";
import { Sheet } from "../builder/sheet";
import { CAT_XL } from "./cat-xl";
import { COMPANY_CURVE } from "./company-curve";
import { EXPERIENCE_RATING } from "./experience-rating";
import { LIABILITY_EXPOSURE, PROPERTY_EXPOSURE } from "./exposure-rating";
import { LONG_TAIL } from "./long-tail";
import { PARETO_LAYER } from "./pareto-layer";
import { REINSTATEMENTS_AND_SLIDES, TECHNICAL_PREMIUM } from "./premiums";
import type { Example } from "./example";

export const EXAMPLES: readonly Example[] = [
  PARETO_LAYER,
  EXPERIENCE_RATING,
  LONG_TAIL,
  PROPERTY_EXPOSURE,
  COMPANY_CURVE,
  LIABILITY_EXPOSURE,
  CAT_XL,
  REINSTATEMENTS_AND_SLIDES,
  TECHNICAL_PREMIUM,
];

export function exampleSheet(example: Example, name: string): NewSheet {
  const sheet = new Sheet(name);
  sheet.title(example.title);
  sheet.note("An example, not a real treaty. Overwrite the blue inputs: everything else is a formula.");
  example.fill(sheet);
  return sheet.build(example.widths);
}

/** Adds the example as a new sheet, and gives its name. */
export async function insertExample(workbook: Workbook, example: Example): Promise<string> {
  const name = freeSheetName(example.title, await workbook.sheetNames());
  await workbook.addSheet(exampleSheet(example, name));
  return name;
}
