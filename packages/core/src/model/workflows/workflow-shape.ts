import { oncePerKey } from '../../base/once';
import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { entriesOf, isNull, writtenEntries, type YamlDocument, type YamlNode } from '../yaml/nodes';
import { firstFault, misfit, type Shape } from '../yaml/shape';
import { rewritingFault } from './rewriting';

const texts = (...keys: string[]): Record<string, Shape> => Object.fromEntries(keys.map((key) => [key, 'text']));

const textMap: Shape = { mapOf: 'text' };
const textList: Shape = { listOf: 'text' };
const defaults: Shape = { fields: { run: { fields: texts('shell', 'working-directory') } } };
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

const workflowShape = oncePerKey((profile: Profile): Shape => {
  const concurrency = profile.readsConcurrency
    ? { fields: texts('group', 'cancel-in-progress'), orText: !profile.scalarConcurrencyIgnoresFile }
    : undefined;
  const unlessExpression = (shape: Shape): Shape => (profile.settingsMayBeExpressions ? 'any' : shape);
  const step: Shape = {
    fields: {
      ...texts('id', 'name', 'uses', 'run', 'working-directory', 'shell', 'timeout-minutes'),
      with: unlessExpression(textMap),
      'continue-on-error': profile.stepMaskMayBeExpression ? 'any' : 'flag',
    },
  };
  const job: Shape = {
    fields: {
      ...texts('name', 'timeout-minutes', 'uses', 'result'),
      steps: { listOf: step },
      services: unlessExpression({ mapOf: service }),
      strategy: { fields: texts('fail-fast', 'max-parallel'), orText: profile.settingsMayBeExpressions },
      outputs: textMap,
      with: unlessExpression({ mapOf: 'any' }),
      defaults: unlessExpression(defaults),
      concurrency,
    },
  };
  const runName = profile.readsRunName ? 'text' : undefined;
  return {
    fields: {
      ...texts('name', 'file'),
      'run-name': runName,
      env: unlessExpression(textMap),
      jobs: { mapOf: job },
      defaults,
      concurrency,
    },
  };
});

/** A value of the wrong type or a repeated key, anywhere but under `on`. */
export function shapeFault(root: YamlNode, profile: Profile): Fault | undefined {
  return misfit(root, workflowShape(profile), '');
}

/** What stops Gitea from splitting `jobs` into single jobs. */
export function jobsFault(document: YamlDocument, profile: Profile): Fault | undefined {
  const jobs = entriesOf(document.root).get('jobs');
  const fix = 'list the jobs by key under `jobs:`';
  if (jobs?.value.kind === 'alias' && !profile.resolvesAliases)
    return { line: jobs.line, reason: '`jobs` is an alias', fix };
  const entries = writtenEntries(jobs?.value);
  if (entries.length === 0) return { line: jobs?.line ?? 1, reason: 'it has no jobs', fix };

  return firstFault(entries, ({ key, line, value }) => {
    if (key === '<<')
      return { line, reason: '`<<` is directly under `jobs`', fix, crashesEvent: !profile.mergeKeyIgnoresFile };
    if (!isNull(value)) return rewritingFault(value, document, profile);
    const reason = `the job \`${key}\` has no body`;
    const fault = { line, reason, fix: 'give the job its steps, or remove it' };
    return profile.nullJobCrashesEvent ? { ...fault, crashesEvent: true } : fault;
  });
}
