import { ci, contexts, job, pull, push, steps, workflow } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const twin = (name, on = 'pull_request') => ({
  '.gitea/workflows/twin.yml': workflow(name, on, job('other', 'name: test')),
});
const test = ci('pull_request', job('test'));
const legs = (name) =>
  ci(
    'pull_request',
    job(
      'test',
      `name: ${name}`,
      'strategy: { matrix: { os: [linux, windows], go: [stable] } }',
      steps('run: make test ${{ matrix.go }} ${{ matrix.os }}'),
    ),
  );
const twoJobs = {
  is: 'error hole',
  at: 'test:',
  says: 'two jobs post the required "CI / test (pull_request)"',
  why: 'They overwrite each other, and the last to finish wins.',
  fix: 'rename one of them, and require both contexts',
};

export default {
  fires: [
    {
      name: 'a copied workflow',
      files: { ...test, ...twin('CI') },
      required,
      fixed: { files: { ...test, ...twin('Twin') }, required: [...required, 'Twin / test (pull_request)'] },
      finds: [{ on: '..1.26', ...twoJobs }],
    },
    {
      name: 'two jobs of one file',
      files: ci('pull_request', job('test'), job('other', 'name: test')),
      required,
      fixed: { files: ci('pull_request', job('test'), job('other')), required: contexts('test', 'other') },
      finds: [twoJobs],
    },
    {
      name: 'a name that leaves out a matrix value',
      files: legs('go ${{ matrix.go }}'),
      required: [],
      fixed: { files: legs('go ${{ matrix.go }} ${{ matrix.os }}') },
      finds: [
        {
          on: '1.23..',
          is: 'error hole',
          at: 'test:',
          says: 'several legs of `test` post the required "CI / go stable (pull_request)"',
          witness: { failingLeg: '(stable, linux)' },
        },
      ],
    },
  ],
  quiet: [
    {
      name: 'one job name in two workflows',
      also: ['job-gates-nothing'],
      files: { ...test, ...twin('Twin') },
      required,
    },
    { name: 'one job on both events', files: ci('[push, pull_request]', job('test')), required: [] },
    { name: 'a twin for pushes of main', files: { ...test, ...twin('CI', push('branches: [main]')) }, required: [] },
    {
      name: 'a twin for another branch',
      also: ['pattern-weaker-match'],
      files: { ...test, ...twin('CI', pull('branches: [stable]')) },
      required,
    },
    {
      name: 'a context that is not required',
      also: ['job-gates-nothing'],
      files: { ...ci('pull_request', job('lint'), job('test')), ...twin('CI') },
      required: contexts('lint'),
    },
  ],
} satisfies Table;
