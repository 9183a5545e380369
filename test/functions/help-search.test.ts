import { CHECK_CASES } from "../../src/sheets/check/check-cases";
import { search } from "../../src/functions/help-search";

const names = (query) => search(query).map(({ name }) => name);

test("a search puts the functions of that name first, and then those whose help has the words", () => {
  expect(names("=RE.pareto(")[0]).toBe("PARETO");
  expect(names("Reinstatements").slice(0, 2).sort()).toEqual(["REINST_LEDGER", "REINST_PREMIUM"]);
  expect(names("wang")).toEqual(["LOADING"]);
  expect(names("alpha interval")[0]).toBe("ALPHA_INTERVAL");
});

test("the check's formulas keep to Excel's 255 characters for a text, which the sandbox does not enforce", () => {
  const texts = CHECK_CASES.flatMap(({ formula }) => formula(() => "A1").match(/"[^"]*"/g) ?? []);
  expect(Math.max(...texts.map((text) => text.length - 2))).toBeLessThanOrEqual(255);
});
