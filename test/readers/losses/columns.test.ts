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
  ROWS,
  SUM,
  YEARS,
  zip,
} from "./support";

const PAID = [1_000_000, 487_300, 1_912_450, 0, 45_800];
const OUTSTANDING = [250_000, 0, 2_000_000, 760_000, 2_000_000];
const INSURED = [25e6, 12e6, 40e6, 8.5e6, 30e6];
const NUMBERS = [7_310_482, 2_984_113, 5_520_967, 9_104_356, 4_467_021];
const times = (factor) => LOSSES.map((loss) => loss * factor);

describe("headings", () => {
  test.each([
    "Claim No|Date of Loss|Sum Insured|Paid|O/S|Incurred",
    "Claim #|DOL|TIV|Paid to date|Case reserve|Total incurred as at 31/12/2023",
    "claim_id|loss_date|policy_limit|paid_amt|os_amt|inc_amt",
    "ClaimNumber|AccidentDate|SumInsured|PaidLoss|OutstandingLoss|IncurredLoss",
    "Ref|Occurred|Limit|Payments|Reserves|Total",
    "Claim|Date|PML|Settled|Outstanding|Paid + O/S",
    "Policy|Date incurred|Insured value|Paid 100%|OS 100%|FGU 100%",
    "Schaden-Nr.|Schadentag|Versicherungssumme|Zahlungen|Reserve|Schadenaufwand",
    "Schadennummer|Schadendatum|VS|bezahlt|Rückstellung|Gesamt",
    "N° sinistre|Date de survenance|Capitaux assurés|Réglé|Provision|Charge totale",
    "Numéro de dossier|Survenance|Somme assurée|Payé|Reste à payer|Coût total",
    "Nº siniestro|Fecha de ocurrencia|Suma asegurada|Pagado|Pendiente de pago|Incurrido",
    "N. sinistro|Data sinistro|Somma assicurata|Pagato|Riservato|Costo totale",
    "Schadenummer|Schadedatum|Verzekerde som|Betaald|Reserve|Schadelast",
  ])("%s", (header) => {
    const rows = [header.split("|"), ...zip(NUMBERS, DATES, INSURED, PAID, OUTSTANDING, LOSSES)];
    expect(expectLosses(rows, LOSSES)).toMatchObject({
      dates: DATES,
      years: YEARS,
      lossColumns: ["F"],
      dateColumn: "B",
    });
    expectLosses(
      rows.map((row) => row.toReversed()),
      LOSSES,
    );
    const withoutIncurred = expectLosses(
      rows.map((row) => row.slice(0, 5)),
      LOSSES,
    );
    expect(notesOf(withoutIncurred)).toContain("the sum of D");
  });

  test.each(
    "Loss,Amount,Claim amount,Gross loss,Loss (EUR),EUR,Insured loss,Loss before deductible,Schadenhöhe,Schadensumme,Betrag,Montant du sinistre,Importe,Importo del danno,Schadebedrag,Claims above threshold,Reported loss,Belopp".split(
      ",",
    ),
  )("%s is taken, and not the figures beside it", (heading) => {
    const header = ["Policy no", "UW year", "Premium", heading, "Deductible", "Share %", "No. of claimants"];
    const rest = [
      [5e3, 1e4, 5e3, 25e3, 1e4],
      [0.5, 1, 0.25, 1, 1],
      [1, 3, 2, 1, 1],
    ];
    expectLosses([header, ...zip(NUMBERS, YEARS, times(0.013), LOSSES, ...rest)], LOSSES);
  });

  test.each([
    ["Net incurred", "Gross incurred"],
    ["Our share", "Incurred 100%"],
    ["Previous incurred", "Current incurred"],
    ["Indexed incurred", "Incurred"],
    ["Loss to layer", "Loss"],
    ["ALAE", "Loss"],
    ["Net incurred", "Gross"],
    ["Paid", "Incurred"],
    ["Claim", "Amount"],
    ["Running total", "Amount"],
    ["Expected loss", "Amount"],
    ["Max possible loss", "Actual"],
  ])("%s yields to %s", (other, heading) => {
    expectLosses([["Year", other, heading], ...zip(YEARS, times(0.37), LOSSES)], LOSSES);
    expectLosses([["Year", heading, other], ...zip(YEARS, LOSSES, times(0.37))], LOSSES);
  });

  test("a column that is the sum of the others is the loss", () => {
    expectLosses([["Property damage", "BI loss", "Total"], ...zip(PAID, OUTSTANDING, LOSSES)], LOSSES);
    expectLosses([["Betalt", "Avsatt", "Samlet"], ...zip(PAID, OUTSTANDING, LOSSES)], LOSSES);
    expectLosses(zip(CODES, PAID, OUTSTANDING, LOSSES), LOSSES);
  });

  test("paid alone is taken with a warning; outstanding alone is asked", () => {
    expect(notesOf(expectLosses([["Claim", "Paid"], ...zip(CODES, LOSSES)], LOSSES))).toContain("only paid");
    expectQuestion([["Claim", "Outstanding"], ...zip(CODES, LOSSES)], "Which", { "B (Outstanding)": LOSSES });
  });

  test("rivals are asked about", () => {
    expectQuestion([["Incurred USD", "Incurred EUR"], ...zip(LOSSES, times(2))], "Which", {
      "B (Incurred EUR)": times(2),
    });
    expectQuestion([["Amount", "Paid", "Reserve"], ...zip(times(2), PAID, OUTSTANDING)], "not the sum", {
      "Paid plus outstanding": LOSSES,
    });
    expectQuestion(zip(YEARS, INSURED, LOSSES), "Which", { C: LOSSES });
    expectQuestion(
      [["Paid loss", "Paid ALAE", "OS loss", "OS ALAE"], ...zip(PAID, PAID, OUTSTANDING, OUTSTANDING)],
      "several",
      { "Paid plus outstanding": times(2) },
    );
  });

  test("the user's choice overrules the proposal", () => {
    const cells = [["Year", "Reported", "Paid", "Incurred"], ...zip(YEARS, DATES, times(0.5), LOSSES)];
    expect(expectLosses(cells, times(0.5), { lossColumns: ["C"], dateColumn: "B" }).dates).toEqual(DATES);
    expect(expectLosses(cells, LOSSES, { dateColumn: null }).years).toBeUndefined();
    expect(() => readLossList(cells, { lossColumns: ["Z"] })).toThrow('lossColumns: "Z" is not among the columns');
  });
});

describe("without a header", () => {
  test.each([
    ["years", YEARS],
    ["serial dates", DATES],
    ["yyyymmdd", [20180120, 20181004, 20190206, 20200328, 20210305]],
    ["running numbers", [1, 2, 3, 4, 5]],
    ["close claim numbers", [500_231, 500_377, 501_012, 502_940, 503_118]],
    ["claim numbers that start with the year", [20180017, 20180342, 20190088, 20200415, 20210099]],
    ["claim numbers with leading zeros", ["000412", "003987", "010244", "056120", "071003"]],
  ])("%s are never the losses", (_, figures) => {
    expectLosses(zip(figures, LOSSES), LOSSES);
    expectLosses(zip(LOSSES, figures), LOSSES);
    expectQuestion(column(figures), "No column looks like losses");
  });

  test("scattered claim numbers of one length yield to the amounts on their right", () => {
    expectLosses(zip(NUMBERS, YEARS, LOSSES), LOSSES);
  });

  test("a constant, such as a deductible, is no rival", () => {
    expectLosses(
      LOSSES.map((loss) => [loss, 50_000]),
      LOSSES,
    );
  });

  test("amounts in the range of years or dates are losses under a heading, or when round", () => {
    expectLosses([["Year", "Loss"], ...zip(YEARS, [1987, 2004, 2011, 1999, 2033])], [1987, 2004, 2011, 1999, 2033]);
    expectLosses([["Date", "Incurred"], ...zip(DATES, DATES.toReversed())], DATES.toReversed());
    expectLosses(column("Loss", DATES), DATES);
    expectLosses(column(25_000, 40_000, 32_500), [25_000, 40_000, 32_500]);
    expectLosses(column(33_120, 41_377, 46_502), [33_120, 41_377, 46_502], { dateColumns: [false] });
    expectLosses(column(100, 200, 400), [100, 200, 400]);
  });

  test("a column of something else is not taken for want of better", () => {
    expectQuestion(
      [["Claim no", "Year", "Sum insured"], ...zip(NUMBERS, YEARS, INSURED)],
      "No column looks like losses",
    );
    expectQuestion([["Year", "Number of claims"], ...zip(YEARS, [12, 9, 31, 14, 7])], "No column looks like losses");
  });
});

describe("layouts", () => {
  test("titles and figures above the header, and notes below the list", () => {
    const above = [
      ["Example Insurance: large losses 2018 to 2021"],
      ["Cedant:", "Example"],
      ["As at", 45_291],
      ["Threshold", "", "", 250_000],
      [],
    ];
    const below = [[], ["* Claims above 250,000 only"], ["Prepared", 45_300], ["Premium income", "", "", 52_000_000]];
    expect(expectLosses([...above, HEADER, ...ROWS, ...below], LOSSES).addresses).toEqual([
      "D7",
      "D8",
      "D9",
      "D10",
      "D11",
    ]);
    expectLosses([...above.slice(0, -1), HEADER, ...ROWS], LOSSES);
    expectLosses([["Large losses", 2024], [], ["Year", "Loss"], ...zip(YEARS, LOSSES)], LOSSES);
    expectLosses([["Threshold", 250_000], [], ...zip(YEARS, LOSSES)], LOSSES);
    expectLosses([["Reporting threshold", 250_000], ["Insured", "Loss"], ...zip(NAMES, LOSSES)], LOSSES);
    expectLosses(column("Fire losses above the deductible", "", "Incurred", "EUR", LOSSES), LOSSES);
    expectLosses(column("Treaty year", 2024, "", "Losses", LOSSES), LOSSES);
  });

  test.each([
    [
      ["Claim", "Date of", "Sum", "Paid", "Outstanding", "Total"],
      ["No.", "Loss", "Insured", "EUR", "EUR", "Incurred"],
    ],
    [
      ["", "", "", "Amounts", "", ""],
      ["Claim", "Date", "Limit", "Paid", "O/S", "Incurred"],
    ],
    [
      ["Claim", "Date", "Limit", "Incurred", "", ""],
      ["", "", "", "Paid", "Reserve", "Total"],
    ],
    [
      ["Claim", "Date", "Limit", "Paid", "Reserve", "Incurred"],
      ["", "", "EUR", "EUR", "EUR", "EUR"],
    ],
    [
      ["Claim", "", "Policy", "", "", ""],
      ["No", "Date", "Limit", "Paid", "Reserve", "Amount"],
    ],
  ])("a header of two rows: %j", (...header) => {
    const reading = expectLosses(
      [["Large losses"], ...header, ...zip(NUMBERS, DATES, INSURED, PAID, OUTSTANDING, LOSSES)],
      LOSSES,
    );
    expect(reading).toMatchObject({ lossColumns: ["F"], dates: DATES });
  });

  test("gross and net under merged headings", () => {
    const header = [
      ["", "Net", "", "Gross", ""],
      ["Claim", "Paid", "Incurred", "Paid", "Incurred"],
    ];
    expectLosses([...header, ...zip(CODES, times(0.1), times(0.5), PAID, LOSSES)], LOSSES);
  });

  test("repeated headers, captions and blank rows", () => {
    expectLosses(
      [HEADER, ["Property"], ...ROWS.slice(0, 2), [], ["Page 2"], HEADER, ...ROWS.slice(2, 4), HEADER, ROWS[4]],
      LOSSES,
    );
    expectLosses(
      [HEADER, ...ROWS.slice(0, 3), [], HEADER.toReversed(), ...ROWS.slice(3).map((row) => row.toReversed())],
      LOSSES,
    );
    expectLosses([["", ""], ["", "", ...HEADER], ...ROWS.flatMap((row) => [["", "", ...row], []])], LOSSES);
  });

  test("years as captions, or once for each group", () => {
    const [a, b, c, d, e] = LOSSES;
    const years = [2019, 2019, 2020, 2020, 2020];
    expect(expectLosses(column(2019, a, b, "", 2020, c, d, e), LOSSES).years).toEqual(years);
    expect(expectLosses(column("Losses 2019", a, b, "", "Losses 2020", c, d, e), LOSSES).years).toEqual(years);
    expect(expectLosses([["Year", "Loss"], ...zip([2019, "", 2020, "", ""], LOSSES)], LOSSES).years).toEqual(years);
    const rows = zip(CODES, LOSSES);
    expect(
      expectLosses([["Claim", "Loss"], [2019], ...rows.slice(0, 2), ["AY 2020"], ...rows.slice(2)], LOSSES).years,
    ).toEqual(years);
  });

  test("a summary or a table of premiums beside or below the list is left out", () => {
    const summary = [
      ["Year", "Incurred total"],
      [2018, 1_737_300],
      [2019, 3_912_450],
      [2020, 760_000],
      [2021, 2_045_800],
    ];
    expectLosses([HEADER, ...ROWS, [], ...summary], LOSSES);
    const premiums = [
      ["Year", "Premium"],
      ...[2014, 2015, 2016, 2017, 2018, 2019, 2020].map((year) => [year, year * 5e3]),
    ];
    expectLosses([...premiums, [], ["Year", "Loss"], ...zip(YEARS, LOSSES)], LOSSES);
    expectLosses([["Year", "Loss"], ...zip(YEARS, LOSSES), [], ...premiums], LOSSES);
    expectLosses([HEADER, ...ROWS, [], ["Year", "Number of claims", "Incurred"], [2018, 2, 1_737_300]], LOSSES);
    const side = [["", "Summary"], ["", "Total", SUM], ["", "Average", SUM / 5], [], [], []];
    expectLosses(
      [["Year", "Loss"], ...zip(YEARS, LOSSES)].map((row, i) => [...row, ...side[i]]),
      LOSSES,
    );
  });

  test("another table of losses is asked about", () => {
    const cells = [HEADER, ...ROWS, [], ["Event", "Amount"], ["Storm", 9_100_000], ["Flood", 640_000]];
    expectQuestion(cells, "from B9 on", {
      "Count them too": [...LOSSES, 9_100_000, 640_000],
      "Leave them out": LOSSES,
    });
  });

  test("a list along rows", () => {
    expect(expectLosses([LOSSES], LOSSES).addresses).toEqual(["A1", "B1", "C1", "D1", "E1"]);
    expectLosses([["Large losses"], ["Losses", ...LOSSES, SUM]], LOSSES);
    expectLosses([["Fire", ...LOSSES]], LOSSES);
    expect(expectLosses([YEARS, LOSSES], LOSSES).years).toEqual(YEARS);
    const fields = [
      ["Claim", ...CODES, "Total"],
      ["Date", ...DATES],
      ["Paid", ...PAID],
      ["Incurred", ...LOSSES, SUM],
    ];
    expect(expectLosses(fields, LOSSES)).toMatchObject({ layout: "rows", lossColumns: ["4"], dates: DATES });
    expectLosses(
      [
        ["Year", 2019, 2020, 2021],
        ["Loss", 100, 250, 470],
      ],
      [100, 250, 470],
    );
  });

  test("a list of one claim is not a row of losses", () => {
    expectLosses([HEADER, ROWS[0]], [LOSSES[0]]);
    expectLosses(
      [
        ["Paid", "Outstanding", "Incurred"],
        [1000, 500, 1500],
      ],
      [1500],
    );
    expectLosses([ROWS[0]], [LOSSES[0]]);
    expectLosses([[750_000]], [750_000]);
  });

  test("one column, or one row, for each year", () => {
    const [a, b, c, d, e] = LOSSES;
    const years = [2019, 2019, 2020, 2021, 2021];
    const body = [
      [a, c, d],
      [b, "", e],
    ];
    expect(expectLosses([[2019, 2020, 2021], ...body], LOSSES).years).toEqual(years);
    expect(
      expectLosses([["Losses 2019", "Losses 2020", "Losses 2021"], ...body, [a + b, c, d + e]], LOSSES).years,
    ).toEqual(years);
    expectLosses(
      [
        ["Rank", "2019", "2020", "2021", "Total"],
        [1, a, c, d, a + c + d],
        [2, b, "", e, b + e],
        ["Total", a + b, c, d + e, SUM],
      ],
      LOSSES,
    );
    const pairs = [
      [2019, "", 2020, ""],
      ["Insured", "Loss", "Insured", "Loss"],
      ["Alder", a, "Cedar", c],
      ["Birch", b, "Dune", d],
      ["Total", a + b, "Elm", e],
    ];
    expect(expectLosses(pairs, LOSSES).years).toEqual([2019, 2019, 2020, 2020, 2020]);
    const byRow = readLossList([
      ["Year", "Loss 1", "Loss 2"],
      [2019, a, b],
      [2020, c],
      [2021, d, e],
    ]);
    expect(zip(byRow.losses, byRow.years).sort()).toEqual(zip(LOSSES, years).sort());
  });

  test("valuations of the same claims give the latest of each", () => {
    const rows = zip(CODES, YEARS, times(0.8), times(1.1), LOSSES);
    expectLosses([["Claim", "Year", 2021, 2022, 2023], ...rows], LOSSES);
    expectLosses([["Claim", "Year", 44_561, 44_926, 45_291], ...rows], LOSSES);
    expectLosses(
      [["Claim", "Year", "Incurred 31.12.2021", "Incurred 31.12.2022", "Incurred 31.12.2023"], ...rows],
      LOSSES,
    );
    expectQuestion([["Claim", "Year", 12, 24, 36], ...rows], "Which");
  });

  test("a block of amounts without headings is asked about", () => {
    expectQuestion(
      [
        [1200, 560],
        [3400, 7800],
        [910, 4400],
      ],
      "Which",
      { "Every cell of them": [1200, 3400, 910, 560, 7800, 4400] },
    );
  });
});
