import type { Json } from '../../recordings';
import { notFound, refuse, type RepoCall, type Route } from '../call';
import { timestamp } from '../clock';
import { paged } from '../paging';
import { accessOf, mayWrite, repoRoute, requireWriter } from '../permissions';
import { like } from '../release';
import type { FakeRule, FakeTag } from '../repo';
import { webUrl } from '../views/accounts';
import { tagView } from '../views/commits';

function checksOf(rule: FakeRule | undefined): Json {
  return {
    enable_status_check: rule?.enabled ?? false,
    status_check_contexts: rule?.patterns ?? [],
    required_approvals: rule?.approvals ?? 0,
  };
}

function rulesOf(call: RepoCall): Json[] {
  if (accessOf(call, call.repo) !== 'admin') refuse(call, 'protection as peer');
  return call.repo.rules.map((rule) => {
    const names = { rule_name: rule.name, branch_name: rule.name.includes('*') ? '' : rule.name };
    return like(call.gitea.release.example('protection as admin'), { ...names, ...checksOf(rule) });
  });
}

function tagOf(call: RepoCall, sample: string): FakeTag {
  return call.repo.tags.get(call.param('tag')) ?? refuse(call, sample, 'none', call.param('tag'));
}

export const branchRoutes: Route[] = [
  repoRoute('GET /branches/{branch...}', 'code', (call) => {
    const { repo } = call;
    const name = call.param('branch');
    const { sha, message, time } = repo.git.commit(
      repo.branches.get(name) ?? refuse(call, 'missing branch', 'none', name),
    );
    const rule = repo.ruleOf(name);
    const example = call.gitea.release.example('branch as peer');
    const commit = { id: sha, message, url: webUrl(repo, `/commit/${sha}`), timestamp: timestamp(time) };
    const body = like(example, {
      name,
      commit: like(example.commit, commit),
      protected: rule !== undefined,
      ...checksOf(rule),
      user_can_push: mayWrite(call),
      user_can_merge: mayWrite(call),
      effective_branch_protection_name: accessOf(call, repo) === 'admin' ? rule?.name : '',
    });
    return { body };
  }),

  repoRoute('GET /branch_protections', 'any', (call) => ({ body: rulesOf(call) })),

  repoRoute('GET /branch_protections/{rule}', 'any', (call) => ({
    body: rulesOf(call).find((rule) => rule.rule_name === call.param('rule')) ?? notFound(call),
  })),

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
