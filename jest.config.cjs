/** @type {import("jest").Config} */
module.exports = {
  roots: ["<rootDir>/packages"],
  testMatch: ["<rootDir>/packages/*/test/**/*.test.ts"],
  globalSetup: "<rootDir>/scripts/bundle-for-tests.cjs",
  transform: {
    "/packages/[^/]+/src/.+\\.ts$": "<rootDir>/scripts/bundle-for-tests.cjs",
    "^.+\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }],
  },
  moduleNameMapper: {
    "^foldframe$": "<rootDir>/packages/foldframe/src/index.ts",
    "^foldframe:(.+)$": "<rootDir>/dist/$1.cjs",
    "^@foldframe/core/(.+)$": "<rootDir>/packages/core/src/$1/index.ts",
    "^@foldframe/([^/]+)$": "<rootDir>/packages/$1/src/index.ts",
  },
  setupFiles: ["<rootDir>/scripts/seed-properties.cjs"],
  // Looking up a global through Jest's sandbox is slow enough to dominate a loop over rows.
  sandboxInjectedGlobals: ["Math", "Number", "BigInt"],
  maxWorkers: 2,
  testTimeout: 60_000,
};
