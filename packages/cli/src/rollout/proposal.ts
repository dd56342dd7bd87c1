import { createHash } from 'node:crypto';
import { fixInPasses, type Fixed, type FixedFile } from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import type { FileToCommit } from '@molecule/gates-core/gitea';
import type { Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { encodeChanges } from '../fix/file-bytes';
import { chooseFiles, type Choices, type NewFiles } from '../init/choose-files';
import { outlookOf, type Outlook } from '../init/outlook';
import { withFiles } from '../init/with-files';
import { findPins } from '../update/find-pins';
import { movePins, type Move } from '../update/move-pins';

/** All that `update`, `fix` and `init` would change in one repository. */
export interface Proposal {
  /** The same for the same changes, in any run. */
  readonly id: string;
  readonly files: readonly FileToCommit[];
  readonly moves: readonly Move[];
  readonly remedies: Fixed['applied'];
  readonly added: NewFiles;
  readonly outlook: Outlook;
}

export interface Proposed {
  /** Absent if there is nothing to change. */
  readonly proposal?: Proposal;
  readonly findings: readonly Finding[];
  readonly unverified: readonly string[];
}

export function idOf(branch: string, files: readonly FileToCommit[]): string {
  const hash = createHash('sha256').update(`${branch}\0`);
  for (const { path, bytes } of files) hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  return hash.digest('hex').slice(0, 10);
}

/** Each of the three works on what the one before has left. Nothing is written. */
export async function propose(subject: Subject, choices: Choices): Promise<Proposed> {
  const { source } = choices;
  const [target, tip] = await Promise.all([readBranch(subject), subject.revisions.files()]);
  const changed = new Map<string, Uint8Array>();
  const current = (): Snapshot =>
    withFiles(
      tip,
      [...changed].map(([path, bytes]) => ({ path, bytes })),
    );
  const take = async (files: readonly FixedFile[]): Promise<void> => {
    for (const { file, newBytes } of await encodeChanges(files, current())) changed.set(file, newBytes);
  };

  const { moves, unverified, ...moved } = await movePins(findPins(target.workflows, source.org), source);
  await take(moved.files);
  const fixed = fixInPasses(await readBranch(subject, { snapshot: current() }), { unsafe: false });
  await take(fixed.files);
  const added = await chooseFiles(subject, current(), choices);
  for (const { path, content } of added.files) changed.set(path, Buffer.from(content));
  const findings = [...moved.findings, ...added.findings];
  if (changed.size === 0) return { findings, unverified };

  const outlook = outlookOf(target, await readBranch(subject, { snapshot: current() }), [...changed.keys()]);
  const files = await Promise.all(
    [...changed].map(async ([path, bytes]) => ({ path, bytes, replaces: (await tip.find(path))?.id })),
  );
  return {
    proposal: { id: idOf(target.branch, files), files, moves, remedies: fixed.applied, added, outlook },
    findings: [...findings, ...outlook.blocked, ...outlook.declined],
    unverified,
  };
}
