import type { Json } from '../../recordings';
import { notFound, refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import { TREE_MODE, type TreeEntry } from '../git-store';
import { repoRoute } from '../permissions';
import { like } from '../release';
import type { FakeRepo } from '../repo';
import { apiUrl } from '../views/accounts';

const TREE_PAGE = 1000;
const SUBMODULE_MODE = '160000';

function entryView(repo: FakeRepo, { path, mode, sha }: TreeEntry): Json {
  const type = mode === TREE_MODE ? 'tree' : mode === SUBMODULE_MODE ? 'commit' : 'blob';
  const size = repo.git.get('blob', sha)?.length ?? 0;
  return { path, mode: mode.padStart(6, '0'), type, size, sha, url: apiUrl(repo, `/git/${type}s/${sha}`) };
}

function listTree(call: RepoCall): Answer {
  const { repo, query, gitea } = call;
  const commit = repo.resolve(call.param('ref'));
  const sha = commit ?? call.param('ref');
  if (!commit && !repo.git.get('tree', sha)) refuse(call, 'missing tree', '1'.repeat(40), sha);
  const all = repo.git.list(
    commit ? repo.git.commit(commit).tree : sha,
    /^(true|1)$/.test(query.get('recursive') ?? ''),
  );
  const size = Math.min(Number(query.get('per_page')) || TREE_PAGE, TREE_PAGE);
  const page = Math.max(1, Number(query.get('page')) || 1);
  const rows = all.slice((page - 1) * size, page * size);
  // Before 1.24.4 the last of several pages is called truncated too.
  const lastPageTruncated = gitea.release.example('tree, last page').truncated === true;
  const body = {
    sha,
    url: apiUrl(repo, `/git/trees/${sha}`),
    tree: rows.length === 0 ? null : rows.map((entry) => entryView(repo, entry)),
    truncated: rows.length > 0 && all.length > (lastPageTruncated ? size : page * size),
    page,
    total_count: all.length,
  };
  return { headers: { 'X-Total-Count': String(all.length) }, body };
}

function readRaw(call: RepoCall): Answer {
  const { repo, query } = call;
  const [first = '', ...rest] = call.param('path').split('/');
  const isBelowRef = !query.has('ref') && rest.length > 0 && repo.resolve(first) !== undefined;
  const commit = repo.resolve(isBelowRef ? first : (query.get('ref') ?? repo.defaultBranch)) ?? notFound(call);
  const entry = repo.git.entry(commit, isBelowRef ? rest.join('/') : call.param('path'));
  if (!entry) return refuse(call, 'missing raw file');
  return { body: repo.git.get('blob', entry.sha) ?? refuse(call, 'raw folder') };
}

export const fileRoutes: Route[] = [
  repoRoute('GET /git/trees/{ref}', 'code', listTree),

  repoRoute('GET /raw/{path...}', 'code', readRaw),

  repoRoute('GET /git/blobs/{sha}', 'code', (call) => {
    const sha = call.param('sha');
    const data = call.repo.git.get('blob', sha) ?? notFound(call);
    const blob = {
      content: data.toString('base64'),
      url: apiUrl(call.repo, `/git/blobs/${sha}`),
      sha,
      size: data.length,
    };
    return { body: like(call.gitea.release.example('blob'), blob) };
  }),
];
