import { counted, listed, quoted } from '@molecule/gates-core/base';
import type { Review } from '@molecule/gates-core/gitea';
import type { MergeState } from './merge-state';
import { underSetting, type Obstacle } from './obstacle';

export function reviewObstacles(state: MergeState): (Obstacle | undefined)[] {
  const { reviews, rule, branch } = state;
  if (!reviews) {
    const words = `needs ${counted(branch.requiredApprovals, 'approval')}, and its reviews cannot be read`;
    return branch.requiredApprovals > 0 ? [{ kind: 'approvals', blocks: 'maybe', words }] : [];
  }
  // A comment leaves a reviewer's verdict as it was.
  const verdicts = reviews.filter(({ state }) => ['APPROVED', 'REQUEST_CHANGES', 'REQUEST_REVIEW'].includes(state));
  const latest = [...new Map(verdicts.map((review) => [reviewerOf(review), review])).values()];
  const counting = (wanted: string): Review[] => latest.filter((review) => review.state === wanted && counts(review));
  const [rejections, requests] = [counting('REQUEST_CHANGES'), counting('REQUEST_REVIEW')];
  return [
    approvals(
      latest.filter((review) => review.state === 'APPROVED'),
      state,
    ),
    rejections.length === 0
      ? undefined
      : underSetting(rule?.block_on_rejected_reviews, 'Block merge on rejected reviews', {
          kind: 'changes-requested',
          words: `has changes requested by ${namesOf(rejections)}`,
          fix: 'make the changes and ask for an approval, or have an administrator dismiss the review',
        }),
    requests.length === 0
      ? undefined
      : underSetting(rule?.block_on_official_review_requests, 'Block merge on official review requests', {
          kind: 'review-requested',
          words: `waits for a review by ${namesOf(requests)}`,
          fix: 'get that review, or remove the request',
        }),
  ];
}

function approvals(given: readonly Review[], { branch, rule, pull }: MergeState): Obstacle | undefined {
  const needed = branch.requiredApprovals;
  const stale = given.filter((review) => counts(review) && review.stale);
  const valid = given.filter((review) => counts(review) && !(review.stale && rule?.ignore_stale_approvals));
  const fix = `ask for an approval from someone who may approve for ${pull.base.ref}`;
  if (valid.length >= needed) {
    if (rule || valid.length - stale.length >= needed) return undefined;
    const words = `has changed since the approval by ${namesOf(stale)}`;
    return underSetting(undefined, 'Ignore stale approvals', { kind: 'approvals', words, fix });
  }
  const whyNot = ({ dismissed, official }: Review): string => {
    if (dismissed) return 'was dismissed';
    return official ? 'is older than the last change' : "does not count under the branch's rule";
  };
  const lost = given.filter((review) => !valid.includes(review));
  return {
    kind: 'approvals',
    blocks: 'yes',
    words: `has ${valid.length} of the ${counted(needed, 'approval')} that it needs`,
    explanation: lost.map((review) => `The approval by ${namesOf([review])} ${whyNot(review)}.`).join(' ') || undefined,
    fix,
  };
}

function counts({ official, dismissed }: Review): boolean {
  return official && !dismissed;
}

function reviewerOf({ user, team }: Review): string {
  return team ? `the team ${quoted(team.name)}` : quoted(user);
}

function namesOf(reviews: readonly Review[]): string {
  return listed(reviews.map(reviewerOf));
}
