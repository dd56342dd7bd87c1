import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const on = (labels, ...settings) => job('test', ...settings).replace('ubuntu-latest', labels);
const files = (labels, ...settings) => ci('pull_request', on(labels, ...settings));
const runners = [{ labels: ['ubuntu-latest', 'big'] }, { labels: ['arm'] }];
const common = { required, fixed: { files: files('ubuntu-latest') } };
const stuck = { is: 'error wedge', at: 'runs-on:' };

export default {
  fires: [
    {
      name: 'a label that no runner has',
      ...common,
      runners,
      files: files('ubuntu'),
      finds: [
        {
          ...stuck,
          says: 'no runner has the label "ubuntu", so `test` stays pending',
          remedies: ['unsafe: let `test` run on "ubuntu-latest"'],
        },
      ],
    },
    {
      name: 'labels of two runners',
      ...common,
      runners,
      files: files('[big, arm]'),
      finds: [{ ...stuck, says: 'no runner has all of the labels "big" and "arm", so `test` stays pending' }],
    },
    {
      name: 'a list from an expression',
      ...common,
      files: files(`\${{ fromJSON(vars.RUNNER || '["ubuntu-latest"]') }}`),
      finds: [
        {
          ...stuck,
          says: 'no runner can take `test`, because its `runs-on` is an expression that gives a list',
          remedies: ['unsafe: let `test` run on "ubuntu-latest"'],
        },
      ],
    },
    {
      name: 'an output',
      files: ci('pull_request', on('${{ needs.plan.outputs.label }}', 'needs: plan'), job('plan')),
      required: contexts('plan', 'test'),
      fixed: { files: ci('pull_request', job('test', 'needs: plan'), job('plan')) },
      finds: [{ ...stuck, says: 'no runner can take `test`, because its `runs-on` reads `needs`' }],
    },
    {
      name: 'unusual labels, with nothing known of the runners',
      files: ci('pull_request', on('macos-latest'), job('lint').replace('ubuntu-latest', 'docker')),
      required: contexts('test', 'lint'),
      finds: [
        {
          is: 'note',
          at: 'runs-on:',
          says: 'required jobs wait for runners with "macos-latest" and "docker", and it is not known whether there are any',
        },
      ],
    },
  ],
  quiet: [
    { name: 'the default label, with nothing known of the runners', files: files('ubuntu-latest'), required },
    { name: 'one runner with both labels', runners, files: files('[big, ubuntu-latest]'), required },
    {
      name: 'labels from a matrix',
      runners,
      files: files('${{ matrix.os }}', 'strategy: { matrix: { os: [arm, big] } }'),
      required: contexts('test (arm)', 'test (big)'),
    },
    {
      name: 'a leg that is not required',
      runners,
      files: files('${{ matrix.os }}', 'strategy: { matrix: { os: [arm, mac] } }'),
      required: contexts('test (arm)'),
    },
    {
      name: 'a job that is not required',
      runners,
      files: ci('pull_request', on('mac', '# bp-exempt: advice'), job('lint')),
      required: contexts('lint'),
    },
  ],
} satisfies Table;
