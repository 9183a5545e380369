import { readdirSync } from "node:fs";
import { join } from "node:path";
import { readLossList } from "../../../src/readers/losses/read-loss-list";
import { outcomeOf, readLayouts } from "./layouts";

const FOLDER = join(__dirname, "layouts");
const layouts = readdirSync(FOLDER).flatMap((file) => readLayouts(join(FOLDER, file)));

test.each(layouts)("$name", (layout) => {
  expect(layout.isPlain ? ["right"] : ["right", "asked"]).toContain(outcomeOf(readLossList, layout));
});
