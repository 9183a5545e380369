// The sheet of the decision, and the guards that the sheets keep with the pane closed.
import { numbersFor } from "../../src/cells/numbers";
import { finish } from "../../src/core/work";
import { lineOf, stampOf } from "../../src/programme/decision/line";
import { riskStudy } from "../../src/programme/decision/studies";
import { appraise, rateProgramme } from "../../src/programme/rate-programme";
import { expectClose } from "../support/expectations";
import { deskWith } from "./support/desk";
import { PARTS, PLAIN } from "./support/programmes";

const OFFERED = {
  ...PLAIN,
  targetLossRatio: 0.7,
  losses: PLAIN.losses.map((loss, i) => ({ ...loss, excluded: i === 3 })),
  layers: PLAIN.layers.map((layer, i) => ({ ...layer, offered: 4e6, share: (i + 1) / 10 })),
};
const REASON = "Losses left out: accepted because";
const stateOf = (desk, check) => desk.value("Quote", ["State", check]);

test("the offer stands for each layer and for our line", async () => {
  const desk = await deskWith(OFFERED);
  const rating = rateProgramme(OFFERED);
  const subjects = [...rating.layers, lineOf(OFFERED, rating)];
  const columns = { "Offered rate": "offered", "Technical rate": "premium", "Rate at the target": "targetPremium" };
  for (const [heading, figure] of Object.entries(columns))
    expectClose(
      await desk.column("Decision", heading),
      subjects.map((each) => each[figure] / OFFERED.volume),
      1e-6,
    );
  for (const [heading, figure] of Object.entries({
    Adequacy: "adequacy",
    "Loss ratio": "lossRatio",
    "Profit of our share": "profit",
  }))
    expectClose(
      await desk.column("Decision", heading),
      subjects.map((each) => each[figure]),
      1e-6,
    );
});

test("what is typed on the sheet survives an update, as text, and beside what the pane has meanwhile", async () => {
  const desk = await deskWith(OFFERED);
  await desk.type("Decision", "Reason for the method", "=Too few losses for a GPD");
  await desk.type("Decision", "Reason for the period", "From the sheet");
  await desk.type("Decision", "Reviewed by", "AB");
  await desk.type("Decision", REASON, "That class is no longer written");
  expect([await stateOf(desk, "Losses left out"), await desk.value("Quote", "Open checks")]).toEqual(["accepted", 0]);
  desk.file = { reasons: { period: "From the pane" } };
  for (let i = 0; i < 2; i++) expect(await desk.write()).toMatch("Updated");
  expect(desk.file.reasons).toEqual({ method: "=Too few losses for a GPD", period: "From the pane / From the sheet" });
  expect(await desk.value("Decision", "Reason for the method")).toBe("=Too few losses for a GPD");
  expect([await stateOf(desk, "Losses left out"), await desk.value("Decision", "Review")]).toEqual([
    "accepted",
    "holds",
  ]);

  // Another finding and another premium, first on the sheets alone and then from the pane.
  await desk.type("As-if losses", ["Excluded", 5], "yes");
  const states = async () => [await stateOf(desk, "Losses left out"), await desk.value("Decision", "Review")];
  expect(await states()).toEqual(["OPEN", expect.stringMatching("LAPSED")]);
  await desk.take();
  await desk.write();
  expect(await states()).toEqual(["OPEN", expect.stringMatching("LAPSED")]);
  expect(await desk.value("Decision", REASON)).toBe("That class is no longer written");
});

test("a study is dated, and goes stale when an offer moves", async () => {
  const desk = await deskWith(OFFERED);
  const appraisal = finish(appraise(OFFERED, numbersFor("en-US")));
  const risk = { date: "2026-12-01", stamp: stampOf(OFFERED, appraisal.rating), ...finish(riskStudy(appraisal)) };
  desk.file = { studies: { risk } };
  await desk.write();
  const line = async () => (await desk.read("Decision")).across("Risk: as of", 2).map(({ value }) => value);
  expect(await line()).toEqual(["2026-12-01", "current"]);
  await desk.type("Inputs", ["Offered premium", "Layer 1"], 4.1e6);
  expect((await line())[1]).toMatch("STALE");
});

test.each([
  ["Workings", "Alpha used"],
  ["Quote", ["Premium", "Layer 1"]],
  ["Models", "Median volume"],
])("a formula that is typed over on %s opens a check", async (role, where) => {
  const desk = await deskWith(PLAIN);
  expect(await stateOf(desk, "Sheets edited")).toBe("OK");
  await desk.type(role, where, 2);
  expect(await desk.value("Quote", ["Finding", "Sheets edited"])).toMatch(`sheet of ${role.toLowerCase()}`);
});

test("a row that is deleted from the losses leaves no price, and one from a profile opens a check", async () => {
  const desk = await deskWith({ ...PLAIN, exposure: PARTS.parts[0] });
  const remove = async (role, where) => {
    const { sheet, row } = await desk.find(role, where);
    desk.workbook.book.getSheetByName(sheet).deleteRow(row);
  };
  await remove("As-if losses", ["Reported", 7]);
  expect(await desk.value("Quote", ["Premium", "Layer 1"])).toHaveProperty("error");
  expect(await desk.value("Quote", ["Finding", "Inputs"])).toMatch("gained or lost a row");
  await remove("Inputs", ["Band premium", 2]);
  expect(await stateOf(desk, "Sheets edited")).toBe("OPEN");
});

test("the bands of a profile add up to its expected loss in each layer, and the chart has the losses", async () => {
  const programme = { ...PLAIN, exposure: { ...PARTS.parts[0], volume: "premiums" } };
  const desk = await deskWith(programme);
  for (const [i, { expected }] of rateProgramme(programme).layers.entries()) {
    const bands = await desk.column("Workings", `In layer ${i + 1}`);
    expectClose(
      bands.reduce((a, b) => a + b),
      expected.exposure,
      1e-9,
    );
  }
  const { pastVolume, targetVolume } = rateProgramme(programme);
  expectClose((await desk.column("Decision", "Losses")).at(-1), targetVolume / pastVolume, 1e-12);
});
