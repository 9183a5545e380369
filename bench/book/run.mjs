// Times a synthetic book of 200 reinstatement premiums beside R's actuar, both to 1e-6: npm run bench:book
// It needs Rscript and actuar. Both sides are held to the premiums in book.csv.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadHandlers, median } from "../addin.mjs";

const [PROCESSES, PASSES, STAGE] = [9, 75, 15];
const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** One worksheet call a layer, with its model as text. */
async function timePasses() {
  const [, ...lines] = readFileSync(here("book.csv"), "utf8").trim().split("\n");
  const book = lines.map((line) => line.split(",").map(Number));
  const price = loadHandlers().get("REINST_PREMIUM");
  const times = [];
  for (let pass = 0; pass < PASSES; pass++) {
    // So that no cache can answer for an earlier pass.
    const nudge = 1 + pass * 1e-11;
    const start = performance.now();
    for (const [frequency, threshold, alpha, cover, deductible, reinstatements, rate, aad, premium] of book) {
      const severity = `pareto(threshold=${threshold}, alpha=${alpha * nudge})`;
      const cells = [frequency * nudge, severity, cover, deductible, reinstatements, rate, aad];
      const [[found]] = await price(...cells.map((cell) => [[cell]]));
      if (!(Math.abs(found / premium - 1) < 1e-6))
        throw new Error(`${cover} xs ${deductible}: ${found}, not ${premium}`);
    }
    times.push(performance.now() - start);
  }
  return {
    "First pass": times[0],
    [`Passes 1 to ${STAGE}`]: median(times.slice(0, STAGE)),
    [`Passes ${PASSES - STAGE + 1} to ${PASSES}`]: median(times.slice(-STAGE)),
  };
}

function timeActuar() {
  const { stdout, status } = spawnSync("Rscript", [here("actuar.R"), here("book.csv")], { encoding: "utf8" });
  if (status === 0) return Number(stdout);
  console.error("This benchmark needs R, with Rscript on the path and the package actuar.");
  process.exit(1);
}

if (process.argv[2] === "--one") {
  console.log(JSON.stringify(await timePasses()));
} else {
  // The two take turns, so that a machine's slow minutes fall on both.
  const runs = Array.from({ length: PROCESSES }, () => ({
    actuar: timeActuar(),
    stages: JSON.parse(execFileSync(process.execPath, [here("run.mjs"), "--one"])),
  }));
  console.log(`actuar: ${median(runs.map(({ actuar }) => actuar))} ms\n`);
  console.log("| Stage | Median (ms) | Range (ms) | Times as fast as actuar, median |\n|---|--:|--:|--:|");
  for (const stage of Object.keys(runs[0].stages)) {
    const times = runs.map(({ stages }) => stages[stage]);
    const ratio = median(runs.map(({ actuar }, i) => actuar / times[i]));
    const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map((ms) => ms.toFixed(1));
    console.log(`| ${stage} | ${middle} | ${least} to ${most} | ${ratio.toFixed(1)} |`);
  }
}
