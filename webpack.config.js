// Each part builds alone: `npx webpack --config-name pane --output-path FOLDER`.
const path = require("node:path");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin, DefinePlugin, NormalModuleReplacementPlugin } = require("webpack");
const { version } = require("./package.json");
const { declarations } = require("./tools/declarations");
const { copyFiles } = require("./tools/emit-files");
const { functionsMetadata } = require("./tools/functions-metadata");
const { notices } = require("./tools/notices");
const { recordSources } = require("./tools/sources");

/** Terser would double the time of the build. The libraries' notices are in licenses/. */
function minified(options) {
  const minimizerOptions = { legalComments: "none", ...options };
  return {
    minimizer: [
      new MinimizerPlugin({ minify: MinimizerPlugin.esbuildMinify, minimizerOptions, extractComments: false }),
    ],
  };
}

function part(name, { module, output, plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      alias: { "@stdlib/assert-has-generator-support": require.resolve("./tools/has-generator-support") },
    },
    module: {
      ...module,
      rules: [
        // `npm run types` checks the types, once for all bundles.
        {
          test: /\.tsx?$/,
          loader: "ts-loader",
          options: { transpileOnly: true, compilerOptions: { sourceMap: false } },
        },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
      ],
    },
    output: { path: path.join(__dirname, "dist"), globalObject: "globalThis", ...output },
    plugins: [
      new DefinePlugin({ VERSION: JSON.stringify(version) }),
      new MiniCssExtractPlugin(),
      notices(name),
      recordSources,
      ...plugins,
    ],
    optimization: minified(),
    performance: false,
    stats: "errors-warnings",
    ...rest,
  };
}

const ICONS = [16, 32, 64, 80].map((size) => `assets/icon-${size}.png`);

module.exports = [
  part("functions", {
    entry: { functions: "./src/functions/register.ts" },
    plugins: [functionsMetadata],
  }),
  part("pane", {
    entry: { pane: "./src/hosts/pane.ts" },
    output: { chunkFilename: "pane.[name].js" },
  }),
  part("excel", {
    entry: { taskpane: "./src/hosts/excel/main.ts" },
    plugins: [
      copyFiles({
        "index.html": "src/hosts/index.html",
        "engine.js": "src/hosts/engine.js",
        "taskpane.html": "src/hosts/excel/taskpane.html",
        "manifest.xml": "manifest.xml",
        "licenses/xl-pricer.txt": "LICENSE",
        ...Object.fromEntries(ICONS.map((icon) => [icon, icon])),
      }),
    ],
  }),
  part("sandbox", {
    entry: { "sandbox/sandbox": "./src/hosts/sandbox/main.ts" },
    module: { parser: { javascript: { dynamicImportMode: "eager" } } },
    optimization: {
      ...minified(),
      concatenateModules: false,
      splitChunks: { cacheGroups: { univer: { name: "sandbox/univer", test: /node_modules/, chunks: "all" } } },
    },
    plugins: [
      new NormalModuleReplacementPlugin(/^\.\/(?!doc-skeleton)[\w-]+-[\w-]{8}\.js$/, (data) => {
        if (data.context.includes("engine-render"))
          data.request = path.join(__dirname, "src/hosts/sandbox/no-hyphenation.ts");
      }),
      copyFiles({
        "sandbox/index.html": "src/hosts/sandbox/index.html",
        "sandbox/pane.html": "src/hosts/sandbox/pane.html",
      }),
    ],
  }),
  // One CommonJS file serves `import` too, so that both give the same classes.
  part("library", {
    target: "node20",
    // Names stay, for errors and stack traces, and lines stay short, since Node prints the one that threw.
    optimization: minified({ minify: false, minifyWhitespace: true, minifySyntax: true, lineLimit: 160 }),
    entry: { "node/index": "./src/index.ts" },
    output: { library: { type: "commonjs-static" } },
    plugins: [declarations("src/index.ts", "node/types")],
  }),
  part("command", {
    target: "node20",
    optimization: { minimize: false },
    entry: { "node/command": "./src/hosts/command/main.ts", "node/rate-thread": "./src/hosts/command/rate/thread.ts" },
    externals: [
      { "office-addin-dev-certs": "commonjs office-addin-dev-certs" },
      // It rates with the library that stands beside it, and holds no second copy.
      async ({ context, request }) =>
        path.resolve(context, request) === path.join(__dirname, "src/index") ? "commonjs ./index.js" : undefined,
    ],
    plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "node/command" })],
  }),
];
