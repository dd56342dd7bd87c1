import { isDeepStrictEqual } from 'node:util';
import { referencesIn } from '../../model/expressions/inspect';
import { hasExpression } from '../../model/expressions/template';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { Run } from '../analysis/runs';
import { readableWorkflows } from './apply-remedy';

// These lean to "yes": a wrong yes costs a remedy, and a wrong no may publish the code of a pull request.

const shipsByName = /(?<![a-z])(deploy|publish|releas|rollout|promote)|(?<![a-z])(ship|cd)(?![a-z])/i;
const shipsByCommand = [
  /(?<![a-z])(deploy|publish|goreleaser)|(?<![a-z]|--)release(?![a-z/])/i,
  /\b(docker|podman|buildah|helm|git|gem|nuget|crane|oras)\b[^\n;&|]*\bpush\b|[-_/]push\b(?!-action)/,
  /\b(kubectl|terraform|tofu|pulumi|helm)\b[^\n;&|]*\b(apply|up|upgrade|install|destroy)\b/,
  /\b(twine upload|ansible-playbook|aws s3 (sync|cp)|skopeo copy|scp|ssh)\s/,
];

/** Whether a job deploys, releases or gets a secret, itself or through the workflow that it calls. */
export function isSensitive(job: Job, workflow: Workflow): boolean {
  if (job.environment || [job.key, job.name].some((name) => shipsByName.test(name))) return true;
  if (job.uses && (!job.secrets || shipsByName.test(job.uses.text))) return true;
  const { called, source, node } = job;
  const written = node.kind === 'alias' ? node.target : node;
  return (
    readsSecret([
      ...Object.values(workflow.env),
      ...Object.values(job.env),
      source.text.slice(written.start, written.end),
    ]) ||
    job.steps.some(isSensitiveStep) ||
    (called?.jobs.some((inner) => isSensitive(inner, called)) ?? false)
  );
}

export function isSensitiveStep({ run = '', uses = '', name = '', with: inputs, env }: Step): boolean {
  const commands = run.replace(/^\s*(#|echo\b[^;&|\n]*$).*/gm, '');
  return (
    shipsByName.test(`${uses} ${name}`) ||
    shipsByCommand.some((command) => command.test(commands)) ||
    (inputs.push !== undefined && inputs.push !== 'false') ||
    readsSecret([run, ...Object.values(inputs), ...Object.values(env)])
  );
}

/** Whether edits to these files may let a deploy, a release or a job with secrets run on more pull requests. */
export function exposesMore(before: Analysis, after: Analysis, files: ReadonlySet<string>): boolean {
  const earlier = new Map(readableWorkflows(before).map((workflow) => [workflow.file, workflow]));
  const wasLive = new Set(before.workflows.workflows.map(({ file }) => file));
  return after.runs().some((run) => {
    const { workflow } = run.graph;
    if (!files.has(workflow.file)) return false;
    const [old, now] = [
      earlier.get(workflow.file),
      after.workflows.workflows.find(({ file }) => file === workflow.file),
    ];
    const startsAsBefore = wasLive.has(workflow.file) && isDeepStrictEqual(triggersOf(old), triggersOf(now));
    // A job may lose the very word that made it sensitive, so both sides are asked.
    const wasSensitive = ({ key }: Job): boolean => !!old?.jobs.some((job) => job.key === key && isSensitive(job, old));
    return workflow.jobs.some((job) => {
      if (run.fates().get(job)?.switchedOffBy || !(isSensitive(job, workflow) || wasSensitive(job))) return false;
      return !startsAsBefore || !old || !isGuardedAsBefore(job, run, old);
    });
  });
}

function isGuardedAsBefore(job: Job, { graph }: Run, old: Workflow): boolean {
  const oldOf = ({ key }: Job): Job | undefined => old.jobs.find((each) => each.key === key);
  // An `if` may read the outputs of the jobs before it, and so turn true when they change.
  const readsOutputs = [job, ...graph.before(job), ...job.steps].some(({ condition }) =>
    referencesIn(condition?.text ?? '').some((path) => path.includes('.outputs')),
  );
  const startsAsBefore = (now: Job): boolean => {
    const was = oldOf(now);
    if (!was || was.condition?.text !== now.condition?.text) return false;
    const [had, has] = [was, now].map(({ needs }) => needs.map(({ key }) => key).filter((key) => graph.has(key)));
    if (!had?.every((key) => has?.includes(key))) return false;
    return !readsOutputs || isDeepStrictEqual([had, outputsOf(was)], [has, outputsOf(now)]);
  };
  const was = oldOf(job);
  const guardsOf = ({ steps }: Job): string[] =>
    steps.flatMap(({ condition, with: inputs }) => [condition?.text ?? [], inputs.ref ?? []].flat());
  return (
    !!was &&
    [job, ...graph.before(job)].every(startsAsBefore) &&
    guardsOf(was).every((guard) => guardsOf(job).includes(guard)) &&
    isDeepStrictEqual(
      was.steps.map(({ with: inputs }) => inputs.ref),
      job.steps.map(({ with: inputs }) => inputs.ref),
    )
  );
}

function outputsOf({ outputs, steps }: Job): unknown {
  return [outputs, steps.map((step) => [step.id, step.with, step.run])];
}

function triggersOf(workflow: Workflow | undefined): unknown {
  return workflow?.triggers.map(({ event, filters }) => [event, filters.map(({ key, values }) => [key, values])]);
}

/** Every job has the job's own token, so that one is no secret. */
function readsSecret(texts: readonly string[]): boolean {
  return texts.some(
    (text) => hasExpression(text) && /\$\{\{(?:(?!\}\})[^]){0,500}?\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(text),
  );
}
