import { sameName, type FakeTeam } from '../accounts';
import { notFound, refuse, type Call, type Route } from '../call';
import type { Answer } from '../exchange';
import { paged, pageOf, sentLink } from '../paging';
import { accessOf, loginOf, repoRoute, requireScope } from '../permissions';
import { like } from '../release';
import { repoView, teamView, userView } from '../views/accounts';

const get = (pattern: string, handler: (call: Call) => Answer): Route => ({ method: 'GET', pattern, handler });

function orgOf(call: Call): string {
  const org = call.param('org');
  requireScope(call, 'read', 'organization');
  if (call.gitea.accounts.teamsOf(org).length === 0)
    refuse(call, 'repositories of a missing organisation', 'none', org);
  return org;
}

/** The organisation's teams by name; with `ownOnly`, those that the caller belongs to or, as an owner, administers. */
function teamsOf(call: Call, ownOnly: boolean): FakeTeam[] {
  const { accounts } = call.gitea;
  const [org, login] = [orgOf(call), loginOf(call)];
  if (!accounts.isMember(org, login)) refuse(call, 'teams for a stranger');
  const isShown = (team: FakeTeam): boolean =>
    !ownOnly ||
    team.members.includes(login) ||
    accounts.isOwner(org, login) ||
    (team.name === 'Owners' && call.gitea.release.hidesOtherTeams);
  // From 1.27 capitals come first.
  const ignoresCase = call.gitea.release.example('teams').name !== 'Owners';
  const key = ({ name }: FakeTeam): string => (ignoresCase ? name.toLowerCase() : name);
  return accounts
    .teamsOf(org)
    .filter(isShown)
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

function membersOf(call: Call): string[] {
  const { accounts } = call.gitea;
  const login = loginOf(call);
  requireScope(call, 'read', 'organization');
  const team = accounts.teams.find(({ id }) => String(id) === call.param('team'));
  if (!team || !accounts.isMember(team.org, login)) return notFound(call);
  if (!team.members.includes(login) && !accounts.isOwner(team.org, login)) refuse(call, 'member of a team of others');
  return team.members.toSorted();
}

export const accountRoutes: Route[] = [
  get('/version', ({ gitea }) => ({ body: { version: gitea.version } })),

  get('/settings/api', ({ gitea }) => {
    const sizes = { max_response_items: gitea.maxPageSize, default_paging_num: gitea.defaultPageSize };
    return { body: like(gitea.release.example('api settings'), sizes) };
  }),

  get('/user', (call) => {
    requireScope(call, 'read', 'user');
    return { body: userView(call.gitea, loginOf(call)) };
  }),

  repoRoute('GET', 'any', (call) => {
    const access = accessOf(call, call.repo);
    const permissions = { admin: access === 'admin', push: access !== 'read', pull: true };
    return { body: { ...repoView(call.repo), permissions } };
  }),

  get('/orgs/{org}/repos', (call) => {
    const org = orgOf(call);
    // The page is cut first, so what the caller may not see leaves it short or empty.
    const repos = call.gitea.repos.filter((repo) => sameName(repo.owner, org) && (call.actor ?? !repo.private));
    const { rows, headers } = pageOf(call, repos, { link: true });
    return { headers, body: rows.filter((repo) => accessOf(call, repo) !== 'none').map(repoView) };
  }),

  get('/orgs/{org}/teams', (call) =>
    paged(call, teamsOf(call, call.gitea.release.hidesOtherTeams), (team) => teamView(call.gitea, team)),
  ),

  get('/orgs/{org}/teams/search', (call) => {
    const wanted = call.query.get('q')?.toLowerCase() ?? '';
    const found = teamsOf(call, true).filter(({ name }) => name.toLowerCase().includes(wanted));
    const { rows, headers } = pageOf(call, found, { link: true });
    return { headers, body: { data: rows.map((team) => teamView(call.gitea, team)), ok: true } };
  }),

  get('/teams/{team}/members', (call) =>
    paged(call, membersOf(call), (login) => userView(call.gitea, login), { link: sentLink(call, 'team members') }),
  ),

  get('/teams/{team}/members/{user}', (call) => {
    const member = membersOf(call).find((login) => sameName(login, call.param('user')));
    return { body: userView(call.gitea, member ?? notFound(call)) };
  }),
];
