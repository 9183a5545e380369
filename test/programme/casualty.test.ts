// Policy limits, costs, late claims and the terms of a slip.
import mt19937 from "@stdlib/random-base-mt19937";
import { emergenceOf } from "../../src/core/development/emergence";
import { rateProgramme } from "../../src/programme/rate-programme";
import { expectClose } from "../support/expectations";
import { casualtyBook, trueLoss } from "./casualty-book";
import { textsOf } from "./support";

const first = (programme) => rateProgramme(programme).layers[0];
const withLayer = (programme, terms) => ({ ...programme, layers: [{ ...programme.layers[0], ...terms }] });

describe("a simulated book with July years, valued at 31 December", () => {
  const RUNS = 60;
  const METHODS = ["burning-cost", "poisson-pareto", "poisson-gpd", "bc-pareto"];
  /** The mean over the runs of each price over the truth. Its own standard error is 1 to 2.5%. */
  const means = (book, truthOf, methods = METHODS) => {
    const ratings = Array.from({ length: RUNS }, (_, i) => rateProgramme({ ...book(i + 1), principle: "mean" }));
    return book(1).layers.map((layer, i) =>
      methods.map(
        (method) => ratings.reduce((sum, { layers }) => sum + layers[i].expected[method], 0) / RUNS / truthOf(layer),
      ),
    );
  };

  test("is priced without bias by every method, though its claims grow and come late", () => {
    const ratios = means(
      (seed) => casualtyBook(seed, 120),
      (layer) => trueLoss(120, layer),
    );
    for (const ratio of ratios.flat()) expectClose(ratio, 1, 0.07);
  });

  test("and so it is under policy limits, with costs pro rata", () => {
    const limits = [1.5e6, 3e6, 1e7];
    const book = (seed) => ({ ...casualtyBook(seed, 120, { limits, costs: 0.2 }), costs: "pro-rata" });
    for (const ratio of means(book, (layer) => 1.2 * trueLoss(120, layer, limits), METHODS.slice(0, 3)).flat())
      expectClose(ratio, 1, 0.07);
  });

  test("but for a Pareto top over lower limits, which comes out high and says so", () => {
    const book = withLayer(casualtyBook(1, 120, { limits: [1.5e6, 3e6, 1e7] }), { cover: 1e7, method: "bc-pareto" });
    expect(textsOf(rateProgramme(book), "policy-limit")).toEqual([
      expect.stringContaining("limits are under the split"),
    ]);
  });

  test("is not pro-rated again by the as-at date, and a typed share overrules the triangle", () => {
    const book = casualtyBook(1, 120);
    expect(rateProgramme({ ...book, asAt: undefined }).premium).toBe(rateProgramme(book).premium);
    const years = book.years.with(-1, { ...book.years.at(-1), reported: 0.3 });
    expect(rateProgramme({ ...book, years }).years.at(-1).reported).toBe(0.3);
  });

  test("takes selected links, and a tail on every amount", () => {
    const book = casualtyBook(1, 120);
    const { counts, years, layers } = rateProgramme({ ...withLayer(book, { links: [null, 2] }), countLinks: [3] });
    expectClose(years.at(-2).reported / years.at(-1).reported, 3, 1e-12);
    expect([counts.links[0].used, layers[0].triangle.links[1].used]).toEqual([3, 2]);
    // A tail of 2 doubles every claim, which is to halve the layer.
    const doubled = withLayer({ ...book, tail: 2 }, { cover: 2e6, deductible: 2.4e6 });
    expectClose(first(doubled).expected["burning-cost"], 2 * first(book).expected["burning-cost"], 1e-12);
  });

  test("develops a short period by the claims that are older than it", () => {
    const book = casualtyBook(1, 120);
    const short = rateProgramme({ ...book, years: book.years.slice(-2) });
    const valued = rateProgramme({ ...book, lateClaims: false }).years.at(-2).development;
    expect(valued).toBeGreaterThan(1.2);
    expectClose(short.completeThreshold, 6e5 * 1.04 ** 3 * valued, 1e-7);
  });

  test("says so when one past volume leaves late claims out", () => {
    expect(textsOf(rateProgramme({ ...casualtyBook(1, 120), pastVolume: 8e8 }), "odd-input")).toEqual([
      expect.stringContaining("Late claims are not allowed for"),
    ]);
  });
});

describe("the links of a triangle", () => {
  const linksOf = (rows) =>
    emergenceOf(
      rows,
      rows.map(() => 1),
    ).links.map(({ used }) => used);

  test("are the chain ladder's where it is well filled, without cells that were never valued", () => {
    expect(linksOf([[null, 30, 33], [10, 25], [12]])).toEqual([2.5, 1.1]);
  });

  test("stay moderate where one small claim grows large, or the only one falls away", () => {
    // The three years have 100 each on average, so the base is half of 200, and not 1.
    expectClose(linksOf([[0, 0], [1, 101], [299]])[0], 2, 1e-12);
    expect(linksOf([[100, 0], [50]])).toEqual([0.5]);
  });

  test("give a year no share before the first age at which any year had a loss", () => {
    expect(emergenceOf([[0, 40, 50], [0, 60], [0]], [1, 1, 1]).shares).toEqual([1, 0.8, 0]);
  });
});

describe("policy limits and costs", () => {
  // The index doubles the first year's losses.
  const PAST = {
    ...{ year: 2024, volume: 1, index: 200, indexVolumes: false, threshold: 100, reportingThreshold: 50, alpha: 2 },
    years: [
      { year: 2022, volume: 1, index: 100 },
      { year: 2023, volume: 1, index: 200 },
    ],
    losses: [
      { amount: 200, year: 2022, limit: 300, costs: 30 },
      { amount: 250, year: 2023, costs: 50 },
    ],
    costs: "excluded",
    layers: [{ cover: 400, deductible: 200, method: "burning-cost" }],
  };

  test.each([
    ["excluded", 100 + 50],
    ["included", 160 + 100],
    ["pro-rata", 100 * (1 + 60 / 300) + 50 * (1 + 50 / 250)],
  ])("with costs %s, the burning cost and the as-if years are those worked by hand", (costs, total) => {
    const { selected, ceded, history } = first({ ...PAST, costs });
    for (const figure of [selected, ceded, (history[0].recovery + history[1].recovery) / 2])
      expectClose(figure, total / 2, 1e-6);
  });

  test("a fit is capped at the limits in equal shares", () => {
    // With alpha 2, a layer from a to b takes 100²(1/a − 1/b) of each loss.
    expectClose(first(PAST).expected["poisson-pareto"], (1e4 * (2 / 200 - 1 / 300 - 1 / 600)) / 2, 1e-12);
  });

  test("a spliced method is capped above a split at which the largest losses stand", () => {
    const losses = [150, 300, 300, 300].map((amount) => ({ amount, year: 2023, limit: 300 }));
    const { expected } = first({ ...PAST, losses });
    expectClose(expected["bc-pareto"], expected["burning-cost"], 1e-12);
  });

  test("a loss above its limit, and a burning cost that lacks its costs, are warned of", () => {
    const losses = [{ amount: 500, year: 2023, limit: 300 }];
    const rating = rateProgramme({ ...PAST, losses, costs: "pro-rata", costRatio: 0.2 });
    expect(textsOf(rating, "policy-limit", "term-not-priced")).toEqual([
      expect.stringContaining("above the policy limit"),
      expect.stringContaining("burning cost lacks them"),
    ]);
  });

  test("the suggested threshold comes down to a deductible that included costs have lowered", () => {
    const book = { ...casualtyBook(3, 400, { costs: 0.2 }), costs: "included" };
    const { threshold, costRatio, layers } = rateProgramme(book);
    expect(threshold).toBeLessThanOrEqual(1.2e6 / (1 + costRatio));
    expect(layers[0].premium).toBeGreaterThan(0);
  });

  test("a quota share of a half is the same as halving every loss, in every figure", () => {
    const model = (from) => ({ frequency: 3, severity: `pareto(threshold=${from}, alpha=1.6)` });
    const terms = { payout: [0.5, 0.5], riskFree: 0.03, principle: "variance", loadingFactor: 1e-3 };
    const layers = [{ cover: 400, deductible: 200, aad: 50, reinstatements: 1, rates: [1] }];
    const [net, halved] = [{ exposure: model(200), netShare: 0.5 }, { exposure: model(100) }].map((risk) =>
      first({ ...terms, ...risk, layers }),
    );
    for (const figure of ["selected", "ceded", "margin", "discount", "premium"])
      expectClose(net[figure], halved[figure], 1e-5);
  });
});

describe("the terms of a slip", () => {
  const RISK = {
    ...{ volume: 1e4, principle: "mean", loadingFactor: 0, costs: "pro-rata", costRatio: 0.25 },
    exposure: { frequency: 1.5, severity: "pareto(threshold=100, alpha=1.5)" },
    layers: [{ cover: 200, deductible: 150, aad: 50 }],
  };

  test("a swing and a no-claims bonus come to what simulated years give", () => {
    const uniform = mt19937.factory({ seed: 5 }).normalized;
    const recoveries = Array.from({ length: 200_000 }, () => {
      let total = 0;
      for (let time = -Math.log(uniform()); time < 1.5; time -= Math.log(uniform()))
        total += Math.min(Math.max(100 * uniform() ** (-1 / 1.5) - 150, 0), 200);
      return 1.25 * Math.max(total - 50, 0);
    });
    const mean = (value) => recoveries.reduce((sum, recovery) => sum + value(recovery), 0) / recoveries.length;
    const swing = { minimum: 0.002, maximum: 0.03, factor: 1.2, loading: 0.001 };
    const { offered, premium } = first(withLayer(RISK, { swing, minimumPremium: 40, noClaimsBonus: 0.2 }));
    expectClose(
      offered,
      mean((recovery) => Math.min(Math.max(1.2 * recovery + 10, 40), 300)),
      0.01,
    );
    expectClose(
      mean((recovery) => premium * (recovery > 0 ? 1 : 0.8)),
      mean((recovery) => recovery),
      0.01,
    );
  });

  test("a layer's own clause takes the programme's rate, and may leave the AAD as it is", () => {
    const indexed = { ...RISK, payout: [0, 1], indexClause: { rate: 0.1 } };
    const own = first(withLayer(indexed, { indexClause: { clause: "severe", margin: 0.1, aggregates: "fixed" } }));
    expectClose(own.indexFactor, 1.21 / 1.1, 1e-12);
    expectClose(own.ceded, first(withLayer(RISK, { cover: 220, deductible: 165 })).ceded, 1e-6);
    expect(first(withLayer(indexed, { indexClause: "none" })).ceded).toBe(first(RISK).ceded);
  });

  test.each([
    [{ swing: { minimum: 0.01, maximum: 0.02 }, reinstatements: 1, rates: [1] }, "no paid reinstatements"],
    [{ swing: { minimum: 0.01, maximum: 0.02 }, offered: 5 }, "two offers"],
    [{ swing: { minimum: 0.03, maximum: 0.02 } }, "at least the minimum"],
    [{ swing: { minimum: 1.5, maximum: 6 } }, "Layer 1: swing.minimum (1.5) must be"],
    [{ indexClause: { clause: "full" } }, "needs payout"],
    [{ indexClause: { margn: 0.1 } }, "indexClause.margn is not known"],
    [{ indexClause: "no" }, 'must be an index clause, or "none"'],
    [{ brokerage: 0.5, commission: 0.5 }, "take the whole premium"],
    [{ links: [1.2] }, "needs valuations"],
  ])("%j is refused", (terms, words) => {
    expect(() => rateProgramme(withLayer(RISK, terms))).toThrow(words);
  });
});
