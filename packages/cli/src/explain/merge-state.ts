import type { Clock } from '@molecule/gates-core/gate';
import {
  getMergeRule,
  getPull,
  listDependencies,
  listReviews,
  unlessRefusedTwice,
  type Branch,
  type Dependency,
  type MergeRule,
  type Pull,
  type Repo,
  type Review,
} from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { changedFiles } from '@molecule/gates-core/sources';
import { Subject } from '@molecule/gates-core/subject';

/** What decides a merge beside the checks. A part that the token may not see is absent. */
export interface MergeState {
  readonly pull: Pull;
  readonly profile: Profile;
  readonly branch: Branch;
  readonly rule?: MergeRule;
  readonly reviews?: readonly Review[];
  readonly dependencies?: readonly Dependency[];
  readonly changedFiles: readonly string[];
  /** The target has commits that the head lacks. */
  readonly isBehind: boolean;
  readonly hasToken: boolean;
}

const conflictCheckMilliseconds = 1000;
const refusals = [401, 403, 404];

export async function readMergeState(subject: Subject, asked: Pull, clock: Clock): Promise<MergeState> {
  const [repo, profile, branch, { base, head, target }] = await Promise.all([
    subject.requireRepo(),
    subject.profile(),
    subject.serverBranch(),
    subject.revisions.change(),
  ]);
  const isOpen = asked.state === 'open';
  const known = { profile, branch, isBehind: base.commit !== target.commit, hasToken: repo.gitea.hasToken };
  if (!isOpen) return { ...known, pull: asked, changedFiles: [] };

  const [pull, rule, reviews, dependencies] = await Promise.all([
    afterConflictCheck(asked, repo, clock),
    getMergeRule(repo, branch),
    branch.protection.protected ? unlessRefusedTwice(refusals, () => listReviews(repo, asked.number)) : [],
    unlessRefusedTwice(refusals, () => listDependencies(repo, asked.number)),
  ]);
  const changes = rule?.protected_file_patterns ? await changedFiles(base, head) : [];
  return { ...known, pull, rule, reviews, dependencies, changedFiles: changes.map(({ path }) => path) };
}

/** While the server looks for conflicts it answers as for a conflict, and our own request can have started that. */
async function afterConflictCheck(pull: Pull, repo: Repo, clock: Clock): Promise<Pull> {
  if (pull.mergeable || pull.draft) return pull;
  await clock.sleep(conflictCheckMilliseconds);
  return { ...pull, mergeable: (await getPull(repo, pull.number)).mergeable };
}
