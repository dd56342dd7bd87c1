import { startFakeGitea } from '../src/fake/gitea';
import { files, testTagRoutes } from './tag-routes';

testTagRoutes(async () => {
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/app');
  return {
    url: fake.url,
    fullName: repo.fullName,
    token: fake.token('peer'),
    commits: [repo.commit(files), repo.commit({ c: 'c' })],
    release: (tag, draft) => repo.releases.set(tag, { title: 'Notes', draft }),
    protect: (tag) => repo.protectedTags.add(tag),
    tagOnlyInGit: (tag, commit) => (repo.tag(tag, commit).onlyInGit = true),
    switchPullsOff: () => (repo.hasPullRequests = false),
  };
});
