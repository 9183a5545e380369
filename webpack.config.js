const path = require("node:path");
const { FunctionsMetadataPlugin } = require("./tools/functions-metadata");

const common = {
  mode: "production",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  // `npm run types` checks the types, once for all bundles.
  module: { rules: [{ test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } }] },
  performance: false,
  stats: "errors-warnings",
};

module.exports = [
  {
    ...common,
    name: "functions",
    entry: { functions: "./src/functions/register.ts" },
    output: { path: path.join(__dirname, "dist"), globalObject: "globalThis" },
    plugins: [new FunctionsMetadataPlugin()],
  },
];
