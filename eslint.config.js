const js = require("@eslint/js");
const hooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");

const OFFICE = ["Office", "Excel", "OfficeExtension", "OfficeRuntime", "CustomFunctions"];
/** Each of these reaches all the others. */
const BACK_DOORS = ["globalThis", "global", "self", "eval", "Function"];
/** Loss data never leaves the machine, and is stored only in the workbook. */
const NETWORK = ["fetch", "XMLHttpRequest", "WebSocket", "EventSource", "RTCPeerConnection", "WebTransport"];
const STORAGE = ["localStorage", "sessionStorage", "indexedDB", "caches", "cookieStore"];
const CLOCKS = ["setTimeout", "clearTimeout", "MessageChannel", "performance"];
const BEYOND_THE_LANGUAGE = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals.builtin),
);

/** Core files that still run long work to its end, because code that cannot pause calls them. The list should only shrink. */
const BLOCKING = [
  "credibility/blend",
  "exposure/{catastrophe,event-table,liability,policies}",
  "fitting/{families/aebischer,severity-fit,suggest-threshold}",
  "model-text/{read,write}",
  "severity/{atom-table,composite,discrete,stretch-sum}",
];

/** Rooms that may use the language's own globals, and these. */
const onlyGlobals = (rooms, allowed) => ({
  files: rooms.map((room) => `src/${room}/**`),
  rules: {
    "no-restricted-globals": [
      "error",
      ...new Set([...BEYOND_THE_LANGUAGE, ...OFFICE, ...BACK_DOORS].filter((name) => !allowed.includes(name))),
    ],
  },
});

module.exports = typescript.config(
  { ignores: ["dist/", "coverage/", ".cache/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.strict, typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: __dirname } },
    plugins: { house: { rules: { imports: require("./tools/house-rule") } }, "react-hooks": hooks },
    rules: {
      "house/imports": "error",
      // An async method without await is how a throw becomes a rejection, and our interfaces' methods have no `this`.
      "@typescript-eslint/require-await": "off",
      "@typescript-eslint/unbound-method": "off",
      "@typescript-eslint/restrict-template-expressions": ["error", { allow: [{ from: "file", name: "Ref" }] }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/switch-exhaustiveness-check": ["error", { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ["src/core/**"],
    ignores: BLOCKING.map((file) => `src/core/${file}.ts`),
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "/work$",
              importNames: ["finish"],
              message: "Use yield*. src/library runs work to its end for scripts.",
            },
          ],
        },
      ],
    },
  },
  onlyGlobals(["core", "cells", "readers", "programme", "library"], []),
  onlyGlobals(["functions"], [...CLOCKS, "CustomFunctions"]),
  onlyGlobals(["sheets"], CLOCKS),
  {
    files: ["src/taskpane/**"],
    rules: {
      "no-restricted-globals": ["error", ...OFFICE, ...BACK_DOORS, ...NETWORK, ...STORAGE],
      "no-restricted-properties": [
        "error",
        ...[...NETWORK, ...STORAGE, "sendBeacon"].map((property) => ({ property })),
      ],
    },
  },
);
