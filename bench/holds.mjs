// The longest that a call on a long list holds the thread, and its peak memory: npm run bench:holds [-- WORD...].
// Each case is called in each form, in a new process.
// It exits with 1 if a call passes a limit or gives no answer. The data are synthetic.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { loadHandlers } from "./addin.mjs";
import { uniformStream } from "./random.mjs";

const [MOST_MS, MOST_MB] = [1000, 500];
const MILLION = 1_000_000;

const uniform = uniformStream();
const ENGLISH = new Intl.NumberFormat("en-US", { minimumFractionDigits: 2 });
const cents = (value) => Math.round(100 * value) / 100;
const loss = () => cents(1e5 * uniform() ** (-1 / 1.5));
const sumInsured = () => 1e5 * Math.ceil(100 * uniform());
const isoOf = (serial) => new Date((serial - 25_569) * 864e5).toISOString();
const dayFirst = (serial) => isoOf(serial).replace(/(.{4})-(..)-(..)T(.{8}).*/, "$3/$2/$1 $4");

/** How a column arrives. Text comes through JSON, as from Excel, so that no string is left in pieces. */
const FORMS = {
  numbers: { cell: (value) => value },
  // A heading, and here and there a dash or a number stored as text.
  untidy: {
    heading: "Heading",
    cell: (value, row, { gaps, text }) => (row % 97 === 50 && gaps ? "-" : row % 89 === 40 ? text(value) : value),
  },
  text: { cell: (value, _, { text }) => JSON.parse(JSON.stringify(text(value))) },
};

function columnsIn({ heading, cell }) {
  const column = (value, { rows = MILLION, gaps = false, text = String } = {}) =>
    Array.from({ length: rows }, (_, row) => [heading && row === 0 ? heading : cell(value(row), row, { gaps, text })]);
  const amounts = (value, options) => column((row) => cents(value(row)), { text: (x) => x.toFixed(2), ...options });
  return {
    column,
    amounts,
    block: (value) =>
      Array.from({ length: MILLION }, (_, row) =>
        [0, 0, 0, 0, 0].map(() => (heading && row === 0 ? heading : cell(value(), row, { text: String }))),
      ),
    losses: () => amounts(loss, { gaps: true, text: ENGLISH.format }),
    thresholds: () => column((row) => 5e4 * (1 + (row % 4))),
    flags: () => column(() => uniform() < 0.05),
    weights: () => amounts(() => 0.5 + uniform()),
    dates: () => column(() => 36_526 + Math.floor(9131 * uniform()), { text: (day) => isoOf(day).slice(0, 10) }),
    times: () => column(() => 36_526 + 9131 * uniform(), { text: dayFirst }),
    simulatedYears: (years) => column((row) => 1 + Math.floor((row * years) / MILLION)),
    events: (size) => column((row) => 1 + Math.floor(row / size)),
    sums: () => column(sumInsured),
  };
}

const years = Array.from({ length: 25 }, (_, i) => [2000 + i]);
const index = years.map((_, i) => [100 * 1.03 ** i]);
const PARETO = "pareto(threshold=100000, alpha=1.5)";

/** A case's name starts with its function. A column has a million cells; a block has five million, and no limit of memory. */
const CASES = {
  FIT_ALPHA: (c) => [c.losses(), 2e5, null, c.thresholds(), c.flags(), c.weights()],
  "FIT_ALPHA truncated": (c) => [c.losses(), 1e5, null, c.amounts(() => 2e5 * uniform()), c.flags(), c.weights(), 1e12],
  "FIT_SEVERITY gpd": (c) => [c.losses(), 1e5, "gpd", c.thresholds(), c.flags()],
  "FIT_SEVERITY pareto": (c) => [c.losses(), 1e5, "pareto", c.thresholds(), c.flags()],
  FIT_COMPARE: (c) => [c.losses(), 1e5],
  FIT_PIECEWISE: (c) => [c.losses(), [[1e5], [1e6]]],
  FIT_FREQUENCY: (c) => [c.column(() => Math.floor(9 * uniform())), c.weights(), 1],
  FREQ_TREND: (c) => [c.dates(), 36_526, 45_657],
  "FREQ_TREND with times": (c) => [c.times(), 36_526, 45_657],
  PRICE_INTERVAL: (c) => [c.losses(), 1e5, 1e6, 1e6, 10],
  EXPERIENCE_RATE: (c) => [c.losses(), 1e6, 1e6, "poisson-gpd", 1e5, 10],
  EXPERIENCE_MODEL: (c) => [c.losses(), 1e6, 1e6, "bc-pareto", 1e5, 10],
  SMOOTH_PARETO: (c) => [c.losses(), 2e5, 10, null, null, c.thresholds(), c.flags()],
  BLEND_MODEL: (c) => [1e5, PARETO, c.losses(), 1e5, 10],
  AS_IF: (c) => [c.losses(), c.dates(), years, index, 250],
  DISCRETE: (c) => [c.amounts(() => 1e3 * Math.ceil(1e3 * uniform())), c.weights()],
  PANJER_AGG: (c) => [10, c.losses(), "unlimited", 0, 0, 0, "tvar", 0.99],
  LAYER_MEAN: (c) => [c.losses(), 1e6, 1e6],
  SIMULATE: (c) => [10, c.losses(), 1e5],
  TOWER_SCENARIOS: (c) => [4, c.losses(), [[1e6], [2e6]], [[1e6], [2e6]], 25e4],
  "XL_RECOVERY by dates": (c) => [c.losses(), 1e6, 1e5, 1e6, 1e9, c.dates(), c.events(4)],
  "XL_RECOVERY by simulated years": (c) => [c.losses(), 1e6, 1e5, 1e5, 1e6, c.simulatedYears(MILLION), c.events(1)],
  "XL_RECOVERY in one year": (c) => [c.losses(), 1e6, 1e5, 1e6, 1e9, null, c.events(1)],
  LARGEST_CLAIMS: (c) => [c.losses(), 3, c.simulatedYears(5e5)],
  "LARGEST_CLAIMS all": (c) => [c.losses(), MILLION, c.dates()],
  REINST_LEDGER: (c) => [c.losses(), 1e6, 1e5, "unlimited", 1],
  AS_IF_YEARS: (c) => [
    c.losses(),
    c.simulatedYears(249_000),
    c.column((row) => row || 249_999, { rows: 25e4 - 1 }),
    1e6,
    5e5,
    1,
    1,
  ],
  EXPOSURE_RATE: (c) => [
    c.sums(),
    c.amounts(() => 1e3 * uniform()),
    c.weights(),
    c.column((row) => 2 + (row % 3)),
    1e6,
    1e6,
  ],
  POLICY_MODEL: (c) => [c.sums(), c.amounts(() => 1e3 * uniform()), c.weights(), PARETO, c.thresholds()],
  ELT_MODEL: (c) => [c.weights(), c.sums()],
  CAT_MODEL: (c) => [c.weights(), c.amounts(uniform), 1e6],
  RIEBESELL_RATE: (c) => [c.sums(), c.amounts(() => 1e3 * uniform()), c.weights(), 0.2, 1e6, 1e6],
  LIABILITY_MODEL: (c) => [c.sums(), c.amounts(() => 1e3 * uniform()), c.weights(), PARETO],
  RISK_MEASURE: (c) => [c.losses(), "tvar", 0.99],
  SST_CAPITAL: (c) => [1e6, c.losses(), 1e5],
  "PANJER_AGG on a block": (c) => [10, c.block(loss), "unlimited", 0, 0, 0, "tvar", 0.99],
  "ALLOCATE_CAPITAL on a block": (c) => [c.block(loss), "euler"],
  "LIABILITY_MODEL on a block": (c) => [c.block(sumInsured), c.block(loss), 0.6, PARETO],
  "CAT_MODEL on a block": (c) => [c.weights(), c.block(() => cents(uniform())), [[1e6, 2e6, 3e6, 4e6, 5e6]]],
};

async function measure(name, form) {
  const handler = loadHandlers().get(name.split(" ")[0]);
  const ranges = CASES[name](columnsIn(FORMS[form])).map((given) => (given === null || given.map ? given : [[given]]));
  const megabytes = () => Math.round(process.resourceUsage().maxRSS / 1024);
  const before = megabytes();
  const start = performance.now();
  let [last, hold] = [start, 0];
  const tick = () => ([hold, last] = [Math.max(hold, performance.now() - last), performance.now()]);
  setInterval(tick, 1).unref();
  const cells = await (async () => handler(...ranges))().catch((error) => [[error]]);
  tick();
  const error = cells.at(-1).find((cell) => cell instanceof Object)?.message;
  return { hold: Math.round(hold), total: Math.round(last - start), before, peak: megabytes(), error };
}

const words = process.argv.slice(2);
if (words[0] === "--case") {
  console.log(JSON.stringify(await measure(words[1], words[2])));
} else {
  console.log(
    "| Case | Form | Longest step (ms) | In all (ms) | Before the call (MB) | Peak (MB) |\n|---|---|--:|--:|--:|--:|",
  );
  for (const name of Object.keys(CASES)) {
    for (const form of Object.keys(FORMS)) {
      if (!words.every((word) => `${name} ${form}`.includes(word))) continue;
      const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--case", name, form]);
      const { hold, total, before, peak, error } = JSON.parse(output);
      const fault = error ?? (hold > MOST_MS || (peak > MOST_MB && !name.endsWith("block")) ? "past a limit" : "");
      console.log(`| ${[name, form, hold, total, before, peak].join(" | ")} | ${fault}`.trim());
      if (fault) process.exitCode = 1;
    }
  }
}
