import { input } from "../builder/cell";
import { AMOUNT, FINE_FACTOR, FINE_RATE, RATE, WHOLE } from "../builder/formats";
import type { Ref } from "../builder/ref";
import type { Sheet } from "../builder/sheet";
import type { Table } from "../builder/table";
import type { Example } from "./example";

const YEARS = [2021, 2022, 2023, 2024, 2025];
const INDEX = [100, 104, 109, 113, 117];
const PREMIUMS = [40_000, 42_000, 45_000, 48_000, 50_000];
/** The loss year, and the incurred amount at each year end. 0 is not yet known. */
const CLAIMS = [
  [2021, 1500, 1900, 2300, 2500, 2600],
  [2021, 700, 800, 750, 700, 700],
  [2021, 0, 900, 1400, 1600, 1650],
  [2021, 0, 0, 1000, 1200, 1300],
  [2022, 0, 2000, 2600, 3100, 3400],
  [2022, 0, 1300, 1400, 1000, 950],
  [2022, 0, 0, 800, 1100, 1250],
  [2023, 0, 0, 1100, 1500, 1800],
  [2023, 0, 0, 600, 650, 700],
  [2023, 0, 0, 0, 1700, 2100],
  [2024, 0, 0, 0, 1600, 2000],
  [2024, 0, 0, 0, 0, 900],
  [2025, 0, 0, 0, 0, 1400],
  [2025, 0, 0, 0, 0, 650],
];
const PAYOUT = [0.05, 0.1, 0.15, 0.2, 0.2, 0.15, 0.1, 0.05];
const ROOM_FOR_CLAIMS = 30;

/** The inputs of the past, and the year and layer that they are to price. */
interface Experience {
  readonly past: Table;
  readonly volumes: Ref;
  readonly target: Ref;
  readonly cover: Ref;
  readonly deductible: Ref;
  /** Valuations at the cost level of the year to price, loss years and valuation years, as three arguments. */
  readonly claims: string;
  /** The claims' latest amounts at that cost level, times their year's factor if one is given. */
  readonly latest: (development?: Ref) => string;
}

export const LONG_TAIL: Example = {
  title: "Long-tail motor XL",
  summary: "Claims' valuations developed by chain ladder, Cape Cod and Schnieper, and priced under an index clause.",
  fill(sheet) {
    const experience = addExperience(sheet);
    addMethods(sheet, experience);
    addPrice(sheet, experience);
  },
};

function addExperience(sheet: Sheet): Experience {
  sheet.section("Year to price", "All amounts are in thousands.");
  const cover = sheet.input("Cover", 2000, AMOUNT);
  const deductible = sheet.input("Deductible", 1500, AMOUNT);
  const target = sheet.input("Subject premium", 56_000, AMOUNT);
  const targetIndex = sheet.input("Cost index", 122, "0.0");

  sheet.section("Years", "A rate change takes effect at the start of its year.");
  const past = sheet.table(
    "Year",
    YEARS.map((year) => input(year, WHOLE)),
  );
  const index = past.inputs("Cost index", INDEX, "0.0");
  const premiums = past.inputs("Earned premium", PREMIUMS, AMOUNT);
  const changes = past.inputs("Rate change", [0, 0, 0.05, 0, 0.03], RATE);
  const level = past.spill(
    "On level",
    `RE.ON_LEVEL(${past.labels}, ${past.labels}, ${changes}, "earned")`,
    FINE_FACTOR,
  );
  const volumes = past.each("Volume", (at) => `${at(premiums)}*${at(level)}*${targetIndex}/${at(index)}`, AMOUNT);

  sheet.section(
    "Claims",
    "These are synthetic: the incurred amount at each year end. Repeat the last amount of a settled claim.",
  );
  const list = sheet.table(
    "Claim",
    Array.from({ length: ROOM_FOR_CLAIMS }, (_, i) => input(i < CLAIMS.length ? `M-${101 + i}` : undefined)),
  );
  const field = (place: number) => CLAIMS.map((claim) => claim[place] || undefined);
  const lossYears = list.inputs("Loss year", field(0), WHOLE);
  const columns = YEARS.map((_, j) =>
    list.inputs({ formula: `${past.labels.at(j)}`, format: WHOLE }, field(j + 1), AMOUNT),
  );
  const last = columns[columns.length - 1];
  const asIf = (amounts: Ref, development?: Ref) =>
    `RE.AS_IF(${amounts}, ${lossYears}, ${past.labels}, ${index}, ${targetIndex}${development ? `, ${development}` : ""})`;
  const claims = `${asIf(columns[0].through(last))}, ${lossYears}, ${past.labels}`;
  return { past, volumes, target, cover, deductible, claims, latest: (development) => asIf(last, development) };
}

/** A column of the chain ladder's table, whose first row is its header. */
const ladderAt = (triangle: Ref | string, row: number, column: number) =>
  `INDEX(RE.CHAIN_LADDER(${triangle}), ${row + 2}, ${column})`;
const [SHARE_REPORTED, ULTIMATE] = [4, 5];

function addYears(sheet: Sheet, past: Table): Table {
  return sheet.table(
    "Year",
    YEARS.map((_, i) => ({ formula: `${past.labels.at(i)}`, format: WHOLE })),
  );
}

function addMethods(sheet: Sheet, { past, volumes, target, cover, deductible, claims, latest }: Experience): void {
  const triangleOf = (measure: string) =>
    `RE.CLAIM_TRIANGLE(${claims}, ${past.labels}, ${cover}, ${deductible}, "${measure}")`;
  sheet.section("The layer's triangle", "Its factors hold the growth of known claims: never apply IBNER as well.");
  const years = addYears(sheet, past);
  const ages = YEARS.map((_, j) =>
    j === 0 ? years.spill("Age 1", triangleOf("amount"), AMOUNT) : years.spilled(`Age ${j + 1}`, AMOUNT),
  );
  const triangle = ages[0].through(ages[ages.length - 1]);
  const reported = years.each("Share reported", (_, row) => ladderAt(triangle, row, SHARE_REPORTED), RATE);
  const ultimates = years.each("Ultimate", (_, row) => ladderAt(triangle, row, ULTIMATE), AMOUNT);
  const used = years.each("Volume used up", (at) => `${at(volumes)}*${at(reported)}`, AMOUNT);

  sheet.section("Three methods", "The layer's expected loss, before the index clause and the AAD.");
  const methods = sheet.table("Method", ["Chain ladder", "Cape Cod", "Schnieper"]);
  const formulas = [
    `SUM(${ultimates})/SUM(${volumes})*${target}`,
    `RE.BURNING_COST(${latest()}, ${cover}, ${deductible}, ${used}, ${target})`,
    `RE.SCHNIEPER(${triangleOf("new")}, ${triangleOf("decrease")}, ${volumes}, ${target})`,
  ];
  const losses = methods.each("Expected loss", (_, row) => formulas[row], AMOUNT, "result");
  methods.each("Of premium", (at) => `${at(losses)}/${target}`, FINE_RATE);
}

function addPrice(sheet: Sheet, { past, volumes, target, cover, deductible, claims, latest }: Experience): void {
  sheet.section(
    "Claim by claim",
    "IBNER develops the known claims, and the count of claims allows for late ones. One factor understates high layers.",
  );
  const years = addYears(sheet, past);
  const development = years.spill("IBNER", `RE.IBNER(${claims}, ${past.labels})`, FINE_FACTOR);
  const counts = `RE.CLAIM_TRIANGLE(${claims}, ${past.labels}, "unlimited", 0, "count")`;
  const known = years.each("Share known", (_, row) => ladderAt(counts, row, SHARE_REPORTED), RATE);
  const used = years.each("Volume known", (at) => `${at(volumes)}*${at(known)}`, AMOUNT);
  sheet.row();
  const threshold = sheet.input(
    "Threshold of the fit",
    1200,
    AMOUNT,
    "Above the reporting threshold, indexed and developed.",
  );
  const model = `RE.EXPERIENCE_MODEL(${latest(development)}, ${cover}, ${deductible}, "poisson-pareto", ${threshold}, ${used}, ${target})`;
  const frequency = sheet.figure("Losses a year", `INDEX(${model}, 1, 1)`, FINE_FACTOR);
  const alpha = sheet.figure("Alpha", `RE.FIT_ALPHA(${latest(development)}, ${threshold})`, FINE_FACTOR);
  const severity = `RE.PARETO(${threshold}, ${alpha})`;
  sheet.figure("Poisson/Pareto", `RE.PANJER_AGG(${frequency}, ${severity}, ${cover}, ${deductible})`, AMOUNT);

  sheet.section("Index clause and interest", "A franchise clause on the European basis. Payments are at year ends.");
  const aad = sheet.input("AAD", 500, AMOUNT);
  const margin = sheet.input("Margin", 0.1, RATE);
  const inflation = sheet.input("Yearly rise of the index", 0.04, RATE);
  const interest = sheet.input("Interest", 0.03, RATE);
  sheet.row();
  const payments = sheet.table(
    "Payment",
    PAYOUT.map((_, i) => `Year ${i + 1}`),
  );
  const payout = payments.inputs("Share of a claim", PAYOUT, RATE);
  const ratios = payments.each("Index ratio", (_, row) => `(1+${inflation})^${row + 1}`, FINE_FACTOR);
  const clause = `${payout}, ${ratios}, "franchise", ${margin}`;
  const shares = payments.spill(
    "Share of the layer",
    `RE.LAYER_PAYOUT(${severity}, ${cover}, ${deductible}, ${clause})`,
    RATE,
  );
  const discounts = payments.each("Discount factor", (_, row) => `1/(1+${interest})^${row + 1}`, FINE_FACTOR);
  sheet.row();
  const factor = sheet.figure("Index clause factor", `RE.INDEX_CLAUSE(${clause})`, FINE_FACTOR);
  const indexed = [cover, deductible, aad].map((amount) => `${amount}*${factor}`).join(", ");
  const loss = sheet.figure("After clause and AAD", `RE.PANJER_AGG(${frequency}, ${severity}, ${indexed})`, AMOUNT);
  const premium = sheet.result("Discounted risk premium", `${loss}*SUMPRODUCT(${shares}, ${discounts})`, AMOUNT);
  sheet.figure("Rate on subject premium", `${premium}/${target}`, FINE_RATE);
}
