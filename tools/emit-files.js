const { readFileSync } = require("node:fs");
const path = require("node:path");

/** A webpack plugin that adds files to the build. `files(assets, compilation)` gives their contents by name. */
function emitFiles(files) {
  return (compiler) => {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap("emitFiles", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: "emitFiles", stage }, (assets) => {
        if (compilation.errors.length) return;
        for (const [name, content] of Object.entries(files(assets, compilation))) {
          compilation.emitAsset(name, new sources.RawSource(content));
        }
      });
    });
  };
}

/** Copies files of the project into the build: name in the build → path in the project. */
function copyFiles(sources) {
  const files = Object.entries(sources).map(([name, source]) => [name, path.join(__dirname, "..", source)]);
  return emitFiles((_, compilation) => {
    compilation.fileDependencies.addAll(files.map(([, file]) => file));
    return Object.fromEntries(files.map(([name, file]) => [name, readFileSync(file)]));
  });
}

module.exports = { copyFiles, emitFiles };
