import { ci, contexts, job, steps } from '../sketch';
import type { Table } from '../table';

const checkout = (ref?) => `uses: actions/checkout@v4${ref ? `\nwith:\n  ref: ${ref}` : ''}`;
/** It fails for the witness, which adds that file. */
const check = 'run: test ! -e README.md';
const on = (event, ...list) => ({
  files: ci(event, job('test', steps(...list))),
  required: ['CI / test (pull_request*)'],
});
const target = (...list) => on('pull_request_target', ...list);
const pull = (...list) => on('pull_request', ...list);
const head = '${{ github.event.pull_request.head.sha }}';
const found = { is: 'error hole', at: 'uses:', says: 'the required job `test` tests `main`, and not the pull request' };
const withRef = (name, ref) => ({
  name,
  ...pull(checkout(ref), check),
  fixed: pull(checkout(), check),
  finds: [{ ...found, remedies: ['unsafe: remove `ref` from the checkout'] }],
});

export default {
  fires: [
    {
      name: 'the default checkout under pull_request_target',
      ...target(checkout(), check),
      fixed: target(checkout(head), check),
      finds: [{ ...found, remedies: [`unsafe: give the checkout \`ref: ${head}\`, and never give this job a secret`] }],
    },
    {
      name: 'with a secret, the head is not offered',
      ...target(checkout(), 'run: make test\nenv:\n  KEY: ${{ secrets.KEY }}'),
      fixed: pull(checkout(), 'run: make test'),
      notLive: 'the stand-in for make does not look at the files',
      finds: [{ ...found, remedies: [] }],
    },
    withRef('a fixed ref', 'main'),
    withRef('a ref that falls back to main', "${{ inputs.from || 'main' }}"),
    withRef('the base', '${{ github.event.pull_request.base.sha }}'),
  ],
  quiet: [
    { name: 'the head under pull_request_target', ...target(checkout(head), check) },
    { name: 'the head by its number', ...target(checkout('refs/pull/${{ github.event.number }}/head'), check) },
    { name: 'the head branch, or else main', ...pull(checkout("${{ github.head_ref || 'main' }}"), check) },
    { name: 'the ref of the event', ...pull(checkout('${{ github.ref }}'), check) },
    { name: 'the base beside the head', ...pull(checkout(), `${checkout('main')}\n  path: base`, check) },
    { name: 'another repository', ...pull(`${checkout('v1')}\n  repository: acme/tools`, 'run: make test') },
    {
      name: 'the head merged by hand',
      ...target(checkout(), 'run: git fetch origin "$REF" && git merge FETCH_HEAD', check),
    },
    {
      name: 'a trusted script that asks the server',
      ...target(checkout(), 'run: python3 ci/check_policy.py\nenv:\n  TOKEN: ${{ secrets.GITEA_TOKEN }}'),
    },
    {
      name: 'a build of the base among other jobs',
      on: '1.25..',
      files: ci(
        'pull_request',
        job('test'),
        job('baseline', steps(checkout('${{ github.base_ref }}'), 'run: make build')),
      ),
      required: ['*'],
    },
    {
      name: 'a job that checks nothing',
      also: ['required-job-only-prints'],
      files: ci('pull_request', job('test'), job('note', steps(checkout('main'), 'run: echo hi'))),
      required: contexts('test', 'note'),
    },
  ],
} satisfies Table;
