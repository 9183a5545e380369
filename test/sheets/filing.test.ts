// Updating and copying a programme's sheets, and following the user's own list.
import { filedSchema } from "../../src/programme/draft/filed";
import { copyAsValues } from "../../src/sheets/filing/file-sheets";
import { loadLossList } from "../../src/sheets/source/load";
import { Desk, deskWith } from "./support/desk";
import { lossesOf, PLAIN } from "./support/programmes";
import { openWorkbook } from "./support/univer";

const NAMES = ["Sheet1", "Quote", "Decision", "Inputs", "Workings", "As-if losses", "Models"];
const sheetOf = (desk, name) => desk.workbook.book.getSheetByName(name);
const places = ({ cells }) => cells.map(({ place }) => place);

test("an update rewrites the same sheets, and asks nothing if they are as they were written", async () => {
  const desk = await deskWith(PLAIN);
  expect(filedSchema.safeParse(desk.filed).success).toBe(true);
  desk.programme = { ...PLAIN, brokerage: 0.1, layers: PLAIN.layers.slice(1) };
  expect(await desk.differences()).not.toEqual([]);
  expect(await desk.write()).toMatch(/^Updated the sheet “Quote”/);
  expect(await desk.workbook.sheetNames()).toEqual(NAMES);
  expect(await desk.differences()).toEqual([]);
  desk.programme = { ...desk.programme, currency: "CHF" };
  expect(await desk.differences()).toEqual(["Currency (Quote!B4)"]);
});

test("it lists edited inputs, formulas and remarks, and overwrites only what the user has given up", async () => {
  const desk = await deskWith(PLAIN);
  await desk.type("Inputs", "Brokerage", 0.15);
  await desk.type("Quote", ["Premium", "Layer 1"], 5);
  await desk.workbook.write({ sheet: "Workings", row: 0, column: 12 }, [["Ask the broker"]]);
  const edits = await desk.write();
  expect(edits.cells).toMatchObject([
    { input: { name: "Brokerage", value: 0.15 }, canBeTaken: true },
    { place: "Quote!H14", canBeTaken: false },
    { place: "Workings!M1", canBeTaken: false },
  ]);
  expect(edits.changes).toEqual([{ of: "programme", member: "brokerage", value: 0.15 }]);
  await desk.take();
  const rest = await desk.write();
  expect(places(rest)).toEqual(["Quote!H14", "Workings!M1"]);

  await desk.type("Workings", ["Burning cost", "Layer 2"], 1);
  const more = await desk.write(rest);
  expect(more.cells).toHaveLength(3);
  expect(await desk.write(more)).toMatch(/^Updated/);
  expect(await desk.value("Inputs", "Brokerage")).toBe(0.15);
  expect(places(await desk.edits())).toEqual([]);
});

test("an edited layer is found again after the pane has added one under it, and a mark is not put on other losses", async () => {
  const desk = await deskWith(PLAIN);
  await desk.type("Inputs", ["AAD", "Layer 2"], 1e5);
  await desk.type("As-if losses", ["Excluded", 3], "yes");
  desk.programme = {
    ...PLAIN,
    losses: PLAIN.losses.slice(1),
    layers: [{ cover: 5e5, deductible: 1.5e6 }, ...PLAIN.layers],
  };
  const { cells, changes } = await desk.edits();
  expect(changes).toEqual([{ of: "layer", layer: 2, member: "aad", value: 1e5 }]);
  expect(cells.map(({ canBeTaken }) => canBeTaken)).toEqual([true, false]);
});

test("inputs are found by their labels after a row is inserted", async () => {
  const desk = await deskWith(PLAIN);
  sheetOf(desk, "Inputs").insertRowAfter(1);
  await desk.type("Inputs", "Expenses", 0.02);
  expect((await desk.edits()).changes).toEqual([{ of: "programme", member: "expenses", value: 0.02 }]);
});

test("renamed sheets keep their names, a deleted one comes back, and a stranger with its name is left alone", async () => {
  const desk = await deskWith(PLAIN);
  sheetOf(desk, "Inputs").setName("Bob's inputs");
  desk.workbook.book.deleteSheet(sheetOf(desk, "Workings"));
  await desk.workbook.addSheet({ name: "Workings", cells: [["Workings", "Mine"]] });
  expect(await desk.differences()).toEqual(["a sheet that is missing"]);
  expect(await desk.write()).toMatch(/^Updated/);
  expect((await desk.workbook.sheetNames()).sort()).toEqual([...NAMES.with(3, "Bob's inputs"), "Workings 2"].sort());
  expect((await desk.workbook.readSheet("Workings")).values).toEqual([["Workings", "Mine"]]);
  for (const name of await desk.workbook.sheetNames())
    if (name !== "Sheet1") desk.workbook.book.deleteSheet(sheetOf(desk, name));
  expect(await desk.differences()).toBeUndefined();
});

test("a copy as values has the sheets as they stand, and no formula", async () => {
  const desk = await deskWith(PLAIN);
  await desk.type("Inputs", "Brokerage", 0.15);
  const premiums = await desk.column("Quote", "Premium");
  expect(await copyAsValues(desk, {})).toContain("“Quote values”");
  const copy = await desk.workbook.readSheet("Quote values");
  expect(copy.values.slice(13, 16).map((row) => row[7])).toEqual(premiums);
  expect(copy.values[1][0]).toMatch(/^Values only/);
  expect(copy.formulas.flat().filter(Boolean)).toEqual([]);
});

test("the record of a long list stays small, and still finds an edit in it", async () => {
  const desk = await deskWith({ ...PLAIN, volume: 1e7, losses: lossesOf(1000) });
  expect(JSON.stringify(desk.filed).length).toBeLessThan(20_000);
  await desk.type("As-if losses", ["Reported", 700], 1.5e6);
  expect(places(await desk.edits())).toEqual(["As-if losses!C701:C705"]);
});

describe("on the user's own list", () => {
  async function deskOnList(rows, time = "Year", programme = PLAIN) {
    const workbook = await openWorkbook();
    await workbook.addSheet({ name: "Bob's claims", cells: [[time, "Incurred"], ...rows] });
    const blocks = [{ sheet: "Bob's claims", row: 0, column: 0, rows: rows.length + 1, columns: 2 }];
    const desk = new Desk(workbook, programme, await loadLossList(workbook, { blocks, choices: {} }));
    await desk.write();
    return desk;
  }
  const ROWS = PLAIN.losses.map(({ year, amount }) => [year, amount]);
  const putLoss = (desk, row, amount) => desk.workbook.write({ sheet: "Bob's claims", row, column: 1 }, [[amount]]);

  test("the price follows an edited loss, past a row that holds none", async () => {
    const desk = await deskOnList(ROWS.toSpliced(2, 0, [2020, 0]));
    await putLoss(desk, 5, 9e6);
    await desk.type("As-if losses", ["Censored", 6], "yes");
    await desk.take();
    desk.programme = { ...desk.programme, losses: desk.programme.losses.with(3, { ...PLAIN.losses[3], amount: 9e6 }) };
    expect(await desk.differences()).toEqual([]);
    await expect(desk.write()).rejects.toThrow("have changed since the pane read them");
  });

  test("there is no price once a marked loss has moved, an amount is text, or the list has gained a row", async () => {
    const desk = await deskOnList(ROWS);
    const problem = () => desk.value("Inputs", "Problem with the inputs");
    await desk.type("As-if losses", ["Excluded", 1], "yes");
    await putLoss(desk, 1, ROWS[1][1]);
    expect(await problem()).toMatch(/^Loss 1 is marked, and has changed/);
    await putLoss(desk, 1, "tbc");
    expect(await problem()).toMatch(/^Loss 1 is no number/);
    await putLoss(desk, 1, ROWS[0][1]);
    sheetOf(desk, "Bob's claims").insertRowAfter(9);
    expect(await problem()).toMatch(/gained or lost rows/);
    expect(await desk.value("Quote", ["Premium", "Total"])).toHaveProperty("error");
  });

  test("the years follow the dates of the list", async () => {
    const dates = PLAIN.losses.map(({ year }, i) => Math.round(43470 + 365.25 * (year - 2019) + 5.9 * i));
    const rows = PLAIN.losses.map(({ amount }, i) => [{ value: dates[i], format: "yyyy-mm-dd" }, amount]);
    const losses = PLAIN.losses.map((loss, i) => ({ amount: loss.amount, date: dates[i] }));
    const desk = await deskOnList(rows, "Date of loss", { ...PLAIN, losses });
    expect(await desk.column("As-if losses", "Year")).toEqual(PLAIN.losses.map(({ year }) => year));
    await desk.workbook.write({ sheet: "Bob's claims", row: 1, column: 0 }, [[dates[4]]]);
    desk.programme = { ...PLAIN, losses: losses.with(0, { ...losses[0], date: dates[4] }) };
    expect(await desk.differences()).toEqual([]);
  });

  test("amounts stored as text are copied, and the message says why", async () => {
    const desk = await deskOnList(ROWS.with(3, [ROWS[3][0], `${ROWS[3][1]}.00`]));
    expect(desk.message).toContain("stored as text");
  });
});
