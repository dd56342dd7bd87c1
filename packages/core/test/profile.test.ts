import { expect, test } from '@jest/globals';
import { recordedVersions as recordings } from '@molecule/gates-testkit/recordings';
import { describedFacts } from '../src/model/profile/described-facts';
import { resolveProfile } from '../src/model/profile/profile';
import { isVersion } from '../src/model/profile/release-numbers';
import { recordedVersions } from '../src/model/profile/releases';

test.each([
  ['1.24.7', 'Gitea', '1.24.7', 'recorded'],
  ['v1.23.2', 'Gitea', '1.23.2', 'read'],
  ['1.24', 'Gitea', '1.24.7', 'recorded'],
  ['1.24.x', 'Gitea', '1.24.7', 'recorded'],
  ['1.24.2 (ours)', 'Gitea', '1.24.2', 'read'],
  ['1.27', 'Gitea', '1.27.0', 'recorded'],
  ['1.27.3', 'Gitea', '1.27.3', 'read'],
  ['28.1', 'Gitea', '28.1.0', 'read'],
  ['28', 'Gitea', '28.4.0', 'read'],
  ['11.0.1+gitea-1.22.0', 'Forgejo', '11.0.1', 'read'],
  ['15.0.1', 'Forgejo', '15.0.1', 'read'],
])('%s is %s %s, which was %s', (version, product, release, evidence) => {
  expect(resolveProfile(version)).toEqual({
    profile: expect.objectContaining({ version, product, release, evidence }),
  });
});

test.each([
  ['1.21.11', 'Gitea 1.21.11 is older than any known release', 'Gitea 1.22.0'],
  ['1.28.0+dev-12-gabc', 'Gitea 1.28.0+dev-12-gabc is not a released version', 'Gitea 1.27.1'],
  ['1.28', 'there is no Gitea 1.28: the release after 1.27 is called 28', 'Gitea 28.0.0'],
  ['29.0.0+dev-160-g55', 'Gitea 29.0.0+dev-160-g55 is newer than any known release', 'Gitea 28.4.0'],
  ['1.26.0-rc0', 'Gitea 1.26.0-rc0 is not a released version', 'Gitea 1.26.0'],
  ['24.7.0', '24.7.0 is assumed to be Gitea Enterprise, which is built on Gitea 1.24', 'Gitea 1.24.7'],
  ['17.0.0+gitea-1.22.0', 'Forgejo 17.0.0+gitea-1.22.0 is newer than any known release', 'Forgejo 16.0.3'],
  ['12.0.1-9-ab+gitea-1.22.0', 'Forgejo 12.0.1-9-ab+gitea-1.22.0 is not a released version', 'Forgejo 12.0.1'],
])('%s gets the nearest profile and a note', (version, doubt, nearest) => {
  expect(resolveProfile(version).note).toBe(`${doubt}; using the nearest profile, that of ${nearest}`);
});

test.each(['development', '3.5', '1.99', '2024.1'])('%s names no line, so its profile is a guess', (version) => {
  expect(resolveProfile(version)).toMatchObject({ profile: { isGuess: true }, note: expect.stringContaining(version) });
});

test.each([
  ['twoDotPullDiff', '1.23.6', '1.23.7'],
  ['judgesFirstMatchOnly', '1.24.2', '1.24.3'],
  ['apiShowsRealSteps', '1.26.2', '1.26.1'],
  ['readsWorkflowCallInputs', '1.26.10', '1.26.2'],
  ['nullJobCrashesEvent', '1.26.1', '1.26.2'],
  ['judgesFirstMatchOnly', '11.0.9+gitea-1.22.0', '11.0.10+gitea-1.22.0'],
  ['judgesFirstMatchOnly', '13.0.4+gitea-1.22.0', '14.0.0+gitea-1.22.0'],
  ['scheduleRunsPostAsPush', '15.0.1+gitea-1.22.0', '28.4.0'],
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

test('the recorded versions are those with a recording, and every recorded fact tells two of them apart', () => {
  expect(recordedVersions).toEqual(recordings);
  const profiles = recordedVersions.map((version) => resolveProfile(version).profile);
  const recorded = describedFacts('server').filter(({ evidence }) => evidence === 'recorded');
  expect(recorded.filter(({ name }) => new Set(profiles.map((profile) => profile[name])).size < 2)).toEqual([]);
});
