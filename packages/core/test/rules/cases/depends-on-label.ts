import { ci, contexts, job, pull, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const has = (label) => `contains(github.event.pull_request.labels.*.name, '${label}')`;
const withLabels = pull('types: [opened, synchronize, labeled, unlabeled]');
const holding = (on) => ci(on, job('test', steps(`run: exit 1\nif: ${has('hold')}`, 'run: make test')));
const insisting = (on) => ci(on, job('test', steps(`run: exit 1\nif: \${{ !${has('ready')} }}`, 'run: make test')));
const fixed = { files: ci('pull_request', job('test')) };
const unheld = {
  is: 'warning hole',
  at: 'if:',
  says: '`test` is written to fail for the label "hold", but stays green when the label is added',
  witness: { label: 'hold', events: ['opened', 'labeled'] },
};

export default {
  fires: [
    {
      name: 'a label that skips the tests',
      files: ci('pull_request', job('test', `if: \${{ !${has('skip-tests')} }}`)),
      required,
      fixed,
      finds: [
        {
          is: 'warning hole',
          at: 'if:',
          says: 'with the label "skip-tests", `test` passes without checking',
          witness: { label: 'skip-tests', events: ['opened', 'labeled', 'synchronized'] },
        },
      ],
    },
    {
      name: 'a hold that no run sees',
      files: holding('pull_request'),
      required,
      fixed,
      notLive: 'its bad pull request fails no job',
      finds: [unheld],
    },
    {
      name: 'a hold whose run posts nothing',
      files: holding(withLabels),
      required,
      fixed,
      notLive: 'its bad pull request fails no job',
      finds: [{ ...unheld, on: '..1.23' }],
    },
    {
      name: 'a label that is insisted on, and that no run sees',
      files: insisting('pull_request'),
      required,
      fixed,
      finds: [
        {
          is: 'warning wedge',
          at: 'if:',
          says: '`test` fails without the label "ready", and stays red when the label is added',
        },
      ],
    },
  ],
  quiet: [
    { name: 'a label that is insisted on', on: '1.24..', files: insisting(withLabels), required },
    { name: 'a hold that works', on: '1.24..', files: holding(withLabels), required },
    {
      name: 'a label that adds a step',
      files: ci(withLabels, job('test', steps('run: make test', `run: make test-slow\nif: ${has('slow')}`))),
      required,
    },
    {
      name: 'a label that skips an exempt job',
      files: ci('pull_request', job('test'), job('docs', '# bp-exempt: advice', `if: \${{ !${has('no-docs')} }}`)),
      required,
    },
  ],
} satisfies Table;
