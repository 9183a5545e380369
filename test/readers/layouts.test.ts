import { readdirSync } from "node:fs";
import { join } from "node:path";
import { outcomeOf, readLayouts } from "./layouts";

const FOLDER = join(__dirname, "layouts");

test.each(readdirSync(FOLDER).flatMap((file) => readLayouts(FOLDER, file)))("$name", (layout) => {
  const outcome = outcomeOf(layout);
  if (layout.refusal) expect(outcome).toMatch(new RegExp(`^(refused|stuck): .*${layout.refusal}`));
  else expect(outcome).toMatch(layout.mayAsk ? /^(right|asked)/ : /^right/);
});
