import { listStatusHistory, pushedCommits, type Pull, type TimelineEntry } from '@molecule/gates-core/gitea';
import { pullUrl, type StatusPoster } from '@molecule/gates-core/own-status';
import type { Moment } from '../decide/acknowledgements';

/** When the pull request got its present head, or the earliest moment that is known to be after that. */
export async function lastPush(
  { repo, context }: StatusPoster,
  pull: Pull,
  timeline: readonly TimelineEntry[],
): Promise<Moment | undefined> {
  const pushIndex = timeline.findLastIndex(({ type }) => type === 'pull_push');
  const push = timeline[pushIndex];
  const reopening = timeline.slice(pushIndex + 1).findLast(({ type }) => type === 'reopen');
  const pushedHead = push && pushedCommits(push).at(-1);
  const isHeadKnown = pushedHead === undefined ? !reopening : pushedHead === pull.head.sha;
  if (isHeadKnown) return push && { time: push.created_at, id: push.id };

  // A push shows in the timeline a moment late, and never if the pull request was closed at the time.
  // The push came before the gate's first verdict on this head. Without such a verdict, its time is not known.
  const first = (await listStatusHistory(repo, pull.head.sha)).find(
    (status) => status.context === context && status.targetUrl === pullUrl(repo, pull),
  );
  // The branch may have gone back to a commit that had a verdict long ago.
  const notBefore = (reopening ?? push)?.created_at ?? 0;
  return { time: first ? Math.max(notBefore, Date.parse(first.createdAt)) : Infinity, id: Infinity };
}
