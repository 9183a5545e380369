const jsc = { target: "es2022", transform: { useDefineForClassFields: false, react: { runtime: "automatic" } } };

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["@swc/jest", { jsc }] },
  globals: { VERSION: require("./package.json").version },
  // Jest's sandbox makes each look-up of a global slow, which numerical loops feel.
  sandboxInjectedGlobals: ["Math"],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, require("node:os").availableParallelism() - 1),
  testTimeout: 120_000,
};
