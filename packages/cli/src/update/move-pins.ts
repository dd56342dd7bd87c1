import type { FixedFile } from '@molecule/gates-core/audit';
import {
  applyEdits,
  compareVersions,
  formatVersion,
  groupBy,
  versionTags,
  type Edit,
  type Finding,
  type VersionTag,
} from '@molecule/gates-core/base';
import type { ActionSource } from '../init/action-source';
import type { Pin } from './find-pins';

export interface Move {
  readonly action: string;
  readonly file: string;
  readonly line: number;
  readonly from: string;
  readonly to: string;
}

export interface Moved {
  readonly moves: readonly Move[];
  readonly files: readonly FixedFile[];
  readonly findings: readonly Finding[];
  readonly unverified: readonly string[];
}

interface Decision {
  readonly move?: Move;
  readonly edits?: readonly Omit<Edit, 'file'>[];
  readonly finding?: Finding;
  readonly unverified?: string;
}

/** Moves each pin, in memory, to the newest release within its major version. */
export async function movePins(pins: readonly Pin[], source: ActionSource): Promise<Moved> {
  const decided = await Promise.all(pins.map(async (pin) => ({ pin, ...(await lookUpAndDecide(pin, source)) })));
  const files = [...groupBy(decided, ({ pin }) => pin.place.file)].flatMap(([file, own]) => {
    const edits = own.flatMap(({ edits = [] }) => edits).sort((a, b) => a.start - b.start);
    const before = own[0]?.pin.text ?? '';
    return edits.length > 0 ? [{ file, before, after: applyEdits(before, edits) }] : [];
  });
  return {
    moves: decided.flatMap(({ move }) => move ?? []),
    files,
    findings: decided.flatMap(({ finding }) => finding ?? []),
    unverified: [...new Set(decided.flatMap(({ unverified }) => unverified ?? []))],
  };
}

async function lookUpAndDecide(pin: Pin, source: ActionSource): Promise<Decision> {
  const { serverUrl = source.serverUrl, repo, stem, action } = pin;
  if (serverUrl === undefined) {
    return { unverified: `Nothing says which server holds \`${repo}\`. Name it with --server-url or --actions-url.` };
  }
  const releases = versionTags((await source.lookUp(serverUrl, repo))?.tags ?? [], stem);
  if (releases.length > 0) return decide(pin, releases);
  const remedy = pin.serverUrl
    ? 'Check that it is published there, and public.'
    : 'Name its server with --actions-url.';
  return { unverified: `${serverUrl}/${repo} shows no release of \`${action}\`, so its pin was not moved. ${remedy}` };
}

/** `releases` are in order, the highest first. A comment can be wrong, so a tag on the commit comes before it. */
function decide({ action, place, ref, comment }: Pin, releases: readonly VersionTag[]): Decision {
  const tagged = releases.filter(({ commit }) => commit === ref.commit);
  const current =
    ref.version ??
    (tagged.find(({ version }) => version.major === comment?.version.major) ?? tagged[0])?.version ??
    comment?.version;
  if (!current) {
    const message = `the pin of \`${action}\` is not moved, because its commit is not a release and no comment gives its version`;
    const fix = 'write the version after the commit, as in `# v1.0.0`, and run `gates update` again';
    return { finding: { rule: 'update-unknown-version', severity: 'warning', message, fix, ...place } };
  }
  const [highest] = releases;
  const finding: Finding | undefined =
    highest && highest.version.major > current.major
      ? {
          rule: 'update-new-major',
          severity: 'note',
          message: `\`${action}\` has a new major version, v${formatVersion(highest.version)}, which may need changes to the workflow`,
          fix: `read its README, and change the pin by hand to ${highest.commit}`,
          ...place,
        }
      : undefined;
  const newest = releases.find(({ version }) => version.major === current.major);
  if (!newest || compareVersions(newest.version, current) <= 0) return { finding };

  const number = formatVersion(newest.version);
  return {
    finding,
    move: { action, file: place.file, line: place.line, from: `v${formatVersion(current)}`, to: `v${number}` },
    edits: [
      { start: ref.start, end: ref.end, text: ref.commit ? newest.commit : newest.name },
      ...(comment ? [{ start: comment.start, end: comment.end, text: number }] : []),
    ],
  };
}
