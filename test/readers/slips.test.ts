// The slips are synthetic, and each expected term is what its words mean in the market.
import { readTower } from "../../src/readers/tower/read-tower";

const serial = (day) => Date.parse(day) / 86_400_000 + 25_569;
const HEADER = ["Layer", "Limit", "Retention", "Reinstatements", "Rate"];
const ROWS = [
  ["Layer 1", 2e6, 1e6, "Unlimited free", 0.04],
  ["Layer 2", 7e6, 3e6, "Unlimited free", 0.01],
];
const PLAIN = [
  { cover: 2e6, deductible: 1e6, aad: 0, reinstatements: Infinity, rates: [0], offeredRate: 0.04 },
  { cover: 7e6, deductible: 3e6, aad: 0, reinstatements: Infinity, rates: [0], offeredRate: 0.01 },
];

const underNote = (note) => readTower([HEADER, ...ROWS, [], [note]]);
const withRemark = (remark) => readTower([[...HEADER, "Remarks"], [...ROWS[0], remark], ROWS[1]]);
const withColumn = (heading, ...cells) =>
  readTower([[...HEADER, heading], ...ROWS.map((row, i) => [...row, cells[i]])]);

describe.each([
  ["Brokerage 10%", { brokerage: 0.1 }],
  ["7,5 % courtage", { brokerage: 0.075 }],
  ["Ceding commission: 25%", { commission: 0.25 }],
  ["No claims bonus of 15%", { noClaimsBonus: 0.15 }],
  ["Minimum premium EUR 250,000", { minimumPremium: 250_000 }],
  ["Reinstatements pro rata temporis", { timing: "time" }],
  ["SIC 20%", { indexClause: { clause: "severe", margin: 0.2 } }],
  ["Fully indexed, London Market clause", { indexClause: { clause: "full", basis: "london" } }],
  ["Index clause: 10% franchise, wages at 3% p.a.", { indexClause: { clause: "franchise", margin: 0.1, rate: 0.03 } }],
  ["Not indexed", { indexClause: "none" }],
  ["All amounts in EUR, each and every loss", {}],
  ["Premium payable in four equal instalments", {}],
  ["Reinstatements pro rata as to amount, 100% as to time", {}],
])("%s", (words, terms) => {
  test("holds for every layer in a footnote", () => {
    expect(underNote(words).layers).toEqual(PLAIN.map((layer) => ({ ...layer, ...terms })));
  });
  test("holds for its layer in a remark", () => {
    expect(withRemark(words).layers).toEqual([{ ...PLAIN[0], ...terms }, PLAIN[1]]);
  });
});

test.each([
  "Event limit 3 x layer limit",
  "Event limit 3 x 5m",
  "Terrorism excluded",
  "Sunset clause 7 years",
  "Profit commission 20%",
  "Brokerage 5% on reinstatement premiums",
  "Drops down on exhaustion of the underlying",
  "Two risk warranty",
  "Index clause applies",
  "Index clause 10%",
  "SIC 125%",
  "M&D at 80%",
  "Claims made basis",
  "Period: 18 months at 1 January 2027",
  "Annuities are capitalised",
  "Interest is shared pro rata",
  "Gilt nur für Sturm",
])("%s is not priced, and is kept", (words) => {
  const read = (reading) => (reading.questions.length > 0 ? reading.questions[0].text : reading.layers);
  const skipped = (cells) => readTower(cells, { skipRemarks: true });
  expect(read(skipped([HEADER, ...ROWS, [words]]))).toEqual(PLAIN.map((layer) => ({ ...layer, otherTerms: [words] })));
  expect(read(skipped([[...HEADER, "Remarks"], [...ROWS[0], words], ROWS[1]]))).toEqual([
    { ...PLAIN[0], otherTerms: [words] },
    PLAIN[1],
  ]);
});

test("a term is kept from wherever it stands", () => {
  const termsOf = ({ layers }) => layers.map(({ otherTerms }) => otherTerms);
  expect(termsOf(withColumn("Event limit", 6e6, null))).toEqual([["Event limit: 6000000"], undefined]);
  expect(termsOf(withColumn("Hours clause", "72 hours", "-"))).toEqual([["Hours clause: 72 hours"], undefined]);
  expect(termsOf(readTower([["4m xs 1m, wind only"]]))).toEqual([["wind only"]]);
  expect(termsOf(readTower([HEADER, ["Top and drop", 2e6, 1e6, "1 @ 100%", 0.04]]))).toEqual([["Top and drop"]]);
  expect(termsOf(readTower([HEADER, [1, 2e6, 1e6, "1 @ 100%, shared with the cat", 0.04]]))).toEqual([
    ["Reinstatements: 1 @ 100%, shared with the cat"],
  ]);
  expect(termsOf(readTower([["Alder Mutual - Cat XL excluding flood"], HEADER, ROWS[0]]))[0]).toHaveLength(1);
  expect(termsOf(readTower([["Alder Mutual - Cat XL 2027"], ["Birch Brokers Ltd"], HEADER, ROWS[0]]))).toEqual([
    undefined,
  ]);
});

test("a footnote holds for the layers that it names", () => {
  const brokerages = (note) => underNote(note).layers.map(({ brokerage }) => brokerage);
  expect(brokerages("Brokerage 5% on layer 2")).toEqual([undefined, 0.05]);
  expect(brokerages("Layers 1 and 2: brokerage 5%")).toEqual([0.05, 0.05]);
  expect(brokerages("Brokerage 5% on the top layer")).toEqual([undefined, undefined]);
  expect(underNote("The first layer has an AAD of 1.5m").layers.map(({ aad }) => aad)).toEqual([1.5e6, 0]);
});

test("a term is read though its remark says more", () => {
  expect(withRemark("AAD 2m, event limit 12m").layers[0]).toEqual({
    ...PLAIN[0],
    aad: 2e6,
    otherTerms: ["AAD 2m, event limit 12m"],
  });
  expect(
    withColumn("Status", "Subject to no known losses", "Quoted").layers.map(({ otherTerms }) => otherTerms?.length),
  ).toEqual([1, undefined]);
  expect(readTower([HEADER, ...ROWS, ["EPI", 5e7], ["Loss corridor", "80% to 90%"]])).toMatchObject({
    volume: 5e7,
    layers: PLAIN.map((layer) => ({ ...layer, otherTerms: ["Loss corridor 80% to 90%"] })),
  });
});

test("a footnote that contradicts a column is kept", () => {
  const { layers } = readTower([[...HEADER, "Brokerage"], [...ROWS[0], 0.1], ["Brokerage 15%"]]);
  expect(layers).toEqual([{ ...PLAIN[0], brokerage: 0.1, otherTerms: ["Brokerage 15%"] }]);
});

test("the rate beside a swing is no offer, whether or not the swing is whole", () => {
  const layer = { ...PLAIN[0], offeredRate: undefined };
  expect(withRemark("Swing 2% to 8%, loaded 100/80").layers).toEqual([
    { ...layer, swing: { minimum: 0.02, maximum: 0.08, factor: 1.25 } },
    PLAIN[1],
  ]);
  expect(withRemark("Swing rated").layers[0]).toEqual({ ...layer, otherTerms: ["Swing rated"] });
  const columns = [
    [...HEADER, "Min rate", "Max rate", "Loss load"],
    [...ROWS[0], 2, 8, "100/70"],
  ];
  expect(readTower(columns).layers).toEqual([{ ...layer, swing: { minimum: 0.02, maximum: 0.08, factor: 100 / 70 } }]);
});

test("an index clause is put together from its column and a footnote", () => {
  const { layers } = readTower([
    ["Period: 12 months at 1 July 2026"],
    [...HEADER, "Index clause"],
    [...ROWS[0], "SIC 10%"],
    [...ROWS[1], "None"],
    ["Index clause: European, base date 1 July 2026, wage index. The AAD is not indexed."],
  ]);
  expect(layers).toEqual([
    { ...PLAIN[0], indexClause: { clause: "severe", margin: 0.1, basis: "european", aggregates: "fixed" } },
    { ...PLAIN[1], indexClause: "none" },
  ]);
  expect(underNote("Fully indexed, base date 1 January 2020").layers[0].otherTerms).toHaveLength(1);
});

test("the treaty's period, basis, costs and income", () => {
  expect(underNote("Basis: risks attaching 4/1/2026 to 3/31/2027")).toMatchObject({
    inception: serial("2026-04-01"),
    basis: "risks-attaching",
    layers: PLAIN,
  });
  expect(underNote("12 months at 1.7.2026, LOD")).toMatchObject({
    inception: serial("2026-07-01"),
    basis: "losses-occurring",
  });
  expect(underNote("Inception 01/07/2026").inception).toBeUndefined();
  expect(underNote("Terms as at 15 November 2026").inception).toBeUndefined();
  expect(withColumn("ALAE", "Pro rata in addition", "Pro rata").costs).toBe("pro-rata");
  expect(underNote("Costs inclusive").costs).toBe("included");
  const mixed = withColumn("ALAE", "Included", "Pro rata");
  expect([mixed.costs, mixed.layers[0].otherTerms]).toEqual([undefined, ["ALAE: Included"]]);
  const income = underNote("EPI 2026: GBP 61m. EPI 2027: GBP 68,000,000. M&D at 80%, payable quarterly.");
  expect([income.volume, ...income.layers.map(({ minimumPremium }) => minimumPremium)]).toEqual([
    68e6, 2_176_000, 544_000,
  ]);
  expect(withColumn("Expiring rate", 0.045, null).expiringRates).toEqual([0.045, null]);
});
