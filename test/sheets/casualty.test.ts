// The sheets of casualty programmes against `rateProgramme`, as they are written and as they are typed into.
import { readOwnSheets } from "../../src/sheets/filing/own-sheets";
import { readInputs } from "../../src/sheets/filing/typed-inputs";
import { casualtyBook } from "../programme/casualty-book";
import { expectRating } from "./support/expect-rating";
import { FULL, PLAIN } from "./support/programmes";

const by = (...methods) =>
  methods.map((method, i) => ({ cover: 5e5, deductible: (1.5 + i / 2) * 1e6, method, aad: 1e5 }));
const ALL = by(
  "burning-cost",
  "smooth-pareto",
  "poisson-pareto",
  "extrapolation",
  "bc-pareto",
  "poisson-gpd",
  "blend",
  "exposure",
);
const exposure = { frequency: 30, severity: "pareto(threshold=500000, alpha=1.8)" };
const LIMITED = casualtyBook(2, 40, { limits: [2e6, 3e6, 1e7, undefined], costs: 0.2 });
const unvalued = {
  valuationDates: undefined,
  losses: LIMITED.losses.map((loss) => ({ ...loss, valuations: undefined })),
};
const fallen = { amount: 0, year: 2018, valuations: [null, 2e6, 2.5e6, 0, 0, 0, 0, 0] };

const SLIP = {
  ...FULL,
  costs: "pro-rata",
  costRatio: 0.1,
  netShare: 0.9,
  layers: [
    {
      ...{ cover: 1e6, deductible: 2e6, aad: 5e5, brokerage: 0.05, commission: 0.02, noClaimsBonus: 0.1 },
      swing: { minimum: 0.01, maximum: 0.05, factor: 1.1, loading: 0.001 },
      indexClause: { clause: "severe", margin: 0.02, basis: "european", aggregates: "fixed", rate: 0.05 },
      otherTerms: ["=Event limit 5m", "Sunset clause"],
    },
    { ...PLAIN.layers[1], timing: "time", indexClause: "none", otherTerms: ["Sunset clause"] },
    { cover: 3e6, deductible: 7e6, aal: 4e6 },
  ],
};

test.each(
  Object.entries({
    "limits, with costs included": { ...LIMITED, ...unvalued, costs: "included", netShare: 0.9, exposure, layers: ALL },
    "valuations without late claims": { ...LIMITED, lateClaims: false, costs: "excluded", tail: 1.05 },
    "late claims under limits, with costs pro rata": { ...LIMITED, costs: "pro-rata", exposure, layers: ALL },
    "late claims with costs included, and typed factors": {
      ...LIMITED,
      ...{ costs: "included", tail: 1.05, principle: "variance", loadingFactor: 1e-7, zeros: "nil" },
      losses: [...LIMITED.losses.with(3, { ...LIMITED.losses[3], excluded: true }), fallen],
      years: LIMITED.years
        .slice(1)
        .with(-1, { year: 2024, volume: 1e8, reported: 0.3 })
        .with(-2, { year: 2023, volume: 9e7, development: 1.5 }),
      countLinks: [null, 1.5],
      layers: by("burning-cost", "poisson-gpd").map((layer) => ({
        ...layer,
        links: [4, null, null, null, null, null, null, 1.1],
      })),
    },
    "years before the first valuation, and a layer that nothing reaches": {
      ...casualtyBook(4, 30),
      valuationDates: LIMITED.valuationDates.slice(4),
      losses: casualtyBook(4, 30).losses.map((loss) => ({ ...loss, valuations: loss.valuations.slice(4) })),
      layers: [...by("burning-cost"), { cover: "unlimited", deductible: 5e7, method: "burning-cost" }],
    },
    "late claims that one past volume leaves out": { ...casualtyBook(4, 30), pastVolume: 7e8 },
    "every term of a slip": SLIP,
    "own clauses without one of the programme": { ...SLIP, indexClause: undefined },
    "exposure alone, with costs": { volume: 1e8, exposure, costs: "included", costRatio: 0.15, layers: by("exposure") },
    "a loss above its limit, and a burning cost without costs": {
      ...{ ...PLAIN, costs: "included", costRatio: 0.1, layers: by("burning-cost") },
      losses: PLAIN.losses.with(0, { amount: 3e6, year: 2019, limit: 2e6 }),
    },
  }),
)("%s", (_, programme) => expectRating(programme));

test("the quote lists the terms that are not priced, as text", async () => {
  const desk = await expectRating(SLIP);
  const rows = (await desk.read("Quote")).area.values.slice(-2).map((row) => row.slice(0, 2));
  expect(rows).toEqual([
    ["Layer 1", "=Event limit 5m"],
    ["Layers 1, 2", "Sunset clause"],
  ]);
});

async function expectTaken(programme, typed) {
  const desk = await expectRating(programme);
  const inputs = readInputs((await readOwnSheets(desk.workbook, desk.filed)).contents);
  const quote = async () => JSON.stringify([await desk.read("Quote"), await desk.column("Workings", "Burning cost")]);
  for (const [name, value] of Object.entries(typed)) {
    const before = await quote();
    await desk.workbook.write(inputs.find((input) => input.name === name).cell, [[value]]);
    const hasEffect = before !== (await quote());
    await desk.take();
    expect({ name, hasEffect, differences: await desk.differences() }).toEqual({
      name,
      hasEffect: true,
      differences: [],
    });
  }
}

test("each term of a slip can be typed on the sheet, and taken by the pane", () =>
  expectTaken(SLIP, {
    "Costs (ALAE)": "included",
    "Costs over amounts": 0.05,
    "Kept after a quota share": 0.8,
    "Own brokerage of layer 2": 0.2,
    "Commission of layer 2": 0.1,
    "No-claims bonus of layer 2": 0.2,
    "Reinstated pro rata to of layer 2": "amount",
    "Swing: maximum rate of layer 1": 0.02,
    "Swing: factor of layer 1": 0.5,
    "Own clause of layer 2": "full",
    "Own AAD and AAL of layer 1": "indexed",
    "Own index growth of layer 1": null,
    "AAD and AAL": "fixed",
  }));

test("and so can the selected links and the tail", () =>
  expectTaken(
    { ...LIMITED, costs: "pro-rata", threshold: 1e6 },
    { "Selected links of the counts, from age 2": 2, "Selected links of layer 1, from age 3": 1.4, "Tail factor": 1.1 },
  ));
