const js = require("@eslint/js");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** Imports point one way: hosts → taskpane → functions → core. */
const layer = (folder, above, forbiddenGlobals) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      { patterns: [{ regex: `(^|/)(${above.join("|")})/`, message: `${folder} may not import the layers above it.` }] },
    ],
    "no-restricted-globals": ["error", ...forbiddenGlobals],
  },
});
const office = ["Office", "Excel", "OfficeExtension"];
const page = ["window", "document", "navigator"];

module.exports = typescript.config(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["src/**"], extends: [typescript.configs.strict] },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  layer("core", ["functions", "taskpane", "hosts"], [...office, ...page, "CustomFunctions"]),
  layer("functions", ["taskpane", "hosts"], [...office, ...page]),
  layer("taskpane", ["hosts"], [...office, "CustomFunctions"]),
);
