const jsc = { target: "es2022", transform: { useDefineForClassFields: false, react: { runtime: "automatic" } } };

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["@swc/jest", { jsc }] },
  // Jest's sandbox makes each look-up of a global slow, which numerical loops feel.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 120_000,
};
