import fc from "fast-check";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readLossList } from "../../../src/readers/losses/read-loss-list";
import { madeUpList } from "./made-up-lists";
import { expectLosses } from "./support";

test("a made-up broker list gives the losses it was built from, and seldom a question", () => {
  let asked = 0;
  for (let seed = 1; seed <= 500; seed++) {
    const { cells, losses, years } = madeUpList(seed);
    const reading = readLossList(cells);
    if (reading.questions.length > 0) asked++;
    else expect({ seed, ...reading }).toMatchObject({ seed, losses, ...(years && { years }) });
  }
  expect(asked).toBeLessThanOrEqual(5);
});

const WORDS = [
  "Total",
  "Loss",
  "Paid",
  "Reserve",
  "Year",
  "Date",
  "Claim no",
  "EUR",
  "USD 5",
  "1.500",
  "1,5m",
  "-",
  "in thousands",
  "#N/A",
  "01/02/2020",
  "Σ",
  "C-1",
];
const anyCell = fc.oneof(
  fc.constantFrom(...WORDS, "", null, undefined, true, 2019, 2020, 43_831, 1e308, { error: "#REF!" }),
  fc.integer({ min: -2, max: 12 }),
  fc.double(),
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.date(),
);

test("any cells give positive losses with an address each, or questions whose answers can be given", () => {
  const property = fc.property(fc.array(fc.array(anyCell, { maxLength: 5 }), { maxLength: 12 }), (cells) => {
    const { losses, addresses, leftOut, questions, notes, years = losses } = readLossList(cells);
    expect(losses.every((loss) => loss > 0 && loss < Infinity)).toBe(true);
    expect([new Set(addresses).size, years.length]).toEqual([losses.length, losses.length]);
    expect(leftOut.filter(({ address }) => addresses.includes(address))).toEqual([]);
    if (questions.length > 0) expect(losses).toEqual([]);
    for (const { text, answers } of questions) {
      expect(answers).not.toEqual([]);
      const again = readLossList(cells, answers.at(-1).choices);
      expect(again.questions.map((question) => question.text)).not.toContain(text);
    }
    for (const { text } of [...questions, ...notes]) expect(text).not.toMatch(/undefined|NaN|\[object/);
  });
  fc.assert(property, { seed: 6, numRuns: 1500 });
});

const DATA = join(__dirname, "../../../../shared/data");

(existsSync(DATA) ? test : test.skip).each(["danish", "french", "norwegian", "secura"])(
  "the public list %s",
  (name) => {
    const texts = readFileSync(join(DATA, `${name}.csv`), "utf8")
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const values = texts.map((row) => row.map((text) => Number(text) || text));
    const losses = values.slice(1).map((row) => row.at(-1));
    for (const cells of [texts, values, values.slice(1)]) {
      expect(expectLosses(cells, losses)).toMatchObject({ notes: [], years: values.slice(1).map(([year]) => year) });
    }
  },
);
