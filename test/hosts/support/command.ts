// The command on a small build of its own and a made-up computer.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { command } from "../../../src/hosts/command/command";
import { MANIFEST, ROOT } from "./manifest";

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

const cleanUps = [];
afterEach(() => cleanUps.splice(0).forEach((cleanUp) => cleanUp()));

/** `changes` replace members of the Machine, which is Linux by default. `calls` collects the programs started. */
export function computer(changes = {}) {
  const home = mkdtempSync(join(tmpdir(), "xl-pricer-test-"));
  cleanUps.push(() => rmSync(home, { recursive: true }));
  const dist = join(home, "dist");
  writeFiles(dist, {
    "manifest.xml": MANIFEST,
    "taskpane.html": readFileSync(join(ROOT, "src/hosts/excel/taskpane.html")),
    "functions.json": JSON.stringify({ functions: [{ helpUrl: "https://localhost:3000/help/PARETO.html" }] }),
    "index.html": readFileSync(join(ROOT, "src/hosts/index.html")),
    "sandbox/index.html": "the sandbox",
    "node/index.js": "the library",
  });
  const calls = [];
  const [printed, written, warnings] = [[], [], []];
  const machine = {
    platform: "linux",
    home,
    cores: 1,
    exists: () => false,
    run: async (...call) => void calls.push(call.flat()),
    launch: (...call) => void calls.push(call.flat()),
    trustedCertificate: () => Promise.reject(new Error("No certificate was expected.")),
    print: (text) => printed.push(text),
    write: async (text) => written.push(text) > 0,
    warn: (text) => warnings.push(text),
    progress: () => undefined,
    ...changes,
  };
  async function run(...args) {
    const listening = await command(args, machine, { dist, version: "2.3.4-beta.1" });
    if (listening) cleanUps.push(listening.close);
    return listening?.port;
  }
  return { home, dist, calls, run, warnings, written: () => written.join(""), output: () => printed.join("\n") };
}
