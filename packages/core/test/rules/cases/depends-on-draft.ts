import { ci, contexts, insistsOn, job, pull, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const notDraft = 'if: github.event.pull_request.draft == false';
const guarded = (on, guard = notDraft) => ci(on, job('test', guard));
const withEdits = pull('types: [opened, synchronize, reopened, edited]');
const fixed = { files: ci('pull_request', job('test')) };
const found = {
  is: 'warning hole',
  at: 'if:',
  says: '`test` checks nothing for a draft, and still passes when the draft is made ready',
  witness: { events: ['opened', 'readied'], failingJobs: ['test'] },
};
const summed = (...guard) =>
  ci('pull_request', job('test', ...guard), job('all', 'needs: test', 'if: always()', insistsOn('test')));

export default {
  fires: [
    {
      name: 'a job that skips drafts',
      files: guarded('pull_request'),
      required,
      fixed,
      finds: [
        { ...found, on: '1.22', remedies: ['unsafe: remove the `if` of `test`'] },
        {
          ...found,
          on: '1.23..',
          remedies: ['unsafe: add `edited` to the `types` of `pull_request`', 'unsafe: remove the `if` of `test`'],
        },
      ],
    },
    {
      name: "GitHub's ready_for_review",
      files: guarded(
        pull('types: [opened, synchronize, ready_for_review]'),
        'if: ${{ !github.event.pull_request.draft }}',
      ),
      required,
      fixed,
      finds: [found],
    },
    {
      name: 'edited, which 1.22 does not send for a title',
      files: guarded(withEdits),
      required,
      fixed,
      finds: [{ ...found, on: '1.22' }],
    },
    {
      name: 'a guard on the step',
      files: ci('pull_request', job('test', steps(`run: make test\n${notDraft}`))),
      required,
      fixed,
      finds: [found],
    },
    {
      name: 'a summary that fails on the skip',
      files: summed(notDraft),
      required: contexts('all'),
      fixed: { files: summed() },
      finds: [
        {
          is: 'warning wedge',
          at: notDraft,
          says: '`all` fails for a draft, and stays red when the draft is made ready',
        },
      ],
    },
  ],
  quiet: [
    { name: 'a workflow that runs for edits', on: '1.23..', files: guarded(withEdits), required },
    {
      name: 'a job that is not required',
      files: ci('pull_request', job('test'), job('slow', '# bp-exempt: advice', notDraft)),
      required,
    },
    {
      name: 'a preview under a star',
      on: '1.25..',
      files: ci('pull_request', job('test'), job('preview', notDraft, steps('run: rsync -r site/ /srv/preview'))),
      required: ['*'],
    },
    {
      name: 'a step that only comments',
      files: ci('pull_request', job('test', steps('run: make test', `run: echo ready\n${notDraft}`))),
      required,
    },
    {
      name: 'a push that runs the job for a draft too',
      on: '1.25..',
      files: guarded('[push, pull_request]'),
      required: ['CI / test (*)'],
    },
  ],
} satisfies Table;
