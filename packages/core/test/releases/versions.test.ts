import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { bumped, bumps, compareVersions, formatVersion, parseVersion } from '../../src/base/versions';

const version = fc.record({ major: fc.nat(), minor: fc.nat(), patch: fc.nat() });

test.each(['1', '1.2', '1.2.3.4', '1.2.3-rc.1', '1.2.3+build', '01.2.3', '1.2.x', ' 1.2.3', '1.2.3\n', '1e3.0.0'])(
  '%j is no version',
  (text) => expect(parseVersion(text)).toBeUndefined(),
);

test('a version reads back as it was written', () => {
  fc.assert(
    fc.property(version, (given) => void expect(parseVersion(formatVersion(given))).toEqual(given)),
    { seed: 1 },
  );
});

test('a greater bump gives a higher version, and each is higher than the last', () => {
  fc.assert(
    fc.property(version, (last) => {
      const falling = [...bumps.map((bump) => bumped(last, bump)), last];
      return falling.slice(1).every((lower, index) => compareVersions(falling[index], lower) > 0);
    }),
    { seed: 1 },
  );
});
