import { chores, ci, contexts, event, job, named, pull, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (events) => ci(events, job('test'));
const fixed = { files: on('pull_request') };
const lint = named('Lint', 'pull_request', job('lint'));
const never = (reason) => `this trigger never fires: ${reason}`;
const misspeltKey = { at: 'branch:', says: never('pull_request has no filter "branch"'), fix: 'write "branches"' };

export default {
  fires: [
    {
      name: 'a misspelt event',
      files: on('pull-request'),
      required,
      fixed,
      finds: [
        {
          is: 'error wedge',
          at: 'on:',
          says: never('the server has no event "pull-request"'),
          fix: 'write "pull_request"',
        },
      ],
    },
    {
      name: 'a misspelt filter key',
      files: on(pull('branch: [main]')),
      required,
      fixed: { files: on(pull('branches: [main]')) },
      finds: [
        { on: '..1.26', is: 'error wedge', ...misspeltKey },
        {
          on: '1.27..',
          is: 'error hole',
          ...misspeltKey,
          why: 'main requires "CI / test (pull_request)", and Gitea {version} posts it as skipped, which passes.',
        },
      ],
    },
    {
      name: "only types that are GitHub's",
      files: on(pull('types: [ready_for_review]')),
      required,
      fixed,
      finds: [
        {
          is: 'error wedge',
          at: 'types:',
          says: never('the server has none of these types'),
          fix: 'use `opened`, `synchronize` and `reopened`',
        },
      ],
    },
    {
      name: 'under a wildcard',
      files: { ...on('pull_requests'), ...lint },
      required: [],
      fixed: { files: { ...fixed.files, ...lint } },
      finds: [{ is: 'error hole', at: 'on:', says: never('the server has no event "pull_requests"') }],
    },
    {
      name: 'a trigger that nothing requires',
      files: on([pull(), push('tag: [v*]')]),
      required,
      finds: [{ is: 'warning', at: 'tag:', says: never('push has no filter "tag"'), fix: 'write "tags"' }],
    },
    {
      name: 'a misspelt tag filter of a release, under a wildcard',
      files: { ...named('Release', push('tag: [v*]'), job('publish')), ...lint },
      required: [],
      finds: [{ is: 'warning', at: 'tag:', says: never('push has no filter "tag"') }],
    },
    {
      name: 'a misspelt type of a clean-up, under a wildcard',
      files: { ...named('Cleanup', pull('types: [close]'), job('drop')), ...lint },
      required: [],
      finds: [
        { is: 'warning', at: 'types:', says: never('the server has none of these types'), fix: 'write "closed"' },
      ],
    },
  ],
  quiet: [
    {
      name: 'types beyond the default ones',
      files: on([pull(), event('pull_request_target', 'types: [labeled, closed]')]),
      required,
    },
    { name: 'ordinary workflows', also: ['job-gates-nothing'], files: { ...fixed.files, ...chores }, required },
    { name: 'an event for GitHub', files: on('[pull_request, merge_group]'), required },
    {
      name: "a type of GitHub's among the usual ones",
      files: on(pull('types: [opened, synchronize, ready_for_review]')),
      required,
    },
    { name: 'a glob as a type', files: on(pull("types: ['*']")), required },
    {
      name: 'every filter of a pull request',
      also: ['required-path-filter'],
      files: on(pull('branches-ignore: [wip]', "paths-ignore: ['*.md']")),
      required,
    },
    {
      name: 'the filters of other events',
      files: on([pull(), event('issue_comment', 'types: [created]'), event('workflow_run', 'workflows: [Lint]')]),
      required,
    },
  ],
} satisfies Table;
