// The formulas as Excel will get them.
import { rateProgramme } from "../../src/programme/rate-programme";
import { layOutPricing } from "../../src/sheets/pricing/pricing-sheets";
import { EXAMPLES, exampleSheet } from "../../src/sheets/examples/examples";
import { FULL, lossesOf } from "./support/programmes";

function built(programme) {
  const nameOf = (role) => role.padEnd(31, "x");
  const sheets = layOutPricing({ programme, rating: rateProgramme(programme) }, { note: "" }, nameOf, {
    date: "",
    version: "",
  });
  return Object.values(sheets).map((sheet) => ({ ...sheet.build(), spills: sheet.spills }));
}

const formulasOf = (sheets) => sheets.flatMap(({ cells }) => cells.flat().flatMap((cell) => cell.formula ?? []));
const withoutTexts = (formula) => formula.replace(/"(?:[^"]|"")*"/g, '""');
const callsIn = (formula) => withoutTexts(formula).match(/RE\.\w+/g) ?? [];
const withLayers = (count) => ({
  ...FULL,
  layers: Array.from({ length: count }, (_, i) => ({ ...FULL.layers[0], deductible: (2 + i) * 1e6 })),
});

/** The most calls of the add-in that wait for one another, by the cells that each formula names. */
function longestChain(sheets) {
  const known = new Map();
  function chainAt(sheet, row, column) {
    const key = `${sheet.name} ${row} ${column}`;
    if (!known.has(key)) known.set(key, chainOf(sheet, row, column));
    return known.get(key);
  }
  function chainOf(sheet, row, column) {
    const isSpilled = (i) => sheet.spills.some(([top, left, rows]) => left === column && i >= top && i < top + rows);
    // A spill comes from above, or in its first row from the left.
    if (isSpilled(row)) {
      const isUnder = isSpilled(row - 1) || sheet.cells[row - 1][column]?.formula;
      const left = sheet.cells[row][column - 1]?.formula ? chainAt(sheet, row, column - 1) : undefined;
      return left ?? (isUnder ? chainAt(sheet, row - 1, column) : chainAt(sheet, row, column - 1));
    }
    const tokens = withoutTexts(sheet.cells[row]?.[column]?.formula ?? "").matchAll(
      /(RE\.\w+)?\(|\)|(?:'([^']+)'!)?\$([A-Z])\$(\d+)(?::\$([A-Z])\$(\d+))?/g,
    );
    const open = [];
    let longest = 0;
    for (const [token, call, name, left, top, right = left, bottom = top] of tokens) {
      if (token === ")") open.pop();
      else if (!left) open.push(call ? 1 : 0);
      const within = open.reduce((a, b) => a + b, 0);
      longest = Math.max(longest, within);
      const other = sheets.find((each) => each.name === name) ?? sheet;
      for (let i = top - 1; left && i < bottom; i++) {
        for (let j = left.charCodeAt(0); j <= right.charCodeAt(0); j++)
          longest = Math.max(longest, within + chainAt(other, i, j - 65));
      }
    }
    return longest;
  }
  return Math.max(
    ...sheets.flatMap((sheet) =>
      sheet.cells.flatMap((cells, row) => cells.map((_, column) => chainAt(sheet, row, column))),
    ),
  );
}

test("the longest chain has five calls of the add-in: market alpha, Bayes alpha, model, combination, price", () => {
  expect(longestChain(built(withLayers(3)))).toBe(5);
});

test("a method is one call for the whole tower, a layer adds twelve, and a loss none", () => {
  const calls = (programme) => formulasOf(built(programme)).flatMap(callsIn);
  const [one, eight] = [calls(withLayers(1)), calls(withLayers(8))];
  expect([one.length, eight.length]).toEqual([40, 40 + 7 * 12]);
  const broadcast = (names) => names.filter((name) => /BURNING_COST|EXPERIENCE_RATE|LAYER_MEAN|CREDIBILITY/.test(name));
  expect(broadcast(eight)).toEqual(broadcast(one));
  expect(calls({ ...withLayers(1), losses: lossesOf(600) })).toEqual(one);
});

/** From Microsoft's alphabetical list of functions, which marks the version that brought each. */
const IN_EXCEL_2021 =
  `ABS AND BETA.DIST COLUMNS COUNT COUNTIF DATE DAY FILTER IF IFERROR INDEX INT ISFORMULA ISLOGICAL ISNA ISNUMBER ISTEXT LARGE LN LOWER
  MATCH MAX MEDIAN MIN MINIFS MONTH N NA NOT OR ROUND ROWS SEQUENCE SQRT SUM SUMPRODUCT SWITCH TANH TEXTJOIN TRANSPOSE XLOOKUP YEAR`.split(
    /\s+/,
  );

test("the formulas keep to Excel 2021's functions, and to its limits on length", () => {
  const sheets = [
    ...built({ ...withLayers(8), targetVolume: 1e8 }),
    ...EXAMPLES.map((example) => exampleSheet(example, "Example")),
  ];
  const formulas = formulasOf(sheets);
  const used = new Set(formulas.flatMap((formula) => withoutTexts(formula).match(/[A-Z][A-Z._]*(?=\()/g) ?? []));
  expect([...used].filter((name) => !name.startsWith("RE.") && !IN_EXCEL_2021.includes(name))).toEqual([]);
  expect(Math.max(...formulas.map(({ length }) => length))).toBeLessThan(8192);
  expect(
    Math.max(...formulas.flatMap((formula) => formula.match(/"(?:[^"]|"")*"/g) ?? []).map(({ length }) => length)),
  ).toBeLessThan(255);
  expect(formulas.filter((formula) => /undefined|NaN|Infinity|\[object/.test(formula))).toEqual([]);
});

test("every figure in a table has a format, and stands under its heading", () => {
  const [quote, , , workings] = built(FULL);
  for (const { cells } of [quote, workings]) {
    cells.forEach((headings, row) =>
      headings.forEach(({ style, align, value }, column) => {
        if (style !== "heading" || column === 0) return;
        const cell = cells[row + 1][column];
        const isText = ["Reinstatements", "Method", "State", "Finding"].includes(value);
        expect([value, cell.align, isText || cell.format !== undefined]).toEqual([value, align, true]);
      }),
    );
  }
});
