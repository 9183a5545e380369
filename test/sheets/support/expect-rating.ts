import { rateProgramme } from "../../../src/programme/rate-programme";
import { EXHIBITS } from "../../../src/sheets/pricing/history";
import { expectClose } from "../../support/expectations";
import { deskWith } from "./desk";

/** The checks that have been open so far. */
export const lit = new Set();

/** Writes the sheets, and holds every figure and check against the library. */
export async function expectRating(programme) {
  const desk = await deskWith(programme);
  const { layers, warnings } = rateProgramme(programme);
  expect(await desk.differences()).toEqual([]);
  const premiums = await desk.column("Quote", "Premium");
  for (const [i, { premium, history }] of layers.entries()) {
    if (premium === undefined) expect(premiums[i]).toHaveProperty("error");
    else expectClose(premiums[i], premium, 1e-7);
    for (const [member, title] of Object.entries(EXHIBITS)) {
      const cells = await desk.column("Workings", `Layer ${i + 1}`, title);
      if (history) history.forEach((year, row) => expectClose(cells[row], year[member], 1e-10));
      else expect(cells.filter(Number.isFinite)).toEqual([]);
    }
  }
  const open = await desk.openChecks();
  expect(new Set(open)).toEqual(new Set(warnings.map(({ code }) => code)));
  expect(await desk.value("Quote", "Open checks")).toBe(open.length);
  for (const code of open) lit.add(code);
  return desk;
}
