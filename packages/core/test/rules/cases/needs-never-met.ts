import { ci, contexts, insistsOn, job, matrixJob, named, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const unknown = '`test` needs `biuld`, which is not a job of this workflow';
const pending = 'The required "CI / test (pull_request)" stays pending for ever.';
const chain = {
  files: ci('pull_request', job('build'), job('test', 'needs: build')),
  required: contexts('build', 'test'),
};

export default {
  fires: [
    {
      name: 'a circle',
      files: ci('pull_request', job('lint'), job('build', 'needs: test'), job('test', 'needs: [lint, build]')),
      required: contexts('lint', 'build', 'test'),
      fixed: { files: ci('pull_request', job('lint'), job('build'), job('test', 'needs: [lint, build]')) },
      finds: [
        {
          is: 'error wedge',
          at: 'needs: test',
          says: '`build` needs `test`, which in turn waits for `build`',
          fix: 'remove one of the `needs` that form the cycle',
        },
      ],
    },
    {
      name: 'a job that needs itself',
      files: ci('pull_request', job('test', 'needs: test')),
      required,
      fixed: { files: ci('pull_request', job('test')) },
      finds: [{ is: 'error wedge', at: 'needs:', says: '`test` needs itself', why: pending }],
    },
    {
      name: 'a job that is gone, with no other to end',
      files: ci('pull_request', job('test', 'needs: biuld')),
      required,
      fixed: { files: ci('pull_request', job('test')) },
      finds: [{ is: 'error wedge', at: 'needs:', says: unknown, why: pending, fix: 'remove it from `needs`' }],
    },
    {
      name: 'a misspelt need, which is passed over',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('build'), job('test', 'needs: biuld', 'if: always()')),
      required,
      fixed: {
        files: ci('pull_request', job('build'), job('test', 'needs: build', 'if: always()', insistsOn('build'))),
      },
      finds: [
        {
          is: 'error hole',
          at: 'needs:',
          says: unknown,
          why: 'The server ignores the name, and starts the job when another job of the run ends.',
          fix: 'write "build"',
          witness: { failingJobs: ['build'] },
        },
      ],
    },
    {
      name: 'a misspelt need of a job with a plain if',
      ...chain,
      files: ci('pull_request', job('build'), job('test', 'needs: biuld', "if: github.event_name == 'pull_request'")),
      fixed: chain,
      finds: [
        { on: '..1.26', is: 'warning', at: 'needs:', says: unknown },
        { on: '1.27..', is: 'error wedge', at: 'needs:', says: unknown, why: pending },
      ],
    },
    {
      name: 'a circle that nothing requires',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('test'), job('docs', 'needs: docs')),
      required,
      finds: [{ is: 'warning', at: 'needs:', says: '`docs` needs itself', why: 'The job stays pending for ever.' }],
    },
  ],
  quiet: [
    { name: 'a chain', ...chain },
    {
      name: 'a need that is written later',
      also: ['required-job-skipped'],
      files: ci('pull_request', job('test', 'needs: build'), job('build')),
      required,
    },
    {
      name: 'a diamond',
      also: ['required-job-skipped'],
      files: ci('pull_request', job('a'), job('b', 'needs: a'), job('c', 'needs: a'), job('test', 'needs: [b, c]')),
      required,
    },
    {
      name: 'a need with a matrix and a name',
      also: ['required-job-skipped'],
      files: ci('pull_request', matrixJob('build', 'name: Compile'), job('test', 'needs: build')),
      required,
    },
    { name: 'an empty list', files: ci('pull_request', job('test', 'needs: []')), required },
    {
      name: 'a workflow that no pull request starts',
      also: ['pattern-first-match'],
      files: { ...chain.files, ...named('Deploy', push('branches: [main]'), job('deploy', 'needs: gone')) },
      required: ['*'],
    },
  ],
} satisfies Table;
