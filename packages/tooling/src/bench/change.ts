import { contextsOf, isIgnored, isPathFilter, readWorkflow } from '@molecule/gates-core/model';
import { resolveProfile } from '@molecule/gates-core/profile';
import type { Workflows } from './workflows';

export interface Change {
  readonly base: Workflows;
  /** The one file that differs. */
  readonly head: Workflows;
  /** Posted by the job that the change unmasks. */
  readonly flipped: string;
  /** A context of the last workflow that has no path filter, so that whoever looks for it must read nearly all. */
  readonly required: string;
}

/** Gives every lint work to do: in the largest workflow that pull requests start, it unmasks one job and adds another. */
export function changeTo(workflows: Workflows, version: string): Change {
  const { profile } = resolveProfile(version);
  const onPulls = Object.entries(workflows).flatMap(([file, text]) => {
    const read = readWorkflow(file, Buffer.from(text), profile);
    const posted = (isIgnored(read) ? [] : contextsOf(read, profile)).find(
      ({ trigger, undecided }) => trigger.event === 'pull_request' && !trigger.filters.some(isPathFilter) && !undecided,
    );
    const [, indent] = /^jobs:.*\n(?: *(?:#.*)?\n)*( +)/m.exec(text) ?? [];
    return posted && indent ? [{ file, text, posted, indent }] : [];
  });
  const [largest] = onPulls.toSorted((a, b) => b.text.length - a.text.length);
  const last = onPulls.at(-1);
  if (!largest || !last) throw new Error('The benchmark needs a workflow that every pull request starts.');

  const { file, text, posted, indent } = largest;
  const job = (key: string, masked: boolean): string =>
    `${indent}# bp-exempt: made for the benchmark\n` +
    `${indent}${key}: { runs-on: ubuntu-latest, continue-on-error: ${masked}, steps: [{ run: echo }] }\n`;
  const withJobs = (jobs: string): Workflows => ({ [file]: text.replace(/^jobs:.*\n/m, (key) => key + jobs) });
  return {
    base: { ...workflows, ...withJobs(job('flipped', true)) },
    head: withJobs(job('flipped', false) + job('added', false)),
    flipped: `${posted.workflow.name} / flipped (push)`,
    required: last.posted.context,
  };
}

/** What each gate prints once it has judged that change. */
export const judged = {
  'lint-pre-flip': /Found 1 flip/,
  'lint-required-no-paths': /Checked .*\d+ workflow/,
  'lint-required-context-exists-in-bp': /Checked 1 job with new contexts/,
  audit: /Checked .*\d+ workflow/,
} as const;
