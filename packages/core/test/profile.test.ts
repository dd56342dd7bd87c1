import { expect, test } from '@jest/globals';
import { recordedVersions as recordings } from '@molecule/gates-testkit/recordings';
import { resolveProfile } from '../src/model/profile/profile';
import { isVersion } from '../src/model/profile/release-numbers';
import { recordedVersions } from '../src/model/profile/releases';
import { profileFacts } from '../src/model/profile/server-facts';

test.each([
  ['1.24.7', '1.24.7'],
  ['v1.23.2', '1.23.2'],
  ['1.24', '1.24.7'],
  ['1.27', '1.27.0'],
])('%s is the known release %s', (version, release) => {
  expect(resolveProfile(version)).toEqual({ profile: expect.objectContaining({ version, release }) });
});

test.each([
  ['1.21.11', 'Gitea 1.21.11 is older than any known release', '1.22.0'],
  ['1.28.0+dev-12-gabc', 'Gitea 1.28.0+dev-12-gabc is newer than any known release', '1.27.0'],
  ['1.26.0-rc0', 'Gitea 1.26.0-rc0 is not a released version', '1.26.0'],
  ['11.0.1+gitea-1.22.0', '11.0.1+gitea-1.22.0 is Forgejo, which may differ from Gitea', '1.22.0'],
  ['development', 'the version "development" cannot be read', '1.27.0'],
])('%s gets the nearest profile and a note', (version, doubt, nearest) => {
  expect(resolveProfile(version).note).toBe(`${doubt}; using the nearest profile, that of Gitea ${nearest}`);
});

test.each([
  ['twoDotPullDiff', '1.23.6', '1.23.7'],
  ['judgesFirstMatchOnly', '1.24.2', '1.24.3'],
  ['apiShowsRealSteps', '1.26.2', '1.26.1'],
  ['readsWorkflowCallInputs', '1.26.10', '1.26.2'],
  ['cancelledFunctionHangs', '1.27.0', '1.28.0-dev'],
])('%s holds on %s and not on %s', (fact, holds, doesNot) => {
  expect([holds, doesNot].map((version) => resolveProfile(version).profile[fact])).toEqual([true, false]);
});

test('a version is told from other text', () => {
  expect(['1.27', 'v1.24.7', '1.28.0-dev', 'latest', '1', ''].filter(isVersion)).toEqual([
    '1.27',
    'v1.24.7',
    '1.28.0-dev',
  ]);
});

test('the recorded versions are those with a recording, and every fact tells two releases apart', () => {
  expect(recordedVersions).toEqual(recordings);
  const profiles = recordedVersions.map((version) => resolveProfile(version).profile);
  expect(profileFacts.filter(({ name }) => new Set(profiles.map((profile) => profile[name])).size < 2)).toEqual([]);
});
