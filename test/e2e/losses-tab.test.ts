import { accessibilityViolations, describeInBrowser, openSandbox } from "./support/sandbox";

const date = (value) => ({ value, format: "dd.mm.yyyy" });

/** Synthetic. */
const BROKER_LIST = [
  ["Example Insurance: large fire losses"],
  [],
  ["Claim", "Date", "Insured", "Paid", "Outstanding", "Incurred"],
  ["C-101", date(43_120), "Total SA", 1_000_000, 250_000, "=D4+E4"],
  ["C-102", date(43_377), "Birch Foods", 487_300, 0, "=D5+E5"],
  [null, null, null, "=SUM(D4:D5)", "=SUM(E4:E5)", "=SUM(F4:F5)"],
  [],
  ["C-103", date(43_502), "Cedar Paper", 1_912_450, 2_000_000, "3,912,450.00"],
  ["C-104", date(43_918), "Dune Textiles", 0, 760_000, "=NA()"],
  ["C-105", date(44_260), "Elm Plastics", 45_800, 2_000_000, "=D10+E10"],
  ["Total", null, null, 3_445_550, 5_010_000, 8_455_550],
];

describeInBrowser("the Losses tab", () => {
  let sandbox;
  let panel;
  const click = (name) => panel.getByRole("button", { name, exact: true }).click();
  const read = async (...addresses) => {
    await sandbox.select(...addresses);
    await click("Read selection");
  };
  const expectList = async (count, sum) => {
    await panel.getByRole("heading", { name: `${count} losses` }).waitFor();
    await panel.getByRole("row", { name: `Sum ${sum}`, exact: true }).waitFor();
  };
  const leftOut = (title) => panel.getByRole("heading", { name: title }).locator("+ ul .fui-Link").allTextContents();

  const until = async (holds) => {
    while (!(await holds())) await sandbox.page.waitForTimeout(50);
  };

  beforeAll(async () => {
    sandbox = await openSandbox();
    panel = sandbox.pane.getByRole("tabpanel", { name: "Losses" });
    await sandbox.addSheet("Broker's list", BROKER_LIST);
  });

  test("one cell stands for its table, across blank rows, and what is left out is shown", async () => {
    await read("'Broker''s list'!C5");
    await expectList(4, "7,695,550");
    await panel.getByText("From Broker's list!F4:F10, within A1:F11").waitFor();
    await panel.getByRole("row", { name: "Years 2018 to 2021" }).waitFor();
    expect([await leftOut("Errors"), await leftOut("Totals")]).toEqual([["F9"], ["F6", "F11"]]);
    expect(await accessibilityViolations(sandbox.pane)).toEqual([]);
    await click("F9");
    await until(async () => (await sandbox.call("activeCell")).row === 8);
  });

  test("the user changes the columns, and overrules a cell", async () => {
    await read("'Broker''s list'!A3:F11");
    await panel.getByRole("combobox", { name: "Role of D: Paid" }).selectOption({ label: "Loss" });
    await expectList(4, "3,445,550");
    await panel.getByRole("combobox", { name: "Role of E: Outstanding" }).selectOption({ label: "Add to: Loss" });
    await expectList(5, "8,455,550");
    await click("Used, largest first");
    await click("Leave out: D8");
    await expectList(4, "4,543,100");
    await click("Count it: D8");
    await expectList(5, "8,455,550");
  });

  test("whole columns, several areas and hidden rows", async () => {
    await sandbox.addSheet("Years", [
      ["Year", "Limit", "Loss"],
      [2021, 9e6, 1100],
      [2022, 9e6, 2300],
      [2022, 9e6, 4700],
      [2023, 9e6, 9500],
    ]);
    await read("Years!C:C");
    await expectList(4, "17,600");
    await read("Years!A1:A4", "Years!C1:C4", "Years!C3:C4");
    await expectList(3, "8,100");
    await panel.getByRole("row", { name: "Years 2021 to 2022" }).waitFor();
    await sandbox.hideRows("Years!A3");
    await read("Years!A:C");
    await expectList(3, "15,300");
    expect(await leftOut("Filtered or hidden rows")).toEqual(["C3"]);
    await click("Count them");
    await expectList(4, "17,600");
  });

  test("a question is answered by keyboard, and its answer and new rows outlast the pane", async () => {
    await sandbox.addSheet("Text", ["Loss", "1.500", "2.750", "9.100"]);
    await read("Text!A1:A4");
    await panel.getByText('"1.500" in A2 is text').waitFor();
    expect(await panel.getByRole("button", { name: "Fit these losses" }).count()).toBe(0);
    expect(await accessibilityViolations(sandbox.pane)).toEqual([]);
    await panel.getByRole("button", { name: "1500", exact: true }).press("Enter");
    await expectList(3, "13,350");
    expect(await sandbox.pane.evaluate(() => document.activeElement.tagName)).not.toBe("BODY");

    await sandbox.put("Text!A5", [4000]);
    await until(async () => (await sandbox.call("loadSettings"))?.includes("decimalMark"));
    await sandbox.reopenPane();
    await sandbox.pane.getByRole("tab", { name: "Fit", selected: true }).waitFor();
    await sandbox.pane.getByRole("tab", { name: "Losses" }).click();
    await expectList(4, "17,350");
  });

  test("claims that span rows show their valuations, and a failed check its answers", async () => {
    await sandbox.addSheet("Motor", [
      ["All amounts in EUR"],
      ["Claim no", "AY", "Type", 2021, 2022, 2023],
      ["M-4471", 2021, "Paid", 310_000, 720_000, 905_000],
      [null, null, "O/S", 850_000, 500_000, 410_000],
      [null, null, "Incurred", "=D3+D4", "=E3+E4", "=F3+F4"],
      ["M-6033", 2022, "Paid", null, 22_000, 131_000],
      [null, null, "O/S", null, 640_000, 705_000],
      [null, null, "Incurred", null, "=E6+E7", "=F6+F7"],
    ]);
    await read("Motor!B3");
    await expectList(2, "2,151,000");
    await panel.getByRole("row", { name: "In EUR" }).waitFor();
    await click("Valuations, latest first");
    await panel.getByRole("row", { name: "M-4471 1,315,000 1,220,000 1,160,000" }).waitFor();
    expect(await accessibilityViolations(sandbox.pane)).toEqual([]);

    await sandbox.addSheet("Parts", [
      ["Insured", "Material damage", "Business interruption", "Stock", "Debris", "Sum insured"],
      ["Alder Mills", 2_100_400, 1_350_000, 410_250, 88_100, 25e6],
      ["Birch Foods", 870_500, 0, 1_220_000, 310_400, 12e6],
    ]);
    await read("Parts!A2");
    await panel.getByText("there are amounts of a like size in C (Business interruption)").waitFor();
    await click("The sum of B, C, D and E");
    await expectList(2, "6,349,650");
  });

  test("cells without losses get a plain message", async () => {
    await read("Text!H20");
    await panel.getByText("The selected cells are empty").waitFor();
    await read("'Broker''s list'!C3:C5");
    await panel.getByText("No losses were found in Broker's list!C3:C5").waitFor();
  });

  test("figures are in the user's locale", async () => {
    const german = await openSandbox({ locale: "de-DE", colorScheme: "dark" });
    await german.addSheet("Liste", ["Schadenaufwand", 1_250_000, "487.300,00 €"]);
    await german.select("Liste!A2");
    await german.pane.getByRole("button", { name: "Read selection" }).click();
    await german.pane.getByRole("row", { name: "Sum 1.737.300" }).waitFor();
    expect(await accessibilityViolations(german.pane)).toEqual([]);
  });
});
