import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { sceneOn } from './scene';

const context = 'CI / test (pull_request)';
const rules = 'required-approvals: { rules: [{ name: auth, paths: [auth/], needs: [{ teams: [security] }] }] }\n';
const stateOf = ({ repo }) => [
  repo.issues.map(({ title, closed, assignees, labels }) => [title, closed !== undefined, assignees, labels]),
];

function mergeOverFailure(repo) {
  const pull = repo.openPull({ files: { [`file-${repo.issues.length}`]: 'a' } });
  repo.runJob(pull.sha, { context, result: 'failure' });
  pull.merge({ by: 'root' });
}

export const sweeps = {
  'a red branch, and a merge over a failure that was reported before': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      const made = sceneOn(fake);
      made.repo.protect('main', [context]);
      mergeOverFailure(made.repo);
      made.repo.openIssue({ author: 'gitea-actions', body: '<!-- molecule-gates:v1 merged-over-checks 1 -->' }).close();
      made.repo.postStatus('main', { context: 'deploy', state: 'failure' });
      return made;
    },
    run: ({ watch }, env) => watch({ 'recent-commits': '1' }, env),
    finds: ['warning red-branch'],
    alsoTrue: ['merged-over-checks'],
    state: stateOf,
  }),
  'one merge with its approval, and one without': defineSweep({
    setUp(fake) {
      const made = sceneOn(fake);
      fake.addTeam('acme', 'security', ['sam']);
      made.repo.commit({ '.gitea/gates.yaml': rules });
      for (const reviewer of ['sam', 'peer']) {
        const pull = made.repo.openPull({ files: { [`auth/${reviewer}`]: '' } });
        pull.review(reviewer, '');
        pull.merge();
      }
      return made;
    },
    run: ({ watch, fake }, env) => watch({ 'recent-commits': '3', token: fake.token('root') }, env),
    finds: ['warning merged-without-approvals'],
    state: stateOf,
  }),
  'a branch that is green again': defineSweep({
    setUp(fake) {
      const made = sceneOn(fake);
      made.repo.openIssue({
        author: 'gitea-actions',
        title: 'main is red',
        body: '<!-- molecule-gates:v1 red-branch main -->',
      });
      made.push('success');
      return made;
    },
    run: ({ watch }, env) => watch({ 'recent-commits': '1' }, env),
    finds: [],
    state: stateOf,
    only: /issues|status/,
  }),
  'a merge over a failure, for an issue with an assignee and a label': defineSweep({
    setUp(fake) {
      const made = sceneOn(fake);
      made.repo.protect('main', [context]);
      made.repo.labels.set('ci', 1);
      fake.route('GET', '/orgs/acme/labels', ({ query }) => ({
        body: query.get('page') === '1' ? [{ id: 9, name: 'org' }] : [],
      }));
      mergeOverFailure(made.repo);
      return made;
    },
    run: ({ watch }, env) => watch({ assignees: ['peer'], labels: ['ci', 'org'] }, env),
    finds: ['warning merged-over-checks'],
    // An owner that is a person, or an organisation that the token may not see.
    isTrueAnswer: (request, fault) => /^40[34]$/.test(fault) && request.includes('/orgs/'),
    state: stateOf,
  }),
};
