// Installs the package in an empty folder, as a user would, and tries what it promises.
//   node tools/check-package.js          from `npm pack`
//   node tools/check-package.js --git    from the git URL of this checkout's last commit
const assert = require("node:assert/strict");
const { execFileSync, execSync, spawn } = require("node:child_process");
const { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { bin, version } = require("../package.json");

const root = path.join(__dirname, "..");
const folder = mkdtempSync(path.join(tmpdir(), "xl-pricer-check-"));
const inFolder = (...names) => path.join(folder, ...names);
const options = { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
const shell = (line, cwd = folder) => execSync(line, { ...options, cwd }).trim();
const node = (...args) => execFileSync(process.execPath, args, options).trim();

/** 1,000 xs 1,000 with alpha 2: the integral of (1000/x)² from 1,000 to 2,000 is 500. */
const PRICE = "paretoLayer({ cover: 1000, deductible: 1000 }, { alpha: 2, threshold: 1000, frequency: 1 })";

function install() {
  const source = process.argv.includes("--git")
    ? `git+${pathToFileURL(root)}`
    : inFolder(shell(`npm pack --silent --pack-destination "${folder}"`, root));
  writeFileSync(inFolder("package.json"), '{ "private": true }');
  shell(`npm install --no-audit --no-fund "${source}"`);
  for (const tool of ["webpack", "typescript", "ts-loader", "jest", "react", "@univerjs"]) {
    assert(!existsSync(inFolder("node_modules", tool)), `${tool} was installed`);
  }
  for (const file of ["dist/functions.js", "dist/functions.json", "dist/licenses/pane.txt", "LICENSE"]) {
    assert(existsSync(inFolder("node_modules/xl-pricer", file)), `${file} is missing`);
  }
}

function priceALayer() {
  writeFileSync(inFolder("price.mjs"), `import { paretoLayer } from "xl-pricer"; console.log(${PRICE});`);
  writeFileSync(inFolder("price.cjs"), `const { paretoLayer } = require("xl-pricer"); console.log(${PRICE});`);
  for (const script of ["price.mjs", "price.cjs"]) assert(Math.abs(Number(node(script)) - 500) < 1e-9, script);
}

function resolveTypes() {
  const source = `import { aggregateMean, burningCost, paretoLayer, pareto, layerMean, poisson, type Treaty } from "xl-pricer";
    export const price: number = ${PRICE};
    // @ts-expect-error A price is no text, which shows that the types are not "any".
    export const text: string = ${PRICE};
    const treaty: Treaty = { cover: 1, deductible: 1, aad: 1 };
    aggregateMean({ frequency: poisson(1), severity: pareto(1, 2) }, treaty);
    aggregateMean({ frequency: 1, severity: "pareto(threshold=1, alpha=2)" }, { cover: "unlimited", deductible: 1 });
    burningCost(new Float64Array(3), treaty, { pastVolume: layerMean(pareto(1, 2), "unlimited", 0) });
    // @ts-expect-error The frequency and the severity are swapped.
    aggregateMean({ frequency: pareto(1, 2), severity: poisson(1) }, treaty);`;
  for (const file of ["price.mts", "price.cts"]) writeFileSync(inFolder(file), source);
  const flags = ["--noEmit", "--strict", "--module", "node16", "--lib", "es2022", "price.mts", "price.cts"];
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags], { ...options, stdio: "inherit" });
}

function rateAProgramme() {
  const exposure = { frequency: 1, severity: "pareto(threshold=1000, alpha=2)" };
  writeFileSync(inFolder("programme.json"), JSON.stringify({ exposure, layers: [{ cover: 1000, deductible: 1000 }] }));
  const { layers } = JSON.parse(shell("npm exec --no -- xl-pricer rate --json programme.json"));
  assert(Math.abs(layers[0].selected - 500) < 1e-9);
}

function exportASite() {
  assert.equal(shell("npm exec --no -- xl-pricer --version"), version);
  shell("npm exec --no -- xl-pricer export --url https://tools.example.com/pricer site");
  const { functions } = JSON.parse(readFileSync(inFolder("site/functions.json"), "utf8"));
  for (const { helpUrl } of functions) {
    assert(existsSync(helpUrl.replace("https://tools.example.com/pricer", inFolder("site"))), helpUrl);
  }
}

async function serveTheSandbox() {
  const command = inFolder("node_modules/xl-pricer", bin["xl-pricer"]);
  const server = spawn(process.execPath, [command, "--sandbox", "--no-open", "--port", "0"], options);
  try {
    let address;
    for await (const printed of server.stdout) if (([address] = /http:\S+/.exec(printed) ?? [])[0]) break;
    assert(address, "no address was printed");
    for (const file of ["", "univer.js", "../pane.js", "../functions.js", "../taskpane.html", "../manifest.xml"]) {
      assert.equal((await fetch(new URL(file, address), { method: "HEAD" })).status, 200, file);
    }
  } finally {
    server.kill();
  }
}

async function check() {
  try {
    for (const step of [install, priceALayer, resolveTypes, rateAProgramme, exportASite, serveTheSandbox]) {
      await step();
      console.log(`ok ${step.name}`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

check();
