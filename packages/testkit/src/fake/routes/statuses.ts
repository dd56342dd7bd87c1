import { refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import { paged, pageOf, sentLink } from '../paging';
import { loginOf, repoRoute, requireWriter } from '../permissions';
import { like } from '../release';
import type { FakeStatus } from '../repo';
import { apiUrl, repoView } from '../views/accounts';
import { statusView } from '../views/commits';

const UNKNOWN_SHA = '1'.repeat(40);
const WORST_FIRST = ['error', 'failure', 'warning', 'pending', 'success'];

function shaOf(call: RepoCall): string {
  const ref = call.param('ref');
  const sample = 'combined status of unknown sha';
  const isRefused = call.gitea.release.sample(sample).code !== 200;
  return call.repo.resolve(ref) ?? (isRefused ? refuse(call, sample, UNKNOWN_SHA, ref) : ref);
}

/** The default order goes by the second alone, and within one the older status comes first. */
function sorted(statuses: FakeStatus[], sort: string | null): FakeStatus[] {
  if (sort === 'leastindex') return statuses.toReversed();
  if (sort === 'highestindex') return statuses;
  const direction = sort === 'oldest' || sort === 'leastupdate' ? 1 : -1;
  return statuses.toSorted((a, b) => direction * (a.created - b.created));
}

function listStatuses(call: RepoCall): Answer {
  const { repo, query } = call;
  const sha = shaOf(call);
  const rows = repo.statuses(sha).filter(({ state }) => state === (query.get('state') || state));
  const view = (status: FakeStatus): unknown => statusView(repo, sha, status);
  return paged(call, sorted(rows, query.get('sort')), view, { link: true, needsPage: true });
}

/** `state` and `total_count` describe the page alone, as on every release. */
function combinedStatus(call: RepoCall): Answer {
  const { repo, gitea } = call;
  const sha = shaOf(call);
  const latest = [...new Map(repo.statuses(sha).map((row) => [row.context, row])).values()].sort((a, b) => b.id - a.id);
  const { rows, headers } = pageOf(call, latest, { link: sentLink(call, 'combined status') });
  const none = gitea.release.example('combined status of none');
  // Up to 1.24 an empty page names no commit and has no count.
  if (rows.length === 0 && none.sha === '') return { body: none };
  const links = { commit_url: apiUrl(repo, `/commits/${sha}`), url: apiUrl(repo, `/commits/${sha}/status`) };
  const body = like(none, {
    sha,
    repository: repoView(repo),
    ...(none.url !== '' && links),
    ...(rows.length > 0 && {
      state: WORST_FIRST.find((state) => rows.some((row) => row.state === state)) ?? 'success',
      total_count: rows.length,
      statuses: rows.toReversed().map((row) => statusView(repo, sha, row)),
    }),
  });
  return { headers, body };
}

export const statusRoutes: Route[] = [
  repoRoute('GET /commits/{ref}/status', 'code', combinedStatus),
  repoRoute('GET /commits/{ref}/statuses', 'code', listStatuses),
  repoRoute('GET /statuses/{ref}', 'code', listStatuses),

  repoRoute('POST /statuses/{ref}', 'code', (call) => {
    const { repo, param } = call;
    const { context = '', state = '', description = '', target_url = '' } = call.body as Record<string, string>;
    requireWriter(call);
    const sha = repo.resolve(param('ref')) ?? refuse(call, 'status on a missing commit', UNKNOWN_SHA, param('ref'));
    const creator = call.actor?.job ? null : loginOf(call);
    const status = repo.postStatus(sha, { context, state, description, target_url, creator });
    return { status: 201, body: statusView(repo, sha, status) };
  }),
];
