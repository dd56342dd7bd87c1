import { CouldNotCheck, UsageError } from '@molecule/gates-core/base';
import type { GateRun } from '@molecule/gates-core/gate';
import type { Pull } from '@molecule/gates-core/gitea';
import type { Snapshot } from '@molecule/gates-core/sources';
import { openPull } from '../rollout/open-pull';
import { idOf } from '../rollout/proposal';
import { proposalIdIn } from '../rollout/pull-text';
import type { NewFiles } from './choose-files';
import type { Outlook } from './outlook';
import type { ServerState } from './server-state';

/** The files that the pull request will start from. */
export async function branchOnServer({ subject, isNew }: ServerState, dryRun: boolean): Promise<Snapshot> {
  if (isNew) throw new UsageError('The server has no branch to open a pull request for. Leave out --open.');
  if (!(await subject.requireGitea()).hasToken && !dryRun) {
    throw new UsageError('Opening a pull request needs a token. Name the server, and give --token or GITEA_TOKEN.');
  }
  return subject.revisions.branchTip();
}

/** A second run finds the pull request of the first. */
export async function openFirstPull(
  run: Pick<GateRun, 'subject' | 'clock'>,
  added: NewFiles,
  outlook: Outlook,
): Promise<{ pull: Pull; isNew: boolean }> {
  const target = { repo: await run.subject.requireRepo(), branch: await run.subject.branch() };
  const files = added.files.map(({ path, content }) => ({ path, bytes: Buffer.from(content) }));
  const id = idOf(target.branch, files);
  const opened = await openPull(target, { id, files, moves: [], remedies: [], added, outlook }, run);
  if (proposalIdIn(opened.pull.body) === id) return opened;
  throw new CouldNotCheck(
    `Nothing was written, because #${opened.pull.number} proposes other changes to the gates. Merge it or close it, then run again.`,
  );
}
