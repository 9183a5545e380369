// Every function, with every argument spoilt in turn and with several spoilt at once. Each call must give sound values
// or errors that name their cause. A hang fails through the test's time limit.
import fc from "fast-check";
import { FAMILIES } from "../../src/functions/catalogue";
import { CellError, handlers, metadata } from "../support/addin";

const cell = (value) => [[value]];
const BAD_NUMBERS_AND_MODELS = [
  ...[0, "unlimited", -1, -1e300, 5e-324, 1e-300, 1e-12, 0.5, 1, 2.5, 1e6, 1e15, 1e300, Number.MAX_VALUE],
  ...["negbin(mean=1e9, dispersion=1e9)", "binomial(trials=1, probability=1)", "discrete(amounts=[0])"],
  ...["pareto(threshold=1e-300, alpha=1e-9)", "pareto(threshold=1e300, alpha=1e9)", "lognormal(mu=3, sigma=40)"],
];
const BAD_VALUES = [
  ...BAD_NUMBERS_AND_MODELS,
  ...[null, "", " ", "text", "-", "1.500", "=1+1", "__proto__", "pareto(", "...", true, false],
  ...[{}, { type: "Entity", text: "Paris" }, { type: "Double", basicValue: 2 }, NaN, Infinity],
];
const BAD_RANGES = [
  null,
  ...BAD_VALUES.map(cell),
  ...[[], [[]], [[1], [2, 3]], [[1, 2, 3]], [[1], [2], [3]], [["a", "b"]], [[null], [null]], [[1e308], [1e308]]],
  [
    [1, "x"],
    [true, -1],
  ],
];

const examples = new Map(FAMILIES.flatMap((family) => family.functions).map(({ name, example }) => [name, example]));

function exampleRanges({ name, parameters }) {
  return parameters.map((_, i) => {
    const constant = examples.get(name).args[i] ?? null;
    return Array.isArray(constant) ? constant.map((row) => [row].flat()) : constant === null ? null : cell(constant);
  });
}

/** What is wrong with the outcome of a call, if anything. */
async function faultOf({ name, parameters }, ranges) {
  const outcome = await (async () => handlers.get(name)(...ranges, {}))().catch((error) => cell(error));
  if (!outcome.length || outcome.some((row) => !row.length || row.length !== outcome[0].length)) return "no rectangle";
  for (const value of outcome.flat()) {
    if (value instanceof CellError) {
      const { code, message } = value;
      if (!["#VALUE!", "#N/A"].includes(code) || /Internal error|NaN|undefined|\[object/.test(message)) return message;
      if (message.length < 15 || message.length > 255) return `${message.length} characters: ${message}`;
      const namesCause = parameters.some((p) => message.includes(p.name)) || /limit|accuracy/.test(message);
      if (code === "#VALUE!" && !namesCause) return `names no argument: ${message}`;
    } else if (
      typeof value === "string" ? value.length > 32_767 || /NaN|Infinity/.test(value) : !Number.isFinite(value)
    ) {
      return `shows ${String(value).slice(0, 200)}`;
    }
  }
  return undefined;
}

test.each(metadata.functions)("$name", async (meta) => {
  const good = exampleRanges(meta);
  const calls = good.flatMap((_, i) => BAD_RANGES.map((bad) => good.with(i, bad)));
  // One cell of a range, the rest being sound.
  good.forEach((range, i) => {
    if (range?.flat().length > 1)
      calls.push(...BAD_VALUES.map((bad) => good.with(i, range.with(-1, range.at(-1).with(-1, bad)))));
  });
  // An option takes each of its words here, so that every method meets the bad values.
  const several = good.map((range, i) => {
    const words = /One of: (.*)\./.exec(meta.parameters[i].description)?.[1].split(", ");
    if (words) return fc.constantFrom(...words.map(cell));
    return fc.oneof({ weight: 2, arbitrary: fc.constant(range) }, fc.constantFrom(...BAD_NUMBERS_AND_MODELS.map(cell)));
  });
  calls.push(...fc.sample(fc.tuple(...several), { seed: 11, numRuns: 500 }));

  const faults = [];
  for (const ranges of calls) {
    const fault = await faultOf(meta, ranges);
    if (fault) faults.push(`${JSON.stringify(ranges).slice(0, 300)}: ${fault}`);
  }
  expect(faults.slice(0, 5)).toEqual([]);
});

test("a range past the limit is refused before it is read", async () => {
  const row = new Array(6).fill(1);
  const { name, parameters } = metadata.functions.find((each) => each.name === "FIT_ALPHA");
  const ranges = [new Array(1_000_000).fill(row), cell(0.5), ...parameters.slice(2).map(() => null)];
  expect(() => handlers.get(name)(...ranges)).toThrow(
    expect.objectContaining({ message: expect.stringContaining("5,000,000") }),
  );
});
