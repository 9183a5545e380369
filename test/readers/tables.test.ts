import { newDraft } from "../../src/programme/draft/draft";
import { withYears } from "../../src/programme/draft/revisions/years";
import { readTower } from "../../src/readers/tower/read-tower";
import { readYears } from "../../src/readers/years/read-years";
import { english, layerOf } from "../programme/support";

const textsOf = (remarks) => remarks.map(({ text }) => text).join(" ");

describe("a tower from cells", () => {
  test("goes by its headings, in any order, and names the columns it leaves out", () => {
    const rows = [
      ["Motor XL 2027", null, null, null, null, null, null],
      ["Layer", "Retention", "Limit", "Aggregate deductible", "Reinstatements", "Reinstatement premium", "ROL"],
      [1, 1e6, "1.5m", 5e5, 2, 1, 0.2],
      [2, 9, 9, 9, 9, 9, 9],
      [3, "2,500,000", "unlimited", "-", null, null, 0.1],
      ["Total", null, 9e6, null, null, null, null],
    ];
    const { layers, notes } = readTower(rows, { hiddenRows: [3] });
    expect(layers).toEqual([
      layerOf(1.5e6, 1e6, { aad: 5e5, reinstatements: 2, rates: [1], offeredRateOnLine: 0.2 }),
      layerOf(Infinity, 2.5e6, { offeredRateOnLine: 0.1 }),
    ]);
    expect(textsOf(notes)).toContain("as hidden: A4");
    expect(textsOf(notes)).toContain('Not read: "Layer"');
  });

  test("may be two bare columns, or the market's words", () => {
    expect(readTower([["First", 35e6, 15e6]]).layers).toEqual([layerOf(35e6, 15e6)]);
    expect(readTower([["EUR 35m xs 15m"], ["unlimited xs 50m"]]).layers).toEqual([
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
      readTower([
        ["Layer", "Reinstatements"],
        ["5m xs 5m", text],
      ]).layers[0],
    ).toMatchObject({ reinstatements, rates });
  });

  test.each(["2, not free", "2 @ 100%, no free reinstatements", "one at 50% of 100%", "2 @ 100% or 3 @ 50%", "1.5"])(
    "refuses the reinstatements %s",
    (text) =>
      expect(() =>
        readTower([
          ["Layer", "Reinstatements"],
          ["5m xs 5m", text],
        ]),
      ).toThrow("B2 holds"),
  );

  test("keeps an AAL, whether or not it is a multiple of the cover", () => {
    expect(
      readTower([
        ["Cover", "Deductible", "AAL"],
        [5, 5, 15],
        [5, 10, 12],
      ]).layers,
    ).toEqual([layerOf(5, 5, { aal: 15 }), layerOf(5, 10, { aal: 12 })]);
  });

  test.each([
    [[[1, 5e6, 5e6]], "table with headings"],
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
    [[[null]], "empty"],
  ])("is not guessed from %j", (rows, words) => expect(() => readTower(rows)).toThrow(words));

  test.each([
    [
      [
        ["Cover", "Limit", "Deductible"],
        [5, 5, 5],
      ],
      '"Cover" (column A) and "Limit" (column B)',
    ],
    [
      [
        ["Date", "Incurred"],
        [45000, 5],
      ],
      '"Cover" and "Deductible"',
    ],
  ])("is asked about in %j", (rows, words) => {
    const { layers, questions } = readTower(rows);
    expect([layers, textsOf(questions)]).toEqual([[], expect.stringContaining(words)]);
  });
});

describe("years from cells", () => {
  test("go by their headings, and a later year is the one priced", () => {
    const rows = [
      ["Year", "GNPI", "Index"],
      [2020, 50, 100],
      ["2021", "60", 105],
      [2023, 70, 110],
    ];
    expect(readYears(rows).years).toEqual([
      { year: 2020, volume: 50, index: 100 },
      { year: 2021, volume: 60, index: 105 },
      { year: 2023, volume: 70, index: 110 },
    ]);
    const list = { losses: [1, 2], years: [2020, 2021] };
    const { members } = withYears(newDraft("1", "Fire"), list as never, readYears(rows) as never, "selected", english);
    expect(members.treatyYear).toBe(2023);
  });

  test("without headings are taken only if the columns are just those in use", () => {
    const read = (...rows) => readYears(rows, { wanted: ["volume"] });
    expect(read([2020, 50]).years).toEqual([{ year: 2020, volume: 50 }]);
    expect(read([2020, 100, 50])).toMatchObject({
      years: [],
      questions: [{ text: expect.stringContaining("Head the columns") }],
    });
    expect(() => read([2020, 1], [2020, 2])).toThrow("twice");
  });
});
