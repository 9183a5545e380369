// Whatever a reader offers as an answer must pass the boundary as an option, and give what it gives the pane.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as xl from "../../src/index";
import { readLossList } from "../../src/readers/losses/read-loss-list";
import { readExposure } from "../../src/readers/profile/read-exposure";
import { readTower } from "../../src/readers/tower/read-tower";
import { readYears } from "../../src/readers/years/read-years";
import { readLayouts as readTables } from "../readers/layouts";
import { readLayouts as readLists } from "../readers/losses/layouts";
import { outcomeOf } from "./walk";

const [TABLES, LISTS] = ["layouts", "losses/layouts"].map((folder) => join(__dirname, "../readers", folder));
const tables = (kind) => readdirSync(TABLES).flatMap((file) => (file.startsWith(kind) ? readTables(TABLES, file) : []));

test.each([
  ["readLossList", readLossList, readdirSync(LISTS).flatMap((file) => readLists(join(LISTS, file)))],
  ["readTower", readTower, tables("tower")],
  ["readYears", readYears, tables("years")],
  ["readExposure", readExposure, tables("exposure")],
])("%s takes its own answers", (name, inner, layouts) => {
  let answered = 0;
  function follow(cells, options, depth) {
    const outcome = outcomeOf(inner, [cells, options]);
    expect(outcomeOf(xl[name], [cells, options])).toEqual(outcome);
    if (depth === 2 || typeof outcome !== "string") return;
    const { questions, notes } = inner(cells, options);
    for (const { choices } of [...questions, ...notes].flatMap(({ answers = [] }) => answers)) {
      answered++;
      follow(cells, { ...options, ...choices }, depth + 1);
    }
  }
  for (const { cells, dateColumns } of layouts) follow(cells, { dateColumns }, 0);
  expect(answered).toBeGreaterThan(20);
});
