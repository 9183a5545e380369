// Times `xl-pricer rate` on 1,000 synthetic programmes: npm run bench:rate
// Each has ten years, 40 to 160 losses, a profile of twelve bands, and four layers with paid reinstatements.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { uniformStream } from "./random.mjs";

const COUNT = Number(process.argv[2] ?? 1000);
const built = (name) => fileURLToPath(new URL(`../dist/node/${name}`, import.meta.url));
const xl = createRequire(import.meta.url)(built("index.js"));
const uniform = uniformStream();
const between = (low, high) => low + (high - low) * uniform();
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function programme(name) {
  const [volume, alpha] = [between(40e6, 90e6), between(1.3, 2)];
  const { frequency, severity } = xl.exposureModel({
    sumsInsured: times(12, (band) => 250e3 * 1.55 ** band * between(0.9, 1.1)),
    premiums: times(12, () => volume / 12),
    lossRatios: times(12, () => 0.55),
    curves: times(12, (band) => 2 + Math.floor(band / 4)),
  });
  const layer = (cover, deductible, reinstatements, aad) => ({ cover, deductible, aad, reinstatements, rates: [1] });
  return {
    name,
    year: 2026,
    volume,
    inflation: 0.03,
    indexVolumes: true,
    years: times(10, (i) => ({ year: 2016 + i, volume: volume * 0.95 ** (10 - i) })),
    losses: times(Math.round(between(40, 160)), (i) => ({
      amount: Math.round(500e3 * uniform() ** (-1 / alpha)),
      year: 2016 + (i % 10),
    })),
    exposure: { frequency: frequency.mean, severity: xl.writeModel(severity) },
    brokerage: 0.1,
    layers: [layer(1e6, 1e6, 4, 1e6), layer(3e6, 2e6, 3), layer(5e6, 5e6, 2), layer(10e6, 10e6, 1)],
  };
}

/** The command reports its own processor time, which other work on the machine hardly moves. */
const REPORT = `import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())));`;

const folder = mkdtempSync(join(tmpdir(), "xl-pricer-bench-"));
try {
  for (let i = 0; i < COUNT; i++) writeFileSync(join(folder, `${i}.json`), JSON.stringify(programme(`Cedant ${i}`)));
  const args = [
    "--import",
    `data:text/javascript,${encodeURIComponent(REPORT)}`,
    built("command.js"),
    "rate",
    "--csv",
    folder,
  ];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
  const elapsed = (performance.now() - start) / 1000;
  if (status !== 0 || !stdout.includes(`Cedant ${COUNT - 1},`)) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr);
  const processor = (userCPUTime + systemCPUTime) / 1e6;
  console.log(
    `${COUNT} programmes: ${processor.toFixed(1)} s of processor time, ${elapsed.toFixed(1)} s elapsed, ${Math.round(maxRSS / 1024)} MB`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
