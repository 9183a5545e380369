import { fitAt } from "../../src/programme/alphas";
import { experienceOf } from "../../src/programme/as-if";
import { insertAlpha } from "../../src/sheets/pricing/insert-alpha";
import { loadLossList } from "../../src/sheets/source/load";
import { expectClose } from "../support/expectations";
import { PLAIN } from "./support/programmes";
import { openWorkbook } from "./support/univer";

const developed = { ...PLAIN, years: PLAIN.years.map((year, i) => ({ ...year, development: 1 + i / 50 })) };
const marked = {
  ...developed,
  losses: PLAIN.losses.map((loss, i) => ({ ...loss, censored: i % 7 === 0, excluded: i === 3 })),
};

test("the inserted formula gives the pane's alpha, from a copy only where losses are left out or censored", async () => {
  const workbook = await openWorkbook();
  await workbook.addSheet({
    name: "Claims",
    cells: [["Year", "Incurred"], ...PLAIN.losses.map(({ year, amount }) => [year, amount])],
  });
  const list = await loadLossList(workbook, {
    blocks: [{ sheet: "Claims", row: 0, column: 0, rows: 61, columns: 2 }],
    choices: {},
  });
  const cell = { sheet: "Sheet1", row: 0, column: 0, rows: 1, columns: 1 };
  workbook.activeCell = async () => cell;
  for (const history of [developed, marked]) {
    for (const alpha of ["ml", "unbiased", "bounded", "bayes", "market"]) {
      const fit = fitAt(experienceOf(history), 1.5e6, { alpha });
      const message = await insertAlpha(workbook, fit, history, { alpha }, list, async () => true, {});
      expectClose((await workbook.read(cell)).values[0][0], fit.alpha, 1e-11);
      expect(message.includes("cleaned copy")).toBe(history === marked && alpha !== "market");
    }
  }
  expect(await workbook.sheetNames()).toEqual(["Sheet1", "Claims", "Cleaned losses"]);
});
