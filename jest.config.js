export default {
  roots: ['<rootDir>/actions', '<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '\\.live\\.test\\.ts$'],
  modulePathIgnorePatterns: ['/dist/'],
  testRunner: '<rootDir>/packages/testkit/jest/run-test-file.js',
  transform: {},
  testTimeout: 120_000,
  // Each worker loads and optimises the source again. Two cost no more in all than one, which grows large.
  maxWorkers: 2,
};
