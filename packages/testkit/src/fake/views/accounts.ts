import type { Json } from '../../recordings';
import { ADMIN, type FakeTeam } from '../accounts';
import type { FakeGitea } from '../gitea';
import { like } from '../release';
import type { FakeRepo } from '../repo';

export const webUrl = ({ gitea, fullName }: FakeRepo, path = ''): string => `${gitea.url}/${fullName}${path}`;
export const apiUrl = ({ gitea, fullName }: FakeRepo, path = ''): string =>
  `${gitea.url}/api/v1/repos/${fullName}${path}`;

export function userView(gitea: FakeGitea, login: string): Json {
  return like(gitea.release.example('pull').user, {
    id: gitea.accounts.idOf(login),
    login,
    username: login,
    email: `${login}@example.com`,
    html_url: `${gitea.url}/${login}`,
    is_admin: login === ADMIN,
  });
}

export function teamView(gitea: FakeGitea, { id, name }: FakeTeam): Json {
  const examples = gitea.release.sample('teams').body as Json[];
  const example = examples.find((team) => (team.name === 'Owners') === (name === 'Owners'));
  return like(example, { id, name });
}

export function repoView(repo: FakeRepo): Json {
  const { gitea } = repo;
  const view = like((gitea.release.example('pull').base as Json).repo, {
    id: repo.id,
    owner: userView(gitea, repo.owner),
    name: repo.name,
    full_name: repo.fullName,
    private: repo.private,
    empty: repo.branches.size === 0,
    archived: repo.options.archived,
    has_actions: repo.options.actions,
    has_issues: repo.tracker !== 'none',
    has_pull_requests: repo.hasPullRequests,
    default_branch: repo.defaultBranch,
    url: apiUrl(repo),
    html_url: webUrl(repo),
    clone_url: webUrl(repo, '.git'),
    languages_url: apiUrl(repo, '/languages'),
  });
  if (repo.tracker !== 'built-in') delete view.internal_tracker;
  if (repo.tracker === 'external') view.external_tracker = { external_tracker_url: 'https://tracker.example.com' };
  return view;
}
