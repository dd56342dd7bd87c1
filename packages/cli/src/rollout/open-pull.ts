import { randomInt, randomUUID } from 'node:crypto';
import { CouldNotCheck } from '@molecule/gates-core/base';
import type { GateRun } from '@molecule/gates-core/gate';
import {
  commitToNewBranch,
  createPull,
  editIssue,
  getCommit,
  isFromFork,
  listLastPulls,
  listOpenPulls,
  Refusal,
  unlessRefused,
  type Pull,
  type Repo,
} from '@molecule/gates-core/gitea';
import { apiSnapshots } from '@molecule/gates-core/sources';
import type { Proposal } from './proposal';
import { bodyOf, changesIn, proposalIdIn, titleOf } from './pull-text';

/** How far back a closed pull request is remembered. */
const lastPulls = 200;

export interface Target {
  readonly repo: Repo;
  readonly branch: string;
}

function isOurs(pull: Pull, { branch }: Target): boolean {
  return proposalIdIn(pull.body) !== undefined && pull.base.ref === branch && !isFromFork(pull);
}

/** The oldest of our open pull requests. */
export async function findOpenPull(target: Target): Promise<Pull | undefined> {
  const ours = (await listOpenPulls(target.repo)).filter((pull) => isOurs(pull, target));
  return ours.sort((a, b) => a.number - b.number)[0];
}

/** A pull request that proposed these very changes. If it is not open, somebody closed it or undid it. */
export async function findEarlierPull(target: Target, { id }: Proposal): Promise<Pull | undefined> {
  const pulls = await listLastPulls(target.repo, lastPulls);
  return pulls.findLast((pull) => isOurs(pull, target) && proposalIdIn(pull.body) === id);
}

/**
 * Opens the pull request, or finds the one that another run has opened. The branch serves as a lock: only one run can
 * make it, and any other waits for that run's pull request before it finishes the work itself.
 */
export async function openPull(
  target: Target,
  proposal: Proposal,
  { subject, clock }: Pick<GateRun, 'subject' | 'clock'>,
): Promise<{ pull: Pull; isNew: boolean }> {
  const { repo, branch: base } = target;
  const pause = (): Promise<void> => clock.sleep((subject.settings.firstRetrySeconds ?? 1) * 1000);
  const head = `gates-rollout-${proposal.id}`;
  // The question may have been on the screen for a long time.
  let other = await findOpenPull(target);
  const failure = other ? undefined : await makeBranch(target, head, proposal);
  if (failure) {
    await pause().then(() => requireBranch(repo, head, proposal, failure));
    // The number is random, so that two runs which both wait in vain do not go on in the same moment.
    for (let looks = randomInt(15, 40); looks > 0 && !other; looks--)
      other = await pause().then(() => findOpenPull(target));
  }
  if (other) return { pull: other, isNew: false };

  const pull = await createPull(repo, {
    base,
    head,
    title: titleOf(proposal),
    body: bodyOf(proposal, repo.fullName),
  }).catch(asFailure);
  const oldest = await findOpenPull(target);
  if (pull instanceof CouldNotCheck) {
    if (!oldest) throw pull;
    return { pull: oldest, isNew: !(pull instanceof Refusal && pull.status === 409) };
  }
  if (!oldest || oldest.number >= pull.number) return { pull, isNew: true };
  await editIssue(repo, pull.number, { state: 'closed' });
  return { pull: oldest, isNew: false };
}

async function makeBranch(target: Target, branch: string, proposal: Proposal): Promise<CouldNotCheck | undefined> {
  // Without the id, two runs in the same second would make the same commit, and the server would accept both.
  const message = [titleOf(proposal), changesIn(proposal).join('\n'), `Rollout-Run: ${randomUUID()}`].join('\n\n');
  const commit = { from: target.branch, branch, message, files: proposal.files };
  return commitToNewBranch(target.repo, commit).then(() => undefined, asFailure);
}

/** An interrupted run, or a lost answer, leaves the branch without its pull request. */
async function requireBranch(repo: Repo, branch: string, { files }: Proposal, failure: CouldNotCheck): Promise<void> {
  // This asks git. The route for branches knows a new one only once the server has handled the push.
  const present = await unlessRefused([404, 422], getCommit(repo, `refs/heads/${branch}`));
  if (!present) throw failure;
  const snapshot = apiSnapshots(repo)(present.sha);
  for (const { path, bytes } of files) {
    const content = await (await snapshot.find(path))?.read();
    if (content && Buffer.compare(content, bytes) === 0) continue;
    throw new CouldNotCheck(
      `The branch \`${branch}\` exists, and its ${path} is different. Delete the branch, then run again.`,
    );
  }
}

/** A write that failed may have happened all the same, so the caller looks before it gives up. */
function asFailure(error: unknown): CouldNotCheck {
  if (error instanceof CouldNotCheck) return error;
  throw error;
}
