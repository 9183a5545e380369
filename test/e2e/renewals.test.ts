// Three renewals, from the broker's tabs to the sheets. Each is also written out here as a programme, from the tabs'
// figures, so that the pane and the sheets are held to rateProgramme without passing through any reader.
import { submission } from "../../src/hosts/sandbox/submission";
import { eventTableModel, exposureModel, rateProgramme, writeModel } from "../../src/index";
import { english } from "../programme/support";
import { expectClose } from "../support/expectations";
import { PricingSheets } from "../support/pricing-sheets";
import {
  AGREE,
  answer,
  choose,
  click,
  enter,
  expectTidy,
  field,
  figures,
  openTab,
  readAndFit,
  sees,
  use,
} from "./pane-steps";
import { CAT, MOTOR, MOTOR_LINKS } from "./submissions";
import { describeInBrowser, openSandbox } from "./support/sandbox";
import { readText } from "../support/text";

const exposureOf = ({ frequency, severity }) => ({ frequency: frequency.mean, severity: writeModel(severity) });
const onLayer = (heading, number, value) => ["Inputs", [heading, `Layer ${number}`], value];

async function start(name, tabs = {}) {
  const sandbox = await openSandbox({ asOpened: true });
  for (const [tab, rows] of Object.entries(tabs)) await sandbox.addSheet(tab, rows);
  await click(sandbox, "Programmes");
  await enter(sandbox, "Name", name);
  await click(sandbox, "Programmes");
  return sandbox;
}

/** Writes the sheets, and holds the pane and them to the programme's rating. */
async function file(sandbox, programme) {
  const { layers, premium, warnings } = rateProgramme(programme);
  await sees(sandbox, english.amount(premium));
  const shown = await figures(sandbox, "Premium");
  expect(shown.Premium).toEqual(layers.map((layer) => english.amount(layer.premium)));
  expect(shown["Rate on income"]).toEqual(layers.map(({ rate }) => english.percent(rate)));
  expect(shown["Offer: loss ratio"]).toEqual(layers.map(({ lossRatio }) => english.percent(lossRatio)));
  await expectTidy(sandbox);
  await click(sandbox, "Write pricing sheet");
  await sees(sandbox, AGREE);
  const sheets = new PricingSheets(sandbox, programme.name);
  expectClose(await sheets.column("Quote", "Premium"), [...layers.map((layer) => layer.premium), premium], 2e-6);
  expect((await sheets.openChecks()).sort()).toEqual([...new Set(warnings.map(({ code }) => code))].sort());
  return sheets;
}

/** Types each mistake into the sheets, and then puts back what was there. */
async function expectCaught(sandbox, sheets, mistakes) {
  const before = await sheets.openChecks();
  for (const [code, ...typed] of mistakes) {
    const kept = [];
    for (const [role, where, value] of typed) {
      kept.push([role, where, await sheets.value(role, where)]);
      await sheets.type(role, where, value);
    }
    expect(before).not.toContain(code);
    expect(await sheets.openChecks()).toContain(code);
    if (code === mistakes[0][0]) await sees(sandbox, "The sheets differ from the pane");
    for (const entry of kept) await sheets.type(...entry);
  }
  expect(await sheets.openChecks()).toEqual(before);
  await sees(sandbox, AGREE);
}

describeInBrowser("a renewal", () => {
  test("fire per risk, with a profile: the worked example", async () => {
    const sandbox = await start("Fire 2027");
    await readAndFit(sandbox);
    await click(sandbox, "Indexation and volumes");
    await use(sandbox, "Fire premiums!A5", "Use selected years");
    await answer(sandbox, "Yes: they are in each year's money");
    await enter(sandbox, "Reporting threshold, before indexation", "300k");
    await click(sandbox, "Period and single losses");
    await enter(sandbox, "As at", "30 Sep 2026");
    await enter(sandbox, "Threshold", "600k");
    await sees(sandbox, "above 600k");
    await expectTidy(sandbox);

    await openTab(sandbox, "Exposure");
    await use(sandbox, "Fire profile!A5", "Read exposure");
    await enter(sandbox, "Loss ratio", "60");
    await enter(sandbox, "Curve", "3");
    await answer(sandbox, "Yes: the table stands for the whole book");
    await expectTidy(sandbox);
    await click(sandbox, "Price a tower");
    await use(sandbox, "Fire tower!A5", "Use selected tower");
    await click(sandbox, "Income, brokerage and expenses");
    await enter(sandbox, "Brokerage", "10");
    await enter(sandbox, "Expenses", "3");

    const [losses, years, bands, tower] = submission().sheets.map(({ cells }) =>
      cells.slice(4).map((row) => row.map((cell) => cell.value ?? cell)),
    );
    const premiums = bands.map((band) => band[4]);
    const profile = exposureOf(
      exposureModel({
        sumsInsured: bands.map(([, , risks, total]) => total / risks),
        premiums,
        lossRatios: bands.map(() => 0.6),
        curves: bands.map(() => 3),
      }),
    );
    const [year, volume, index] = years.at(-1);
    const programme = {
      name: "Fire 2027",
      year,
      volume,
      index,
      indexVolumes: true,
      reportingThreshold: 3e5,
      threshold: 6e5,
      years: years
        .slice(0, -1)
        .map(([year, volume, index]) => ({ year, volume, index, reported: year === 2026 ? 273 / 365 : 1 })),
      losses: losses.map(([claim, , amount]) => ({ amount, year: Number(claim.slice(1, 5)) })),
      exposure: { ...profile, frequency: (profile.frequency * volume) / premiums.reduce((a, b) => a + b) },
      brokerage: 0.1,
      expenses: 0.03,
      layers: tower.map(([, cover, deductible, aad, , offered], i) => ({
        cover,
        deductible,
        aad,
        offered,
        method: "smooth-pareto",
        reinstatements: [5, 2, 1][i],
        rates: [i && 1],
      })),
    };
    const sheets = await file(sandbox, programme);

    const page = readText(__dirname, "../../docs/worked-example.md");
    const shown = { ...(await figures(sandbox, "Expected loss")), ...(await figures(sandbox, "Premium")) };
    const printed = [...page.matchAll(/^\| ([^|]+) \| ([\d,.%| -]+) \|$/gm)];
    expect(printed.length).toBeGreaterThan(5);
    for (const [, label, cells] of printed) expect({ [label]: shown[label] }).toEqual({ [label]: cells.split(" | ") });

    await openTab(sandbox, "Decision");
    await enter(sandbox, "Target loss ratio", "75");
    for (const button of ["Try the cases", "Work out the risk"]) await click(sandbox, button);
    const [cases, risk] = [await figures(sandbox, "The premium if"), await figures(sandbox, "Risk of our line")];
    const [rates, result] = [await figures(sandbox, "Rates"), await figures(sandbox, "Result")];
    const told = [
      ...rates["10m xs 5m"].toSpliced(1, 1),
      result["10m xs 5m"][2],
      cases["All weight on exposure"][1],
      risk["Expected profit"][0],
    ];
    for (const figure of told) expect(page.split("## 6.")[1]).toContain(figure.replace("-", ""));
    await enter(sandbox, "Target loss ratio", "");
    await openTab(sandbox, "Quote");

    await expectCaught(sandbox, sheets, [
      ["incomplete-threshold", ["Inputs", "Threshold", 3e5]],
      ["units", ...[1, 2, 3].map((number) => onLayer("Deductible", number, 1e9 * number))],
      ["volume-jump", ["Inputs", ["Volume", 2020], 420e6]],
      ["immature-year", ["Inputs", ["Volume", 2026], 145e6], ["Inputs", ["Share reported", 2026], 1]],
      ["losses-left-out", ["As-if losses", ["Excluded", 4], "yes"]],
      ["gap", onLayer("Deductible", 3, 6e6)],
      ["overlap", onLayer("Cover", 1, 2e6)],
      ["methods-differ", ["Inputs", "Loss ratio", 0.06]],
      ["no-answer", onLayer("Cover", 3, "unlimited"), onLayer("Method", 3, "poisson-pareto"), ["Inputs", "Alpha", 1.5]],
    ]);
  }, 400_000);

  test("motor, with valuations and an index clause", async () => {
    const sandbox = await start("Motor 2026", MOTOR);
    await sandbox.select("Motor claims!A5");
    await readAndFit(sandbox);
    await click(sandbox, "Indexation and volumes");
    await use(sandbox, "Motor years!A2", "Use selected years");
    await answer(sandbox, "No: they are at the level of 2026");
    await enter(sandbox, "Reporting threshold, before indexation", "500k");
    await choose(sandbox, "Develop losses", "From the valuations");
    await sandbox.pane.getByRole("checkbox", { name: "Allow for claims not yet reported" }).check();
    await enter(sandbox, "Threshold", "900k");
    await expectTidy(sandbox);
    await click(sandbox, "Price a tower");
    await use(sandbox, "Motor slip!A2", "Use selected tower");
    await sees(sandbox, "have no rate");
    await click(sandbox, "Nothing");
    await choose(sandbox, "Method", "Poisson/Pareto");
    await choose(sandbox, "Loading on", "Expected loss");
    await enter(sandbox, "Factor", "0.25");
    await sees(sandbox, "Enter 25% or 0.25%");
    await enter(sandbox, "Factor", "25%");
    await click(sandbox, "Payout and index clause");
    await enter(sandbox, "Paid in years 1, 2, …", "10\t20\t30\t25\t15");
    await enter(sandbox, "Interest", "2.5");
    await choose(sandbox, "Index clause", "Franchise");
    await enter(sandbox, "Index a year", "4");
    await sees(sandbox, "margin is missing");
    await enter(sandbox, "Margin", "10");

    const rows = MOTOR["Motor years"].slice(1);
    const product = (factors) => factors.reduce((a, b) => a * b, 1);
    const [, income, index] = rows.at(-1);
    const programme = {
      name: "Motor 2026",
      year: 2026,
      volume: 1000 * income,
      index,
      indexVolumes: false,
      reportingThreshold: 5e5,
      threshold: 9e5,
      years: rows.slice(0, -1).map(([year, volume, index], i) => ({
        year,
        volume: 1000 * volume,
        index,
        onLevel: product(rows.slice(i + 1).map((row) => 1 + row[3])),
      })),
      losses: MOTOR["Motor claims"]
        .slice(3)
        .map((row) => ({ amount: row.at(-1), year: row[1], valuations: row.slice(2) })),
      valuationDates: rows.slice(0, -1).map(([year]) => `${year}-12-31`),
      payout: [0.1, 0.2, 0.3, 0.25, 0.15],
      riskFree: 0.025,
      principle: "mean",
      loadingFactor: 0.25,
      indexClause: { rate: 0.04, clause: "franchise", margin: 0.1 },
      layers: [
        { cover: 1.5e6, deductible: 1.5e6, aad: 1e6, reinstatements: 4, rates: [0], offered: 21.5 * income },
        { cover: "unlimited", deductible: 3e6, offered: 12.5 * income },
      ],
    };
    const sheets = await file(sandbox, programme);
    const links = [0, 1, 2, 3, 4, 5, 6].map((age) => product(MOTOR_LINKS.slice(6 - age)));
    expectClose(await sheets.column("Workings", "From the valuations"), links, 1e-12);
    await sees(sandbox, "An unlimited cover has no line");
    await expectCaught(sandbox, sheets, [
      ["incomplete-threshold", ["Inputs", "Threshold", 5e5]],
      ["volume-jump", ["Inputs", "Premium income", income]],
      ["immature-year", ["Inputs", ["Share reported", 2025], 2]],
      ["no-answer", ["Inputs", "Alpha", 0.9]],
    ]);
  }, 400_000);

  test("cat from an event table, and an option beside it", async () => {
    const sandbox = await start("Wind 2027", CAT);
    await openTab(sandbox, "Exposure");
    await use(sandbox, "Wind events!B2", "Read exposure");
    await sees(sandbox, "300 events, with secondary uncertainty");
    await enter(sandbox, "Premium income", "200m");
    await click(sandbox, "Price a tower");
    await use(sandbox, "Wind layers!B3", "Use selected tower");

    const column = (j) => CAT["Wind events"].slice(1).map((row) => row[j]);
    const sds = column(3).map((sd, i) => sd + column(4)[i]);
    const [covers, deductibles, , onLine] = CAT["Wind layers"].slice(2).map((row) => row.slice(1));
    const programme = {
      name: "Wind 2027",
      volume: 2e8,
      exposure: exposureOf(eventTableModel({ rates: column(1), means: column(2), sds, exposures: column(5) })),
      layers: covers.map((cover, i) => ({
        cover,
        deductible: deductibles[i],
        reinstatements: 1,
        rates: [1],
        offered: onLine[i] * cover,
      })),
    };
    const sheets = await file(sandbox, programme);
    await expectCaught(sandbox, sheets, [
      ["gap", onLayer("Cover", 1, 10e6)],
      ["overlap", onLayer("Deductible", 3, 50e6)],
    ]);

    await click(sandbox, "Programmes");
    await click(sandbox, "Copy");
    expect(await field(sandbox, "Name").inputValue()).toBe("Wind 2027, option 2");
    await enter(sandbox, "Layer 1 AAD", "5m");
    await click(sandbox, "Compare");
    const option = rateProgramme({
      ...programme,
      layers: programme.layers.with(0, { ...programme.layers[0], aad: 5e6 }),
    });
    const compared = await figures(sandbox, "20m xs 10m");
    expect(compared.AAD.slice(0, 2)).toEqual(["0", "5m"]);
    expect(compared.Premium.slice(0, 2)).toEqual(
      [rateProgramme(programme), option].map(({ layers }) => english.amount(layers[0].premium)),
    );
    await expectTidy(sandbox);
  }, 400_000);
});
