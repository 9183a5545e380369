// Times worksheet calls through the built bundle: npm run bench [-- WORD]. WORD picks the cases whose name has it.
// Each file in cases/ exports a list of { name, targetMs, call: (run) => [functionName, ...arguments] },
// where `run(functionName, ...arguments)` can prepare inputs, such as model text, outside the timing.
// With `mayRefuse`, a cell error is a result too.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { CellError, loadHandlers, median } from "./addin.mjs";

const folder = new URL("cases/", import.meta.url);
const lists = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
const cases = lists.flatMap((list) => list.default);

/** A value is one cell, a flat array a column, a nested array a block; null is omitted. */
function toRange(argument) {
  if (argument === null) return null;
  return Array.isArray(argument) ? argument.map((row) => (Array.isArray(row) ? row : [row])) : [[argument]];
}

/** The first call, the median of the calls that fit in a second (three at least), and the process's peak memory. */
async function measure({ call, mayRefuse }) {
  const handlers = loadHandlers();
  const run = (name, ...args) => handlers.get(name)(...args.map(toRange));
  const [name, ...args] = await call(run);
  const ranges = args.map(toRange);
  const times = [];
  let megabytes;
  for (let spent = 0; times.length < 3 || (spent < 1000 && times.length < 2000); spent += times.at(-1)) {
    const start = performance.now();
    const cells = await (async () => handlers.get(name)(...ranges))().catch((error) => [[error]]);
    times.push(performance.now() - start);
    megabytes ??= process.resourceUsage().maxRSS / 1024;
    const failed = cells.flat().find((cell) => cell instanceof Object);
    if (failed && !(mayRefuse && failed instanceof CellError)) throw failed;
  }
  return { first: times[0], later: median(times), megabytes };
}

const [word = "", index] = process.argv.slice(2);
if (word === "--case") {
  console.log(JSON.stringify(await measure(cases[index]).catch((error) => ({ error: error.message }))));
} else {
  console.log(`${cpus()[0].model}, Node ${process.version}\n`);
  console.log("| Case | First call (ms) | Median (ms) | Aim (ms) | Peak (MB) |\n|---|--:|--:|--:|--:|");
  for (const [i, { name, targetMs }] of cases.entries()) {
    if (!name.includes(word)) continue;
    // A process for each case keeps the first call cold and the peak memory its own.
    const output = execFileSync(process.execPath, [fileURLToPath(import.meta.url), "--case", String(i)]);
    const { first, later, megabytes, error } = JSON.parse(output);
    const shown = (value) => Number(value.toPrecision(2));
    const figures = error ?? [shown(first), shown(later), targetMs ?? "", Math.round(megabytes)].join(" | ");
    console.log(`| ${name} | ${figures} |`);
    if (error) process.exitCode = 1;
  }
}
