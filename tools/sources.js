// Which files each part of the build was made from, so that no test runs against a stale dist/.
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const path = require("node:path");

const ROOT = path.join(__dirname, "..");
/** They shape every bundle, though none imports them. */
const SETTINGS = ["package.json", "package-lock.json", "tsconfig.json"];

const recordOf = (root, part) => path.join(root, ".cache/sources", `${part}.json`);

function hashOf(file) {
  return existsSync(file) ? createHash("sha1").update(readFileSync(file)).digest("hex") : "missing";
}

/** A webpack plugin that records the contents of a part's own sources, of the build's scripts and of its output. */
const recordSources = {
  apply(compiler) {
    const { context: root } = compiler;
    compiler.hooks.done.tap("recordSources", ({ compilation, startTime }) => {
      if (compilation.errors.length > 0 || compiler.outputPath !== path.join(root, "dist")) return;
      const isOwn = (file) => file.startsWith(root + path.sep) && !path.relative(root, file).includes("node_modules");
      const sources = [...compilation.fileDependencies, ...Object.keys(require.cache)]
        .concat(SETTINGS.map((file) => path.join(root, file)))
        .filter((file) => isOwn(file) && statSync(file, { throwIfNoEntry: false })?.isFile());
      const output = compilation.getAssets().map(({ name }) => path.join(compiler.outputPath, name));
      const hashes = [
        // A file that was saved during the build may have been read before that.
        ...sources.map((file) => [file, statSync(file).mtimeMs > startTime ? "unknown" : hashOf(file)]),
        ...output.map((file) => [file, hashOf(file)]),
      ];
      const record = recordOf(root, compiler.name);
      mkdirSync(path.dirname(record), { recursive: true });
      const byName = Object.fromEntries(hashes.map(([file, hash]) => [path.relative(root, file), hash]));
      writeFileSync(record, JSON.stringify(byName));
    });
  },
};

/** Why a part of dist/ is stale; nothing if it is fresh. */
function staleness(part, root = ROOT) {
  const record = recordOf(root, part);
  if (!existsSync(record)) return "it has not been built";
  const hashes = Object.entries(JSON.parse(readFileSync(record, "utf8")));
  const changed = hashes.find(([file, hash]) => hashOf(path.join(root, file)) !== hash);
  return changed && `${changed[0]} has changed`;
}

module.exports = { recordSources, staleness };
