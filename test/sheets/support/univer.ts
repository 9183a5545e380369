// A spreadsheet without a browser: the sandbox's workbook and formula engine, with the built functions.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { freshBuild } from "../../support/build";

const built = (file) => readFileSync(join(freshBuild("functions"), file), "utf8");

/** Stands in for the preset, which brings the whole user interface with it. */
const PRESET = `
  export * from "@univerjs/sheets";
  export * from "@univerjs/sheets-formula";
  export * from "@univerjs/engine-formula";
  export * from "@univerjs/preset-sheets-core/interface";`;

const withoutInterface = {
  name: "without-interface",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@univerjs\/preset-/ }, ({ path }) => ({ path, namespace: "headless" }));
    onLoad({ filter: /./, namespace: "headless" }, ({ path }) => ({
      contents: path === "@univerjs/preset-sheets-core" ? PRESET : "module.exports = {};",
      resolveDir: __dirname,
    }));
  },
};

async function load() {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, "headless.ts")],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "headless",
    logLevel: "error",
    plugins: [withoutInterface],
    define: { VERSION: '"1.2.3"' },
  });
  const window = { addEventListener() {}, removeEventListener() {} };
  const runFunctions = compileFunction(built("functions.js"), ["CustomFunctions"]);
  const browser = {
    window,
    navigator: { language: "en-US", userAgent: "", appVersion: "" },
    fetch: async () => ({ json: () => JSON.parse(built("functions.json")) }),
    document: {
      createElement: () => ({}),
      head: { append: (script) => script.onload(runFunctions(window.CustomFunctions)) },
    },
  };
  return compileFunction(`${outputFiles[0].text}; return headless;`, Object.keys(browser))(...Object.values(browser));
}

let loaded;
const open = [];
afterEach(() => open.splice(0).forEach(({ close }) => close()));

/** A workbook with one empty sheet, which lasts to the end of the test. */
export async function openWorkbook() {
  open.push(await (await (loaded ??= load())).start());
  return open.at(-1).workbook;
}
