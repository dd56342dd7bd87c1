import { matchPath, noSuchRoute, Refusal, refuse, type Call, type Route } from './call';
import type { Answer, LoggedRequest } from './exchange';
import type { FakeGitea } from './gitea';
import { accountRoutes } from './routes/accounts';
import { actionRoutes, webLogRoute } from './routes/actions';
import { branchRoutes } from './routes/branches';
import { commentRoutes } from './routes/comments';
import { commitRoutes } from './routes/commits';
import { fileRoutes } from './routes/files';
import { gitRoutes } from './routes/git';
import { issueRoutes } from './routes/issues';
import { proposalRoutes } from './routes/proposals';
import { protectionRoutes } from './routes/protections';
import { pullRoutes } from './routes/pulls';
import { runnerRoutes } from './routes/runners';
import { runRoutes } from './routes/runs';
import { statusRoutes } from './routes/statuses';
import { tagRoutes } from './routes/tags';

const apiRoutes = [
  ...accountRoutes,
  ...actionRoutes,
  ...runRoutes,
  ...branchRoutes,
  ...commentRoutes,
  ...commitRoutes,
  ...fileRoutes,
  ...issueRoutes,
  ...proposalRoutes,
  ...protectionRoutes,
  ...pullRoutes,
  ...runnerRoutes,
  ...statusRoutes,
  ...tagRoutes,
];

function tokenIn(authorization: string | undefined): string | undefined {
  const [, login] = /^basic (.*)/i.exec(authorization ?? '') ?? [];
  return login ? atob(login).split(':')[0] : authorization?.replace(/^(token|bearer) /i, '');
}

/** Asks the test's own routes, then the fake's, until one answers. */
export async function route(gitea: FakeGitea, ownRoutes: Route[], url: URL, request: LoggedRequest): Promise<Answer> {
  if (!url.href.startsWith(`${gitea.url}/`)) return noSuchRoute;
  const isApi = url.href.startsWith(`${gitea.url}/api/v1/`);
  const [path = ''] = request.path.split('?');
  const token = tokenIn(request.headers.authorization);
  const actor = gitea.accounts.tokens.get(token ?? '');
  try {
    for (const { method, pattern, handler } of [...ownRoutes, ...(isApi ? apiRoutes : [webLogRoute, ...gitRoutes])]) {
      const params = method === request.method ? matchPath(pattern, path) : undefined;
      if (!params) continue;
      const param = (name: string): string => decodeURIComponent(params[name] ?? '');
      const call: Call = { gitea, url, query: url.searchParams, param, body: request.body, actor };
      if (isApi && token !== undefined && !actor) refuse(call, 'bad token');
      const answer = await handler(call);
      if (answer) return answer;
    }
  } catch (error) {
    if (error instanceof Refusal) return error.answer;
    throw error;
  }
  return noSuchRoute;
}
