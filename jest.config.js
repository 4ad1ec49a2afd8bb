// GATELINT_SUITE picks the tests that need other programs; `npm test` needs only Node and git.
const suite = process.env.GATELINT_SUITE;

export default {
  testMatch: [suite ? `<rootDir>/__tests__/**/*.${suite}.js` : "<rootDir>/__tests__/**/*.test.js"],
  globalSetup: "<rootDir>/__tests__/support/setup.js",
  transform: { "\\.ts$": "<rootDir>/__tests__/support/transform.cjs" },
  extensionsToTreatAsEsm: [".ts"],
  maxWorkers: "100%",
  maxConcurrency: 2,
  testTimeout: 180_000,
};
