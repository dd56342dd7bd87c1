import type { Json } from '../../recordings';
import { ADMIN, sameName } from '../accounts';
import { noSuchRoute, refuse, type Call, type Route } from '../call';
import type { Answer } from '../exchange';
import { pageOf } from '../paging';
import { accessOf, loginOf, repoRoute, requireScope } from '../permissions';
import { like } from '../release';

export interface FakeRunner {
  labels: string[];
  /** An organisation, or a repository's full name. By default it belongs to the whole server. */
  owner?: string;
  offline?: boolean;
  disabled?: boolean;
  ephemeral?: boolean;
}

function listed(call: Call, owner?: string): Answer {
  const { runners, release } = call.gitea;
  const [example] = release.example('all runners').runners as Json[];
  const [label] = example?.labels as Json[];
  const own = runners.filter((runner) => owner === undefined || sameName(runner.owner ?? '', owner));
  const views = pageOf(call, own).rows.map((runner) =>
    like(example, {
      ...runner,
      id: runners.indexOf(runner) + 1,
      status: runner.offline ? 'offline' : 'online',
      labels: runner.labels.map((name, id) => like(label, { id, name })),
    }),
  );
  return { body: { runners: views, total_count: own.length } };
}

const routes: Route[] = [
  {
    method: 'GET',
    pattern: '/admin/actions/runners',
    handler(call) {
      requireScope(call, 'read', 'admin');
      return loginOf(call) === ADMIN ? listed(call) : refuse(call, 'all runners for a member');
    },
  },
  {
    method: 'GET',
    pattern: '/orgs/{org}/actions/runners',
    handler(call) {
      requireScope(call, 'read', 'organization');
      const isOwner = call.gitea.accounts.isOwner(call.param('org'), loginOf(call));
      return isOwner ? listed(call, call.param('org')) : refuse(call, 'runners of an organisation for a member');
    },
  },
  repoRoute('GET /actions/runners', 'any', (call) =>
    accessOf(call, call.repo) === 'admin'
      ? listed(call, call.repo.fullName)
      : refuse(call, 'runners of a repository for a member'),
  ),
];

export const runnerRoutes: Route[] = routes.map((route) => ({
  ...route,
  handler: (call) => (call.gitea.release.sample('all runners').code === 200 ? route.handler(call) : noSuchRoute),
}));
