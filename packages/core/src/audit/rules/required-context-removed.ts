import { listed, quoted } from '../../base/wording';
import { escapePattern } from '../../model/protection/patterns';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Undecided } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { contextsOnlyIn } from '../analysis/changed-contexts';
import { defineRule, type Found } from '../analysis/define-rule';
import { isUnmet, type Requirement } from '../analysis/requirements';
import { renamesBetween } from '../analysis/successors';
import { unreadCallsFor } from '../analysis/unread-calls';
import { wedge } from '../analysis/witnesses';

export const requiredContextRemoved = defineRule<{ before: Analysis }>({
  id: 'required-context-removed',
  about: 'A change removes the last job that posts a required context.',
  severity: 'error',
  judges: 'change',
  check: (after, { before } = { before: after }) =>
    after.protection
      ? after.requirements.filter(isUnmet).flatMap((requirement) => judge(requirement, before, after))
      : unknownWhetherRequired(before, after),
});

function judge(requirement: Requirement, before: Analysis, after: Analysis): Found[] {
  const { pattern, dormant } = requirement;
  const earlier = before.requirements.find((other) => other.pattern === pattern) ?? requirement;
  const [old] = earlier.posters;
  // What an unread call posts, or a job whose name is made at run time, is open on either side.
  const [doubt] = old
    ? callsOnlyIn(after, before, requirement)
    : [...callsOnlyIn(before, after, earlier), ...earlier.doubtful.map(doubtOf)];
  if (doubt) {
    const message = `whether this change takes away the last job that posts "${pattern}" is undecided: ${doubt.reason}`;
    return [{ severity: 'note', message, ...doubt.place, pattern }];
  }
  if (earlier.external) {
    return [
      {
        severity: 'error',
        message: `this change takes away the last workflow that posts "${pattern}", which ${after.branch} requires`,
        explanation: 'Every pull request would wait for it for ever.',
        fix: 'keep the workflow, or stop requiring the pattern first',
        pattern,
        ...wedge(after, 'can never merge after this change'),
      },
    ];
  }
  if (!old) return [];

  const removed = {
    severity: 'error',
    message: `this change takes away the last job that posts "${pattern}", which ${after.branch} requires`,
    job: old.job.key,
    context: old.context,
    pattern,
    ...wedge(after, 'can never merge after this change'),
  } as const;
  const mistake = dormant.find(({ place }) => place.file === old.workflow.file);
  if (mistake)
    return [{ ...removed, explanation: `Here is why: ${mistake.problem}.`, fix: mistake.fix, ...mistake.place }];

  const renamed = renamesBetween(before, after).get(old.context)?.context;
  const successor = after.contexts.find(({ context }) => context === renamed);
  const instead = successor ? quoted(escapePattern(successor.context)) : 'the new context';
  return [
    {
      ...removed,
      explanation: 'Every pull request would wait for it for ever.',
      fix: `to rename it: first add the new job beside the old one and merge that, then require ${instead} in place of "${pattern}", then remove the old job. To drop it: stop requiring it first`,
      ...(successor ?? old).place,
    },
  ];
}

function unknownWhetherRequired(before: Analysis, after: Analysis): Found[] {
  const lost = new Set(contextsOnlyIn(before, after).map(({ context }) => quoted(context)));
  if (lost.size === 0) return [];
  return [
    {
      severity: 'note',
      message: `whether ${after.branch} requires what this change takes away was not checked: ${listed([...lost])}`,
      explanation: `The run is offline, so it cannot see what ${after.branch} requires.`,
    },
  ];
}

function callsOnlyIn(side: Analysis, other: Analysis, requirement: Requirement): Undecided[] {
  const shared = new Set(other.workflows.undecided.map(({ uses }) => uses));
  return unreadCallsFor(requirement, side).filter(({ uses }) => !shared.has(uses));
}

function doubtOf({ place, undecided = '' }: PostedContext): Pick<Undecided, 'place' | 'reason'> {
  return { place, reason: undecided };
}
