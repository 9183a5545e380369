import { readTower } from "../../src/readers/tower/read-tower";
import { readYears } from "../../src/readers/years/read-years";
import { english, layerOf, selection } from "../programme/support";

describe("a tower from cells", () => {
  const read = (rows, hidden = []) => readTower(selection(rows, hidden), english);

  test("goes by its headings, in any order, and names the columns it leaves out", () => {
    const rows = [
      ["Motor XL 2027", null, null, null, null, null, null],
      ["Layer", "Retention", "Limit", "Aggregate deductible", "Reinstatements", "Reinstatement premium", "ROL"],
      [1, 1e6, "1.5m", 5e5, 2, 1, 0.2],
      [2, 9, 9, 9, 9, 9, 9],
      [3, "2,500,000", "unlimited", "-", null, null, 0.1],
      ["Total", null, 9e6, null, null, null, null],
    ];
    expect(read(rows, [3])).toEqual({
      tower: [layerOf(1.5e6, 1e6, { aad: 5e5, reinstatements: 2, rates: [1] }), layerOf(Infinity, 2.5e6)],
      ignored: ['"Layer"', '"ROL"'],
    });
  });

  test("may be two bare columns, or the market's words", () => {
    expect(read([["First", 35e6, 15e6]]).tower).toEqual([layerOf(35e6, 15e6)]);
    expect(read([["EUR 35m xs 15m"], ["unlimited xs 50m"]]).tower).toEqual([
      layerOf(35e6, 15e6),
      layerOf(Infinity, 50e6),
    ]);
  });

  test.each([
    ["2 @ 100%", 2, [1]],
    ["1 free, 2 at 50%", 3, [0, 0.5, 0.5]],
    ["unlimited free", Infinity, [0]],
    ["nil", 0, [0]],
  ])("reads the reinstatements %s", (text, reinstatements, rates) => {
    expect(
      read([
        ["Layer", "Reinstatements"],
        ["5m xs 5m", text],
      ]).tower[0],
    ).toMatchObject({ reinstatements, rates });
  });

  test("takes an AAL for its reinstatements", () => {
    expect(
      read([
        ["Cover", "Deductible", "AAL"],
        [5, 5, 15],
      ]).tower[0].reinstatements,
    ).toBe(2);
  });

  test.each([
    [[[1, 5e6, 5e6]], "table with headings"],
    [
      [
        ["Cover", "Deductible", "AAL"],
        [5, 5, 12],
      ],
      "AAL in C2",
    ],
    [
      [
        ["Cover", "Limit", "Deductible"],
        [5, 5, 5],
      ],
      "A1 and B1",
    ],
    [
      [
        ["Cover", "Deductible"],
        [5, 5],
        [0, 10],
      ],
      "A3 holds",
    ],
    [
      [
        ["Cover", "Deductible"],
        [5, { error: "#REF!" }],
      ],
      "B2 holds",
    ],
    [
      [
        ["Date", "Incurred"],
        [45000, 5],
      ],
      '"Cover" and "Deductible"',
    ],
    [[[null]], "empty"],
  ])("is not guessed from %j", (rows, words) => expect(() => read(rows)).toThrow(words));
});

describe("years from cells", () => {
  const period = { first: 2020, last: 2021, treaty: 2022, years: [2020, 2021] };
  const read = (rows, wanted) => readYears(selection(rows), wanted, period, english);

  test("go by their headings, and a later year is the one priced", () => {
    const rows = [
      ["Year", "GNPI", "Index"],
      [2020, 50, 100],
      ["2021", "60", 105],
      [2023, 70, 110],
    ];
    expect(read(rows, ["indices", "volumes"])).toEqual({
      indices: { 2020: 100, 2021: 105, 2023: 110 },
      volumes: { 2020: 50, 2021: 60, 2023: 70 },
      treatyYear: 2023,
    });
  });

  test("without headings are taken only if the columns are just those in use", () => {
    expect(read([[2020, 50]], ["volumes"])).toEqual({ volumes: { 2020: 50 } });
    expect(() => read([[2020, 100, 50]], ["volumes"])).toThrow("Head the columns");
    expect(() =>
      read(
        [
          [2020, 1],
          [2020, 2],
        ],
        ["volumes"],
      ),
    ).toThrow("twice");
  });
});
