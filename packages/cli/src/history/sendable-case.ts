import { shortened, uniqueBy } from '@molecule/gates-core/base';
import { knownTypes, type Job, type Workflow } from '@molecule/gates-core/model';
import type { Comparison } from './head-check';
import type { ModelCheck } from './mismatches';

const most = { contexts: 4, workflows: 3, jobs: 5, legs: 3 };

/** The words that belong to the syntax of workflows and contexts. Every other word may be private. */
const syntax = new Set([
  ...knownTypes,
  ...'push pull_request pull_request_target pull_request_review pull_request_review_comment schedule release'.split(
    ' ',
  ),
  ...'workflow_dispatch workflow_call workflow_run issue_comment issues inputs outputs secrets types cron'.split(' '),
  ...'branches tags paths ignore yml yaml gitea github workflows matrix needs vars event event_name'.split(' '),
  ...'ref ref_name head_ref base_ref fromJSON toJSON format true false map nil Array Object'.split(' '),
]);

/** Replaces each word by `w1`, `w2` and so on, the same word always by the same. Signs and syntax stay. */
function masker(): (text: string) => string {
  const standIns = new Map<string, string>();
  return (text) =>
    text.replace(/[^ !-/:-@[-^`{-~]+/gu, (word) => {
      if (syntax.has(word)) return word;
      const standIn = standIns.get(word) ?? `w${standIns.size + 1}`;
      standIns.set(word, standIn);
      return standIn;
    });
}

/** The difference and the outline of the workflows behind it, as YAML that holds none of the user's words. */
export function sendableCase(comparison: Comparison, { judged, server }: ModelCheck): string[] {
  const mask = masker();
  const show = (text: string): string => JSON.stringify(mask(shortened(text, 120)));
  const list = (texts: readonly string[], limit: number): string => `[${texts.slice(0, limit).map(show).join(', ')}]`;
  const jobLine = ({ key, name, legs, uses }: Job): string => {
    const labels = legs.map(({ label }) => label);
    const parts = [
      name !== key && `name: ${show(name)}`,
      legs.length > 0 && `legs: ${list(labels, most.legs)}`,
      uses && `uses: ${show(uses.text)}`,
    ];
    return `      ${show(key)}: {${parts.filter(Boolean).join(', ')}}`;
  };
  const { unexpected, missing, workflows } = comparison;
  const names = (contexts: readonly { context: string }[]): string[] => contexts.map(({ context }) => context);
  const outline = (workflow: Workflow): string[] => {
    const events = workflow.triggers.map(({ event, filters }) => {
      const keys = filters.map(({ key }) => key);
      return `${show(event)}: ${list(keys, keys.length)}`;
    });
    return [
      `  - file: ${show(workflow.file)}`,
      ...(workflows.ignored.some(({ file }) => file === workflow.file) ? ['    predicted-to-be-ignored: true'] : []),
      `    name: ${show(workflow.name)}`,
      `    on: {${events.join(', ')}}`,
      '    jobs:',
      ...involvedFirst(workflow.jobs, comparison).slice(0, most.jobs).map(jobLine),
    ];
  };
  return [
    `server: ${server.product} ${server.release}`,
    `judged-for: ${judged.product} ${judged.release}`,
    `posted-but-not-predicted: ${list(names(unexpected), most.contexts)}`,
    `predicted-but-not-posted: ${list(names(missing), most.contexts)}`,
    'workflows:',
    ...involvedWorkflows(comparison).slice(0, most.workflows).flatMap(outline),
  ];
}

function involvedWorkflows({ unexpected, missing, workflows: set }: Comparison): Workflow[] {
  const all = [...set.workflows, ...set.ignored.flatMap(({ workflow }) => workflow ?? [])];
  const titles = unexpected.map(({ context }) => context.slice(0, context.indexOf('/ ')).trim());
  const named = all.filter(({ name, id }) => titles.some((title) => title === name || (!name && id.endsWith(title))));
  const involved = uniqueBy([...missing.map(({ workflow }) => workflow), ...named], ({ file }) => file);
  return involved.length > 0 ? involved : all;
}

function involvedFirst(jobs: readonly Job[], { unexpected, missing }: Comparison): Job[] {
  const isInvolved = (job: Job): boolean =>
    missing.some((posted) => posted.job === job) || unexpected.some(({ context }) => context.includes(`/ ${job.name}`));
  return jobs.toSorted((a, b) => Number(isInvolved(b)) - Number(isInvolved(a)));
}
