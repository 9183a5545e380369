// The sheets against `rateProgramme`, which shares only the core's functions with their formulas.
import { yearOfSerial } from "../../src/cells/dates";
import { CHECKS } from "../../src/sheets/pricing/labels";
import { expectRating, lit } from "./support/expect-rating";
import { FULL, JULY, lossesOf, PARTS, PLAIN, WORKED, YEARS } from "./support/programmes";

test.each(WORKED)("the worked programme: $name", ({ programme }) => expectRating(programme));

const by = (...methods) => methods.map((method, i) => ({ cover: 1e6, deductible: (2 + i) * 1e6, method, aad: 2e5 }));
const EXPERIENCE = ["burning-cost", "poisson-pareto", "extrapolation", "bc-pareto", "poisson-gpd"];
const marked = PLAIN.losses.map((loss, i) => ({ ...loss, censored: i % 7 === 0, excluded: i % 11 === 3 }));
const inYears = {
  volume: undefined,
  targetVolume: 1,
  index: 100,
  years: YEARS.map((year) => ({ year, volume: 1, index: 100 })),
};
const dated = (loss, i) => ({
  ...loss,
  date: 43466 + 365.25 * (loss.year - 2019) + (loss.year === 2019 ? 360 : i / 12),
});
const amounts = Array.from({ length: 2500 }, (_, i) => 1e6 + (i * 1e6) / 7.000001);
const LONG_TEXT = { frequency: 0.5, severity: `discrete(amounts=[${amounts.join(", ")}])` };

test.each(
  Object.entries({
    "every method, with censored and excluded losses": { losses: marked, alpha: "bayes", layers: by(...EXPERIENCE) },
    "every method against exposure": {
      ...FULL,
      losses: marked,
      alpha: "unbiased",
      layers: by(...EXPERIENCE, "exposure", "blend"),
    },
    "inflation, and a bounded alpha": {
      index: undefined,
      inflation: 0.04,
      years: YEARS.map((year) => ({
        year,
        volume: 80e6,
        onLevel: 1.1,
        development: year === 2023 ? 1.05 : 1,
        reported: 0.9,
      })).reverse(),
      alpha: "bounded",
      line: "motor liability",
      principle: "wang",
    },
    "a list without years": {
      years: undefined,
      losses: PLAIN.losses.map(({ amount }) => ({ amount })),
      pastVolume: 400,
      targetVolume: 95,
      reportingThreshold: undefined,
      threshold: undefined,
      alpha: "market",
      line: "industrial fire",
      principle: "ph",
    },
    "an unlimited cover with a typed alpha under 1": {
      alpha: 0.9,
      principle: "mean",
      layers: [
        { cover: "unlimited", deductible: 2e6, aal: 2e7 },
        { cover: Infinity, deductible: 3e6 },
      ],
    },
    "layers under the threshold": {
      ...FULL,
      threshold: 4.5e6,
      split: undefined,
      layers: [
        ...by("poisson-gpd", "blend"),
        { cover: 1e6, deductible: 4e6, weight: 0 },
        { cover: 1e6, deductible: 1e6, method: "burning-cost" },
      ],
    },
    "exposure alone, in text that spans cells": {
      losses: undefined,
      years: undefined,
      volume: undefined,
      exposure: LONG_TEXT,
      principle: "variance",
      loadingFactor: 1e-7,
    },
    "that text against experience, and a layer that it cannot reach": {
      ...FULL,
      exposure: LONG_TEXT,
      layers: [...by("extrapolation", "blend"), { cover: 1e8, deductible: 1e9 }],
    },
    "years without a loss": {
      ...FULL,
      losses: [],
      reportingThreshold: undefined,
      threshold: undefined,
      layers: by("burning-cost", "exposure"),
    },
    "the smooth Pareto from each year's own threshold, with a remote layer": {
      losses: marked,
      threshold: undefined,
      layers: [1.1e6, 3e6, 4e8].map((deductible) => ({ cover: 1e6, deductible, method: "smooth-pareto" })),
    },
    "the smooth Pareto against exposure, at each kind of weight, and under its threshold": {
      ...FULL,
      layers: [
        ...[undefined, 0, 0.3, 1].map((weight, i) => ({
          ...by("smooth-pareto")[0],
          deductible: (2 + i) * 1e6,
          weight,
        })),
        { cover: "unlimited", deductible: 9e6, method: "smooth-pareto" },
        { cover: 5e5, deductible: 5e5, method: "smooth-pareto" },
      ],
    },
    "the smooth Pareto from under the smallest loss, around a typed alpha": {
      ...inYears,
      reportingThreshold: undefined,
      threshold: 9e5,
      alpha: 2.2,
      layers: [{ cover: 1e6, deductible: 9e5, method: "smooth-pareto" }],
    },
    "the smooth Pareto without a loss": { losses: [], exposure: FULL.exposure, layers: by("smooth-pareto") },
    "one loss": { losses: [{ amount: 3e6, year: 2021 }], layers: by("burning-cost", "poisson-pareto") },
    "a last loss that is the sum of the others": {
      losses: [1_500_001, 2_200_010, 3_000_100, 6_700_111].map((amount) => ({ amount, year: 2021 })),
    },
    "losses at a policy limit": {
      losses: PLAIN.losses.map((loss) => ({ ...loss, amount: Math.min(loss.amount, 5e6) })),
    },
    "a pile inside the list": { losses: PLAIN.losses.map((loss, i) => (i < 5 ? { ...loss, amount: 3e6 } : loss)) },
    "a rising count": {
      ...inYears,
      threshold: 1e6,
      losses: lossesOf(120).map((loss, i) => ({ ...loss, year: 2019 + Math.floor(5 * Math.sqrt(i / 120)) })),
    },
    "dates that span too little": { ...inYears, losses: PLAIN.losses.map(dated) },
    "July years from dates, a part year, and rate changes": { ...JULY, premiumBasis: "earned" },
    "risks attaching, with a typed share and a tail": {
      ...JULY,
      basis: "risks-attaching",
      tail: 1.05,
      years: JULY.years.map((past) => (past.year === 2023 ? { ...past, reported: 0.4, onLevel: 1.02 } : past)),
      losses: JULY.losses.map(({ amount, date }) => ({ amount, date, policyDate: Math.max(date - 200, 43_647) })),
    },
    "calendar years beside dates in July years": {
      ...JULY,
      losses: JULY.losses.map((loss) => ({ ...loss, year: Math.min(yearOfSerial(loss.date), 2023) })),
    },
    "two profiles and a model, scaled to the income": {
      exposure: PARTS,
      layers: by("poisson-pareto", "blend", "exposure"),
    },
    "a profile whose last premium is the sum of the others": {
      exposure: {
        table: {
          kind: "profile",
          sumsInsured: [2e6, 6e6, 9e6, 2e7],
          premiums: [1_100_001, 2_200_010, 900_100, 4_200_111],
        },
        lossRatio: 0.6,
        curve: 3,
      },
    },
    "policies, few and many": {
      exposure: {
        volume: "premiums",
        parts: [3, 300].map((count) => ({
          table: {
            kind: "policies",
            limits: Array.from({ length: count }, (_, i) => (i === 1 ? "unlimited" : 1e6 * (2 + (i % 5)))),
            attachments: Array.from({ length: count }, (_, i) => 1e5 * (i % 3)),
            premiums: Array.from({ length: count }, (_, i) => 3e7 / count + i),
          },
          lossRatio: 0.7,
          curve: "lognormal(mu=11, sigma=1.6)",
        })),
      },
    },
    "events that grow dearer with the income": {
      exposure: { table: { kind: "events", rates: [2, 0.5, 0.1], means: [1.5e6, 3e6, 9e6] }, volume: 8e7 },
    },
    "an OEP curve that does so too": { exposure: { ...FULL.exposure, isOfEvents: true, volume: 8e7 } },
    "offers as rates, with a minimum": {
      layers: [
        { ...PLAIN.layers[0], offeredRate: 0.03, minimumPremium: 3.5e6 },
        { ...PLAIN.layers[1], offered: undefined, offeredRateOnLine: 0.8 },
      ],
    },
    "an AAD in millions": { layers: [{ ...PLAIN.layers[0], aad: 1 }] },
    "an offer in thousands, as a rate": { layers: [{ ...PLAIN.layers[0], offeredRate: 1e-7 }] },
    "a term that is not priced": { layers: [{ ...PLAIN.layers[0], otherTerms: ["Event limit 5m"] }] },
    "a loading of 15": { loadingFactor: 15 },
    "interest without a payout": { riskFree: 0.03 },
    "an index on another base": { years: PLAIN.years.with(0, { ...PLAIN.years[0], index: 50 }) },
    "an open question": { openQuestions: ["=The layers are last year's.", "So are the offers."] },
    "a loss without its year": { ...inYears, losses: [...PLAIN.losses, { amount: 4e6 }] },
  }),
)("%s", (_, changes) => expectRating({ ...PLAIN, ...changes }));

test("these programmes have lit every check", () => {
  expect(lit).toEqual(new Set(Object.keys(CHECKS)));
});

test("5,000 losses and eight layers, with model text over several cells", async () => {
  const layers = by(...EXPERIENCE, "exposure", "blend", "extrapolation");
  await expectRating({ ...FULL, volume: 2e6, losses: lossesOf(5000), contagion: 0, layers });
});

test("a clean programme shows no error, and users' text stays text", async () => {
  const losses = PLAIN.losses
    .with(0, { ...PLAIN.losses[0], claim: "=1+1" })
    .with(1, { ...PLAIN.losses[1], claim: "007" });
  const desk = await expectRating({ ...PLAIN, losses, name: "='Bob's' [fire]: per risk, option 2/3", currency: "=A1" });
  expect(await desk.openChecks()).toEqual([]);
  expect(await desk.name("Quote")).toBe("='Bob's' fire per risk quote");
  expect(await desk.value("Quote", "Currency")).toBe("=A1");
  expect((await desk.column("As-if losses", "Claim")).slice(0, 2)).toEqual(["=1+1", "007"]);
  expect(await desk.column("Quote", "Reinstatements")).toEqual(["2 at 50/100%", "1 at 100%", null]);
  for (const role of ["Quote", "Inputs", "Workings", "As-if losses", "Models"]) {
    expect((await desk.read(role)).area.values.flat().filter((cell) => cell?.error)).toEqual([]);
  }
});
