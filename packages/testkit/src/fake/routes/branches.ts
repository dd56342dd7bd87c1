import type { Json } from '../../recordings';
import { refuse, type RepoCall, type Route } from '../call';
import { timestamp } from '../clock';
import { paged } from '../paging';
import { accessOf, mayWrite, repoRoute } from '../permissions';
import { like } from '../release';
import { webUrl } from '../views/accounts';
import { checksOf } from './protections';

function branchView(call: RepoCall, name: string): Json {
  const { repo } = call;
  const { sha, message, time } = repo.git.commit(
    repo.branches.get(name) ?? refuse(call, 'missing branch', 'none', name),
  );
  const rule = repo.ruleOf(name);
  const example = call.gitea.release.example('branch as peer');
  const commit = { id: sha, message, url: webUrl(repo, `/commit/${sha}`), timestamp: timestamp(time) };
  return like(example, {
    name,
    commit: like(example.commit, commit),
    protected: rule !== undefined,
    ...checksOf(rule),
    user_can_push: mayWrite(call),
    user_can_merge: mayWrite(call),
    effective_branch_protection_name: accessOf(call, repo) === 'admin' ? rule?.name : '',
  });
}

export const branchRoutes: Route[] = [
  // A real server's order follows the time of the last commit, so nothing may rely on it.
  repoRoute('GET /branches', 'code', (call) =>
    paged(call, [...call.repo.branches.keys()], (name) => branchView(call, name), { link: true }),
  ),

  repoRoute('GET /branches/{branch...}', 'code', (call) => ({ body: branchView(call, call.param('branch')) })),
];
