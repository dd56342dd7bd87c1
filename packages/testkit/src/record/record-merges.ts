import type { LiveGitea } from '../live/gitea';
import { ADMIN } from '../live/server-process';
import type { MergeCase } from '../recordings';

export async function recordMerge(live: LiveGitea, given: MergeCase): Promise<{ merged: boolean }> {
  const repo = await live.createRepo({ defaultBranch: given.target, files: { 'README.md': 'hello\n' } });
  for (const rule of given.rules) await repo.protect(rule.rule_name, rule.status_check_contexts, rule);
  const pull = await repo.openPull({ files: { 'src/app.js': '1\n' } });
  for (const [context, state] of given.statuses) await repo.postStatus(pull.sha, context, state, given.poster);
  const { merged } = await pull.merge({ force: given.force, as: given.merger === 'admin' ? ADMIN : 'peer' });
  return { merged };
}
