// Synthetic profiles and event tables. A pricing case reads the model's text back from its cells, as a workbook does.
const steps = (count, value) => Array.from({ length: count }, (_, i) => value(i / count, i));

const sizes = (bands) => steps(bands, (at) => Math.round(1e5 * 3000 ** at));
const premiums = (bands) => steps(bands, (at) => Math.round((1e8 / bands) * (1.2 - at)));
const property = (bands) => [
  "EXPOSURE_MODEL",
  sizes(bands),
  premiums(bands),
  0.65,
  steps(bands, (at) => 1.5 + 3.5 * at),
];
const liability = (bands) => ["LIABILITY_MODEL", sizes(bands), premiums(bands), 0.65, "lognormal(mu=9, sigma=2)"];

const ZONES = 10;
const events = (count) => [
  "CAT_MODEL",
  steps(count, (_, i) => (1 + Math.sin(i) / 2) / count),
  steps(count, (at, i) => steps(ZONES, (_, zone) => 0.3 * at ** 20 * Math.sin(i + zone) ** 2)),
  steps(ZONES, (at) => 1e8 + 1e9 * at),
];

/** Evenly spread over (0, 1), differently for each prime. */
const spread = (count, prime, value) => steps(count, (_, i) => value(((i + 1) * Math.sqrt(prime)) % 1, i));

/** As vendors' tables are: a heavy tail of means, deviations of 0.5 to 3 means, and exposures far above. */
function eventLosses(count) {
  const means = spread(count, 2, (at) => 1e5 * at ** -0.8);
  const sds = spread(count, 3, (at, i) => means[i] * (0.5 + 2.5 * at));
  const exposures = spread(count, 5, (at, i) => means[i] * 30 * 1000 ** at);
  return ["ELT_MODEL", spread(count, 7, (at) => (4 * at) / count), means, sds, exposures];
}

const policies = (count) => [
  "POLICY_MODEL",
  sizes(count),
  premiums(count),
  0.65,
  "lognormal(mu=11, sigma=2)",
  spread(count, 2, (at) => Math.round(Math.max(at - 0.3, 0) * 1e7)),
  spread(count, 3, (at) => 0.05 + 0.95 * at),
];

const columnsOf = (cells) => [cells[0][0], cells.map((row) => row[1])];

const blend = (bands) => async (run) => [
  "BLEND_MODEL",
  ...columnsOf(await run(...property(bands))),
  spread(100, 2, (at) => 1e6 * at ** -0.7),
  1e6,
  8,
];

const priced = (model, cover, deductible) => async (run) => [
  "REINST_PREMIUM",
  ...columnsOf(await run(...(await model(run)))),
  cover,
  deductible,
  2,
  1,
];

const bothSteps = (name, model, cover, deductible, targetMs = 1000) => [
  { name: `Exposure: ${name}, to a model`, targetMs, call: model },
  { name: `Exposure: ${name}, a layer with reinstatements`, targetMs, call: priced(model, cover, deductible) },
];

const TOWER = steps(8, (_, i) => 1e6 * 2 ** i);

export default [
  ...bothSteps("200-band property profile", () => property(200), 20e6, 10e6),
  ...bothSteps("2,000-band property profile", () => property(2000), 20e6, 10e6),
  ...bothSteps("200-band liability profile", () => liability(200), 8e6, 2e6),
  ...bothSteps("20,000-event table", () => events(20_000), 200e6, 100e6),
  ...bothSteps("20,000 events with secondary uncertainty", () => eventLosses(20_000), 5e6, 2e6),
  ...bothSteps("200,000 events with secondary uncertainty", () => eventLosses(200_000), 5e6, 2e6, 10_000),
  ...bothSteps("5,000 policies", () => policies(5000), 8e6, 2e6),
  ...bothSteps("BLEND_MODEL on 200 bands", blend(200), 20e6, 10e6, 200),
  { name: "Exposure: BLEND_MODEL on 50 bands, eight layers", targetMs: 200, call: priced(blend(50), TOWER, TOWER) },
];
