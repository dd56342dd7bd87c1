import type { Profile } from '../profile';
import type { Fault } from './fault';
import { entriesOf, isNull, itemsOf, writtenEntries, type YamlNode } from './yaml/nodes';
import { firstFault, misfit, type Shape } from './yaml/shape';

const texts = (...keys: string[]): Record<string, Shape> => Object.fromEntries(keys.map((key) => [key, 'text']));

const textMap: Shape = { mapOf: 'text' };
const textList: Shape = { listOf: 'text' };
const defaults: Shape = { fields: { run: { fields: texts('shell', 'working-directory') } } };
const step: Shape = {
  fields: {
    ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
    with: textMap,
    'continue-on-error': 'flag',
  },
};
const service: Shape = {
  fields: {
    ...texts('image', 'options', 'entrypoint', 'args', 'name'),
    env: textMap,
    credentials: textMap,
    ports: textList,
    volumes: textList,
    cmd: textList,
    reuse: 'flag',
  },
};

function workflowShape(profile: Profile): Shape {
  const concurrency = profile.readsConcurrency
    ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
    : undefined;
  const job: Shape = {
    fields: {
      ...texts('name', 'timeout-minutes', 'uses', 'result'),
      steps: { listOf: step },
      services: { mapOf: service },
      strategy: { fields: texts('fail-fast', 'max-parallel') },
      outputs: textMap,
      with: { mapOf: 'any' },
      defaults,
      concurrency,
    },
  };
  const runName = profile.readsRunName ? 'text' : undefined;
  return {
    fields: {
      ...texts('name', 'file'),
      'run-name': runName,
      env: textMap,
      jobs: { mapOf: job },
      defaults,
      concurrency,
    },
  };
}

/** A value of the wrong type or a repeated key, anywhere but under `on`. */
export function shapeFault(root: YamlNode, profile: Profile): Fault | undefined {
  return misfit(root, workflowShape(profile), '');
}

/** What stops Gitea from splitting `jobs` into single jobs. */
export function jobsFault(root: YamlNode, profile: Profile): Fault | undefined {
  const jobs = entriesOf(root).get('jobs');
  const fix = 'list the jobs by key under `jobs:`';
  if (jobs?.value.kind === 'alias') return { line: jobs.line, reason: '`jobs` is an alias', fix };
  const entries = writtenEntries(jobs?.value);
  if (entries.length === 0) return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };

  return firstFault(entries, ({ key, line, value }) => {
    if (key === '<<') return { line, reason: '`<<` stands directly under `jobs`', fix, crashesEvent: true };
    if (!isNull(value)) return strayAlias(key, value, profile);
    const reason = `the job \`${key}\` has no body`;
    const fault = { line, reason, fix: 'give the job its steps, or remove it' };
    return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
  });
}

// Gitea writes each job out alone and reads it back. The fields that it does not decode keep their aliases, while
// every anchor outside those fields is lost.
function strayAlias(key: string, job: YamlNode, profile: Profile): Fault | undefined {
  const pick = (node: YamlNode, ...names: (string | false)[]): YamlNode[] => {
    const entries = entriesOf(node);
    return names.flatMap((name) => (name && entries.get(name)?.value) || []);
  };
  const kept = [
    ...pick(job, 'needs', 'env', 'if'),
    ...itemsOf(entriesOf(job).get('steps')?.value).flatMap((item) => pick(item, 'if', 'env')),
    ...pick(job, profile.evaluatesJobContinueOnError && 'continue-on-error', 'container', 'secrets'),
    ...pick(job, profile.keepsPermissions && 'permissions'),
  ];
  const written = new Set<YamlNode>();
  const check = (node: YamlNode): Fault | undefined => {
    written.add(node);
    if (node.kind === 'list') return firstFault(node.items, check);
    if (node.kind === 'map') return firstFault(node.pairs, (pair) => check(pair.key) ?? check(pair.value));
    if (node.kind === 'scalar' || written.has(node.target)) return undefined;
    const reason = `Gitea reads the job \`${key}\` on its own, and then the alias *${node.name} has lost its anchor`;
    return { line: node.line, reason, fix: 'write the value out in place of the alias' };
  };
  return firstFault(kept, check);
}
