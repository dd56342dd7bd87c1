import { chores, ci, contexts, job, pull, push } from '../sketch';
import type { Table } from '../table';

const required = ['CI / test (push)'];
const on = (events) => ci(events, job('test'));
const fixed = { files: on('pull_request'), required: contexts('test') };
const fix = 'run the workflow on `pull_request`, and require "CI / test (pull_request)" instead';
const missedBy = (branch, at) => ({
  on: '..1.26',
  is: 'error wedge',
  at,
  says: `a pull request from ${branch} never gets "CI / test (push)"`,
  fix,
});

export default {
  fires: [
    {
      name: 'pushes of main only',
      also: ['job-gates-nothing', 'required-always-skipped'],
      files: on([pull(), push('branches: [main]')]),
      required,
      fixed,
      finds: [missedBy('feature/example', 'branches:')],
    },
    {
      name: 'pushes of tags only',
      also: ['required-always-skipped'],
      files: on(push("tags: ['v*']")),
      required,
      fixed,
      finds: [missedBy('feature/example', 'tags:')],
    },
    {
      name: 'a star, which stops at a slash',
      also: ['required-always-skipped'],
      files: on(push("branches: ['*']")),
      required,
      fixed,
      finds: [missedBy('feature/example', 'branches:')],
    },
    {
      name: 'every push, which only forks miss',
      files: on('[push, pull_request]'),
      required,
      fixed,
      finds: [
        {
          is: 'warning wedge',
          at: 'on:',
          says: 'a pull request from a fork never gets "CI / test (push)"',
          why: 'main requires "CI / test (push)", and a push to a fork runs in the fork.',
          fix,
          witness: { fromFork: true },
        },
      ],
    },
  ],
  quiet: [
    { name: 'the pull request context', files: on([pull(), push('branches: [main]')]), required: contexts('test') },
    { name: 'either event', files: on('[push, pull_request]'), required: ['CI / test (*)'] },
    {
      name: 'a deploy workflow under a star',
      also: ['pattern-first-match'],
      files: { ...on('pull_request'), ...chores },
      required: ['*'],
    },
    {
      name: 'a context that something else also posts',
      files: on(push('branches: [main]')),
      required,
      external: required,
    },
  ],
} satisfies Table;
