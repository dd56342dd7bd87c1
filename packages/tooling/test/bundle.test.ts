import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../src/root';

test.each(readdirSync(join(root, 'actions')))(
  'the bundle of %s names its licences, and leaves out what no gate calls',
  (action) => {
    const dist = join(root, 'actions', action, 'dist');
    const read = (file) => readFileSync(join(dist, file), 'utf8');
    const code = readdirSync(dist).map(read).join('');
    expect(read('licenses.txt')).toMatch(/^@actions\/core\nMIT\n/m);
    expect(code.includes('node_modules/undici/')).toBe(false);
    expect(code.includes('/actions/runner-groups')).toBe(false);
  },
);
