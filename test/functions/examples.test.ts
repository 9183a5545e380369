// Each example states its result from a paper, an identity or an independent computation.
import { FAMILIES } from "../../src/functions/catalogue";
import { call, handlers, metadata } from "../support/addin";
import { expectClose } from "../support/expectations";

const definitions = FAMILIES.flatMap((family) => family.functions);

const wordsAndNumbers = (cell) =>
  typeof cell === "string" ? cell.split(/(\d[\d.]*)/).map((part, i) => (i % 2 ? Number(part) : part)) : cell;

test.each(definitions)("the example of $name gives its stated result", async ({ name, example }) => {
  const { result, tolerance } = handlers.get(name).help.example;
  const args = example.args.map((constant) => constant ?? undefined);
  // An example that states a tolerance may round the numbers in a model's text too.
  const read = (rows) => (example.tolerance ? rows.map((row) => row.map(wordsAndNumbers)) : rows);
  expectClose(read(await call(name, args)), read(result), tolerance);
});

test("functions.json lists each function once, in a form that Excel takes", () => {
  expect(metadata.functions.map(({ id }) => id)).toEqual([...new Set(definitions.map(({ name }) => name))]);
  expect(JSON.stringify(metadata).length).toBeLessThan(1e6);
  for (const { description, parameters } of metadata.functions) {
    for (const text of [description, ...parameters.map((p) => p.description)]) expect(text).toMatch(/^.{1,255}$/);
    const optional = parameters.map((p) => Boolean(p.optional));
    expect(optional).toEqual(optional.toSorted());
  }
});
