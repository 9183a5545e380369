import fc from "fast-check";
import { readLossList } from "../../../src/readers/losses/read-loss-list";
import {
  CODES,
  column,
  DATES,
  expectLosses,
  expectQuestion,
  HEADER,
  LOSSES,
  NAMES,
  notesOf,
  reasons,
  ROWS,
  zip,
} from "./support";

const VALUED = [2021, 2022, 2023];
/** 31 December of those years. */
const YEAR_ENDS = [44_561, 44_926, 45_291];

/** One book of claims in each of the ways that brokers lay it out. */
const LAYOUTS = {
  "a column for each valuation": (claims) => [
    ["Claim no", "AY", ...VALUED],
    ...claims.map(({ name, year, incurred }) => [name, year, ...incurred]),
  ],
  "paid and outstanding under each valuation": (claims) => [
    ["", "", ...VALUED.flatMap((year) => [`As at 31/12/${year}`, ""])],
    ["Claim no", "AY", ...VALUED.flatMap(() => ["Paid", "O/S"])],
    ...claims.map(({ name, year, paid, open }) => [name, year, ...zip(paid, open).flat()]),
  ],
  "three rows for each claim": (claims) => [
    ["Claim no", "AY", "Type", ...VALUED],
    ...claims.flatMap(({ name, year, paid, open, incurred }) => [
      [name, year, "Paid", ...paid],
      [name, year, "Reserve", ...open],
      [name, year, "Total", ...incurred],
    ]),
  ],
  "two rows under merged cells": (claims) => [
    ["Claim no", "AY", "", ...YEAR_ENDS],
    ...claims.flatMap(({ name, year, paid, open }) => [
      [name, year, "Paid", ...paid],
      ["", "", "Outstanding", ...open],
    ]),
  ],
  "a row for each valuation": (claims) => [
    ["Claim no", "AY", "Valuation date", "Incurred"],
    ...claims.flatMap(({ name, year, incurred }) =>
      incurred.flatMap((amount, i) => (amount ? [[name, year, YEAR_ENDS[i], amount]] : [])),
    ),
  ],
  "a row for each age": (claims) => [
    ["Claim no", "AY", "Development year", "Incurred"],
    ...claims.flatMap(({ name, year, incurred }) =>
      incurred.filter(Boolean).map((amount, age) => [name, year, age + 1, amount]),
    ),
  ],
};

const part = fc.integer({ min: 100_000, max: 9_000_000 });
const book = fc
  .array(fc.array(fc.tuple(part, part), { minLength: 3, maxLength: 3 }), { minLength: 3, maxLength: 8 })
  .map((claims) =>
    claims.map((pairs, i) => {
      const year = VALUED[i % 3];
      const known = (amount) => pairs.map((pair, at) => (VALUED[at] < year ? null : amount(pair)));
      return {
        name: `K-${700 + i}`,
        year,
        paid: known(([paid]) => paid),
        open: known(([, open]) => open),
        incurred: known(([paid, open]) => paid + open),
      };
    }),
  );

test.each(Object.entries(LAYOUTS))("%s gives each claim's latest amount and its valuations", (_, layOut) => {
  const property = fc.property(book, (claims) => {
    expect(
      expectLosses(
        layOut(claims),
        claims.map(({ incurred }) => incurred[2]),
      ),
    ).toMatchObject({
      claims: claims.map(({ name }) => name),
      years: claims.map(({ year }) => year),
      valuations: { years: VALUED, amounts: claims.map(({ incurred }) => incurred) },
    });
  });
  fc.assert(property, { seed: 11, numRuns: 60 });
});

describe("valuations", () => {
  const triangle = (...rows) => [["Claim no", "AY", ...VALUED], ...rows.map((row, i) => [CODES[i], 2021, ...row])];
  const [RISING, FALLEN] = [
    [510_400, 730_000, 905_100],
    [800_000, 420_500, 0],
  ];

  test("a claim that fell to nil is no loss, and is kept for development", () => {
    const reading = expectLosses(triangle(RISING, FALLEN, RISING, RISING), [905_100, 905_100, 905_100]);
    expect(reading.nilClaims).toEqual([{ claim: CODES[1], year: 2021, amounts: FALLEN }]);
    expect(notesOf(reading)).toContain("nil in E3");
  });

  test("where many fall to nil, they may have been settled", () => {
    const cells = triangle(RISING, FALLEN);
    expectQuestion(cells, "settled", { "They are nil": [905_100], "The last amount stands": [905_100, 420_500] });
    expect(readLossList(cells, { zeros: "settled" }).valuations.amounts[1]).toEqual([800_000, 420_500, 420_500]);
  });

  test("ages count from the year of the loss", () => {
    const cells = [
      ["Claim no", "AY", 12, 24],
      ["K-1", 2021, 510_400, 730_000],
      ["K-2", 2022, 905_100],
    ];
    expect(expectLosses(cells, [730_000, 905_100], { lossColumns: ["C", "D"], combine: "last" }).valuations).toEqual({
      years: [2021, 2022],
      amounts: [
        [510_400, 730_000],
        [null, 905_100],
      ],
    });
  });

  test("a row without its valuation date is not passed over", () => {
    const cells = [
      ["Claim no", "As at", "Incurred"],
      ["K-1", YEAR_ENDS[0], 400],
      ["K-1", YEAR_ENDS[1], 900],
      ["K-1", "", 950],
    ];
    expectQuestion(cells, "appears again", { "Take the latest row": [950] });
  });

  test("they are multiplied out with the losses", () => {
    const cells = [["EUR '000"], ...triangle([510.4, 730, 905.1], [80, 95, 120])];
    expect(readLossList(cells, { applyUnit: true }).valuations.amounts[0]).toEqual(RISING);
  });

  test("those of an occurrence are the sums of its claims'", () => {
    const cells = [
      ["Event ID", "Claim no", "AY", ...VALUED],
      ["E-1", "K-1", 2021, 100, 150, 170],
      ["E-1", "K-2", 2021, "", 40, 45],
      ["E-2", "K-3", 2021, 500, 520, 610],
    ];
    expectQuestion(cells, "one occurrence", {
      "Add up each occurrence": [215, 610],
      "Keep them apart": [170, 45, 610],
    });
    expect(readLossList(cells, { occurrences: "add" }).valuations.amounts[0]).toEqual([100, 190, 215]);
  });
});

describe("rows of one claim", () => {
  const MEASURES = [
    ["Claim no", "Type", "Amount"],
    ["K-1", "Paid", 310_000],
    ["K-1", "Reserve", 850_500],
    ["K-1", "Incurred", 1_160_500],
    ["K-2", "Paid", 15_000],
    ["K-2", "Reserve", 700_000],
    ["K-2", "Incurred", 715_000],
  ];

  test("an incurred row is the loss, though its formula sums the rows above", () => {
    const formulas = [[], [], [], [null, null, "=C2+C3"], [], [], [null, null, "=SUM(C5:C6)"]];
    const reading = expectLosses(MEASURES, [1_160_500, 715_000], { formulas });
    expect([reading.addresses, reasons(reading).B2]).toEqual([["C4", "C7"], "other measure"]);
  });

  test("an answer about repeats that names no measures is about the rows as they stand", () => {
    expectLosses(
      MEASURES,
      MEASURES.slice(1).map((row) => row[2]),
      { repeats: "keep" },
    );
    const rows = [
      ["Claim no", "As at", "Incurred"],
      ["K-1", YEAR_ENDS[0], 400],
      ["K-1", YEAR_ENDS[1], 900],
    ];
    expect(expectLosses(rows, [900]).years).toBeUndefined();
    expectLosses(rows, [1300], { repeats: "add" });
  });

  test("a second amount that matters is asked about", () => {
    expectQuestion([HEADER, ...ROWS, ROWS[1].with(3, 200_000)], "appears again in A7", {
      "Add up each claim": LOSSES.with(1, 687_300),
      "Take the latest row": LOSSES.with(1, 200_000),
      "Take the largest row": LOSSES,
      "Keep every row": [...LOSSES, 200_000],
    });
  });

  test("a recovery is set off only if the user says so", () => {
    expectQuestion([HEADER, ...ROWS, ROWS[1].with(3, -87_300)], "A7", {
      "Add up, less negative rows": LOSSES.with(1, 400_000),
      "Add up each claim": LOSSES,
    });
  });

  test("amounts in two currencies are not added", () => {
    const cells = [
      ["Claim no", "Ccy", "Incurred"],
      ["K-1", "EUR", 400],
      ["K-1", "USD", 900],
    ];
    expect(readLossList(cells, { repeats: "add" }).questions[0].text).toContain("EUR and USD");
  });
});

test("in a long list, claims that share a day and a name or the year in their number are no occurrence", () => {
  const rows = Array.from({ length: 1500 }, (_, i) => [
    `${2021 + Math.floor(i / 500)}-${100 + (i % 500)}`,
    44_197 + Math.floor(i * 0.5),
    `Insured ${(i * i) % 611}`,
    100_000 + ((i * 7919) % 900_001),
  ]);
  expectLosses(
    [HEADER, ...rows],
    rows.map((row) => row[3]),
  );
});

test("claims go by their numbers, or else by their names", () => {
  expect(expectLosses([HEADER, ...ROWS], LOSSES).claims).toEqual(CODES);
  expect(expectLosses([["Date", "Insured", "Loss"], ...zip(DATES, NAMES, LOSSES)], LOSSES).claims).toEqual(NAMES);
  expect(expectLosses(column(LOSSES), LOSSES).claims).toBeUndefined();
});

test("the currency is that of the amounts, their heading or a title", () => {
  const currencyOf = (...cells) => readLossList(column(...cells)).currency;
  expect([
    currencyOf("£1,250.50"),
    currencyOf("Loss (USD)", 5),
    currencyOf("All in CHF", "", "Loss", 5),
    currencyOf("Loss", 5),
  ]).toEqual(["GBP", "USD", "CHF", undefined]);
});

test("an event's name joins claims of several days, and a peril's does not", () => {
  const list = (...events) => [
    ["Event", "Claim", "Date of loss", "Incurred"],
    ...zip(events, CODES, ["2020-02-09", "2020-02-10", "2021-07-14", "2021-07-16", "2022-06-20"], LOSSES),
  ];
  const [a, b, c, d, e] = LOSSES;
  expectQuestion(list("Storm Ada", "Storm Ada", "July floods", "July floods", "Hail"), "one occurrence", {
    "Add up each occurrence": [a + b, c + d, e],
  });
  expectLosses(list("Fire", "Storm", "Fire", "Storm", "Fire"), LOSSES);
});
