// Writes functions.json from the declarations that the built functions.js registers, so the two cannot disagree.
const vm = require("node:vm");

const DEVELOPMENT_SITE = "https://localhost:3000";

/** The help of each function (`FunctionHelp` in src/functions/worksheet/help.ts) that a built script registers. */
function registeredHelp(script) {
  const found = [];
  vm.runInNewContext(script, { CustomFunctions: { associate: (_, handler) => found.push(handler.help) } });
  return found;
}

function excelMetadata({ name, summary, parameters, cancelable }) {
  return {
    id: name,
    name,
    description: summary,
    helpUrl: `${DEVELOPMENT_SITE}/help/${name}.html`,
    parameters: parameters.map(({ name, help, optional }) => ({
      name,
      description: help,
      type: "any",
      dimensionality: "matrix",
      ...(optional && { optional }),
    })),
    result: { type: "any", dimensionality: "matrix" },
    ...(cancelable && { options: { cancelable } }),
  };
}

class FunctionsMetadataPlugin {
  apply(compiler) {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap("functions.json", (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE;
      compilation.hooks.processAssets.tap({ name: "functions.json", stage }, (assets) => {
        if (compilation.errors.length) return;
        const functions = registeredHelp(assets["functions.js"].source().toString()).map(excelMetadata);
        const metadata = JSON.stringify({ allowCustomDataForDataTypeAny: true, functions }, null, 1);
        compilation.emitAsset("functions.json", new sources.RawSource(metadata));
      });
    });
  }
}

module.exports = { FunctionsMetadataPlugin, registeredHelp };
