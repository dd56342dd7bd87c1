import type { Known } from '../../model/expressions/scope';
import { pullEvents } from '../../model/pulls/pull-events';
import type { Scenario } from '../../model/pulls/scenario';
import type { Trigger } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { lastEventFor } from './ordinary-pull';

/** What every ordinary pull request's `github` context has in common. The rest is run-time data. */
export function githubAt(
  trigger: Trigger,
  scenario: Scenario,
  { branch, profile }: Pick<BranchFacts, 'branch' | 'profile' | 'repository'>,
): Readonly<Record<string, Known>> {
  const [{ event }, { headBranch }] = [trigger, scenario];
  if (event === 'push') {
    const ref = `refs/heads/${headBranch}`;
    const payload = { ref, action: null, pull_request: null };
    return {
      event_name: event,
      ref,
      ref_name: headBranch,
      ref_type: 'branch',
      base_ref: '',
      head_ref: '',
      event: payload,
    };
  }
  const [ref, name] = event === 'pull_request' ? ['refs/pull/1/head', '1'] : [`refs/heads/${branch}`, branch];
  const pull = { merged: false, state: 'open', base: { ref: branch } };
  const payload = { action: pullEvents[lastEventFor(trigger, scenario, profile)].action, pull_request: pull };
  return { event_name: event, ref, ref_name: name, base_ref: branch, event: payload };
}
