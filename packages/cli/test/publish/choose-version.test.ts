import { expect, test } from '@jest/globals';
import { formatVersion, parseVersion } from '@molecule/gates-core/base';
import { chooseVersion } from '../../src/publish/choose-version';

test.each([
  ['', '', true, 'major', '1.0.0'],
  ['1.2.3', '', true, undefined, '1.2.4'],
  ['1.2.3', '', true, 'minor', '1.3.0'],
  ['', '1.4.0', true, undefined, '1.4.0'],
  ['1.9.0', '1.10.0', true, 'major', '1.10.0'],
  ['1.2.3', '2.0.0', false, undefined, '2.0.1'],
  ['1.2.3', '1.2.3', true, undefined, '1.2.4'],
  ['1.2.3', '1.1.0', false, undefined, '1.2.4'],
] as const)('published "%s", tagged "%s" (current: %s), bump %s: %s', (published, tag, isCurrent, bump, expected) => {
  const version = parseVersion(tag);
  const chosen = chooseVersion({ published: parseVersion(published), tagged: version && { version, isCurrent }, bump });
  expect(formatVersion(chosen)).toBe(expected);
});
