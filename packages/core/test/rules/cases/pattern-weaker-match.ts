import { chores, ci, contexts, job, named, pull, push, workflow } from '../sketch';
import type { Table } from '../table';

const beside = (on, name = 'test-docs') => ({ ...ci(on, job('test')), ...named('Docs', 'pull_request', job(name)) });
const fixed = { files: beside('pull_request'), required: [...contexts('test'), 'Docs / test-docs (pull_request)'] };
const loose = ['* / test*'];
const fix = 'let `test` run for every pull request, and require "CI / test (pull_request)"';

export default {
  fires: [
    {
      name: 'a job that stands in after a second push',
      also: ['pattern-first-match'],
      files: beside(pull('types: [opened]')),
      required: loose,
      fixed,
      finds: [
        {
          is: 'error hole',
          at: 'pull_request:',
          says: '`test-docs` alone meets "* / test*" after a second push, and `test` does not run',
          why: 'A pattern checks only the matching contexts that were posted.',
          fix,
          witness: { secondPush: true, failingJobs: ['test'] },
        },
      ],
    },
    {
      name: 'a job that stands in for a filtered one',
      also: ['pattern-first-match'],
      files: beside(pull("paths: ['src/**']")),
      required: loose,
      fixed,
      finds: [
        {
          is: 'warning hole',
          at: 'pull_request:',
          says: '`test-docs` alone meets "* / test*" when only README.md changes, and `test` does not run',
          fix,
        },
      ],
    },
    {
      name: 'a job that stands in for one of another branch',
      files: beside(pull('branches: [master]')),
      required: loose,
      fixed,
      finds: [
        {
          is: 'warning hole',
          at: 'pull_request:',
          says: '`test-docs` alone meets "* / test*" for pull requests into main, and `test` does not run',
        },
      ],
    },
    {
      name: 'a check that a second push drops, under a wildcard',
      files: beside(pull('types: [opened]')),
      required: [],
      fixed,
      finds: [
        {
          is: 'warning hole',
          at: 'pull_request:',
          says: '`test-docs` alone meets "*" after a second push, and `test` does not run',
        },
      ],
    },
  ],
  quiet: [
    { name: 'two jobs that always run', also: ['pattern-first-match'], files: beside('pull_request'), required: loose },
    {
      name: 'a job that also has a pattern of its own',
      also: ['pattern-first-match', 'required-path-filter'],
      files: beside(pull("paths: ['src/**']")),
      required: [...loose, ...contexts('test')],
    },
    {
      name: 'a filtered workflow under a star',
      also: ['pattern-first-match'],
      files: beside(pull("paths: ['src/**']")),
      required: ['*'],
    },
    {
      name: 'a twin behind the opposite filter',
      also: ['context-shared'],
      files: {
        ...ci(pull("paths: ['src/**']"), job('test')),
        '.gitea/workflows/twin.yml': workflow('CI', pull("paths-ignore: ['src/**']"), job('test')),
      },
      required: contexts('test'),
    },
    {
      name: 'a labeler under a star',
      also: ['pattern-first-match'],
      files: { ...ci('pull_request', job('test')), ...chores },
      required: ['*'],
    },
    {
      name: 'a job of the same name that runs only on main',
      files: { ...ci('pull_request', job('test')), ...named('Deploy', push('branches: [main]'), job('test')) },
      required: ['* / test (*)'],
    },
  ],
} satisfies Table;
