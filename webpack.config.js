// Each part builds alone: `npx webpack --config-name pane --output-path FOLDER`.
const path = require("node:path");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const { copyFiles } = require("./tools/emit-files");
const { FunctionsMetadataPlugin } = require("./tools/functions-metadata");

function part(name, { output, plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        // `npm run types` checks the types, once for all bundles.
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
      ],
    },
    output: { path: path.join(__dirname, "dist"), globalObject: "globalThis", ...output },
    plugins: [new MiniCssExtractPlugin(), ...plugins],
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

module.exports = [
  part("functions", {
    entry: { functions: "./src/functions/register.ts" },
    plugins: [new FunctionsMetadataPlugin()],
  }),
  part("pane", {
    entry: { pane: "./src/hosts/pane.ts" },
    output: { chunkFilename: "pane.[name].js" },
  }),
  part("sandbox", {
    entry: { "sandbox/sandbox": "./src/hosts/sandbox/main.ts" },
    output: { chunkFilename: "sandbox/[name].js" },
    // Minifying Univer would take longer than all the rest of the build.
    optimization: {
      minimize: false,
      concatenateModules: false,
      splitChunks: { cacheGroups: { univer: { name: "sandbox/univer", test: /node_modules/, chunks: "all" } } },
    },
    plugins: [
      copyFiles({
        "sandbox/index.html": "src/hosts/sandbox/index.html",
        "sandbox/pane.html": "src/hosts/sandbox/pane.html",
      }),
    ],
  }),
];
