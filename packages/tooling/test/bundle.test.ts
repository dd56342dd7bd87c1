import { expect, test } from '@jest/globals';
import { buildBundle } from '../src/bundled/build-bundle';
import { root } from '../src/root';

const readingNoWorkflow = [
  'changed-paths',
  'forbidden-patterns',
  'generated-files',
  'memory-plugin-conformance',
  'release-tag',
  'sop-checklist-gate',
  'tests-ran',
];

test.each(readingNoWorkflow)('the bundle of %s is under 1 MB, and names its licences', async (action) => {
  const files = await buildBundle(`actions/${action}`);
  expect(Buffer.byteLength([...files.values()].join(''))).toBeLessThan(1_000_000);
  expect(files.get('licenses.txt')).toMatch(/^@actions\/core\nMIT\n[^]*^valibot\nMIT\n/m);
  expect([...files.values()].join('')).not.toContain(root);
});
