import { join } from 'node:path';
import { tempDir } from '../src/cleanup';
import { describeLive } from '../src/live/describe-live';
import { files, testTagRoutes } from './tag-routes';

const ROOT = tempDir();

describeLive('the routes for tags', { settings: { repository: { ROOT } } }, (live) => {
  testTagRoutes(
    async () => {
      const repo = await live.createRepo();
      const onServer = `--git-dir=${join(ROOT, repo.fullName)}.git`;
      return {
        url: live.url,
        fullName: repo.fullName,
        token: live.token('peer'),
        commits: [await repo.push('main', files), await repo.push('main', { c: 'c' })],
        release: (tag_name, draft) => repo.api('POST', '/releases', { body: { tag_name, name: 'Notes', draft } }),
        protect: (tag) =>
          repo.api('POST', '/tag_protections', { body: { name_pattern: tag, whitelist_usernames: ['root'] } }),
        tagOnlyInGit: (tag, commit) => repo.clone.git(onServer, 'tag', tag, commit),
        switchPullsOff: () => repo.api('PATCH', '', { body: { has_pull_requests: false } }),
      };
    },
    { protectsTags: !live.version.startsWith('1.22') },
  );
});
