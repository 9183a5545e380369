import { EXAMPLES } from "../../src/sheets/examples/examples";
import { CHECK_CASES } from "../../src/sheets/check/check-cases";
import { expectClose } from "../support/expectations";
import { openPage } from "./support/browser";
import { accessibilityViolations, describeInBrowser, openSandbox } from "./support/sandbox";

async function openFunctionsTab(options?) {
  const sandbox = await openSandbox(options);
  await sandbox.pane.getByRole("tab", { name: "Functions" }).click();
  return sandbox;
}

/** The cells to the right of a label, in the first row with that label under a section's title. */
function rowOf(values, section, label) {
  const start = values.findIndex(([cell]) => cell === section);
  return values.find(([cell], row) => row > start && cell === label).slice(1);
}

/** One figure of each sheet, by a calculation that does not use the add-in. */
const FIGURES = {
  // 4.5·100,000^1.6·(500,000^−0.6 − 1,000,000^−0.6)/0.6
  "Pareto layer": (values) => [
    rowOf(values, "Tower", "Layer 2")[4],
    (4.5 * 1e5 ** 1.6 * (5e5 ** -0.6 - 1e6 ** -0.6)) / 0.6,
  ],
  "Experience rating"(values) {
    const years = new Map(values.filter(([year]) => year > 2000).map((row) => [row[0], row]));
    const asIf = values
      .filter(([name]) => /^S-/.test(name))
      .map(([, year, loss]) => (loss * 145 * years.get(year)[3]) / years.get(year)[1]);
    const recovered = asIf.reduce((sum, loss) => sum + Math.min(Math.max(loss - 1e6, 0), 1e6), 0);
    return [rowOf(values, "Expected loss by method", "Layer 2")[0], (recovered * 58) / 479];
  },
  // The examples of RE.EXPOSURE_RATE, RE.RIEBESELL_RATE and RE.REINST_PREMIUM, the last scaled by 10,000.
  "Property exposure rating": (values) => [rowOf(values, "Tower", "Layer 1")[2], 29_771_053.21414],
  "Liability exposure rating": (values) => [rowOf(values, "Tower", "Layer 2")[2], 591_677.5370233],
  // Each band's expected loss times the table's rise, read linearly, between the layer's ends as shares of its PML.
  "Per risk on a company curve"(values) {
    const [ratios, factors] = [
      [0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.2],
      [0, 0.36, 0.49, 0.63, 0.72, 0.84, 0.93, 0.985, 1],
    ];
    const under = (ratio) => {
      const i = ratios.findIndex((point) => point > ratio);
      return i < 0
        ? 1
        : factors[i] - ((factors[i] - factors[i - 1]) * (ratios[i] - ratio)) / (ratios[i] - ratios[i - 1]);
    };
    const bands = [0.6, 1.5, 3.5, 7, 14].map(
      (pml, i) => 0.6e6 * [9, 7, 5, 3, 1.5][i] * (under(3 / pml) - under(1 / pml)),
    );
    return [rowOf(values, "Tower", "Layer 1")[2], bands.reduce((a, b) => a + b)];
  },
  // Σ rate · mean.
  "Cat XL on an event table": (values) => [
    rowOf(values, "Event loss table", "Average annual loss")[0],
    values.reduce((sum, [label, rate, mean]) => sum + (/^Event \d/.test(label) ? rate * mean : 0), 0),
  ],
  // As in test/core/development.
  "Long-tail motor XL": (values) => [values.find(([label]) => label === "Discounted risk premium")[1], 972.86021],
  "Reinstatements and slides": (values) => [rowOf(values, "Reinstatements", "Layer 1")[1], 245_060.7520447],
  "Technical premium"(values) {
    const first = values.findIndex(([label]) => label === "premium");
    return [
      rowOf(values, "Quote", "Technical premium")[0],
      values.slice(first + 1, first + 9).reduce((sum, [, part]) => sum + part, 0),
    ];
  },
};

describeInBrowser("the Functions tab", () => {
  let sandbox;
  beforeAll(async () => void (sandbox = await openFunctionsTab()));

  test("finds a function, and shows its help and example by keyboard", async () => {
    const { pane, page } = sandbox;
    await pane.getByRole("searchbox", { name: "Search" }).fill("=re.pareto_layer(");
    await pane.getByRole("button", { name: /^RE\.PARETO_LAYER / }).focus();
    await page.keyboard.press("Enter");
    expect(await pane.getByRole("group", { name: "The result of RE.PARETO_LAYER" }).textContent()).toBe("97,157");
    await pane.getByText("=RE.PARETO_LAYER(500000, 500000, 1.6, 100000, 4.5)").waitFor();
    expect(await accessibilityViolations(pane)).toEqual([]);
    await pane.getByRole("searchbox", { name: "Search" }).fill("zzz");
    await pane.getByText("No function has those words").waitFor();
    await pane.getByRole("searchbox", { name: "Search" }).fill("");
  });

  test.each(EXAMPLES)("the example $title calculates with no error cell", async ({ title }) => {
    await sandbox.pane.getByRole("combobox", { name: "Example" }).selectOption({ label: title });
    await sandbox.pane.getByRole("button", { name: "Insert example" }).click();
    await sandbox.pane.getByText(`Added the sheet “${title}”`).waitFor();
    expect(await sandbox.errorCells(title)).toEqual([]);
    const [found, expected] = FIGURES[title]((await sandbox.readSheet(title)).values);
    expectClose(found, expected, 1e-6);
  });

  test("the installation check passes", async () => {
    await sandbox.pane.getByRole("button", { name: "Check this installation" }).click();
    const report = await sandbox.pane.getByText(/checks (agree|differ)/).textContent();
    expect(report).toContain(`All ${CHECK_CASES.length} checks agree`);
    expect(await sandbox.value("'Installation check'!B3")).toBe(`All ${CHECK_CASES.length} agree`);
    await sandbox.pane.getByRole("button", { name: "Copy the report" }).click();
    await sandbox.pane.getByText("The report is on the clipboard").waitFor();
    expect(await sandbox.page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^XL Pricer \d+\.\d+\.\d+, en-US, .*\s+(\d+) of \1 agree\.\s+Each call in a chain took \d+\.\d\d s\.$/,
    );
  });

  test("the installation check names a function that is off by a millionth, and one that spills too far", async () => {
    const tamper = `const associate = CustomFunctions.associate;
      const faults = { RIEBESELL_ILF: ([[ilf]]) => [[ilf * 1.000001]], QUOTA_SHARE: ([row]) => [[...row, 7]] };
      CustomFunctions.associate = (id, handler) => associate(id, !faults[id] ? handler :
        Object.assign((...given) => faults[id](handler(...given)), handler));`;
    const prepare = (page) =>
      page.route("**/functions.js", async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: `{${tamper}}${await response.text()}` });
      });
    const faulty = await openFunctionsTab({ prepare });
    await faulty.pane.getByRole("button", { name: "Check this installation" }).click();
    const report = await faulty.pane.getByRole("alert").filter({ hasText: "checks" }).textContent();
    expect(report).toContain(`2 of ${CHECK_CASES.length} checks differ`);
    expect(report).toMatch(
      /RE\.QUOTA_SHARE: H\d+ has 7 and should have nothing.*RE\.RIEBESELL_ILF: D\d+ has 1\.44000144 and should have 1\.44\./,
    );
    expect(rowOf((await faulty.readSheet("Installation check")).values, "Outcome", "RE.RIEBESELL_ILF")[0]).toBe(
      "DIFFERS",
    );
    expect(await accessibilityViolations(faulty.pane)).toEqual([]);
  });

  test("the help pages lead to each other, and fit 320 px", async () => {
    const page = await openPage("/help/index.html", { viewport: { width: 320, height: 700 } });
    for (const link of ["RE.FIT_COMPARE", "All functions"]) {
      await page.getByRole("link", { name: link }).click();
      await page.waitForLoadState();
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    }
  });
});
