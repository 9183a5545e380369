import { replaceSheetNames } from "../../src/cells/address";
import { Sheet } from "../../src/sheets/builder/sheet";
import { EXAMPLES, insertExample } from "../../src/sheets/examples/examples";
import { Contents } from "../../src/sheets/filing/contents";
import { expectClose } from "../support/expectations";
import { openWorkbook } from "./support/univer";

test("a reference names its sheet only on another, and may point further down", () => {
  const [own, other] = [new Sheet("Bob's"), new Sheet("s")];
  own.figure("Total", () => `SUM(${doubled})`);
  const rate = other.input("Rate", 2);
  const table = own.layers(2);
  const cover = table.inputs("Cover", [1, Infinity]);
  const doubled = table.each("Doubled", (at) => `${at(cover)}*${rate}`);
  other.figure("Last", `${doubled.at(1)}*${rate}`);
  const entries = (sheet) => sheet.build().cells.map((row) => row.map(({ formula, value }) => formula ?? value));
  expect(entries(own)).toEqual([
    ["Total", "=SUM($C$3:$C$4)"],
    ["Layer", "Cover", "Doubled"],
    ["Layer 1", 1, "=$B$3*'s'!$B$1"],
    ["Layer 2", "unlimited", "=$B$4*'s'!$B$1"],
  ]);
  expect(entries(other)[1]).toEqual(["Last", "='Bob''s'!$C$4*$B$1"]);
});

test("sheets are renamed in a formula whether quoted or bare, and not within a text", () => {
  const formula = `=IF(Inputs!A1="Inputs!A1",'It''s'!B2+Übersicht!C3,"'x'!")`;
  expect(replaceSheetNames(formula, (name) => `${name} 2`)).toBe(
    `=IF('Inputs 2'!A1="Inputs!A1",'It''s 2'!B2+'Übersicht 2'!C3,"'x'!")`,
  );
});

test.each(["Reinstatements and slides", "Property exposure rating"])(
  "the example %s takes unlimited reinstatements",
  async (title) => {
    const workbook = await openWorkbook();
    const sheet = await insertExample(
      workbook,
      EXAMPLES.find((example) => example.title === title),
    );
    const read = async () => new Contents(await workbook.readSheet(sheet));
    const premiumWith = async (count) => {
      await workbook.write((await read()).column("Reinstatements")[0], [[count]]);
      const contents = await read();
      expect(contents.area.values.flat().filter((cell) => cell?.error)).toEqual([]);
      return contents.column("Base premium")[0].value;
    };
    // No year uses up forty.
    expectClose(await premiumWith("unlimited"), await premiumWith(40), 1e-6);
  },
);
