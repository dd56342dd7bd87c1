import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { TEST } from '@molecule/gates-testkit/sample-workflow';
import { ci, context, protect, working } from './scene';

const LINT = context('lint');
const jobs = (test = 'test') => ci(working('lint', 'make lint'), working(test, 'make test'));
const rulesOf = ({ rules }) => rules.map(({ name, enabled, patterns }) => ({ name, enabled, patterns }));

function seed(fake, patterns?, name = 'acme/app') {
  const repo = fake.createRepo(name, { files: jobs() });
  if (patterns) repo.protect('main', patterns);
  return repo;
}

const run = (flags) => (repo, env) => protect(repo, { prune: true, ...flags }, 'root', env);
const state = (repo) => repo.gitea.repos.map(rulesOf);

export const sweeps = {
  'it edits a rule': defineSweep({
    version: '1.22.6',
    setUp: (fake) => seed(fake, [TEST, context('gone-for-good')]),
    run: run({}),
    finds: [],
    state,
  }),
  '--pull, for a rename that outdates another pull request': defineSweep({
    setUp(fake) {
      const repo = seed(fake, [LINT, TEST]);
      repo.openPull({ files: jobs('unit') });
      repo.openPull({ files: { 'a.txt': 'a' } });
      return repo;
    },
    run: run({ pull: '1' }),
    finds: ['warning protect-pull-outdated'],
    state,
  }),
  '--org creates one rule and edits another': defineSweep({
    setUp(fake) {
      seed(fake, [TEST, context('gone-for-good')], 'acme/other');
      return seed(fake);
    },
    run: run({ org: 'acme' }),
    finds: [],
    state,
    only: /\/orgs\/|\/branch/,
  }),
};
