import { refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import { paged } from '../paging';
import { mayWrite, repoRoute, requireWriter } from '../permissions';
import type { FakeTag } from '../repo';
import { tagView } from '../views/commits';

function tagOf(call: RepoCall, sample: string): FakeTag {
  return call.repo.tags.get(call.param('tag')) ?? refuse(call, sample, 'none', call.param('tag'));
}

const refusal = (status: number, message: string): Answer => ({ status, body: { message } });

export const tagRoutes: Route[] = [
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
    const present = repo.tags.get(name);
    if (present?.onlyInGit) return { status: 201, body: tagView(repo, present) };
    if (present || repo.releases.has(name)) refuse(call, 'create tag again', 'v1', name);
    if (repo.protectedTags.has(name)) return refusal(422, 'user not allowed to create protected tag');
    return { status: 201, body: tagView(repo, repo.tag(name, target, message || undefined)) };
  }),

  repoRoute('DELETE /tags/{tag...}', 'code', (call) => {
    requireWriter(call);
    const { name, onlyInGit } = tagOf(call, 'delete a missing tag');
    if (onlyInGit) refuse(call, 'delete a missing tag', 'none', name);
    if (call.repo.releases.has(name)) return refusal(409, 'a tag attached to a release cannot be deleted directly');
    call.repo.tags.delete(name);
    return { status: 204 };
  }),

  repoRoute('GET /releases', 'code', (call) => {
    const wanted = call.query.get('draft');
    const shown = [...call.repo.releases].filter(
      ([, { draft }]) => (mayWrite(call) || !draft) && (wanted === null || wanted === String(draft)),
    );
    return paged(call, shown, ([tag, { title, draft }]) => ({ tag_name: tag, name: title, draft }), { link: true });
  }),
];
