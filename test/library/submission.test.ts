// The results of the four readers go into rateProgramme as they are. Each is compared with the same facts typed out.
import * as xl from "../../src/index";
import { expectClose } from "../support/expectations";

const amounts = [1500, 2600, 1100, 4100, 1250, 7300];
const dates = ["2021-03-04", "2021-11-20", "2022-06-01", "2022-08-15", "2023-02-10", "2023-12-01"];
const list = xl.readLossList([
  ["Claim", "Date of loss", "Incurred"],
  ...amounts.map((amount, i) => [`C${i}`, dates[i], amount]),
]);
const { years } = xl.readYears([
  ["Year", "Premium", "Index", "Rate change"],
  [2021, 9000, 100, "0%"],
  [2022, 9500, 104, "5%"],
  [2023, 9900, 107, "0%"],
  [2024, 11000, 110, "10%"],
]);
const { layers } = xl.readTower([
  ["Limit", "Deductible", "Reinstatements", "Rate"],
  [2000, 2000, "2 @ 100%", "8%"],
  ["Unlimited", 4000, "", "6%"],
]);
const tableOf = (...cells) => xl.readExposure(cells).table;
const profile = tableOf(["Sum insured", "Premium"], [3000, 6000], [9000, 5000]);
const bands = { premiums: [6000, 5000], lossRatios: [0.6, 0.6] };

test("a loss list, a table of years, a tower and a profile give the price of their facts", () => {
  const terms = { year: 2024, indexVolumes: false, threshold: 1500 };
  const exposure = { table: profile, lossRatio: 0.6, curve: 3 };
  const read = xl.rateProgramme({ ...terms, losses: list, years, layers, exposure: { parts: [exposure] } });
  const typed = xl.rateProgramme({
    ...terms,
    volume: 11000,
    index: 110,
    losses: amounts.map((amount, i) => ({ amount, year: Number(dates[i].slice(0, 4)) })),
    years: [
      { year: 2021, volume: 9000, index: 100, onLevel: 1.05 * 1.1 },
      { year: 2022, volume: 9500, index: 104, onLevel: 1.1 },
      { year: 2023, volume: 9900, index: 107, onLevel: 1.1 },
    ],
    exposure: xl.exposureModel({ sumsInsured: [3000, 9000], ...bands, curves: [3, 3] }),
    layers: [
      { cover: 2000, deductible: 2000, reinstatements: 2, rates: [1], offered: 880 },
      { cover: "unlimited", deductible: 4000, offered: 660 },
    ],
  });
  for (const figure of ["selected", "premium", "lossRatio"]) {
    typed.layers.forEach((layer, i) => expectClose(read.layers[i][figure], layer[figure], 1e-9));
  }
});

test.each([
  [
    "policies",
    {
      table: tableOf(
        ["Limit", "Attachment", "Sum insured", "Premium"],
        [3000, 500, 5000, 6000],
        [9000, 1000, 12000, 5000],
      ),
      lossRatio: 0.6,
      curve: 3,
    },
    xl.policyModel({
      limits: [3000, 9000],
      attachments: [500, 1000],
      values: [5000, 12000],
      ...bands,
      severities: [3, 3],
    }),
  ],
  [
    "events",
    { table: tableOf(["Event", "Rate", "Mean"], [1, 0.1, 2500], [2, 0.02, 9000]) },
    xl.eventTableModel({ rates: [0.1, 0.02], means: [2500, 9000] }),
  ],
])("a table of %s gives the price of its model", (_, part, model) => {
  const rating = xl.rateProgramme({ volume: 11000, layers, exposure: { parts: [part] } });
  layers.forEach((layer, i) => expectClose(rating.layers[i].ceded, xl.aggregateMean(model, layer), 1e-6));
});

test("a programme's lists may be typed arrays", () => {
  const rated = (listOf) =>
    xl.rateProgramme({
      volume: 11000,
      pastVolume: 30000,
      losses: listOf(amounts),
      exposure: { parts: [{ table: { ...profile, premiums: listOf(profile.premiums) }, lossRatio: 0.6, curve: 3 }] },
      layers: [{ ...layers[0], rates: listOf([1]) }],
    });
  expect(rated((list) => Float64Array.from(list))).toEqual(rated((list) => list));
});
