import { chores, ci, contexts, job, pull, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (events) => ci(events, job('test'));
const passes = (name, events, at, context = required[0]) => ({
  name,
  files: on(events),
  required: [context],
  fixed: { files: on('pull_request'), required },
  finds: [
    {
      on: '1.27..',
      is: 'error hole',
      at,
      says: `"${context}" passes without ever running`,
      why: `This filter excludes the pull request, and Gitea {version} then posts "skipped" for the required "${context}".`,
      fix: 'let the workflow run on pull requests into main, and require that context',
      witness: { failingJobs: ['test'] },
    },
  ],
});

export default {
  also: ['required-branch-filter', 'required-path-filter', 'required-push-context'],
  fires: [
    passes('a filter for another branch', pull('branches: [master]'), 'branches:'),
    passes('paths that no file has', pull("paths: ['./src/**']"), 'paths:'),
    passes('the push context of main', push('branches: [main]'), 'branches:', 'CI / test (push)'),
  ],
  quiet: [
    { name: 'a filter that takes in the branch', files: on(pull('branches: [main]')), required },
    {
      name: 'paths that some pull requests change',
      also: ['required-path-filter'],
      files: on(pull("paths: ['src/**']")),
      required,
    },
    {
      name: 'a skipped push beside the real run',
      files: on([pull(), push('branches: [main]')]),
      required: ['CI / test (*)'],
    },
    {
      name: 'a deploy workflow under a star',
      also: ['pattern-first-match'],
      files: { ...on('pull_request'), ...chores },
      required: ['*'],
    },
  ],
} satisfies Table;
