import { expect } from '@jest/globals';
import { chores, ci, ciFile, contexts, event, job, named, pull, push, steps } from '../sketch';
import type { Table } from '../table';

const sound = ci('pull_request', job('test'));
const scalarFilter = ci(pull('branches: main'), job('test'));
const withInputs = ci([pull(), event('workflow_dispatch', 'inputs:', '  debug: { type: boolean }')], job('test'));
const lint = named('Lint', 'pull_request', job('lint'));
const required = contexts('test');
const ignores = (reason, file = ciFile) => `Gitea {version} ignores ${file}: ${reason}`;
const repeated = 'the key `runs-on` is repeated (first on line 5)';

export default {
  fires: [
    {
      name: 'a file for tags that is not YAML, under a star',
      files: { ...sound, ...named('Ship', push("tags: ['v*']"), job('ship', steps('run: echo state: ready'))) },
      required: ['*'],
      finds: [{ is: 'warning', at: 'run: echo', says: expect.stringContaining('ignores .gitea/workflows/ship.yml') }],
    },
    {
      name: 'a filter with one value',
      files: scalarFilter,
      required,
      fixed: { files: ci(pull('branches: [main]'), job('test')) },
      finds: [
        {
          on: '1.23',
          is: 'error wedge',
          at: 'branches:',
          says: ignores('`on.pull_request.branches` is a single value, where this release needs a list'),
          why: 'main requires "CI / test (pull_request)", which nothing else posts.',
          fix: 'put it in [ ]',
        },
      ],
    },
    {
      name: 'dispatch inputs',
      files: withInputs,
      required,
      fixed: { files: sound },
      finds: [
        {
          on: '1.22',
          is: 'error wedge',
          at: 'inputs:',
          says: ignores('`on.workflow_dispatch.inputs` is a map, which this release cannot read there'),
        },
      ],
    },
    {
      name: 'a repeated key, under a wildcard',
      files: { ...ci('pull_request', job('test', 'runs-on: big')), ...lint },
      required: [],
      fixed: { files: { ...sound, ...lint } },
      finds: [
        {
          is: 'error hole',
          at: 'runs-on: ubuntu',
          says: ignores(repeated),
          why: 'Other jobs meet the required "*", so nothing shows that these never run.',
          witness: { failingJobs: ['test'] },
        },
      ],
    },
    {
      name: 'a file that is not YAML',
      files: { [ciFile]: `${sound[ciFile]}  lint: [\n` },
      required,
      fixed: { files: sound },
      finds: [
        {
          is: 'error wedge',
          at: 'lint:',
          says: ignores('it is not valid YAML: the [ that opens here is never closed'),
        },
      ],
    },
    {
      name: 'a deploy workflow, under a wildcard',
      files: { ...named('Deploy', push('branches: [main]'), job('deploy', 'runs-on: big')), ...sound },
      required: ['*'],
      finds: [
        {
          is: 'warning',
          at: 'runs-on: ubuntu',
          says: ignores('the key `runs-on` is repeated (first on line 7)', '.gitea/workflows/deploy.yml'),
        },
      ],
    },
  ],
  quiet: [
    {
      name: 'a file with inputs that is only ever called',
      files: { ...sound, ...named('Suite', event('workflow_call', 'inputs: { size: { type: string } }'), job('unit')) },
      required,
    },
    { name: 'ordinary workflows', also: ['job-gates-nothing'], files: { ...sound, ...chores }, required },
    { name: 'a filter with a list', files: ci(pull('branches: [main]'), job('test')), required },
    { name: 'a dispatch without inputs', files: ci('[pull_request, workflow_dispatch]', job('test')), required },
    { name: 'a file that is no workflow', files: { ...sound, '.gitea/workflows/README.md': '[' }, required },
    {
      name: 'a key that Gitea does not know',
      files: ci('pull_request', job('test', 'environment: staging')),
      required,
    },
  ],
} satisfies Table;
