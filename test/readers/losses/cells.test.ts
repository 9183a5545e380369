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
  SUM,
  YEARS,
  zip,
} from "./support";

const [a, b, c, d, e] = LOSSES;

describe("amounts", () => {
  test("each cell that is no loss has its reason and address", () => {
    const amounts = [a, "#N/A", { error: "#REF!" }, "tbc", "", 0, "-", -5000, "(1,200.50)", true, "#WERT!", NaN, b];
    const cells = [["Claim", "Incurred"], ...amounts.map((amount, i) => [`C-${i}`, amount])];
    expect(reasons(expectLosses(cells, [a, b], { origin: { row: 1, column: 2 } }))).toEqual({
      D4: "error",
      D5: "error",
      D6: "not a number",
      D7: "no amount",
      D8: "nil",
      D9: "nil",
      D10: "negative",
      D11: "negative",
      D12: "not a number",
      D13: "error",
      D14: "error",
    });
  });

  test("a claim without an amount is not taken for a header", () => {
    const cells = [
      ["Insured", "Cause", "Loss"],
      ["Alder", "Fire damage", a],
      [],
      ["Birch", "Total loss", "not yet known"],
      ["Cedar", "Flood", c],
    ];
    expect(reasons(expectLosses(cells, [a, c]))).toEqual({ C4: "not a number" });
    expectLosses(column("Loss", "n/a", a, "see note", b), [a, b]);
  });

  test("an error in paid or outstanding spoils the sum; a blank does not", () => {
    const cells = [
      ["Paid", "Outstanding"],
      [100, 50],
      [200, "#N/A"],
      ["", 70],
      [0.1, 0.2],
      [-20, "400"],
    ];
    expect(reasons(expectLosses(cells, [150, 70, 0.3, 380]))).toEqual({ B3: "error" });
  });

  test.each(["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "nl-NL", "sv-SE"])("text in the manner of %s", (locale) => {
    for (const style of [
      {},
      { minimumFractionDigits: 2 },
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "USD", currencyDisplay: "code", maximumFractionDigits: 0 },
    ]) {
      const texts = [...LOSSES, SUM].map((loss) => loss.toLocaleString(locale, style));
      expectLosses([HEADER, ...zip(CODES, DATES.map(String), NAMES, texts), ["", "", "", texts[5]]], LOSSES);
      expectLosses(column(texts), LOSSES);
    }
  });

  test("units, currency words and footnote marks in the cells", () => {
    const texts = [
      "1.25m",
      "487,3 Tsd.",
      "3,912,450*",
      "TEUR 760",
      "2.045.800 Euro",
      "ca. 1,5 Mio. €",
      "'640000",
      "750000 (1)",
    ];
    const reading = expectLosses(column("Loss", texts), [...LOSSES, 1.5e6, 640_000, 750_000]);
    expect(notesOf(reading)).toContain("A4, A7 and A9");
  });

  test("lakhs, crores and billions", () => {
    const texts = ["Rs. 1.25 Cr", "Rs 87.5 lakh", "2 crore", "Rs 4,50,000"];
    expectLosses(column("Loss", texts), [12_500_000, 8_750_000, 20_000_000, 450_000]);
    expectLosses(column("Loss", "1.50B", "2,5 Mrd."), [1.5e9, 2.5e9]);
    expectQuestion(column("Loss", a, "500 mil"), "A3");
  });

  test("full-width digits", () => void expectLosses(column("１２５０.５", 400), [1250.5, 400]));

  test("1.500 is read only when something settles it", () => {
    expectQuestion(column("Loss", "1.500", "2.750"), '"1.500" in A2', { "1.5": [1.5, 2.75], "1500": [1500, 2750] });
    expectQuestion(column("1,500", "1.200.000,50", "3,400,000.25"), "two ways");
    expectQuestion(column(1_200_000, "1.500", 800_000), "two ways");
    expectLosses(column("1.500", "2,25"), [1500, 2.25]);
    expectLosses(column("1.500", "0.75"), [1.5, 0.75]);
    expectLosses(
      [
        ["Limit", "Loss"],
        ["5.000.000", "750.000"],
        ["2.000.000", "120.500"],
      ],
      [750_000, 120_500],
    );
    expectLosses(column("$250,000", "$480,500"), [250_000, 480_500]);
    expect(notesOf(expectLosses(column(a, "487,300", d), [a, b, d]))).toContain("read as 487300");
  });

  test("hidden rows do not count unless asked", () => {
    const cells = [HEADER, ...ROWS, ["", "", "", SUM]];
    expect(reasons(expectLosses(cells, [a, d, e], { hiddenRows: [2, 3] }))).toEqual({
      D3: "hidden",
      D4: "hidden",
      D7: "total",
    });
    expectLosses(cells, LOSSES, { hiddenRows: [2, 3], includeHidden: true });
  });

  test.each([
    [[]],
    [[[]]],
    [[["", null]]],
    [[["Loss"]]],
    [
      [
        ["a", "b"],
        ["c", true],
      ],
    ],
  ])("%j has no losses", (cells) => {
    expectLosses(cells, []);
  });

  test("what is no array is refused", () => {
    expect(() => readLossList("1,2")).toThrow("cells must be an array of rows");
  });
});

describe("units", () => {
  const THOUSANDS = [1250, 487.3, 3912.45];

  test("a currency code is no unit: such an amount is in its column's, unlike 2.5m", () => {
    const cells = column("Loss (thousands)", "EUR 1250", "EUR 487", "EUR 2.5m");
    expectLosses(cells, [1_250_000, 487_000, 2_500_000], { applyUnit: true });
  });

  test.each([
    ["Amounts in thousands", 1e3],
    ["EUR '000", 1e3],
    ["in TEUR", 1e3],
    ["(USD 000s)", 1e3],
    ["en milliers d'euros", 1e3],
    ["k€", 1e3],
    ["in 1.000 EUR", 1e3],
    ["£m", 1e6],
    ["in Mio. EUR", 1e6],
    ["EUR millions", 1e6],
    ["Rs. in lakhs", 1e5],
    ["INR crore", 1e7],
    ["USD bn", 1e9],
  ])("%s, in a title, a heading or a footnote", (said, unit) => {
    for (const cells of [
      column(said, "", "Loss", THOUSANDS),
      column(`Loss ${said}`, THOUSANDS),
      column("Loss", THOUSANDS, "", `Note: ${said}`),
    ]) {
      const reading = expectLosses(cells, THOUSANDS);
      expect([reading.unit, notesOf(reading)]).toEqual([unit, expect.stringContaining("as they stand")]);
      expectLosses(
        cells,
        [a, b, c].map((loss) => (loss * unit) / 1000),
        { applyUnit: true },
      );
    }
  });

  test.each([
    "Losses above 500,000",
    "Losses above EUR 1 million",
    "5m xs 1m",
    "Claims over 1,000",
    "Losses xs EUR 250 000",
    "Year 2000",
    "Miles Transport Ltd",
  ])("%s states no unit", (title) => {
    expect(expectLosses(column(title, "", "Loss", LOSSES), LOSSES).unit).toBeUndefined();
  });

  test("a cell with its own unit is brought to that of the list", () => {
    expectLosses(column("Loss (EUR '000)", 1250, "1.5m"), [1250, 1500]);
    expect(expectLosses(column("Loss (EUR m)", "1.25m", "1.5m"), [1.25e6, 1.5e6]).unit).toBeUndefined();
  });
});

describe("currencies", () => {
  const CURRENCIES = ["EUR", "USD", "EUR", "eur", "GBP"];

  test("mixed currencies are asked about", () => {
    const answers = { "Only EUR": [a, c, d], "All, as they stand": LOSSES };
    expectQuestion([["Ccy", "Incurred"], ...zip(CURRENCIES, LOSSES)], "EUR, USD and GBP", answers);
    expectQuestion(zip(LOSSES, CURRENCIES), "EUR, USD and GBP", answers);
    expectQuestion(column(`€${a}`, `$${b}`, `${c} EUR`, `EUR ${d}`, `£${e}`), "EUR, USD and GBP", answers);
    expectQuestion(column("Incurred EUR", a, `USD ${b}`), "EUR and USD");
  });

  test("a column of converted amounts is taken", () => {
    const original = [a, b * 1.1, c, d, e * 0.85];
    expectLosses(
      [["Currency", "Incurred", "Rate", "Amount in EUR"], ...zip(CURRENCIES, original, [1, 0.9, 1, 1, 1.2], LOSSES)],
      LOSSES,
    );
  });
});

describe("repeated claims", () => {
  test("an identical row is asked about", () => {
    expectQuestion([HEADER, ...ROWS, ROWS[1]], "A7", { "Count them once": LOSSES, "Keep every row": [...LOSSES, b] });
  });

  test("rows of one claim with different amounts are kept, and can be added", () => {
    const cells = [HEADER, ...ROWS, ROWS[1].with(3, 12_700)];
    expect(notesOf(expectLosses(cells, [...LOSSES, 12_700]))).toContain("appears again in A7");
    expectLosses(cells, LOSSES.with(1, 500_000), { repeats: "add" });
  });

  test("equal amounts, one policy, or numbers that start afresh each year are no duplicates", () => {
    expectLosses(
      [
        ["Policy no", "Year", "Loss"],
        ["P-1", 2020, a],
        ["P-1", 2020, a],
      ],
      [a, a],
    );
    expectLosses(
      [
        ["Claim no", "Year", "Loss"],
        [1, 2020, a],
        [1, 2021, a],
      ],
      [a, a],
    );
  });
});

describe("dates", () => {
  const read = (dates, options?) => expectLosses([["Date", "Loss"], ...zip(dates, LOSSES)], LOSSES, options);

  test.each([
    ["2018-01-20", "2018-10-04", "2019-02-06T10:30:00Z", "2020/03/28", "2021-03-05"],
    ["20/01/2018", "04/10/2018", "06/02/2019", "28/03/2020", "05/03/2021"],
    ["1/20/18", "10/4/18", "2/6/19", "3/28/20", "3/5/21"],
    ["20-Jan-18", "4. Oktober 2018", "6 févr. 2019", "28 de marzo de 2020", "March 5, 2021"],
    [20180120, "20181004", 20190206, 43_918.75, "44260"],
    [new Date(Date.UTC(2018, 0, 20)), new Date(2018, 9, 4), new Date(2019, 1, 6, 23, 30), 43_918, "05.03.2021"],
  ])("%s and its like", (...dates) => expect(read(dates)).toMatchObject({ dates: DATES, years: YEARS }));

  test("an open order of day and month gives the years, and does not hold up the losses", () => {
    const texts = ["02/01/2018", "04/10/2018", "06/02/2019", "08/03/2020", "05/03/2021"];
    const { years, dates, notes } = read(texts);
    expect({ years, dates }).toEqual({ years: YEARS, dates: undefined });
    expect(read(texts, notes[0].answers[0].choices).dates[1]).toBe(DATES[1]);
  });

  test("the date of the loss is preferred to that of its report, and to the underwriting year", () => {
    const cells = [
      ["UW year", "Date reported", "Date of loss", "Loss"],
      ...zip(
        YEARS,
        DATES.map((date) => date + 400),
        DATES,
        LOSSES,
      ),
    ];
    expect(expectLosses(cells, LOSSES).dates).toEqual(DATES);
  });

  test("years as text", () => {
    expect(read(["2018/19", "2018", "AY 2019", "03/2020", "2021-22"]).years).toEqual(YEARS);
  });
});
