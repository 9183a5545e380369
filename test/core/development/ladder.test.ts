// The shapes of triangles, and the choices of links. Years that follow one pattern have known links and ultimates.
import fc from "fast-check";
import { ladderOfRows, ladderOfTriangle } from "../../../src/core/development/chain-ladder";
import { RE } from "../../support/addin";
import { expectClose, expectError } from "../../support/expectations";
import { SEEDED } from "../fitting/support";
import { columnOf, run } from "./support";

const _ = undefined;
const TRIANGLE = [
  [100, 150, 170, 175],
  [110, 168, 190, 0],
  [120, 175, 0, 0],
  [130, 0, 0, 0],
];
const factorsOf = async (...args) => columnOf(await RE.CHAIN_LADDER(...args), "factor to ultimate");
const refuses = async (args, ...words) => expectError(await RE.CHAIN_LADDER(...args), "#VALUE!", ...words);

const sizes = (minLength) => fc.array(fc.integer({ min: 100, max: 999 }), { minLength, maxLength: 9 });
const share = (j) => Math.sqrt(j + 1.5);
/** Each year has its size times the pattern, at the ages that it has reached and that were recorded. */
function patterned(given, ageOf, isRecorded = (i, j) => i + j >= 0) {
  const ages = given.map((size, i) => ageOf(given.length - 1 - i));
  const triangle = given.map((size, i) =>
    run(0, ages[0]).map((j) => (j < ages[i] && isRecorded(i, j) ? size * share(j) : 0)),
  );
  return { triangle, ages, ultimates: given.map((size) => size * share(ages[0] - 1)) };
}

describe("early", () => {
  test("must be given for an upper left that is blank, and missing cells are in no link", async () => {
    const property = fc.asyncProperty(sizes(4), fc.nat(), fc.constantFrom(1, 4), async (given, pick, step) => {
      const first = 2 + (pick % (step * (given.length - 2) - 1));
      const { triangle, ultimates } = patterned(
        given,
        (older) => 1 + step * older,
        (i, j) => step * i + j >= first,
      );
      await refuses([triangle], "early", "missing");
      expectClose(columnOf(await RE.CHAIN_LADDER(triangle, _, "missing"), "ultimate"), ultimates, 1e-12);
    });
    await fc.assert(property, SEEDED);
  });

  test("is zero by default after one blank diagonal, or where a later cell is 0 too", async () => {
    const one = [
      [0, 4, 6],
      [2, 4, 0],
      [1, 0, 0],
    ];
    expectClose(await factorsOf(one), [1, 1.5, 6], 1e-12);
    expectClose(await factorsOf(one, _, "missing"), [1, 1.5, 3], 1e-12);
    expectClose(
      await factorsOf([
        [0, 0, 3],
        [0, 2, 3],
        [1, 2, 0],
        [0, 0, 0],
      ]),
      [1, 1, 3, 12],
      1e-12,
    );
  });

  test("a link that no year recorded is not 1, and can be selected", async () => {
    const diagonal = [
      [0, 0, 30],
      [0, 20, 0],
      [10, 0, 0],
    ];
    expectError((await factorsOf(diagonal, _, "missing"))[1], "#N/A", "links");
    expectClose(await factorsOf(diagonal, _, "missing", _, [[2, 1.5]]), [1, 1.5, 3], 1e-12);
  });
});

describe("links", () => {
  test("the computed ones are of the latest years, and stand where none is selected", () => {
    const { links } = ladderOfTriangle(TRIANGLE, 1, { latest: 2, links: [null, 1.2] });
    expectClose(
      links.map(({ computed }) => computed),
      [343 / 230, 360 / 318, 175 / 170],
      1e-12,
    );
    expectClose(
      links.map(({ selected }) => selected),
      [343 / 230, 1.2, 175 / 170],
      1e-12,
    );
  });

  test("may be a row or a column, with a heading and with blanks after it", async () => {
    const expected = [1.1, 1.155, 1.155 * (360 / 318), 1.155 * (360 / 318) * 1.6];
    for (const links of [[[1.6, null, 1.05]], [1.6, 0, 1.05], [["Selected", 1.6, "", 1.05, null]]])
      expectClose(await factorsOf(TRIANGLE, 1.1, _, _, links), expected, 1e-12);
  });

  test("bad choices are refused by name", async () => {
    for (const latest of [2.5, -1, 2023]) await refuses([TRIANGLE, _, _, latest], "latest");
    await refuses([TRIANGLE, _, _, _, [[1.6, 1.2, 1.1, 1.05]]], "links", "tail");
    await refuses([TRIANGLE, _, _, _, [[1.6, -1.2]]], "links");
    await refuses([TRIANGLE, _, _, _, [["auto", 1.2, 1.1]]], "links", '"auto"');
    await refuses([TRIANGLE, _, _, _, TRIANGLE], "links", "block");
  });

  test("rows of known length need no inference, though their latest diagonal is 0", () => {
    const { links, years } = ladderOfRows([[0, 2, 0], [0, 0], [0]], 1, { links: [3] });
    expect(links).toEqual([
      { computed: undefined, selected: 3 },
      { computed: 0, selected: 0 },
    ]);
    expect(years.map(({ age }) => age)).toEqual([3, 2, 1]);
  });
});

describe("rows that each end several cells earlier", () => {
  test("are read, with or without a loss-free year", async () => {
    const property = fc.asyncProperty(sizes(2), fc.constantFrom(2, 4, 12), fc.nat(), async (given, step, pick) => {
      const withFree = given.length > 2 && pick % 2 ? given.with(1 + (pick % (given.length - 1)), 0) : given;
      const { triangle, ages, ultimates } = patterned(withFree, (older) => 1 + (pick % step) + step * older);
      const table = await RE.CHAIN_LADDER(triangle);
      expect(columnOf(table, "age")).toEqual(ages);
      expectClose(columnOf(table, "ultimate"), ultimates, 1e-12);
    });
    await fc.assert(property, SEEDED);
  });

  test("also where old years stop at one age, or one has fallen to nil", async () => {
    const cut = patterned([5, 6, 7, 8, 9], (older) => Math.min(2 + 4 * older, 12));
    const table = await RE.CHAIN_LADDER(cut.triangle.map((row) => [...row, 0]));
    expectClose(columnOf(table, "ultimate"), cut.ultimates, 1e-12);
    const { triangle, ages } = patterned([5, 6, 7, 8, 9], (older) => 2 + 4 * older);
    expect(columnOf(await RE.CHAIN_LADDER(triangle.with(2, triangle[2].with(9, 0))), "age")).toEqual(ages);
  });

  test("a stray number makes no such shape", () =>
    refuses(
      [
        [
          [100, 150, 160],
          [110, 170, 180],
          [120, 0, 0],
        ],
      ],
      "beyond the latest diagonal",
    ));
});

describe("tables that are no triangles", () => {
  test("rows that end in pairs or fours", async () => {
    const property = fc.asyncProperty(sizes(7), fc.constantFrom(2, 4), fc.nat(3), async (given, size, phase) => {
      const { triangle } = patterned(given, (older) => 1 + Math.floor((older + (phase % size)) / size));
      await refuses([triangle], "pairs");
    });
    await fc.assert(property, SEEDED);
    await refuses(
      [
        [
          [5, 6],
          [4, 7],
          [3, 0],
          [4, 0],
        ],
      ],
      "pairs",
    );
  });

  test("but one year may fall to nil on the latest diagonal", async () => {
    expectClose(
      await factorsOf([
        [2, 4, 8],
        [2, 4, 0],
        [2, 4, 0],
        [2, 0, 0],
      ]),
      [1, 1, 1, 2],
      1e-12,
    );
  });

  test("columns by calendar year, also without the first valuations or the last year", async () => {
    const property = fc.asyncProperty(sizes(4), async (given) => {
      const table = given.map((size, i) => given.map((other, j) => (j < i ? 0 : size * share(j - i))));
      for (const selected of [
        table,
        table.map((row) => row.slice(1)),
        table.slice(0, -1),
        table.map((row) => [...row, 0]),
      ])
        await refuses([selected], "calendar year");
    });
    await fc.assert(property, SEEDED);
  });

  test.each([
    [[2021, 2022, 2023, 2024], "calendar years"],
    [[44_561, 44_926, 45_291, 45_657], "dates"],
    [[0, 1, 2, 3], "ages"],
    [[3, 6, 9, 12], "ages"],
    [[0, 6, 12, 18], "ages"],
    [[9, 21, 33, 45], "ages"],
  ])("a first row of %j", (heading, words) => refuses([[heading, ...TRIANGLE]], words));

  test("a row of months that is too short to be the year before quarters", async () => {
    const { triangle } = patterned([5, 6, 7], (older) => 2 + 4 * older);
    await refuses([[run(1, 12).map((age) => 3 * age), ...triangle.map((row) => [...row, 0, 0])]], "ages");
  });

  test("but counts may run like ages above a shorter row", async () => {
    expectClose(
      await factorsOf([
        [3, 6, 9],
        [2, 4, 0],
        [1, 0, 0],
      ]),
      [1, 1.5, 3],
      1e-12,
    );
    expectClose(
      (
        await factorsOf([
          [0, 1, 2, 3],
          [1, 1, 2, 0],
          [1, 2, 0, 0],
          [1, 0, 0, 0],
        ])
      )[3],
      6,
      1e-12,
    );
  });
});
