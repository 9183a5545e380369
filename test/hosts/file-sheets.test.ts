import { sheetsOfFile } from "../../src/hosts/sandbox/file-sheets";
import { SUBMISSION, xlsx } from "./support/xlsx";

const day = (value) => ({ value, format: "yyyy-mm-dd" });
const cellsOf = async (content) => (await sheetsOfFile("list.csv", Buffer.from(content), [])).sheets[0].cells;
const refusal = (content) => sheetsOfFile("list.x", Buffer.from(content), []).catch((error) => error.message);

test.each([
  ["a title line", "Fire losses, net\n\nyear,loss\n2019,520\n2020,1300.5", [2020, 1300.5]],
  ["trailing commas", "year,loss,\n2019,520,\n2020,610,", [2020, 610, null]],
  ["a trailing comma in the rows only", "year,loss\n2019,520,\n2020,610,", [2020, 610, null]],
  ["headings that end in digits", "Loss2012,Loss2013\n120,450\n300,125", [300, 125]],
  ["R's quotes and row names", '"","Loss"\n"1",1.68\n"2",2.093', [2, 2.093]],
  ["separators within quotes", 'claim,loss\n"a; b, c","1,500"\n"d; ""e""\nf","2,750"', ['d; "e"\nf', 2750]],
  ["a stray quote", 'claim,loss\n"pipe,100\nroof,200', ["roof", 200]],
  ["semicolons and decimal commas", "Feuer, netto\nJahr;Betrag\n2019;1.500\n2020;2.750,5", [2020, 2750.5]],
  ["a line that names the separator", "sep=|\na|b\n1|2", [1, 2]],
  ["spaces after the commas", "year, loss\n2019, 520\n2020, 610", [2020, 610]],
  ["one column of grouped amounts under a date", "As at December 31, 2024\nLoss\n1,500\n2,750\n3,100.5", [3100.5]],
  ["one column of names", "Insured\nSmith, John\nJones, Ann", ["Jones, Ann"]],
])("a text file with %s", async (_, text, last) => expect((await cellsOf(text)).at(-1)).toEqual(last));

test("text stays text, and a doubtful amount is left for the pane to ask about", async () => {
  expect((await cellsOf("a;b;c;d\n=1+1;007;12345678901234567;1.500"))[1]).toEqual([
    "=1+1",
    "007",
    "12345678901234567",
    "1.500",
  ]);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["a Windows code page", (text) => Buffer.from(text, "latin1")],
])("%s", async (_, encode) => {
  expect((await cellsOf(encode("Schäden;Tag\r\n12;2020-03-25\r\n"))).flat()).toEqual([
    "Schäden",
    "Tag",
    12,
    day(43915),
  ]);
});

test("every sheet of a workbook comes under a free name, with its dates, texts and errors", async () => {
  const { sheets, note } = await sheetsOfFile("a.xlsx", xlsx(SUBMISSION), ["example"]);
  expect(sheets.map(({ name }) => name)).toEqual(["Example 2", "Tower"]);
  expect(sheets[0].cells).toEqual([
    ["Claim", "Date", "Incurred"],
    ["007", day(43915), 1200.5],
    ["=1+1", day(43916), "#N/A"],
  ]);
  expect(note).not.toContain("hidden");
});

test("a 1904 workbook keeps its days, and hidden rows are mentioned", async () => {
  const { sheets, note } = await sheetsOfFile(
    "a.xlsx",
    xlsx({ A: [[{ day: 43915 - 1462 }]] }, { from1904: true, hidden: true }),
    [],
  );
  expect(sheets[0].cells).toEqual([[day(43915)]]);
  expect(note).toContain("hidden");
});

test.each([
  ["", "is empty"],
  [[0xd0, 0xcf, 0x11, 0xe0, 0], "has a password"],
  [xlsx(SUBMISSION).slice(0, 200), "is damaged"],
  [[0x89, 0x50, 0x4e, 0x47, 0, 0], "neither a .csv"],
])("file %# is refused in plain words", async (content, words) => expect(await refusal(content)).toContain(words));
