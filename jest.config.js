const typescript = { module: "CommonJS", rootDir: ".", isolatedModules: true };

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.tsx?$": ["ts-jest", { tsconfig: typescript, diagnostics: false }] },
  // Jest's sandbox makes each look-up of a global slow, which numerical loops feel.
  sandboxInjectedGlobals: ["Math"],
  testTimeout: 120_000,
};
