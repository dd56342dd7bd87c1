import { interpolate } from '../../model/expressions/evaluate';
import type { Known } from '../../model/expressions/scope';
import type { PostedContext } from '../../model/workflows/contexts';
import { creationScope } from '../../model/workflows/server-expressions';
import type { Concurrency, Trigger, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import { groupContextOf } from './concurrency-groups';

/** A group that a run for a review or a comment enters. */
export interface LaterMember {
  readonly trigger: Trigger;
  readonly concurrency: Concurrency;
  /** For the pull request with number 1, as `membersOf` names it. */
  readonly group: string;
  readonly isSharedByAllPulls: boolean;
  /** The contexts that turn red if it is cancelled. A run for a comment posts none. */
  readonly posters: readonly PostedContext[];
}

const laterEvents = ['pull_request_review', 'pull_request_review_comment', 'issue_comment'];

export function laterMembers(analysis: Analysis): LaterMember[] {
  return analysis.live.flatMap((workflow) =>
    workflow.triggers
      .filter(({ event }) => laterEvents.includes(event))
      .flatMap((trigger) => {
        const posted = analysis.contexts.filter((poster) => poster.trigger === trigger);
        // A job with an `if` may well be meant for another event.
        return [workflow, ...workflow.jobs.filter(({ condition }) => !condition)].flatMap((owner): LaterMember[] => {
          const { concurrency } = owner;
          if (!concurrency) return [];
          const [first, second] = [1, 2].map((number) =>
            interpolate(
              concurrency.group,
              creationScope(undefined, { github: githubOf(trigger, workflow, number, analysis), inputs: null }),
            ),
          );
          if (!first?.text || first.open) return [];
          const posters = posted.filter(({ job }) => owner === workflow || job === owner);
          return [
            { trigger, concurrency, group: first.text, isSharedByAllPulls: first.text === second?.text, posters },
          ];
        });
      }),
  );
}

function githubOf(trigger: Trigger, workflow: Workflow, number: number, analysis: Analysis): Known {
  const ofReview = groupContextOf(trigger, workflow, number, `${number}9999`, analysis);
  if (trigger.event !== 'issue_comment') return ofReview;
  const { branch } = analysis;
  const event = { action: 'created', number: null, pull_request: null, inputs: null, issue: { number } };
  return {
    ...ofReview,
    ref: `refs/heads/${branch}`,
    ref_name: branch,
    head_ref: '',
    base_ref: '',
    sha: '0'.repeat(40),
    event,
  };
}
