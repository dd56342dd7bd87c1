import { gateStatusesIn } from '@molecule/gates-core/audit';
import { mightMatch, type Matcher } from '@molecule/gates-core/model';
import { compilePattern } from '@molecule/gates-core/protection';
import { whyAbsent } from './absent-job';
import { causeFrom, type Cause } from './cause';
import type { PullState } from './pull-state';
import { whySilent } from './silent-job';

/** Whether a pattern that no status matches is still to be met, and why. One job that will post is enough. */
export function whyMissing(pattern: string, state: PullState): Cause {
  const matcher = compilePattern(pattern, state.profile);
  if ('invalid' in matcher) return fromAudit(pattern, state);
  const causes = state.posters
    .filter((posted) => mightMatch(matcher, posted))
    .sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'))
    .map((posted) => whySilent(posted, state));
  return (
    causes.find(({ outlook }) => outlook !== 'never') ??
    causes[0] ??
    whyAbsent(matcher, state) ??
    postedByGate(matcher, state) ??
    addedElsewhere(pattern, state) ??
    fromAudit(pattern, state)
  );
}

/** One of our gates posts it through the API, in a run of the target's workflow. */
function postedByGate(matcher: Matcher, { facts, actionsOff }: PullState): Cause | undefined {
  const { gate } = gateStatusesIn(facts.target.workflows).find(({ context }) => matcher.matches(context)) ?? {};
  if (!gate || actionsOff) return undefined;
  return {
    outlook: 'external',
    why: `the action \`${gate.action}\` posts it, and has not judged this commit yet`,
    fix: "comment on the pull request to start a run. A fork's pull request may have to wait for the scheduled run",
  };
}

/** The pattern was required early, so it is neither stale nor misspelt. */
function addedElsewhere(pattern: string, { elsewhere, facts }: PullState): Cause | undefined {
  const { pull, poster } = elsewhere.get(pattern) ?? {};
  if (!pull || !poster) return undefined;
  return {
    outlook: 'never',
    why: `the open pull request #${pull.number} adds the job \`${poster.job.key}\`, and ${facts.targetBranch} does not have it yet`,
    fix: `merge #${pull.number} first, and then update this branch from ${facts.targetBranch}`,
    url: pull.html_url || undefined,
    job: poster.job.key,
    context: poster.context,
  };
}

/** No job posts it here or on the target, so the cause is the same for every pull request. */
function fromAudit(pattern: string, { audit }: PullState): Cause {
  const findings = audit.filter((finding) => finding.pattern === pattern);
  const wedge = findings.find(({ kind }) => kind === 'wedge');
  if (wedge) return causeFrom(wedge);
  return {
    outlook: 'external',
    why: 'no job posts it, so something else must',
    explanation: findings.find(({ severity }) => severity === 'note')?.explanation,
    fix: 'if it does not appear, look at the service or the step that posts it',
  };
}
