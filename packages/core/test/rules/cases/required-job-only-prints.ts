import { ci, contexts, job, script, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('scan');
const having = (...list) => ci('pull_request', job('scan', steps(...list)));
const finds = [{ is: 'warning', at: 'scan:', says: 'required job `scan` only prints, so it cannot fail' }];

export default {
  fires: [
    { name: 'an echo', files: having('run: echo "to do"'), required, finds },
    {
      name: 'a check that is commented out',
      files: having('uses: actions/checkout@v4', script('# make scan', 'exit 0')),
      required,
      finds,
    },
  ],
  quiet: [
    { name: 'an echo before the check', files: having('run: echo start', 'run: make scan'), required },
    { name: 'a check in a substitution', files: having(script('echo start', 'found=$(make scan)')), required },
    { name: 'an action that we do not know', files: having('run: echo start', 'uses: acme/scan@v1'), required },
    {
      name: 'one of the jobs that a wildcard matches',
      on: '1.25..',
      files: ci('pull_request', job('scan', steps('run: echo hello')), job('test')),
      required: ['CI / *'],
    },
  ],
} satisfies Table;
