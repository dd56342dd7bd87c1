import { ci, contexts, job, named, pull, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (events) => ci(events, job('test'));
const stuck = (name, filter) => ({
  name,
  files: on(pull(filter)),
  required,
  fixed: { files: on(pull('branches: [main]')) },
  finds: [
    {
      on: '..1.26',
      is: 'error wedge',
      at: filter,
      says: 'no pull request into main gets "CI / test (pull_request)"',
      why: 'main requires "CI / test (pull_request)", and this filter stops the workflow from running for pull requests into it.',
      fix: 'add main to the filter, or remove the filter',
    },
  ],
});

export default {
  also: ['required-always-skipped'],
  fires: [
    stuck("the default branch's old name", 'branches: [master]'),
    stuck('the head branches, where the target is meant', "branches: ['feature/**']"),
    stuck('branches-ignore', 'branches-ignore: [main]'),
    stuck('only a negation', "branches: ['!wip']"),
  ],
  quiet: [
    { name: 'the branch among others', files: on(pull("branches: [main, 'release/**']")), required },
    { name: 'a glob', files: on(pull("branches: ['**', '!wip']")), required },
    { name: 'another branch ignored', files: on(pull('branches-ignore: [gh-pages]')), required },
    { name: 'a filter on the push', files: on([pull(), push('branches: [release]')]), required },
    {
      name: 'a workflow for another branch, under a star',
      files: { ...on('pull_request'), ...named('Backport', pull('branches: [stable]'), job('check')) },
      required: ['*'],
    },
  ],
} satisfies Table;
