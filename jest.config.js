export default {
  roots: ['<rootDir>/actions', '<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '\\.live\\.test\\.ts$'],
  modulePathIgnorePatterns: ['/dist/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  testTimeout: 120_000,
  maxWorkers: '100%',
  // Node never frees the ES modules of a finished test file, so a worker is replaced when it has grown.
  workerIdleMemoryLimit: '800MB',
};
