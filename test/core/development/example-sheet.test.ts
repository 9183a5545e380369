import { insertExample } from "../../../src/sheets/examples/examples";
import { LONG_TAIL } from "../../../src/sheets/examples/long-tail";
import { Contents } from "../../../src/sheets/filing/contents";
import { openWorkbook } from "../../sheets/support/univer";
import { expectClose } from "../../support/expectations";

/** From example-reference.py. */
const FIGURES = {
  "Chain ladder": 1613.0711535,
  "Cape Cod": 1992.3065035,
  Schnieper: 1725.3539159,
  "Poisson/Pareto": 1659.0022686,
  "After clause and AAD": 1131.2726297,
  "Discounted risk premium": 972.8602111,
};

async function insert() {
  const workbook = await openWorkbook();
  const sheet = await insertExample(workbook, LONG_TAIL);
  return { workbook, read: async () => new Contents(await workbook.readSheet(sheet)) };
}

const figuresOf = (contents) => Object.keys(FIGURES).map((label) => contents.line(label).value);

test("the example has the reference figures, and no error cell", async () => {
  const contents = await (await insert()).read();
  expect(contents.area.values.flat().filter((cell) => cell?.error)).toEqual([]);
  expectClose(figuresOf(contents), Object.values(FIGURES), 1e-6);
});

test("every figure follows the inputs: twice the cost level and terms give twice the price", async () => {
  const { workbook, read } = await insert();
  for (const label of ["Cost index", "Subject premium", "Cover", "Deductible", "Threshold of the fit", "AAD"]) {
    const cell = (await read()).line(label);
    await workbook.write(cell, [[2 * cell.value]]);
  }
  expectClose(
    figuresOf(await read()),
    Object.values(FIGURES).map((figure) => 2 * figure),
    1e-6,
  );
});

test("a blank after a claim's amount gives no price", async () => {
  const { workbook, read } = await insert();
  const lossYear = (await read()).line("M-101");
  await workbook.write({ ...lossYear, column: lossYear.column + 5 }, [[0]]);
  for (const figure of figuresOf(await read())) expect(figure).toHaveProperty("error");
});
