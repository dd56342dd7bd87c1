// Lets Node import our TypeScript in tests. The source is loaded once for all test files of a process. What is in a
// `test` folder is loaded again for each, because it inherits the test file's `?run=`.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath, URL } from 'node:url';
import { transformSync } from '@swc/core';

const testFolder = /^[^/]+\/[^/]+\/test\//;
const root = new URL('../../..', import.meta.url).href;
const isTypeScript = (url) => url.startsWith('file:') && new URL(url).pathname.endsWith('.ts');

export async function resolve(specifier, context, nextResolve) {
  const { parentURL = '' } = context;
  if (!isTypeScript(parentURL)) return nextResolve(specifier, context);
  if (specifier === '@jest/globals') return { url: new URL('globals.js', import.meta.url).href, shortCircuit: true };
  const isRelative = specifier.startsWith('.');
  const url = (isRelative && sourceFile(specifier, parentURL)) || new URL((await nextResolve(specifier, context)).url);
  if (testFolder.test(url.href.slice(root.length))) url.search = new URL(parentURL).search;
  return { url: url.href, shortCircuit: true };
}

function sourceFile(specifier, parentURL) {
  return ['.ts', '/index.ts'].map((ending) => new URL(specifier + ending, parentURL)).find((url) => existsSync(url));
}

export async function load(url, context, nextLoad) {
  if (!isTypeScript(url)) return nextLoad(url, context);
  const filename = fileURLToPath(url);
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    filename,
    swcrc: false,
    sourceMaps: 'inline',
    inlineSourcesContent: false,
    jsc: { target: 'es2023', parser: { syntax: 'typescript' }, experimental: { keepImportAttributes: true } },
  });
  return { format: 'module', source: code, shortCircuit: true };
}
