// From what the user set up in the pane to the programme that is priced. Expected values are worked by hand.
import fc from "fast-check";
import { pairLayers } from "../../src/programme/compare";
import { suggestContagion } from "../../src/programme/contagion";
import { withChanges } from "../../src/programme/draft/changes";
import { marking } from "../../src/programme/draft/marks";
import { programmeFrom } from "../../src/programme/draft/to-programme";
import { rateProgramme } from "../../src/programme/rate-programme";
import { simulate } from "../../src/index";
import { negativeBinomial } from "../../src/core/frequency/frequency";
import { pareto } from "../../src/core/severity/pareto";
import { expectClose } from "../support/expectations";
import { draftWith, experienceWith, fitOf, layerOf, listOf, scalingWith, SMALL, SMALL_YEARS } from "./support";

const list = listOf(SMALL, SMALL_YEARS);
const volumes = { 2020: 100, 2021: 100, 2022: 100, 2023: 100, 2024: 120 };
const byVolume = { volumeBasis: "yearly", volumes };
/** 1 July 2023, the 182nd day of its year. */
const MID_2023 = 45_108;

describe("the period", () => {
  test("can leave years out, which does not change the year priced, or add loss-free ones", () => {
    const { amounts, outside } = experienceWith(list, { firstYear: 2021, lastYear: 2022 });
    expect([amounts, outside]).toEqual([[1400, 1800, 2100, 2600], 4]);
    expect(scalingWith(list, { ...byVolume, lastYear: 2022 })).toMatchObject({ pastVolume: 300, targetVolume: 120 });
    expect(scalingWith(list, { firstYear: 2015 }).pastVolume).toBe(9);
    expect(scalingWith(list, { volumeBasis: "count", lossesPerYear: 3, firstYear: 2021 }).pastVolume).toBe(6);
  });

  test("cannot be chosen while a loss has no year", () => {
    const gap = listOf(SMALL, SMALL_YEARS.with(2, null));
    expect(experienceWith(gap).amounts).toEqual(SMALL);
    expect(() => experienceWith(gap, { firstYear: 2021 })).toThrow("Choosing a period needs the year of every loss");
  });

  test("ends at the as-at date, whose year counts by its days", () => {
    expectClose(scalingWith(list, { asAt: MID_2023 }).pastVolume, 3 + 182 / 365, 1e-15);
    expectClose(scalingWith(list, { ...byVolume, asAt: MID_2023 }).pastVolume, 300 + 18_200 / 365, 1e-15);
    // 1 July 2024 is the 183rd day of a leap year that has had no loss.
    expectClose(scalingWith(list, { asAt: MID_2023 + 366 }).pastVolume, 4.5, 1e-15);
  });

  test("has no loss after the as-at date", () => {
    expect(() => experienceWith(list, { asAt: MID_2023 - 365 })).toThrow("after the as-at date");
    expect(() => experienceWith(listOf([5], [2023], [MID_2023 + 1]), { asAt: MID_2023 })).toThrow("after the as-at");
  });
});

test("the user must say whether volumes are indexed", () => {
  const indexed = { ...byVolume, indexation: "rate", inflation: 0.1 };
  expect(() => scalingWith(list, indexed)).toThrow("Say whether");
  expect(scalingWith(list, { ...indexed, indexVolumes: false }).pastVolume).toBe(400);
  expectClose(scalingWith(list, { ...indexed, indexVolumes: true }).pastVolume, 146.41 + 133.1 + 121 + 110, 1e-12);
});

test("a rate change brings earlier premiums to its level, unless a factor is typed", () => {
  const changed = { ...byVolume, rateChanges: [{ date: 2022.5, change: 0.1 }] };
  expectClose(scalingWith(list, changed).byYear, [110, 110, 110 / 1.05, 100], 1e-12);
  expectClose(scalingWith(list, { ...changed, onLevels: { 2020: 2 } }).byYear[0], 200, 1e-12);
});

describe("development", () => {
  const amounts = [
    [100, 150, 180],
    [null, 200, 250],
    [null, 50, 80],
    [null, null, 300],
  ];
  const valued = {
    ...listOf([180, 250, 80, 300], [2021, 2022, 2021, 2023]),
    valuations: { years: [2021, 2022, 2023], amounts },
  };
  // From age 1: (150 + 250)/(100 + 200). From age 2: (180 + 80)/(150 + 50).
  const [first, second] = [4 / 3, 1.3];

  test("comes from the valuations, with a tail, and a typed factor overrules the valuations", () => {
    const changes = { development: "valuations", tail: 1.1 };
    const wanted = [180, 250 * second, 80, 300 * first * second].map((amount) => 1.1 * amount);
    expectClose(experienceWith(valued, changes).ultimate.amounts, wanted, 1e-12);
    expectClose(experienceWith(valued, { ...changes, developments: { 2023: 2 } }).ultimate.amounts[3], 660, 1e-12);
    expect(experienceWith(valued, { developments: { 2023: 2 } }).amounts).toEqual(valued.losses);
  });

  test("counts claims that fell to nil, once the user has said that they did", () => {
    const fallen = { ...valued, nilClaims: [{ claim: null, year: 2022, amounts: [null, 100, 0] }] };
    expect(() => experienceWith(fallen, { development: "valuations" })).toThrow("blank or 0");
    expectClose(
      experienceWith(fallen, { development: "valuations", zeros: "nil" }).ultimate.amounts[3],
      300 * second,
      1e-12,
    );
  });

  test("allows for late claims by the chain ladder of the claims known", () => {
    // Known at ages 1 and 2: 1 and 2 of 2021, 1 and 1 of 2022. So two thirds are known at age 1.
    expectClose(scalingWith(valued, { development: "valuations", lateClaims: true }).byYear, [1, 1, 2 / 3], 1e-12);
  });

  test("needs valuations", () =>
    expect(() => experienceWith(list, { development: "valuations" })).toThrow("no valuations"));
});

describe("marks", () => {
  const excluded = marking(list, draftWith(), "excluded", [7], true);

  test("follow their loss when rows move, and one of two equal losses", () => {
    const moved = listOf([900, ...SMALL].toReversed(), [2020, ...SMALL_YEARS].toReversed());
    expect(experienceWith(moved, excluded).sorted.largest(1)).toBe(3900);
    const twins = listOf([5, 5, 3], [2020, 2020, 2020]);
    expect(experienceWith(twins, marking(twins, draftWith(), "excluded", [1], true)).amounts).toEqual([5, 3]);
  });

  test("follow a claim whose amount changes, and stop the price if their loss is gone", () => {
    const claims = SMALL.map((_, i) => `C${i}`);
    const revalued = listOf(SMALL.with(7, 7500), SMALL_YEARS);
    const byClaim = marking({ ...list, claims }, draftWith(), "excluded", [7], true);
    expect(experienceWith({ ...revalued, claims }, byClaim).sorted.largest(1)).toBe(3900);
    expect(() => experienceWith(revalued, excluded)).toThrow("2023: 7000");
  });

  test("a censored loss adds to the sum of logarithms, and not to the count", () => {
    const { alphas } = fitOf(list, 1000, marking(list, draftWith(), "censored", [7], true));
    const logs = SMALL.reduce((total, loss) => total + Math.log(loss / 1000), 0);
    // The prior 2 ± 0.5 is a gamma of shape 16 and rate 8.
    expectClose([alphas.ml, alphas.unbiased, alphas.bayes], [7 / logs, 6 / logs, 23 / (8 + logs)], 1e-12);
  });
});

describe("exposure", () => {
  const profile = { kind: "profile", sumsInsured: [1000, 5000], premiums: [300, 100] };
  const selected = ({ scaled, ...part }, table = profile, more = {}) =>
    rateProgramme(
      programmeFrom(draftWith({ exposure: { parts: [part], scaled }, tower: [layerOf("unlimited", 0)], ...more }), {
        tables: [table],
      }),
    ).layers[0].selected;

  test("from the ground up is premium times loss ratio, scaled to the income only if the user says so", () => {
    const given = { lossRatio: 0.6, curve: 3 };
    expectClose(selected(given), 240, 1e-9);
    expect(() => selected(given, profile, { income: 500 })).toThrow("Say whether");
    expectClose(
      [true, false].map((scaled) => selected({ ...given, scaled }, profile, { income: 500 })),
      [300, 240],
      1e-9,
    );
  });

  test("takes policies and events too, and assumes no loss ratio and no curve", () => {
    const policies = { kind: "policies", limits: [1000, "unlimited"], premiums: [300, 100], attachments: [0, 500] };
    expectClose(selected({ lossRatio: 0.5, curve: "lognormal(mu=5, sigma=1)" }, policies), 200, 1e-9);
    expectClose(selected({}, { kind: "events", rates: [0.1, 0.2], means: [50, 10] }), 7, 1e-12);
    expect(() => selected({ curve: 3 })).toThrow("Enter the loss ratio");
    expect(() => selected({ lossRatio: 0.6 })).toThrow("Enter the curve");
  });

  test("does not stand in for losses that could not be read", () => {
    expect(() => selected({ lossRatio: 0.6, curve: 3 }, profile, { source: list.source })).toThrow("are not read");
  });
});

describe("inputs from the sheets", () => {
  const indices = { 2020: 100, 2021: 104, 2022: 110, 2023: 115, 2024: 125 };
  const tower = [layerOf(2000, 2000, { reinstatements: 1, rates: [1] }), layerOf(4000, 4000)];
  const drafts = [
    {},
    { yearsObserved: 3.5, income: 900 },
    { volumeBasis: "count", lossesPerYear: 3 },
    { volumeBasis: "total", pastVolume: 70, targetVolume: 20 },
    { ...byVolume, indexation: "yearly", indices, indexVolumes: true, asAt: MID_2023, volumesArePremium: true },
    {
      ...byVolume,
      income: 5000,
      indexation: "rate",
      inflation: 0.03,
      indexVolumes: false,
      development: "typed",
      reported: { 2023: 0.8 },
    },
  ].map((changes) => draftWith({ threshold: 1500, tower, ...changes }));
  const changes = [
    ...Object.entries({
      threshold: 1700,
      alpha: 1.9,
      brokerage: 0.1,
      volume: 333,
      targetVolume: 7,
      pastVolume: 50,
      indexVolumes: true,
    }).map(([member, value]) => ({ of: "programme", member, value })),
    ...Object.entries({ volume: 2, onLevel: 1.2, development: 1.3, reported: 0.4 }).map(([member, value]) => ({
      of: "year",
      year: 2023,
      member,
      value,
    })),
    ...Object.entries({ cover: 1500, method: "burning-cost", aal: 2500, offered: 800 }).map(([member, value]) => ({
      of: "layer",
      layer: 0,
      member,
      value,
    })),
    { of: "loss", loss: 6, member: "excluded", value: true },
  ];
  /** The same changes, made straight to the programme. */
  function applied(programme, picked) {
    const copy = structuredClone(programme);
    for (const { of, year, layer, loss, member, value } of picked) {
      const parent = {
        programme: copy,
        year: copy.years.find((past) => past.year === year),
        layer: copy.layers[layer],
        loss: copy.losses[loss],
      };
      parent[of][member] = value;
    }
    return copy;
  }
  const quoteOf = (programme) =>
    rateProgramme(programme).layers.map(({ premium, rate = 0, profit = 0 }) => [premium, rate, profit]);

  test("give the draft the price that the sheet had with them", () => {
    const holds = (draft, picked) => {
      const programme = programmeFrom(draft, { list });
      const next = withChanges(draft, programme, list, picked);
      expectClose(quoteOf(programmeFrom(next, { list })), quoteOf(applied(programme, picked)), 1e-9);
    };
    fc.assert(fc.property(fc.constantFrom(...drafts), fc.subarray(changes, { maxLength: 4 }), holds), {
      seed: 14,
      numRuns: 150,
    });
  });

  test("a typed index turns indexation on, and a bad input changes nothing", () => {
    const take = (change) => withChanges(drafts[0], programmeFrom(drafts[0], { list }), list, [change]);
    const next = take({ of: "year", year: 2020, member: "index", value: 50 });
    expect(experienceWith(list, next).amounts.slice(0, 3)).toEqual([2200, 2500, 1400]);
    expect(() => take({ of: "layer", layer: 0, member: "cover", value: "lots" })).toThrow('Layer 1: cover ("lots")');
  });
});

test("the suggested contagion recovers that of simulated counts, and is 0 for even ones", () => {
  const { years } = simulate({ frequency: negativeBinomial(8, 1 + 0.25 * 8), severity: pareto(1, 2) }, 4000, 14);
  const counts = new Array(4000).fill(0);
  for (const year of years) counts[year - 1]++;
  // Its standard error on 4,000 years is about 0.01.
  expectClose(
    suggestContagion(
      counts,
      counts.map(() => 1),
    ),
    0.25,
    0.12,
  );
  expect(suggestContagion([10, 20, 30], [1, 2, 3])).toBe(0);
  // Variance 32 about a mean of 6: (32 − 6)/6².
  expectClose(suggestContagion([2, 10], [1, 1]), 26 / 36, 1e-12);
});

test("two towers are compared layer by layer, by where their layers lie", () => {
  const before = [layerOf(1, 1), layerOf(3, 2), layerOf("unlimited", 5)];
  const after = [layerOf(3.5, 1.5), layerOf(5, 5), layerOf("unlimited", 10)];
  expect(pairLayers(before, after)).toEqual([
    [0, undefined],
    [1, 0],
    [undefined, 1],
    [2, 2],
  ]);
});
