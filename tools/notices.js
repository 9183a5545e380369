// The licences and notices of the libraries in a bundle, as their terms require.
const { existsSync, readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { emitFiles } = require("./emit-files");

/** Any other licence stops the build, so that none that is copyleft gets in unseen. */
const PERMISSIVE = new Set(["0BSD", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "BSL-1.0", "CC0-1.0", "ISC", "MIT"]);

function isPermissive(expression = "") {
  const choices = expression.replace(/[()]/g, "").split(" OR ");
  const fits = (choice) => choice.split(" AND ").every((licence) => PERMISSIVE.has(licence));
  // With both operators the brackets would matter, so every licence named must fit.
  return expression.includes(" AND ") ? choices.every(fits) : choices.some(fits);
}

function bundledPackages({ chunks, chunkGraph }) {
  const modules = [...chunks].flatMap((chunk) => chunkGraph.getChunkModules(chunk));
  const files = modules.flatMap((module) => module.modules ?? [module]).map((module) => module.nameForCondition());
  const folders = files.map((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file ?? "")?.[0]);
  return [...new Set(folders)].filter((folder) => folder && existsSync(path.join(folder, "package.json"))).sort();
}

/** The notices of the packages in these folders. Packages that share a text are listed together above it. */
function noticesOf(folders) {
  const packagesByText = new Map();
  for (const folder of folders) {
    const read = (file) => readFileSync(path.join(folder, file), "utf8").trim();
    const { name, version, license, author } = JSON.parse(read("package.json"));
    if (!isPermissive(license)) throw new Error(`${name} is licensed as ${license}, which may not be bundled.`);
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copyright)/i.test(file));
    const by = author ? ` by ${author.name ?? author}` : "";
    const text = files.map(read).join("\n\n") || `Published${by} under ${license}, with no licence file.`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  return [...packagesByText].map(([text, packages]) => `${"=".repeat(80)}\n${packages.join("\n")}\n\n${text}\n`);
}

/** A webpack plugin that writes licenses/NAME.txt for its part of the build, if that bundles any library. */
function notices(name) {
  return emitFiles((_, compilation) => {
    const texts = noticesOf(bundledPackages(compilation));
    const heading = `The "${name}" part of XL Pricer includes these libraries.\n`;
    return texts.length ? { [`licenses/${name}.txt`]: [heading, ...texts].join("\n") } : {};
  });
}

module.exports = { notices, noticesOf };
