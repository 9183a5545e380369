import fc from "fast-check";
import { InputError } from "../../../src/core/errors";
import { FREQUENCIES, SEVERITIES } from "../../../src/core/model-text/constructors";
import { DEEPEST_NESTING, LONGEST_MODEL_TEXT, MOST_CALLS } from "../../../src/core/model-text/parse";
import { readModel, readSeverity } from "../../../src/core/model-text/read";
import { writeModel } from "../../../src/core/model-text/write";
import { scale } from "../../../src/core/severity/scale";
import { parseTypedNumber, resolveTypedNumber, startsLikeNumber } from "../../../src/cells/typed-numbers";
import { RE } from "../../support/addin";
import { expectClose } from "../../support/expectations";
import { anyOf, EVERY_SEVERITY, tryRead } from "../severity/arbitraries";

const P = "pareto(threshold=1, alpha=2)";

// Workbooks hold these texts. Never edit a row: the last entry, P(X > 4) worked by hand, pins what the text means.
const STORED = [
  ["PARETO", [1, 2], P, 1 / 16],
  [
    "PIECEWISE_PARETO",
    [
      [1, 2],
      [1, 3],
    ],
    "piecewise_pareto(thresholds=[1, 2], alphas=[1, 3])",
    1 / 16,
  ],
  ["GPD", [1, -0.5, 2], "gpd(threshold=1, xi=-0.5, sigma=2)", 1 / 16],
  ["BENKTANDER", [1, 3, 0.5], "benktander(threshold=1, a=3, b=0.5)", Math.exp(-6) / 2],
  ["GEN_BETA", [3, 1, 16, 2], "gen_beta(alpha=3, beta=1, omega=16, rho=2)", 1 / 8],
  ["LOGNORMAL", [Math.log(4), 1e-7], "lognormal(mu=1.3862943611198906, sigma=1e-7)", 1 / 2],
  ["GAMMA", [2, 4], "gamma(shape=2, scale=4)", 2 / Math.E],
  ["WEIBULL", [3, 2], "weibull(shape=3, scale=2)", Math.exp(-8)],
  ["MBBEFD", [4, 10, 8], "mbbefd(b=4, g=10, sumInsured=8)", 1 / 7],
  ["SWISS_RE", [0, 1e21], "swiss_re(c=0, sumInsured=1e+21)", 1],
  ["DISCRETE", [[5, 0, 4, 5]], "discrete(amounts=[5, 0, 4, 5])", 1 / 2],
  [
    "DISCRETE",
    [
      [5, 1],
      [1, 3],
    ],
    "discrete(amounts=[5, 1], probabilities=[1, 3])",
    1 / 4,
  ],
  [
    "MIXTURE",
    [
      [P, "discrete(amounts=[1])"],
      [1, 3],
    ],
    `mixture(severities=[${P}, discrete(amounts=[1])], weights=[1, 3])`,
    1 / 64,
  ],
  ["TRUNCATE", [P, 2, 8], `truncate(severity=${P}, lower=2, upper=8)`, 1 / 5],
  ["TRUNCATE", [P, 2], `truncate(severity=${P}, lower=2)`, 1 / 4],
  ["CAP", [P, 4], `cap(severity=${P}, limit=4)`, 0],
  ["SCALE", [P, 2], `scale(severity=${P}, factor=2)`, 1 / 4],
  ["SHIFT", [P, -1], `shift(severity=${P}, amount=-1)`, 1 / 25],
  ["LAYER", [P, "unlimited", 6], `layer(severity=${P}, cover=unlimited, deductible=6)`, 1 / 100],
  ["RETAINED", [P, 4, 2], `retained(severity=${P}, cover=4, deductible=2)`, 1 / 64],
  [
    "SPLICE",
    [P, 2, "pareto(threshold=1, alpha=1)"],
    `splice(body=${P}, threshold=2, tail=pareto(threshold=1, alpha=1))`,
    1 / 8,
  ],
  ["TILT", [P, 0.5], `tilt(severity=${P}, power=0.5)`, 1 / 4],
  ["NEGBIN", [4.5, 1.5], "negbin(mean=4.5, dispersion=1.5)"],
  ["BINOMIAL", [20, 0.1], "binomial(trials=20, probability=0.1)"],
];

test.each(STORED.map(([name, args, text, survival]) => ({ name, args, text, survival })))(
  "the stored format: $text",
  async ({ name, args, text, survival }) => {
    expect(await RE[name](...args)).toBe(text);
    expect(writeModel(readModel(text))).toBe(text);
    if (survival !== undefined) expectClose(await RE.SURVIVAL(text, 4), survival, 1e-12);
  },
);

test("the stored format of an event table", async () => {
  // The first event is 12 times a beta(1, 2), whose deviation is √8, so P(X > 4) = (2/3)²; the second is 5.
  const text = `elt(rates=[3, 1], means=[4, 5], sds=[${Math.sqrt(8)}, 0], exposures=[12, 20])`;
  expect(await RE.ELT_MODEL([3, 1], [4, 5], [Math.sqrt(8), 0], [12, 20])).toEqual([[4, text]]);
  expect(writeModel(readModel(text))).toBe(text);
  expectClose(await RE.SURVIVAL(text, 4), (3 * (4 / 9) + 1) / 4, 1e-12);
  expectClose(await RE.SURVIVAL("elt(rates=[3, 1], means=[4, 5])", 4), 1 / 4, 1e-12);
});

test("every constructor has a stored text", () => {
  const names = new Set([...STORED.map(([name]) => name.toLowerCase()), "elt"]);
  expect(names).toEqual(new Set([...SEVERITIES.keys(), ...FREQUENCIES.keys()]));
});

test("a text typed by hand may differ in case, spaces, order and defaults", () => {
  const typed = " Cap( LIMIT = ∞,\n severity=SWISS_RE(C=+.3e1) ) ";
  expect(writeModel(readSeverity(typed))).toBe("cap(severity=swiss_re(c=3, sumInsured=1), limit=unlimited)");
});

test.each([
  ["pareto(threshold=1,000, alpha=2)", "thousands separators"],
  ["pareto(1000, 2)", "by name"],
  ["pareto(threshold=1)", "needs alpha"],
  ["pareto(threshold=1, alpha=2, alpha=3)", "twice"],
  ["truncate(severity=pareto(threshold=1, alpha=2), uper=9)", 'no argument "uper"'],
  ["discrete(amounts=[1, 2,", "continues in the cells below"],
  ["constructor(a=1)", "not a severity"],
  ["negbin(mean=1, dispersion=2)", "not a severity"],
  ["pareto(threshold=1e999, alpha=2)", "too large"],
])("%s is refused", (text, reason) => expect(() => readSeverity(text)).toThrow(reason));

test("texts past the limits are refused, and none such is written", () => {
  const nested = (levels) => "scale(factor=1, severity=".repeat(levels - 1) + P + ")".repeat(levels - 1);
  const deepest = readSeverity(nested(DEEPEST_NESTING));
  expect(writeModel(deepest)).toContain(P);
  expect(() => writeModel(scale(deepest, 2))).toThrow("32 levels");
  for (const levels of [DEEPEST_NESTING + 1, 100_000]) expect(() => readSeverity(nested(levels))).toThrow("32 levels");
  expect(() => readSeverity(" ".repeat(LONGEST_MODEL_TEXT + 1))).toThrow("characters");
  expect(() => readSeverity(`mixture(severities=[${"a(),".repeat(MOST_CALLS)}`)).toThrow("100,000 models");
  const many = (item) => new Array(20_001).fill(item).join();
  expect(() => readSeverity(`mixture(severities=[${many(P)}], weights=[${many(1)}])`)).toThrow("20,000 parts");
});

test("a damaged model text is refused with a short reason, or is a model that reads back", () => {
  const scrap = fc.oneof(
    fc.constantFrom(...'()[],=.-e 0∞"', "", "1e308", "inf", "__proto__", P),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), scrap), { minLength: 1, maxLength: 3 });
  const property = fc.property(anyOf(EVERY_SEVERITY), edits, (original, changes) => {
    const text = changes.reduce((before, [place, length, insert]) => {
      const at = place % (before.length + 1);
      return before.slice(0, at) + insert + before.slice(at + length);
    }, original);
    try {
      const written = writeModel(readSeverity(text));
      expect(writeModel(tryRead(written))).toBe(written);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message.length).toBeLessThan(235);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 4000 });
});

describe("numbers typed as text", () => {
  test("any text has finite readings or none", () => {
    const unit = fc.oneof(
      fc.constantFrom(..."0123456789.,' -+()%ekm€$\u00a0", "EUR", "000", "e999"),
      fc.string({ unit: "binary", maxLength: 1 }),
    );
    const property = fc.property(
      fc.string({ unit, maxLength: 14 }),
      fc.constantFrom(1, 1, 1, 7, 5000),
      (text, times) => {
        const readings = Object.values(parseTypedNumber(text.repeat(times)) ?? {});
        expect(readings.every((value) => value === undefined || Number.isFinite(value))).toBe(true);
        expect(typeof startsLikeNumber(text.repeat(times))).toBe("boolean");
      },
    );
    fc.assert(property, { seed: 4, numRuns: 5000 });
  });

  test("an amount as a locale writes it reads back, or is left open between two readings", () => {
    const locale = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "pt-BR", "nl-NL");
    const style = fc.constantFrom(
      {},
      { style: "currency", currency: "EUR" },
      { style: "currency", currency: "USD", currencyDisplay: "code" },
    );
    const property = fc.property(
      fc.integer({ min: -1e13, max: 1e13 }),
      fc.nat(10),
      locale,
      style,
      (digits, cut, where, options) => {
        const amount = Math.trunc(digits / 10 ** cut) / 100 + 0;
        const typed = parseTypedNumber(amount.toLocaleString(where, options));
        expect(resolveTypedNumber(typed, () => (0.5).toLocaleString(where)[1])).toBe(amount);
        expect([amount, undefined]).toContain(resolveTypedNumber(typed, () => undefined));
      },
    );
    fc.assert(property, { seed: 4, numRuns: 2000 });
  });
});
