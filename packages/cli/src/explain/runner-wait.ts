import { wishOf } from '@molecule/gates-core/audit';
import { listed, quoted } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import type { PostedContext } from '@molecule/gates-core/model';
import type { Cause } from './cause';
import type { PullState } from './pull-state';

/** What a job that no runner has taken waits for. `undefined` where its labels are not known. */
export function waitForRunner(posted: PostedContext, status: Status, state: PullState): Cause | undefined {
  const { job, leg } = posted;
  const wish = wishOf(job, leg, {}, state.profile);
  const labels = state.progress.get(status.id)?.labels ?? ('labels' in wish ? wish.labels : []);
  if (labels.length === 0) return undefined;
  const names = `${labels.length > 1 ? 'the labels' : 'the label'} ${listed(labels.map(quoted))}`;
  const about = { job: job.key, ...(job.runsOn ?? job).place };
  const fits = (has: readonly string[]): boolean => labels.every((label) => has.includes(label));
  const fix = 'use a label that a runner has, or register a runner with this one';

  const { all, some } = state.runners;
  if (all && !all.some(fits)) {
    const existing = [...new Set(all.flat())].map(quoted);
    const explanation = existing.length > 0 ? `The runners have ${listed(existing, 12)}.` : 'There is no runner.';
    return { outlook: 'never', why: `no runner has ${names}`, explanation, fix, ...about };
  }
  const waits = { outlook: 'expected', why: `it waits for a runner with ${names}`, ...about } as const;
  const fitting = some.filter((runner) => fits(runner.labels));
  if (fitting.length > 0 && !fitting.some(({ online }) => online)) {
    return { ...waits, explanation: 'Each such runner that we can see is offline.', fix: 'start one of them' };
  }
  if (all ?? fitting.length > 0) return waits;
  return {
    ...waits,
    explanation:
      'We cannot list all runners, so we do not know whether there is one. Without one, the job never starts.',
    fix: `look under Settings, Actions, Runners; if none has it, ${fix}`,
  };
}
