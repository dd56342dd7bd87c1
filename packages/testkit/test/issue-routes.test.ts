import { startFakeGitea } from '../src/fake/gitea';
import { testIssueRoutes } from './issue-routes';

testIssueRoutes(async () => {
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/app');
  repo.access.set('stranger', 'none');
  return {
    url: fake.url,
    fullName: repo.fullName,
    token: fake.token('author'),
    setTracker: (tracker) => (repo.tracker = tracker),
  };
});
