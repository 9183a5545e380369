// What typing into the sheets does.
import { rateProgramme } from "../../src/programme/rate-programme";
import { readOwnSheets } from "../../src/sheets/filing/own-sheets";
import { readInputs } from "../../src/sheets/filing/typed-inputs";
import { deskWith } from "./support/desk";
import { FULL, PLAIN } from "./support/programmes";

/** One of each kind: of the years and the losses, only the first. */
async function inputsOf(desk) {
  const inputs = readInputs((await readOwnSheets(desk.workbook, desk.filed)).contents);
  return inputs.filter(({ name }) => !/ of 202\d$|loss (?!1$)\d+$|in year [23]$|^Rate [34]/.test(name));
}

const put = (desk, cell, value) => desk.workbook.write(cell, [[value]]);
const premiumOf = (desk) => desk.value("Quote", ["Premium", "Layer 1"]);

const OTHER = {
  "Loading principle": "ROOT-ROL",
  "Index the volumes": "no",
  Alpha: "ml",
  "Line of business": "storm",
  "Lowest alpha": 1.9,
  "Highest alpha": 2.9,
  "Prior mean": 1.7,
  "Prior standard deviation": 0.2,
  "Smooth Pareto starts": "complete",
  Clause: "severe",
  Basis: "london",
  "AAD and AAL": "fixed",
  "Margin of the clause": 0.1,
  Inception: 45_474,
  "As at": 45_199,
  "Tail factor": 1.04,
  "On-level factor of 2019": 1.1,
  "Development of 2019": 1.1,
  "Share reported of 2019": 0.9,
  "The premiums are": "earned",
  "Date of rate change 1": 44_300,
  "Minimum premium of layer 1": 2.5e6,
  "Income that the exposure stands for": 9e7,
  "Exposure severity": "pareto(threshold=1000000, alpha=1.7)",
  "Brokerage on reinstatements": 0.05,
  Expenses: 0.02,
  "Target loss ratio": 0.7,
  "AAL of layer 1": 2e6,
  "Method of layer 1": "poisson-gpd",
  "Excluded mark of loss 1": "Yes",
  "Censored mark of loss 1": "yes",
};
/** These are valid only together with another, and are typed further down. */
const NOT_ALONE =
  /^(Share paid|Reinstatements of|Rate for all|Offered rate|(Date of r|R)ate change [23]|Basis of cover)/;

test("every shaded cell has an effect, and gives what the pane gives once it has taken it", async () => {
  const losses = FULL.losses.with(0, { amount: 2.5e6, year: 2019 });
  const desk = await deskWith({ ...FULL, losses, rateChanges: [{ date: 2022, change: 0.05 }] });
  const figures = async () => JSON.stringify([await desk.read("Quote"), await desk.read("Workings")]);
  for (const { name, cell } of await inputsOf(desk)) {
    if (NOT_ALONE.test(name)) continue;
    const before = await figures();
    await put(desk, cell, OTHER[name] ?? 0.96 * cell.value);
    const hasEffect = before !== (await figures());
    await desk.take();
    expect({ name, hasEffect, differences: await desk.differences() }).toEqual({
      name,
      hasEffect: true,
      differences: [],
    });
    if (name.startsWith("Excluded")) await put(desk, cell, "no");
  }
});

test("more reinstatements can be typed, and have no price until each has its rate", async () => {
  const desk = await deskWith(PLAIN);
  await desk.type("Inputs", ["Reinstatements", "Layer 1"], 3);
  expect(await premiumOf(desk)).toHaveProperty("error");
  expect(await desk.openChecks()).toEqual(["inputs"]);
  expect((await desk.edits()).changes).toEqual([]);
  await desk.type("Inputs", ["Rate 3", "Layer 1"], 1.5);
  await desk.type("Inputs", ["Reinstatements", "Layer 2"], "Unlimited");
  await desk.take();
  expect(desk.programme.layers).toMatchObject([
    { reinstatements: 3, rates: [0.5, 1, 1.5] },
    { reinstatements: "unlimited", rates: [1] },
  ]);
  expect(await desk.differences()).toEqual([]);
});

const MAY_BE_BLANK =
  /^(Reporting|Lowest|Highest|Prior|Burning cost up|Weight|Offered|Rate for all|\w+ mark|Minimum|Inception|As at|On-level|Development|Share reported|Income that|Target loss|(Date of r|R)ate change)/;

test("a cleared or bad input gives an error that names it, and never a price", async () => {
  const desk = await deskWith(FULL);
  const inputs = await inputsOf(desk);
  inputs.push({ name: "Loss 1", cell: await desk.find("As-if losses", ["Reported", 1]) });
  inputs.push({ name: "Loss 1", cell: await desk.find("As-if losses", ["Year", 1]) });
  for (const [i, { name, cell }] of inputs.entries()) {
    const bad = [["oops", -2, { formula: "=1/0" }][i % 3], ...(MAY_BE_BLANK.test(name) ? [] : [null])];
    for (const value of name === "Loss 1" ? ["oops", null] : bad) {
      await put(desk, cell, value);
      const quote = await desk.read("Quote");
      const prices = ["Selected loss", "Premium"].flatMap((heading) => quote.column(heading));
      const found = {
        name,
        value,
        isRefused: prices.every((price) => price.value?.error),
        said: quote.column("Finding")[0].value,
      };
      expect(found).toEqual({ name, value, isRefused: true, said: expect.stringMatching(/must|need|has/) });
    }
    await put(desk, cell, cell.value);
  }
  expect(await desk.differences()).toEqual([]);
});

test.each([
  ["Brokerage", 1],
  ["Clause", "full"],
  [["Share paid", 1], 0.4],
  [["Method", "Layer 1"], "blend"],
  [["Share reported", 2023], 80],
  [["Rate 1", "Layer 1"], 100],
  ["Risk-free rate", 3],
])("%s at %s is refused, as by the pane", async (where, value) => {
  const desk = await deskWith(FULL);
  await desk.type("Inputs", where, value);
  expect(await premiumOf(desk)).toHaveProperty("error");
  expect(await desk.openChecks()).toEqual(["inputs"]);
});

test("each usual mistake lights its check", async () => {
  const desk = await deskWith({ ...PLAIN, exposure: FULL.exposure });
  expect(rateProgramme(desk.programme).warnings).toEqual([]);
  const layer = (heading, number, value) => ["Inputs", [heading, `Layer ${number}`], value];
  for (const [code, ...typed] of [
    ["incomplete-threshold", ["Inputs", "Threshold", 9e5]],
    ["units", layer("Deductible", 1, 2e9), layer("Deductible", 2, 3e9)],
    ["volume-jump", ["Inputs", ["Volume", 2020], 750e6]],
    ["volume-jump", ["Inputs", "Premium income", 100]],
    ["immature-year", ["Inputs", ["Volume", 2023], 200e6]],
    ["losses-left-out", ["As-if losses", ["Excluded", 4], "yes"]],
    ["gap", layer("Deductible", 2, 4e6)],
    ["overlap", layer("Cover", 1, 2e6)],
    ["methods-differ", ["Inputs", "Exposure frequency", 140]],
    ["no-answer", layer("Cover", 2, "unlimited")],
  ]) {
    const cells = await Promise.all(typed.map(([role, where]) => desk.find(role, where)));
    for (const [i, cell] of cells.entries()) await put(desk, cell, typed[i][2]);
    expect(await desk.openChecks()).toContain(code);
    for (const cell of cells) await put(desk, cell, cell.value);
  }
  expect(await desk.openChecks()).toEqual([]);
});
