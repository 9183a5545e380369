// The tables are synthetic. Each expected value is in the cells that the test gives the role to.
import { readLossList } from "../../src/readers/losses/read-loss-list";
import { FOR_A_NEW_LIST } from "../../src/readers/losses/loss-list";
import { LOSS_ROLES } from "../../src/readers/losses/roles";
import { EXPOSURE_ROLES } from "../../src/readers/profile/headings";
import { readExposure } from "../../src/readers/profile/read-exposure";
import { Refusal, withFilter, withRole } from "../../src/readers/table/roles";
import { TOWER_ROLES } from "../../src/readers/tower/choices";
import { readTower } from "../../src/readers/tower/read-tower";
import { YEARS_ROLES } from "../../src/readers/years/headings";
import { readYears } from "../../src/readers/years/read-years";

/** Gives roles one after another, as a user does: "C cover", "D +volume" to add, or "E" alone for none. */
function set(read, roles, cells, ...steps) {
  const columnsOf = (choices) => {
    try {
      return read(cells, choices).columns;
    } catch (error) {
      if (error instanceof Refusal) return error.columns;
      throw error;
    }
  };
  const choices = steps.reduce((before, step) => {
    const [, name, plus, role] = /^(\w+) ?(\+?)(\w+)?$/.exec(step);
    return withRole(roles, columnsOf(before), before, { name, role, isAdded: plus === "+" });
  }, {});
  return read(cells, choices);
}

const rolesOf = ({ columns }) => columns.map(({ role = "-" }) => role).join(" ");

describe("a loss list", () => {
  const cells = [
    ["Akte", "Class", "Tag", "Alpha", "Beta", "Gamma", "Delta"],
    ["x-11", "Fire", "2021-03-04", 500_100, 20_300, 1e6, 7_100],
    ["x-12", "Marine", "2022-05-06", 610_200, 0, 2e6, 9_900],
    ["x-13", "Fire", "2023-07-08", 720_300, 44_000, 1e6, 1_200],
  ];
  test("shows each column with its first values", () => {
    expect(readLossList(cells).columns[1]).toEqual({
      name: "B",
      heading: "Class",
      holds: "text",
      values: ["Fire", "Marine", "Fire"],
      kinds: ["Fire", "Marine"],
    });
  });
  test("takes any role, and adds columns", () => {
    const reading = set(
      readLossList,
      LOSS_ROLES,
      cells,
      "D lossColumns",
      "E +lossColumns",
      "F limitColumn",
      "G costColumns",
    );
    expect(reading).toMatchObject({
      losses: [520_400, 610_200, 764_300],
      limits: [1e6, 2e6, 1e6],
      costs: [7_100, 9_900, 1_200],
    });
    expect(rolesOf(reading)).toBe("claimColumn - dateColumn lossColumns lossColumns limitColumn costColumns");
  });
  test("a role can be taken back, and moved", () => {
    const reading = set(readLossList, LOSS_ROLES, cells, "D lossColumns", "E +lossColumns", "E costColumns", "C", "A");
    expect(reading).toMatchObject({
      losses: [500_100, 610_200, 720_300],
      costs: [20_300, 0, 44_000],
      years: undefined,
    });
    expect(rolesOf(reading)).toBe("- - - lossColumns costColumns - -");
  });
  test("any column can number the occurrences", () => {
    const events = cells.map((row, i) => [...row, ["Bundle", "E1", "E1", "E2"][i]]).map((row) => row.toSpliced(2, 1));
    const options = { lossColumns: ["C"], occurrenceColumn: "G", occurrences: "add" as const };
    expect(readLossList(events, options).losses).toEqual([1_110_300, 720_300]);
  });
  test("a filter keeps some rows, and still offers the others", () => {
    const reading = readLossList(cells, withFilter({ lossColumns: ["D"] }, "B", ["Fire"]));
    expect([reading.losses, reading.columns[1].kinds]).toEqual([
      [500_100, 720_300],
      ["Fire", "Marine"],
    ]);
  });
  test("a triangle of yearly totals is a question", () => {
    const triangle = [
      ["AY", 12, 24, 36, 48],
      [2020, 410_300, 890_100, 1_020_500, 1_090_900],
      [2021, 380_700, 910_400, 1_110_800],
      [2022, 450_200, 970_600],
      [2023, 520_900],
    ];
    expect(readLossList(triangle).questions[0].text).toContain("triangle of yearly totals");
  });
  test("a new list of the pane is multiplied out like any table, unless it looks written in full", () => {
    const list = (...amounts) => [
      ["All amounts in EUR '000"],
      ["Year", "Incurred"],
      ...amounts.map((amount) => [2021, amount]),
    ];
    expect(readLossList(list(812, 1_431), FOR_A_NEW_LIST).losses).toEqual([812e3, 1_431e3]);
    expect(readLossList(list(1_812_300, 1_431_700), FOR_A_NEW_LIST).questions[0].text).toContain(
      "How much is 1,812,300",
    );
  });
});

test("a tower's columns take any role, and one that is not read opens no term", () => {
  const cells = [
    ["Alpha", "Beta", "Gamma", "Delta", "Epsilon", "Zeta"],
    [1e6, 5e6, 0.031, 0.1, "SIC 10%", "ours"],
    [5e6, 1e7, 0.012, 0.05, "Full", "theirs"],
  ];
  const steps = ["A deductible", "B top", "C incomeRate", "D brokerage", "E indexClause", "F"];
  const reading = set(readTower, TOWER_ROLES, cells, ...steps);
  expect(reading.layers[1]).toEqual({
    ...{ cover: 5e6, deductible: 5e6, aad: 0, reinstatements: Infinity, rates: [0] },
    ...{ offeredRate: 0.012, brokerage: 0.05, indexClause: { clause: "full" } },
  });
  expect(rolesOf(reading)).toBe("deductible top incomeRate brokerage indexClause -");
});

test("a role overrules a heading", () => {
  const cells = [
    ["Limit", "Deductible"],
    [1e6, 4e6],
  ];
  expect(set(readTower, TOWER_ROLES, cells, "B cover", "A deductible").layers[0]).toMatchObject({
    cover: 4e6,
    deductible: 1e6,
  });
});

test("volumes of several classes are added", () => {
  const cells = [
    ["Year", "Fire premium", "Marine premium"],
    [2023, 10e6, 2e6],
    [2024, 11e6, null],
  ];
  expect(set(readYears, YEARS_ROLES, cells, "B volume", "C +volume").years.map(({ volume }) => volume)).toEqual([
    12e6, 11e6,
  ]);
});

test("rate changes keep their days, and several in a year are compounded", () => {
  const cells = [
    ["Effective", "Rate change"],
    ["2023-01-01", 0.1],
    ["2023-07-01", 0.1],
    ["2024-04-01", -0.05],
  ];
  expect(readYears(cells)).toMatchObject({
    years: [
      { year: 2023, rateChange: 0.21 },
      { year: 2024, rateChange: -0.05 },
    ],
    rateChanges: [44_927, 45_108, 45_383].map((date, i) => ({ date, change: cells[i + 1][1] })),
  });
});

test("a refused table shows its columns, and their roles mend it", () => {
  const cells = [
    [0.01, 9e6],
    [0.03, 4e6],
  ];
  expect(() => readExposure(cells)).toThrow("headings");
  expect(set(readExposure, EXPOSURE_ROLES, cells, "A rate", "B mean").table).toEqual({
    kind: "events",
    rates: [0.01, 0.03],
    means: [9e6, 4e6],
  });
});
