// The built package, as a script sees it.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { RE } from "../support/addin";
import { expectClose } from "../support/expectations";
import { freshBuild } from "../support/build";
import { readText } from "../support/text";

const ENTRY = join(freshBuild("library"), "node/index.js");
const core = createRequire(__filename)(ENTRY);
const page = readText(__dirname, "../../docs/library.md");
const losses = [1500, 2600, 900, 4100, 1250, 7300];
const layer = { cover: 2000, deductible: 2000 };
const model = { frequency: core.poisson(3), severity: core.pareto(1000, 2) };

test("the exports are exactly those that the manual promises", () => {
  const promised = [...page.split("## Exports")[1].matchAll(/^\|.*\| (`.*`) \|$/gm)].flatMap((row) =>
    row[1].match(/\w+/g),
  );
  expect(Object.keys(core).sort()).toEqual(promised.sort());
});

test.each(["library", "programme", "decision"])("the script in %s.md prints what it says", (name) => {
  const text = readText(__dirname, `../../docs/${name}.md`);
  const script = /```js\n(.*?)```/s.exec(text)[1].replace('"xl-pricer"', JSON.stringify(ENTRY));
  expect(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }).trim()).toBe(/\/\/ (.*)/.exec(script)[1]);
});

test("the functions that it wraps give the worksheet's results", async () => {
  const text = core.writeModel(model.severity);
  const profile = { premiums: [100], lossRatios: [0.6] };
  expect(core.fitAlpha(losses, 1000, "unbiased")).toBe(await RE.FIT_ALPHA(losses, 1000, "unbiased"));
  expect(core.exposureCurve(model.severity, 3000)).toBe(await RE.EXPOSURE_CURVE(text, 3000));
  expectClose(
    core.exposureRate({ ...profile, sumsInsured: [9000], curves: [3] }, layer),
    await RE.EXPOSURE_RATE(9000, 100, 0.6, 3, 2000, 2000),
    1e-14,
  );
  expect(core.riebesellRate({ ...profile, limits: [9000], z: [0.2] }, layer)).toBe(
    await RE.RIEBESELL_RATE(9000, 100, 0.6, 0.2, 2000, 2000),
  );
  expect(core.aggregateTable(model, layer)[0].stopLoss).toBe(await RE.PANJER_AGG(3, text, 2000, 2000));
  expect(core.simulate(model, 5, 9).losses).toEqual((await RE.SIMULATE(3, text, 5, 9)).slice(1).map((row) => row[1]));
});

test.each([
  ["method", () => core.fitAlpha(losses, 1000, "ML")],
  ["method", () => core.experienceRate(losses, layer, { method: "pareto", threshold: 1000, pastVolume: 1 })],
  ["method", () => core.discretize(model.severity, 100, 5000, "round")],
  ["family", () => core.fitSeverity(losses, 1000, "normal")],
  ["basis", () => core.fitPml([5, 20], [10, 40], 2, "oep")],
  ["timing", () => core.reinstatementPremium(model, { ...layer, reinstatements: 1, rates: [1], timing: "Time" })],
  ["principle", () => core.loading("std", 0.1, model, layer)],
  ["measure", () => core.riskMeasure([losses], "var")],
  ["principle", () => core.allocateCapital([losses, losses], "shapley")],
])("a wrong word for %s is an error, not a default", (name, run) => {
  expect(run).toThrow(expect.objectContaining({ name: "InputError", message: expect.stringContaining(name) }));
});
