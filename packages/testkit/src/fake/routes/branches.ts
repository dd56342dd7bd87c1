import type { Json } from '../../recordings';
import { refuse, type RepoCall, type Route } from '../call';
import { timestamp } from '../clock';
import { paged } from '../paging';
import { accessOf, mayWrite, repoRoute, requireWriter } from '../permissions';
import { like } from '../release';
import type { FakeTag } from '../repo';
import { webUrl } from '../views/accounts';
import { tagView } from '../views/commits';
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

function tagOf(call: RepoCall, sample: string): FakeTag {
  return call.repo.tags.get(call.param('tag')) ?? refuse(call, sample, 'none', call.param('tag'));
}

export const branchRoutes: Route[] = [
  // A real server's order follows the time of the last commit, so nothing may rely on it.
  repoRoute('GET /branches', 'code', (call) =>
    paged(call, [...call.repo.branches.keys()], (name) => branchView(call, name), { link: true }),
  ),

  repoRoute('GET /branches/{branch...}', 'code', (call) => ({ body: branchView(call, call.param('branch')) })),

  repoRoute('GET /tags', 'code', (call) => {
    const newestFirst = [...call.repo.tags.values()].reverse();
    return paged(call, newestFirst, (tag) => tagView(call.repo, tag), { needsPage: true });
  }),

  repoRoute('GET /tags/{tag...}', 'code', (call) => ({ body: tagView(call.repo, tagOf(call, 'missing tag')) })),

  repoRoute('POST /tags', 'code', (call) => {
    const { repo } = call;
    const { tag_name: name = '', target = repo.defaultBranch, message } = call.body as Record<string, string>;
    requireWriter(call);
    if (!repo.resolve(target)) refuse(call, 'tag a missing commit', '1'.repeat(40), target);
    if (repo.tags.has(name)) refuse(call, 'create tag again', 'v1', name);
    return { status: 201, body: tagView(repo, repo.tag(name, target, message || undefined)) };
  }),

  repoRoute('DELETE /tags/{tag...}', 'code', (call) => {
    requireWriter(call);
    call.repo.tags.delete(tagOf(call, 'delete a missing tag').name);
    return { status: 204 };
  }),
];
