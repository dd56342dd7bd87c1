import { ci, contexts, job, matrixJob, named, push } from '../sketch';
import type { Table } from '../table';

const two = ci('pull_request', job('lint'), job('test'));
const several = (name, files, pattern, right) => ({
  name,
  files,
  required: [pattern],
  fixed: { required: right },
  finds: [
    {
      on: '..1.23',
      is: 'error hole',
      at: 'test:',
      says: `"${pattern}" matches 2 contexts, and Gitea {version} judges only one of them`,
      quote: right,
      why: 'Their order decides which one, so any of the others can be red or still running.',
      fix: 'require each context by a pattern of its own, or one summary job, or upgrade the server',
    },
  ],
});

export default {
  fires: [
    several('a star', two, '*', contexts('lint', 'test')),
    several("a workflow's jobs", two, 'CI / *', contexts('lint', 'test')),
    several(
      'the legs of a matrix',
      ci('pull_request', matrixJob('test')),
      'CI / test (*) (pull_request)',
      contexts('test (linux)', 'test (windows)'),
    ),
  ],
  quiet: [
    { name: 'an empty list, under which every status counts', files: two, required: [] },
    { name: 'one match', also: ['job-gates-nothing'], files: two, required: ['CI / te*'] },
    { name: 'each match also required by name', files: two, required: ['CI / *', ...contexts('lint', 'test')] },
    {
      name: 'one job on both events, which fail together',
      files: ci('[push, pull_request]', job('test')),
      required: ['CI / test (*)'],
    },
    {
      name: 'other matches that no pull request gets',
      files: { ...ci('pull_request', job('test')), ...named('Deploy', push('branches: [main]'), job('deploy')) },
      required: ['*'],
    },
  ],
} satisfies Table;
