// Which files each part of the build was made from, so that no test runs against a stale dist/.
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
const RECORDS = path.join(ROOT, ".cache/sources");

function hashOf(file) {
  const absolute = path.join(ROOT, file);
  return existsSync(absolute) ? createHash("sha1").update(readFileSync(absolute)).digest("hex") : "missing";
}

/** A webpack plugin that records the contents of a part's own sources, of the build's scripts and of its bundles. */
const recordSources = {
  apply(compiler) {
    compiler.hooks.done.tap("recordSources", ({ compilation }) => {
      if (compilation.errors.length > 0 || compiler.outputPath !== path.join(ROOT, "dist")) return;
      const bundles = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
      const files = [
        ...compilation.fileDependencies,
        ...Object.keys(require.cache),
        path.join(ROOT, "package-lock.json"),
      ]
        .filter((file) => file.startsWith(ROOT + path.sep) && !file.includes("node_modules") && statSync(file).isFile())
        .concat(bundles.map((file) => path.join(compiler.outputPath, file)))
        .map((file) => path.relative(ROOT, file));
      mkdirSync(RECORDS, { recursive: true });
      const record = Object.fromEntries(files.map((file) => [file, hashOf(file)]));
      writeFileSync(path.join(RECORDS, `${compiler.name}.json`), JSON.stringify(record));
    });
  },
};

/** Why a part of dist/ is stale; nothing if it is fresh. */
function staleness(part) {
  const record = path.join(RECORDS, `${part}.json`);
  if (!existsSync(record)) return "it has not been built";
  const changed = Object.entries(JSON.parse(readFileSync(record, "utf8"))).find(
    ([file, hash]) => hashOf(file) !== hash,
  );
  return changed && `${changed[0]} has changed`;
}

module.exports = { recordSources, staleness };
