export default {
  roots: ['<rootDir>/actions', '<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '\\.live\\.test\\.ts$'],
  modulePathIgnorePatterns: ['/dist/'],
  testRunner: '<rootDir>/packages/testkit/jest/run-test-file.js',
  transform: {},
  testTimeout: 120_000,
  // Each worker loads and optimises the source again. `--maxWorkers` ends sooner, for more work in all.
  maxWorkers: 1,
};
