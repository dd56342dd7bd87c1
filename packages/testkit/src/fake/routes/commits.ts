import { notFound, refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import type { GitCommit } from '../git-store';
import { paged } from '../paging';
import { repoRoute } from '../permissions';
import { commitView } from '../views/commits';

function listCommits(call: RepoCall): Answer {
  const { repo, query, gitea } = call;
  const resolve = (ref: string): string =>
    repo.resolve(ref) ?? refuse(call, 'commits of a missing branch', 'none', ref);
  const [not, path] = [query.get('not'), query.get('path')];
  const commits = repo.git.range(not ? resolve(not) : undefined, resolve(query.get('sha') || repo.defaultBranch));
  const view = (commit: GitCommit): unknown => commitView(repo, commit, query);
  if (!path) return paged(call, commits, view, { link: true, hasMore: true });

  const idAt = (sha: string): string | undefined => repo.git.entry(sha, path)?.sha;
  const touching = commits.filter(({ sha, parents }) =>
    parents.length === 0 ? idAt(sha) : parents.every((parent) => idAt(parent) !== idAt(sha)),
  );
  if (touching.length === 0) refuse(call, 'commits of a missing path');
  return paged(call, touching, view, { link: true, hasMore: true, fixedSize: gitea.maxPageSize });
}

export const commitRoutes: Route[] = [
  repoRoute('GET /commits', 'code', listCommits),

  repoRoute('GET /git/commits/{ref}', 'code', (call) => {
    const { repo, param } = call;
    const sha = repo.resolve(param('ref')) ?? refuse(call, 'missing commit', '1'.repeat(40), param('ref'));
    return { body: commitView(repo, repo.git.commit(sha), call.query) };
  }),

  repoRoute('GET /compare/{range...}', 'code', (call) => {
    const { repo, actor, gitea } = call;
    const [base, head] = call
      .param('range')
      .split('...')
      .map((ref) => repo.resolve(ref));
    const isHidden = actor?.job && repo.private && !gitea.release.has('compare/main...{sha}');
    if (!base || !head || isHidden) return notFound(call);
    const commits = repo.git.range(base, head).map((commit) => commitView(repo, commit, call.query));
    return { body: { total_commits: commits.length, commits } };
  }),
];
