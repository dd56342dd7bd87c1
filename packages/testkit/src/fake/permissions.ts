import { ADMIN } from './accounts';
import { notFound, refuse, type Call, type RepoCall, type Route } from './call';
import type { Answer } from './exchange';
import type { Access, FakeRepo } from './repo';

/** The part of a repository that a route belongs to. Anyone who sees the repository may use `any`. */
type Unit = 'any' | 'code' | 'issues' | 'pulls' | 'actions';

export function accessOf({ actor, gitea }: Call, repo: FakeRepo): Access {
  const publicAccess = repo.private ? 'none' : 'read';
  if (!actor) return publicAccess;
  if (actor.job?.repo === repo) return actor.job.fork ? 'read' : 'write';
  if (actor.job) return gitea.release.scopesJobTokens ? publicAccess : 'none';
  if (actor.login === ADMIN || gitea.accounts.isOwner(repo.owner, actor.login)) return 'admin';
  const granted = repo.access.get(actor.login) ?? 'write';
  return granted === 'none' ? publicAccess : granted;
}

export const mayWrite = (call: RepoCall): boolean => ['write', 'admin'].includes(accessOf(call, call.repo));

export function requireWriter(call: RepoCall): void {
  if (!mayWrite(call)) refuse(call, 'status from a reader');
}

export function loginOf(call: Call): string {
  return call.actor?.login ?? refuse(call, 'user without a token');
}

export function requireScope(call: Call, level: 'read' | 'write', category: string): void {
  const enough = ['all', `write:${category}`, `${level}:${category}`];
  if (call.actor && !call.actor.scopes.some((scope) => enough.includes(scope))) {
    refuse(call, 'token lacks scope', 'read:issue', `${level}:${category}`);
  }
}

/** A route below `/repos/{owner}/{repo}`, behind the checks that all of them share. */
export function repoRoute(request: string, unit: Unit, handle: (call: RepoCall) => Answer | undefined): Route {
  const [method = '', path = ''] = request.split(' ');
  const handler = (call: Call): Answer | undefined => {
    const { gitea, actor, param } = call;
    const category = /^\/(issues|labels)/.test(path) ? 'issue' : 'repository';
    requireScope(call, method === 'GET' ? 'read' : 'write', category);
    const repo = gitea.findRepo(`${param('owner')}/${param('repo')}`);
    if (!repo || accessOf(call, repo) === 'none') return notFound(call);
    if (actor?.job?.fork && repo.private && gitea.release.scopesJobTokens) {
      if (unit === 'actions') refuse(call, 'status from a reader', 'write to', 'read');
      if (unit === 'issues' || unit === 'pulls') notFound(call);
    }
    if (method !== 'GET') loginOf(call);
    return handle({ ...call, repo });
  };
  return { method, pattern: `/repos/{owner}/{repo}${path}`, handler };
}
