// From each broker's workbook to its sheets, counting the clicks and entries. Values that no file holds do not count.
import { paretoLosses } from "../programme/support";
import {
  AGREE,
  answer,
  choose,
  click,
  enter,
  expectTidy,
  openFile,
  openTab,
  savedSettings,
  sees,
  use,
} from "./pane-steps";
import { describeInBrowser, openSandbox } from "./support/sandbox";

const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;
const within = (sandbox, name) => ({ pane: sandbox.pane.getByRole("group", { name, exact: true }) });

/** Leaves the sandbox with only the sheets that `add` gives it, as Excel would be with a broker's file. */
async function replaceSheets(sandbox, add) {
  const own = await sandbox.call("sheetNames");
  await add();
  await sandbox.page.evaluate((names) => {
    const { book } = window.sandbox.workbook;
    for (const name of names) book.deleteSheet(book.getSheetByName(name));
  }, own);
}

const profile = (name, ...bands) => [[name], ["From", "To", "Risks", "Sum insured", "Premium"], ...bands];

/** Synthetic: losses in two parts under unknown headings, and three tables on one sheet under one unit. */
const AWKWARD = {
  Skador: [
    ["Nr", "Dag", "Gren", "Byggnad", "Avbrott"],
    ...paretoLosses(40, 4e5, 1.5, 3).map((loss, i) => [
      `S-${100 + i}`,
      `${2019 + (i % 8)}-0${1 + (i % 9)}-15`,
      i % 5 === 0 ? "Motor" : "Brand",
      Math.round(0.7 * loss),
      Math.round((0.1 + (i % 4) / 10) * loss),
    ]),
  ],
  Portfolio: [
    ["Alder Mutual, all amounts in EUR '000"],
    [],
    ...profile("Commercial", [0, 1000, 2000, 8e5, 14_000], [1000, 5000, 1500, 3.3e6, 7000]),
    [],
    [],
    ...profile("Industrial", [0, 5000, 400, 8e5, 4000], [5000, 20_000, 200, 1.9e6, 5000]),
    [],
    ["Premium income"],
    ["Year", "GNPI"],
    ...Array.from({ length: 9 }, (_, i) => [2019 + i, 40_000 + 1000 * i]),
  ],
  Terms: [
    ["Per risk XL, 12 months at 1 January 2027"],
    ["4m xs 1m", "2 @ 100%"],
    ["5m xs 5m", "1 @ 100%"],
    [],
    ["Terrorism excluded"],
  ],
};

const FIRMEST = "For each year the actual figure, else the revised, else the estimate";
const NET = "M (Cedant share (GBP) Net of Fac Incurred)";
const IN_MONEY = ["answer", "Yes: they are in each year's money"];
const value = (...step) => ["value", ...step];

/** The steps that are `later` come after the first quote. A step is the name of a button, a radio button to "answer", or a "value" to enter in a group. */
const SUBMISSIONS = [
  {
    file: "property.xlsx",
    steps: [
      "Risk Slip, Risk Losses, EPI, Risk Profiles: Commercial, Risk Profiles: Industrial",
      NET,
      FIRMEST,
      IN_MONEY,
      value("Risk Profiles: Commercial", { "Loss ratio": "55", Curve: "3" }),
      value("Risk Profiles: Industrial", { "Loss ratio": "60", Curve: "4" }),
      ["answer", "Yes: the table stands for the whole book"],
    ],
    count: 8,
    draft: {
      ...{
        reportingThreshold: 4e5,
        asAt: serial("2026-09-30"),
        treatyYear: 2027,
        volumes: { 2026: 64.3e6, 2027: 68e6 },
      },
      exposure: { parts: [{ lossRatio: 0.55 }, { curve: 4 }] },
      tower: [1.5e6, 2.5e6, 5e6, 15e6].map((cover) => ({ cover })),
    },
  },
  {
    file: "property.xlsx",
    steps: ["Cat Slip, EPI, Cat Events, Cat Model", FIRMEST, IN_MONEY],
    count: 6,
    draft: {
      reportingThreshold: 2e6,
      // The largest loss of a year exceeds the first point once in two years.
      exposure: { parts: [{ model: { frequency: expect.closeTo(Math.LN2, 12) } }] },
      tower: [0.23, 0.075, 0.024].map((offeredRateOnLine) => ({ offeredRateOnLine })),
    },
  },
  {
    file: "property-revised.xlsx",
    steps: [NET],
    count: 4,
    draft: { income: 68e6, tower: [1.5e6, 2.5e6, 5e6].map((deductible) => ({ deductible })) },
  },
  {
    file: "property-next-year.xlsx",
    steps: [NET, IN_MONEY],
    count: 5,
    draft: { asAt: serial("2027-09-30"), treatyYear: 2028, volumes: { 2028: 78e6 } },
  },
  {
    file: "motor.xlsx",
    steps: ["By C (Treaty year)", '"GNPI (EUR)" (column B)', IN_MONEY],
    later: [value(undefined, { "Paid in years 1, 2, …": "10%; 20%; 30%; 40%", "Index a year": "3.5" })],
    count: 6,
    draft: { reportingThreshold: 5e5, anniversary: { month: 7, day: 1 }, treatyYear: 2026, development: "valuations" },
  },
  {
    file: "liability.xlsx",
    steps: [
      "L (Incurred Indemnity), with the costs beside it",
      "By C (Policy Year)",
      "Increased limits factors",
      value(undefined, { "Inflation a year": "6" }),
      IN_MONEY,
      value("Limits profile", { "Loss ratio": "60" }),
    ],
    count: 7,
    draft: {
      ...{
        reportingThreshold: 25e4,
        basis: "risks-attaching",
        treatyYear: 2026,
        indexation: "rate",
        costs: "pro-rata",
      },
      exposure: { parts: [{ curve: expect.stringMatching(/^discrete/) }] },
      factorsTable: { read: { develops: "layer" } },
    },
  },
];

describeInBrowser("the whole workbook", () => {
  test.each(SUBMISSIONS)(
    "$file takes $count steps",
    async ({ file, steps, later = [], count, draft }) => {
      const sandbox = await openSandbox({ asOpened: true });
      await replaceSheets(sandbox, () => openFile(sandbox, file));
      let taken = 0;
      for (const step of ["Read the whole workbook", ...steps, "Quote", ...later, "Write pricing sheet"]) {
        if (step === "Quote") await expectTidy(sandbox);
        if (step[0] === "value") {
          const place = step[1] ? within(sandbox, `Judgement on ${step[1]}`) : sandbox;
          for (const [name, text] of Object.entries(step[2])) await enter(place, name, text);
          continue;
        }
        await (step[0] === "answer" ? answer(sandbox, step[1]) : click(sandbox, step));
        taken++;
      }
      await sees(sandbox, AGREE);
      expect(await savedSettings(sandbox, ({ filed }) => filed)).toMatchObject(draft);
      expect(taken).toBe(count);
      expect(taken).toBeLessThanOrEqual(12);
    },
    300_000,
  );

  test("a workbook that needs its roles set, by a user who changes their mind", async () => {
    const sandbox = await openSandbox({ asOpened: true });
    await replaceSheets(sandbox, async () => {
      for (const [name, rows] of Object.entries(AWKWARD)) await sandbox.addSheet(name, rows);
    });
    await click(sandbox, "Read the whole workbook");
    await sees(sandbox, "Left");
    await choose(sandbox, "Use Skador as", "Losses");
    await click(within(sandbox, "Skador"), "Columns");
    await choose(within(sandbox, "Skador"), "Role of D: Byggnad", "Loss");
    await choose(within(sandbox, "Skador"), "Role of E: Avbrott", "Add to: Loss");
    await choose(within(sandbox, "Skador"), "Filter rows by", "C: Gren");
    await sandbox.pane.getByRole("checkbox", { name: "Motor" }).uncheck();
    await sees(sandbox, "32 losses of 2019 to 2026");
    await sees(sandbox, "Not priced: Terrorism excluded");
    await enter(within(sandbox, "Judgement on Portfolio: Commercial"), "Loss ratio", "50");
    await choose(sandbox, "Use Portfolio: Industrial as", "Not used");
    await choose(sandbox, "Use Portfolio: Industrial as", "Exposure");
    await enter(within(sandbox, "Judgement on Portfolio: Commercial"), "Curve", "3");
    await enter(within(sandbox, "Judgement on Portfolio: Industrial"), "Loss ratio", "60");
    await enter(within(sandbox, "Judgement on Portfolio: Industrial"), "Curve", "4");
    await answer(sandbox, "No: it holds all risks that can reach the tower");
    await expectTidy(sandbox);
    await click(sandbox, "Quote");
    await click(sandbox, "Write pricing sheet");
    await sees(sandbox, AGREE);
    const first = await savedSettings(sandbox, ({ filed }) => filed);
    expect(first).toMatchObject({
      volumes: { 2027: 48e6 },
      exposure: {
        parts: [
          { lossRatio: 0.5, curve: 3 },
          { lossRatio: 0.6, source: { choices: { titleUnit: 1000 } } },
        ],
      },
    });

    // The motor losses count after all. The pane's own sheets are no tables, and the judgements stay.
    await openTab(sandbox, "Losses");
    await click(sandbox, "Read the whole workbook");
    await within(sandbox, "Skador")
      .pane.getByRole("button", { name: /^Columns/ })
      .click();
    await click(sandbox, "Remove the filter");
    await sees(sandbox, "40 losses of 2019 to 2026");
    await click(sandbox, "Quote");
    await click(sandbox, "Take them");
    const second = await savedSettings(sandbox, ({ source }) => !source.choices.only.C);
    expect(second.exposure).toEqual(first.exposure);
  }, 300_000);

  test("one cell stands for a profile with its sheet's unit, and a refused table is mended by its roles", async () => {
    const sandbox = await openSandbox();
    await sandbox.addSheet("Portfolio", AWKWARD.Portfolio);
    await openTab(sandbox, "Exposure");
    await use(sandbox, "Portfolio!B11", "Read exposure");
    await sees(sandbox, "2 rows, with a premium of 9,000,000");
    await sees(sandbox, "another table, which does not count yet: Portfolio: Commercial");
    await click(sandbox, "Add it");
    await sees(sandbox, "2 rows, with a premium of 21,000,000");

    await sandbox.addSheet("Events", [
      [0.01, 9e6],
      [0.03, 4e6],
    ]);
    await use(sandbox, "Events!A1", "Add as another part");
    await sees(sandbox, "Select the table with its headings");
    await choose(sandbox, "Role of A", "Rate, or weight of the year");
    await click(sandbox, "column B");
    await sees(sandbox, "Average annual loss 210,000");
    await expectTidy(sandbox);
  }, 300_000);
});
