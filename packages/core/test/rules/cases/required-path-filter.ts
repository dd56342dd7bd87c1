import { requiredPathFilter } from '../../../src/audit/rules/required-path-filter';
import { chores, ci, contexts, job, pull, push, workflow } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (events) => ci(events, job('test'));
const fixed = { files: on('pull_request') };
const source = "paths: ['src/**']";
const fix =
  'remove the filter, and let each job skip its steps when the action `changed-paths` finds no match; or require only what runs for every change';
const stuck = (at, file) => [
  {
    on: '..1.26',
    is: 'error wedge',
    at,
    says: `a pull request that changes only ${file} can never merge`,
    fix,
    witness: { changedFiles: [file] },
  },
  {
    on: '1.27..',
    is: 'note',
    at,
    says: `a pull request that changes only ${file} passes "CI / test (pull_request)" without running it`,
    why: 'Gitea {version} posts "skipped" for a filtered workflow, which counts as a pass.',
  },
];
const onPushOnly = { files: on([pull(), push(source)]), required };
const nearMiss = { at: 'paths:', says: 'the workflow of `test` has a `paths` filter on push' };

export default {
  fires: [
    { name: 'paths', files: on(pull(source)), required, fixed, finds: stuck('paths:', 'README.md') },
    {
      name: 'paths-ignore',
      files: on(pull("paths-ignore: ['**.md']")),
      required,
      fixed,
      finds: stuck('paths-ignore:', 'README.md'),
    },
    {
      name: 'everything but one folder',
      files: on(pull("paths: ['**', '!docs/**']")),
      required,
      fixed,
      finds: stuck('paths:', 'docs/example.txt'),
    },
    {
      name: 'the only workflow, under a star',
      files: on(pull(source)),
      required: ['*'],
      fixed,
      finds: stuck('paths:', 'README.md'),
    },
    {
      name: 'the only workflow, with an empty list, for which no release posts skipped',
      files: on(pull(source)),
      required: [],
      fixed,
      finds: [{ is: 'error wedge', at: 'paths:', says: 'a pull request that changes only README.md can never merge' }],
    },
    {
      name: 'a near miss, for the lint gate',
      ...onPushOnly,
      check: (analysis) => requiredPathFilter.check(analysis, { nearMisses: true, strict: false }),
      finds: [
        { on: '..1.26', is: 'warning', ...nearMiss },
        { on: '1.27..', is: 'note', ...nearMiss },
      ],
    },
    {
      name: 'a near miss, when strict',
      ...onPushOnly,
      check: (analysis) => requiredPathFilter.check(analysis, { nearMisses: true, strict: true }),
      finds: [{ is: 'error', ...nearMiss }],
    },
  ],
  quiet: [
    { name: 'no filter', ...fixed, required },
    { name: 'a filter on the push, which is not required', ...onPushOnly },
    { name: 'a filter that lets everything through', files: on(pull("paths: ['**']")), required },
    { name: 'an empty filter', files: on(pull('paths: []')), required },
    {
      name: 'a workflow that is not required',
      also: ['job-gates-nothing'],
      files: { ...fixed.files, ...chores },
      required,
    },
    {
      name: 'a star that another workflow always meets',
      also: ['pattern-first-match'],
      files: { ...fixed.files, ...chores },
      required: ['*'],
    },
    {
      name: 'a twin behind the opposite filter',
      also: ['context-shared'],
      files: {
        ...on(pull(source)),
        '.gitea/workflows/twin.yml': workflow('CI', pull("paths-ignore: ['src/**']"), job('test')),
      },
      required,
    },
    {
      name: 'a pattern that the unfiltered event also meets',
      files: on([pull(source), push()]),
      required: ['CI / test (*)'],
    },
  ],
} satisfies Table;
