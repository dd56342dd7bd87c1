import { sameName } from '../../base/same-name';
import { appliedRules, type ApprovalRule } from '../../model/approvals/approval-rule';
import { judgeApprovals, type ApprovalJudgement } from '../../model/approvals/judge-approvals';
import type { LabelHistory } from '../../model/approvals/labels';
import { latestOfEach, type Vote } from '../../model/approvals/votes';
import type { Repo } from '../gitea/gitea';
import { labelHistoryOf } from '../gitea/label-history';
import type { Pull } from '../gitea/pulls';
import { listSubmittedReviews, type Review } from '../gitea/reviews';
import { TeamReader } from '../gitea/teams';
import { labelledBy, listTimeline, type TimelineEntry } from '../gitea/timeline';
import { PullChange } from './pull-change';

/** Reads what the rules depend on, and judges a pull request: an open one as it stands, a merged one as it stood. */
export async function assessApprovals(
  { repo, teams }: { readonly repo: Repo; readonly teams: TeamReader },
  pull: Pull,
  rules: readonly ApprovalRule[],
): Promise<ApprovalJudgement> {
  const change = new PullChange(repo, pull);
  const [paths, labels, reviews] = await Promise.all([
    rules.some(({ coversPath }) => coversPath) ? change.paths() : [],
    readLabels(repo, pull, rules),
    listSubmittedReviews(repo, pull.number),
  ]);
  const applied = appliedRules(rules, paths, labels);

  const comparesChanges = applied.some(({ rule }) => rule.stale === 'diff');
  const ageOf = async (review: Review): Promise<Vote['age']> => {
    if (review.commit_id === pull.head.sha) return 'head';
    const matters = comparesChanges && review.state === 'APPROVED' && review.official && !review.dismissed;
    if (review.stale || !matters) return 'changed';
    // The server misses a push that only takes a file out of the change, and one made while the pull request was closed.
    return (await change.isSameAsAt(review.commit_id)) === false ? 'changed' : 'same-change';
  };
  const cast = reviews.filter(({ state, user }) => user !== '' && ['APPROVED', 'REQUEST_CHANGES'].includes(state));
  const votes = await Promise.all(
    latestOfEach(cast).map(async (review): Promise<Vote> => {
      const { user, state, official, dismissed } = review;
      return { user, approves: state === 'APPROVED', official, dismissed, age: await ageOf(review) };
    }),
  );

  // Members are read only where some approval could depend on them.
  const named = applied.flatMap(({ rule }) => rule.needs).flatMap((group) => group.teams);
  const rosters = await teams.rosters(votes.some(({ approves }) => approves) ? named : [], named);
  return judgeApprovals({ applied, author: labels.author, votes, rosters });
}

async function readLabels(repo: Repo, pull: Pull, rules: readonly ApprovalRule[]): Promise<LabelHistory> {
  const named = rules.flatMap(({ labels, unlessLabels }) => [...labels, ...unlessLabels]);
  const present = pull.labels.map(({ name }) => name).filter((name) => named.some((one) => sameName(one, name)));
  const isComplete = (timeline: readonly TimelineEntry[]): boolean =>
    present.every((name) => labelledBy(timeline, name) !== undefined);
  return labelHistoryOf(pull, named.length > 0 ? await listTimeline(repo, pull.number, isComplete) : []);
}
