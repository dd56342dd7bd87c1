import { runnerFacts } from './facts/runner';
import { resolveProfile, type Profile } from './profile';
import { knownReleases, recordedVersions } from './releases';
import type { RunnerFactName } from './runner-profile';
import { serverFacts, type FactName } from './server-facts';

/** Another way in which the server or its runner may behave, where no source tells. */
export interface OtherReading {
  readonly profile: Profile;
  /** What is not known, as a sentence. */
  readonly question: string;
  /** The same reading taken apart, one fact at a time, to find out which fact matters. */
  readonly parts: readonly OtherReading[];
}

export function otherReadings(profile: Profile): OtherReading[] {
  if (profile.isGuess) return everyRelease(profile);
  const { unknown, runner } = profile;
  const parts = [
    ...unknown.map((name) => ({
      profile: reversed(profile, [name], []),
      question: `We have no source that says whether this is true on ${profile.title}: ${serverFacts[name].about}`,
      parts: [],
    })),
    ...runner.unknown.map((name) => ({
      profile: reversed(profile, [], [name]),
      question: `We have no source that says whether this is true on runner ${runner.version}: ${runnerFacts[name].about}`,
      parts: [],
    })),
  ];
  if (parts.length < 2) return parts;
  const question = parts.map((part) => part.question).join(' ');
  return [{ profile: reversed(profile, unknown, runner.unknown), question, parts }];
}

function everyRelease({ version, release, runner }: Profile): OtherReading[] {
  const choice = { version: runner.assumed ? undefined : runner.version, labels: runner.labels };
  return [...recordedVersions, knownReleases.Gitea.newest]
    .filter((other) => other !== release)
    .map((other) => ({
      profile: resolveProfile(other, choice).profile,
      question: `The version "${version}" names no release that we know, and this depends on the release.`,
      parts: [],
    }));
}

function reversed(profile: Profile, ofServer: readonly FactName[], ofRunner: readonly RunnerFactName[]): Profile {
  const { runner } = profile;
  return {
    ...profile,
    ...Object.fromEntries(ofServer.map((name) => [name, !profile[name]])),
    unknown: [],
    runner: { ...runner, ...Object.fromEntries(ofRunner.map((name) => [name, !runner[name]])), unknown: [] },
  };
}
