import { ci, contexts, job, script, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const ownOnly = 'if: github.event.pull_request.head.repo.full_name == github.repository';
const key = "env: { KEY: '${{ secrets.API_KEY }}' }";
const fixed = { files: ci('pull_request', job('test')) };
const muchWork = `for n in ${Array.from({ length: 300 }, (_, n) => n).join(' ')}; do echo $n; done`;
const skipped = {
  is: 'warning hole',
  at: 'if:',
  says: '`test` passes without checking for a pull request from a fork',
  witness: { fromFork: true },
};

export default {
  fires: [
    {
      name: 'a job for the repository alone',
      files: ci('pull_request', job('test', ownOnly)),
      required,
      fixed,
      finds: [skipped],
    },
    {
      name: 'by the flag',
      files: ci('pull_request', job('test', 'if: ${{ !github.event.pull_request.head.repo.fork }}')),
      required,
      fixed,
      finds: [skipped],
    },
    {
      name: 'a script that insists on a secret',
      files: ci('pull_request', job('test', key, steps('run: test -n "$KEY"', 'run: make test'))),
      required,
      fixed,
      finds: [
        {
          is: 'warning wedge',
          at: 'run: test -n',
          says: '`test` fails for every pull request from a fork',
          why: 'A run for a fork gets no secrets, so `API_KEY` is empty there.',
        },
      ],
    },
    ...[
      { name: 'a script that asks for its secret after much other work', steps: [`${muchWork}; test -n "$KEY"`] },
      { name: 'a script that names its secrets in a loop', steps: ['for name in KEY; do test -n "${!name}"; done'] },
    ].map(({ name, steps: scripts }) => ({
      name,
      files: ci('pull_request', job('test', key, steps(...scripts.map((text) => `run: ${text}`), 'run: make test'))),
      required,
      fixed,
      finds: [{ is: 'warning wedge', at: 'run: for', says: '`test` fails for every pull request from a fork' }],
    })),
  ],
  quiet: [
    {
      name: 'a script that fails with or without the secret',
      files: ci('pull_request', job('test', key, steps('run: make test; exit 1', 'run: test -n "$KEY"'))),
      required,
    },
    {
      name: 'a secret that is optional',
      files: ci('pull_request', job('test', key, steps('run: make test', script('if [ -n "$KEY" ]; then upload; fi')))),
      required,
    },
    {
      name: "the job's own token",
      files: ci(
        'pull_request',
        job('test', "env: { KEY: '${{ secrets.GITEA_TOKEN }}' }", steps('run: test -n "$KEY"', 'run: make test')),
      ),
      required,
    },
    {
      name: 'an upload that skips forks',
      files: ci('pull_request', job('test', steps('run: make test', `run: ./upload\n${ownOnly}`))),
      required,
    },
    {
      name: 'a job that takes over for forks',
      on: '1.25..',
      files: ci('pull_request', job('test', ownOnly), job('test-fork', 'if: github.event.pull_request.head.repo.fork')),
      required: ['CI / *'],
    },
  ],
} satisfies Table;
