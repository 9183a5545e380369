import { readPastedTable } from "../../src/hosts/sandbox/pasted-table";

const day = (value) => ({ value, format: "yyyy-mm-dd" });
const column = (texts, mark = ".") => readPastedTable(texts.join("\r\n") + "\r\n", mark).flat();

test("a column settles its decimal mark; otherwise the user's holds; cells that disagree leave doubtful ones as text", () => {
  expect(column(["1.500", "2.300.000", "12,5"])).toEqual([1500, 2_300_000, 12.5]);
  expect(column(["1.500", "1.683748"], ",")).toEqual([1.5, 1.683748]);
  expect(column(["607,888", "1,500"])).toEqual([607_888, 1500]);
  expect(column(["607,888", "1,500"], ",")).toEqual([607.888, 1.5]);
  expect(column(["1,500", "1,5", "2.5"])).toEqual(["1,500", 1.5, 2.5]);
});

test("a column settles its order of day and month, or its doubtful dates stay text", () => {
  // 3 April, 25 March and 4 March 2020.
  expect(column(["03/04/2020", "25/03/2020"])).toEqual([day(43924), day(43915)]);
  expect(column(["03/04/2020", "03/25/2020"])).toEqual([day(43894), day(43915)]);
  expect(column(["03/04/2020", "2020-03-25"])).toEqual(["03/04/2020", day(43915)]);
});

test("other text stays as it is", () => {
  const texts = ["CLM 1042", "1-2", "-", "€1.5m", '5" pipe', '"open'];
  expect(column([...texts, "", "=A1", "20%"])).toEqual([
    ...texts,
    null,
    { formula: "=A1" },
    { value: 0.2, format: "0.0#%" },
  ]);
});

test.each([
  [
    "tabs, quotes and short rows",
    'a\t"b\n""c"""\n1',
    [
      ["a", 'b\n"c"'],
      [1, null],
    ],
  ],
  [
    "a CSV file",
    'year,loss\n1972,520\n\n1973,"1,250.5"\n',
    [
      ["year", "loss"],
      [1972, 520],
      [null, null],
      [1973, 1250.5],
    ],
  ],
  [
    "semicolons",
    "1972;1,5\n1973;2",
    [
      [1972, 1.5],
      [1973, 2],
    ],
  ],
  ["amounts with commas", "1,500\n2,750", [[1500], [2750]]],
  ["amounts with a currency and commas", "EUR 1,500\nEUR 2,750", [["EUR 1,500"], ["EUR 2,750"]]],
  ["a heading with a comma over whole amounts", "Loss, EUR\n950\n1,500", [["Loss, EUR"], [950], [1500]]],
  ["a heading with a comma over grouped amounts", "Loss, EUR\n2,950\n1,500", [["Loss, EUR"], [2950], [1500]]],
])("splits %s", (_, text, cells) => expect(readPastedTable(text, ".")).toEqual(cells));
