import js from '@eslint/js';
import jest from 'eslint-plugin-jest';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import core from './packages/core/package.json' with { type: 'json' };

const entryPoints = Object.keys(core.exports);
if (entryPoints.length > 20 || entryPoints.some((name) => name.includes('*'))) {
  throw new Error('Core may have 20 entry points at most, and no wildcard: see packages/core/package.json.');
}

export default defineConfig(
  { ignores: ['**/dist/', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['*/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      eqeqeq: 'error',
      'max-lines': ['error', 300],
    },
  },
  {
    files: ['packages/core/src/{base,model,audit}/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'setTimeout'] },
  },
  {
    files: ['*/*/test/**/*.ts'],
    plugins: { jest },
    rules: {
      'jest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*', 'fc.assert'] }],
      'jest/no-focused-tests': 'error',
      'jest/no-identical-title': 'error',
      'jest/valid-expect': 'error',
    },
  },
);
