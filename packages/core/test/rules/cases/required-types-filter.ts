import { chores, ci, contexts, job, pull, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (events) => ci(events, job('test'));
const fixed = { files: on(pull('types: [opened, synchronize]')) };
const stuck = (name, types, when, witness) => ({
  name,
  files: on(pull(types)),
  required,
  fixed,
  finds: [
    {
      is: 'error wedge',
      at: types,
      says: `a pull request does not get "CI / test (pull_request)" when it is ${when}`,
      fix: 'list both `opened` and `synchronize` under `types`',
      witness,
    },
  ],
});

export default {
  fires: [
    stuck('no synchronize', 'types: [opened, edited, reopened]', 'pushed to', { secondPush: true }),
    stuck('no opened', 'types: [synchronize]', 'opened', { secondPush: undefined }),
    stuck("the payload's word for synchronize", 'types: [opened, synchronized]', 'pushed to', { secondPush: true }),
    stuck('labels only', 'types: [labeled]', 'opened', { secondPush: undefined }),
  ],
  quiet: [
    { name: 'the default types', files: on('pull_request'), required },
    { name: 'both, without reopened', ...fixed, required },
    {
      name: 'a labeler that is not required',
      also: ['job-gates-nothing'],
      files: { ...on('pull_request'), ...chores },
      required,
    },
    {
      name: 'a labeler under a star',
      also: ['pattern-first-match'],
      files: { ...on('pull_request'), ...chores },
      required: ['*'],
    },
    {
      name: 'a pattern that the push also meets',
      files: on([pull('types: [opened]'), push()]),
      required: ['CI / test (*)'],
    },
  ],
} satisfies Table;
