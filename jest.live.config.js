import config from './jest.config.js';

export default {
  ...config,
  testMatch: ['**/test/**/*.live.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  maxWorkers: 1,
  testTimeout: 900_000,
};
