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
const NAMED = [["Insured", "Loss"], ...zip(NAMES, LOSSES)];
const BY_YEAR = [["Year", "Loss"], ...zip(YEARS, LOSSES)];

describe("labelled rows", () => {
  test.each(
    "Total,TOTAL:,Grand total,Sub-total,Total claims 2018-2021,Total (5 claims),Sum,Σ,All years,T O T A L,Summe,Gesamtergebnis,Zwischensumme,insgesamt,Total général,Sous-total,Suma,Totale complessivo,Eindtotaal,Total incurred EUR".split(
      ",",
    ),
  )("%s is a total in any column, even when it is out of date", (label) => {
    for (const amount of [SUM, SUM - 100_000]) {
      expect(reasons(expectLosses([HEADER, ...ROWS, [label, "", "", amount]], LOSSES))).toEqual({ D7: "total" });
      expectLosses([HEADER, ...ROWS, ["", "", label, amount]], LOSSES);
      expectLosses([HEADER, ["", label, "", amount], ...ROWS], LOSSES);
      expectLosses([...NAMED, [label, amount]], LOSSES);
      expectLosses([...BY_YEAR, [label, amount]], LOSSES);
      expectLosses([...zip(["", "", "", "", ""], LOSSES), [label, amount]], LOSSES);
    }
  });

  test("statistics", () => {
    const footer = [
      ["Total", SUM],
      ["Average", SUM / 5],
      ["Number of claims", 5],
      ["Max", c],
      ["Mittelwert", 1],
      ["Largest loss", c],
      ["Median", a],
    ];
    expect(reasons(expectLosses([...NAMED, ...footer], LOSSES))).toMatchObject({
      B7: "total",
      B8: "statistic",
      B13: "statistic",
    });
    expectLosses([...BY_YEAR, ...footer], LOSSES);
    expectLosses([HEADER, ...ROWS, [], ...footer.map(([label, amount]) => ["", "", label, amount])], LOSSES);
  });

  test("subtotals under labels of their own", () => {
    const [, r1, r2, r3, r4, r5] = NAMED;
    expectLosses(
      [NAMED[0], r1, r2, ["Total Property", a + b], r3, r4, r5, ["Motor total", c + d + e], ["Total", SUM]],
      LOSSES,
    );
    expectLosses(
      [HEADER, ROWS[0], ["Total Fire", "", "", a], ...ROWS.slice(1), ["", "", "Total Marine", SUM - a]],
      LOSSES,
    );
    expectLosses(
      [
        ["Year", "Insured", "Loss"],
        [2018, "Alder", a],
        [2018, "Birch", b],
        [2018, "Total", a + b],
        [2019, "Cedar", c],
        [2019, "Total", c],
      ],
      [a, b, c],
    );
    expectLosses([BY_YEAR[0], [2018, a], [2018, b], ["2018 Total", a + b], [2019, c], ["2019 Total", c]], [a, b, c]);
    expectLosses([HEADER, ...ROWS, ["Yhteensä", "", "", SUM]], LOSSES);
    expectLosses([HEADER, ...ROWS, ["Total", 45_291, "", SUM]], LOSSES);
    expectLosses([HEADER, ...ROWS, [5, "", "", SUM]], LOSSES);
    expectLosses([...NAMED, ["Total loss", SUM]], LOSSES);
    expectLosses([...BY_YEAR, ["2018-2021", SUM]], LOSSES);
    expectLosses([HEADER, ...ROWS, ["99% quantile", "", "", c]], LOSSES);
    expectLosses(column("Loss", LOSSES, "Total", SUM), LOSSES);
    expectLosses(
      [HEADER, ...ROWS, ["Total", "", "", SUM], ["", "", "of which fire", a + c], ["", "", "IBNR", 900_000]],
      LOSSES,
    );
  });

  test.each([
    "Total SA",
    "TotalEnergies",
    "Total Petrochemicals",
    "Total loss",
    "Vessel a total loss",
    "Perte totale",
    "Totalschaden",
    "Max Planck Institute",
    "General average",
    "Summer Foods",
    "Sum Hing Trading",
    "Premium Foods Ltd",
  ])("a loss of %s is a loss", (name) => {
    for (const at of [0, 2, 4]) {
      const names = NAMES.with(at, name);
      expectLosses([HEADER, ...zip(CODES, DATES, names, LOSSES)], LOSSES);
      expectLosses([["Insured", "Loss"], ...zip(names, LOSSES)], LOSSES);
      expectLosses([["Year", "Insured", "Loss"], ...zip(YEARS, names, LOSSES)], LOSSES);
    }
  });

  test("a claim of a company called Total is known by its number and date", () => {
    expectLosses([HEADER, ...zip(CODES, DATES, NAMES.with(2, "Total"), LOSSES)], LOSSES);
    expectQuestion([["Insured", "Loss"], ...zip(NAMES.with(3, "Total"), LOSSES)], "B5", { "It is a loss": LOSSES });
  });
});

describe("rows without a label", () => {
  const bare = (amount) => ["", "", "", amount];

  test("a total below or above the list", () => {
    for (const cells of [
      [HEADER, ...ROWS, bare(SUM)],
      [HEADER, bare(SUM), ...ROWS],
      [bare(SUM), HEADER, ...ROWS],
      [HEADER, ...ROWS, [], bare(SUM + 1)],
      [...BY_YEAR, ["", SUM]],
      column(LOSSES, SUM),
      column(SUM, LOSSES),
      column("Loss", LOSSES, "", SUM),
      column(SUM, "Loss", LOSSES),
    ]) {
      expectLosses(cells, LOSSES);
    }
    expectLosses([HEADER, ...ROWS.slice(0, 2), bare(a + b)], [a, b]);
    expect(notesOf(expectLosses(column(100, 200, 300, 600), [100, 200, 300]))).toContain("A4");
  });

  test("subtotals below or above their groups, with a grand total", () => {
    const [first, second] = [ROWS.slice(0, 2), ROWS.slice(2)];
    expectLosses([HEADER, ...first, bare(a + b), ...second, bare(c + d + e), bare(SUM)], LOSSES);
    expectLosses([HEADER, bare(SUM), bare(a + b), ...first, bare(c + d + e), ...second], LOSSES);
    expectLosses([HEADER, ROWS[0], bare(a), ...ROWS.slice(1), bare(SUM - a)], LOSSES);
    expectLosses([HEADER, ...first, bare(a + b), ...second, bare(c + d + e), ["Total", "", "", SUM]], LOSSES);
    expectLosses(column(a, b, a + b, c, d, e, c + d + e, SUM), LOSSES);
    expectLosses(column(a, b, a + b, "", c, c, "", d, e, d + e), LOSSES);
    expectLosses(
      [BY_YEAR[0], [2018, a], [2018, b], [2018, a + b], [2019, c], [2019, d], [2019, e], [2019, c + d + e]],
      LOSSES,
    );
  });

  test("an average and a count beside the total", () => {
    expectLosses([HEADER, ...ROWS, [], bare(SUM), bare(SUM / 5), bare(5)], LOSSES);
    expectLosses(column(LOSSES, "", SUM, SUM / 5, 5), LOSSES);
    expectLosses(column(LOSSES, "", 5, SUM), LOSSES);
  });

  test("a loss that happens to be a sum stays", () => {
    const chance = [300_000, 450_000, 750_000, 1_500_000, 3_000_000];
    expectLosses([HEADER, ...zip(CODES, DATES, NAMES, chance)], chance);
    expectLosses([HEADER, ...zip(CODES, DATES, NAMES.with(2, "Total SA"), chance)], chance);
    expectLosses(zip([2017, 2018, 2019, 2020, 2021], chance), chance);
    for (const losses of [
      [100, 200, 300],
      [a, b, a + b, c],
      [c, d, a, b, a + b],
      [a + b, a, b, c],
      [5e5, 5e5, 1e6, 7e5],
      [1e6, 1e6, 1e6, 1e6],
    ]) {
      expectLosses(column(losses), losses);
      expectLosses(zip(NAMES.slice(0, losses.length).with(2, "total loss"), losses), losses);
    }
    expect(notesOf(expectLosses(column(a, b, a + b, c), [a, b, a + b, c]))).toContain("A3");
  });

  test("a loss that lacks its details stays", () => {
    expect(notesOf(expectLosses([HEADER, ...ROWS.with(2, bare(c))], LOSSES))).toContain("D4");
    expectLosses([HEADER, ...ROWS.with(4, ["", "", "Elm Plastics", e])], LOSSES);
    expect(expectLosses(BY_YEAR.with(5, ["", e]), LOSSES).years).toEqual([2018, 2018, 2019, 2020, null]);
  });

  test("what the cells do not settle is asked", () => {
    expectQuestion([HEADER, ...ROWS, bare(SUM - b)], "D7", {
      "Leave it out": LOSSES,
      "It is a loss": [...LOSSES, SUM - b],
    });
    expectQuestion(column(a, b, "", a + b), "A4", { "Leave it out": [a, b] });
    expectQuestion(column(a, b, c, a + b + c, d, e), "A4", { "Leave it out": LOSSES });
    expectQuestion([...NAMED, ["Yhteensä", SUM]], "B7", { "Leave it out": LOSSES });
  });

  test("a verdict lapses when its cell changes", () => {
    const verdicts = [{ address: "A2", amount: b, isLoss: false }];
    expectLosses(column(a, b, c), [a, c], { verdicts });
    expectLosses(column(a, d, c), [a, d, c], { verdicts });
  });
});

describe("formulas", () => {
  const read = (formula, losses) => {
    const formulas = [[], [], [], [], [], [null, formula]];
    return expectLosses(BY_YEAR, losses, { formulas, origin: { row: 9, column: 3 } });
  };

  test.each([
    "=SUM(E11:E14)",
    "=SUBTOTAL(109,$E$11:$E$14)",
    "=SUBTOTAL(109,[Loss])",
    "=E11+E13",
    "=ROUND(AVERAGE(E11:E14),0)",
    "=SUMIF(D11:D14,D15,E11:E14)",
  ])("%s is no loss", (formula) => expect(Object.keys(reasons(read(formula, [a, b, c, d])))).toEqual(["E15"]));

  test.each([
    "=SUM(F15:G15)",
    "=F15+G15",
    "=E14*1.05",
    "=MIN(F15,$E$2)",
    "=SUMIF(Payments!A:A,D15,Payments!E:E)",
    "=SUM('Paid 2021'!E11:E14)",
    "=SUM(Claims[@[Paid]:[Reserve]])",
    "=SUM(1000,2000)",
  ])("%s is a loss", (formula) => void read(formula, LOSSES));
});
