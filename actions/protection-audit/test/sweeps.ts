import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { HOLE, holed, seed, testing } from './scene';

const audit = (flags, user?) => (repo, env) =>
  runGate(gate, { flags, env: { ...repo.env(user && repo.gitea.token(user)), ...env } });

const tracking = (text, isOpen, finds) =>
  defineSweep({
    setUp(fake) {
      const repo = seed(fake, { [CI]: text });
      if (isOpen) repo.openIssue({ author: 'gitea-actions', body: '<!-- molecule-gates:v1 protection-audit main -->' });
      return repo;
    },
    run: audit({ issue: true }),
    finds,
    state: (repo) => [repo.issues.map(({ body, closed }) => [body, closed !== undefined])],
    only: /\/issues/,
  });

export const sweeps = {
  'a pull request that opens a hole': defineSweep({
    setUp: (fake) => seed(fake, { [CI]: workflow() }).openPull({ files: { [CI]: holed() } }).repo,
    run: audit({ pull: '1' }),
    finds: [`error ${HOLE}`],
  }),
  'faults that only the server shows, with a call to another repository': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      fake.createRepo('acme/shared', { files: { [CI]: testing({ name: 'Shared', on: 'workflow_call' }) } });
      const jobs = [
        job('test').replace('ubuntu-latest', 'gpu'),
        job('call', { keys: [`uses: acme/shared/${CI}@main`] }),
      ];
      const files = { [CI]: testing({ jobs }), [OTHER]: testing({ name: 'Other' }) };
      const repo = seed(fake, files, [TEST, 'CI / call (pull_request)', 'Other / test (pull_request)']);
      repo.disabledWorkflows.add('other.yml');
      return repo;
    },
    run: audit({}, 'root'),
    finds: ['error workflow-disabled', 'error runner-missing'],
    // A ref that does not exist.
    isTrueAnswer: (request, fault) => fault === '404' && request.includes('/shared/commits'),
  }),
  '--issue opens the issue': tracking(holed(), false, [`error ${HOLE}`]),
  '--issue updates the issue': { ...tracking(holed(), true, [`error ${HOLE}`]) },
  '--issue closes the issue': tracking(testing(), true, []),
  '--org': defineSweep({
    setUp: (fake) => seed(fake, { [CI]: holed() }),
    run: audit({ org: 'acme' }, 'root'),
    finds: [`error ${HOLE}`],
    only: /\/orgs\/|\/branches\//,
  }),
  'files and issues that are many enough to be read together': defineSweep({
    setUp(fake) {
      const files = [1, 2, 3, 4].map((n) => [
        `.gitea/workflows/${n}.yml`,
        testing({ name: `W${n}`, jobs: [job('test', { comment: `# bp-required: pending #${n}` })] }),
      ]);
      const repo = seed(fake, { [CI]: testing(), ...Object.fromEntries(files) });
      repo.openIssue({});
      repo.openIssue({ state: 'closed' });
      repo.openPull({ files: { a: '' } });
      return repo;
    },
    run: audit({}),
    finds: ['warning directive-issue-not-open', 'warning directive-issue-not-open'],
  }),
};
