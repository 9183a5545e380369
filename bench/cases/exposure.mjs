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

const priced = (model, cover, deductible) => async (run) => {
  const cells = await run(...model());
  return ["REINST_PREMIUM", cells[0][0], cells.map((row) => row[1]), cover, deductible, 2, 1];
};

const bothSteps = (name, model, cover, deductible) => [
  { name: `Exposure: ${name}, to a model`, targetMs: 1000, call: model },
  { name: `Exposure: ${name}, a layer with reinstatements`, targetMs: 1000, call: priced(model, cover, deductible) },
];

export default [
  ...bothSteps("200-band property profile", () => property(200), 20e6, 10e6),
  ...bothSteps("2,000-band property profile", () => property(2000), 20e6, 10e6),
  ...bothSteps("200-band liability profile", () => liability(200), 8e6, 2e6),
  ...bothSteps("20,000-event table", () => events(20_000), 200e6, 100e6),
];
