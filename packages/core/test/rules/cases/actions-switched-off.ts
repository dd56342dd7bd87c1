import { ci, contexts, job, steps } from '../sketch';
import type { Table } from '../table';

const files = ci('pull_request', job('test'), job('lint'));
const required = contexts('test', 'lint');
const off = { actionsOff: true, fixed: { actionsOff: false } };
const found = {
  says: 'Actions is switched off in this repository, so no workflow runs',
  fix: 'enable Actions under Settings, Repository',
};

export default {
  fires: [
    {
      name: 'required jobs, beside a service',
      ...off,
      files,
      required: [...required, 'ci/other'],
      external: ['ci/other'],
      finds: [
        {
          is: 'error wedge',
          ...found,
          why: 'main requires "CI / test (pull_request)" and "CI / lint (pull_request)", which a workflow should post.',
        },
      ],
      notLive: 'the live test of the audit switches Actions off',
    },
    {
      name: 'only a service is required',
      ...off,
      files: ci('push', job('deploy', steps('run: echo'))),
      required: ['ci/other'],
      external: ['ci/other'],
      finds: [{ is: 'warning', ...found }],
    },
  ],
  quiet: [
    { name: 'Actions is on', files, required },
    {
      name: 'no workflow',
      actionsOff: true,
      files: { 'README.md': 'hello\n' },
      required: ['ci/other'],
      external: ['ci/other'],
    },
  ],
} satisfies Table;
