import { ci, job, script, steps } from '../sketch';
import type { Table } from '../table';

const starting = (...lines) => ci('pull_request', job('test', steps(script(...lines))));

export default {
  also: ['workflow-ignored'],
  fires: [
    {
      name: 'a script that starts with an empty line',
      files: starting('', 'make test'),
      required: ['*'],
      fixed: { files: starting('make test') },
      notLive: 'on 1.26 it stops every later job of the server',
      finds: [
        {
          on: '1.26..1.27',
          is: 'error wedge',
          at: 'run:',
          says: '`test` never starts: `run` starts with an empty line or a space, which the server writes out as YAML that it cannot read back',
          remedies: ['safe: start the script on the first line of `run`'],
        },
      ],
    },
  ],
  quiet: [{ name: 'an empty line further down', files: starting('make build', '', 'make test'), required: ['*'] }],
} satisfies Table;
