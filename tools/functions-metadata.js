// Writes functions.json from the declarations that the built functions.js registers, so the two cannot disagree.
const vm = require("node:vm");
const { emitFiles } = require("./emit-files");
const { helpPages } = require("./help-pages");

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

/** A webpack plugin that writes functions.json and the help pages that it links to. */
const functionsMetadata = emitFiles((assets) => {
  const help = registeredHelp(assets["functions.js"].source().toString());
  const metadata = {
    allowCustomDataForDataTypeAny: true,
    allowErrorForDataTypeAny: true,
    functions: help.map(excelMetadata),
  };
  const pages = Object.entries(helpPages(help)).map(([name, content]) => [`help/${name}`, content]);
  return { "functions.json": JSON.stringify(metadata, null, 1), ...Object.fromEntries(pages) };
});

module.exports = { functionsMetadata, registeredHelp };
