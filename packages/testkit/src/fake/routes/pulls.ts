import type { Json } from '../../recordings';
import { notFound, refuse, type RepoCall, type Route } from '../call';
import type { Change } from '../git-store';
import { paged } from '../paging';
import { repoRoute } from '../permissions';
import { FakePull } from '../pull';
import { apiUrl, webUrl } from '../views/accounts';
import { lineCounts } from '../views/commits';
import { pullView, reviewView } from '../views/issues';
import { issueOf, select } from './issues';

type FileChange = Change & { renamedFrom?: string };

function pullOf(call: RepoCall): FakePull {
  const issue = issueOf(call);
  return issue instanceof FakePull ? issue : notFound(call);
}

/** The fake sees a rename only where the content stayed the same. */
function changedFiles({ repo, mergeBase, sha }: FakePull): FileChange[] {
  const changes: FileChange[] = repo.git.diff(mergeBase, sha);
  const deleted = changes.filter(({ after }) => !after);
  for (const gone of deleted) {
    const added = changes.find(({ before, after }) => !before && after === gone.before);
    if (!added) continue;
    Object.assign(added, { before: gone.before, renamedFrom: gone.path });
    changes.splice(changes.indexOf(gone), 1);
  }
  return changes;
}

function fileView({ repo, sha }: FakePull, change: FileChange): Json {
  const { path, before, after, renamedFrom } = change;
  const counts = lineCounts(repo, [change]);
  return {
    filename: path,
    previous_filename: renamedFrom,
    status: renamedFrom ? 'renamed' : !before ? 'added' : after ? 'changed' : 'deleted',
    ...counts,
    changes: counts.additions + counts.deletions,
    html_url: webUrl(repo, `/src/commit/${sha}/${path}`),
    contents_url: apiUrl(repo, `/contents/${path}?ref=${sha}`),
    raw_url: webUrl(repo, `/raw/commit/${sha}/${path}`),
  };
}

export const pullRoutes: Route[] = [
  repoRoute('GET /pulls', 'pulls', (call) => {
    if (!call.repo.hasPullRequests) notFound(call);
    return paged(call, select(call.repo.pulls, call.query), (pull) => pullView(pull, 'closed pulls'), { link: true });
  }),

  repoRoute('GET /pulls/{number}', 'pulls', (call) => ({ body: pullView(pullOf(call)) })),

  repoRoute('GET /pulls/{number}/files', 'pulls', (call) => {
    const pull = pullOf(call);
    return paged(call, changedFiles(pull), (change) => fileView(pull, change), { link: true, hasMore: true });
  }),

  repoRoute('GET /pulls/{number}/reviews', 'pulls', (call) => {
    const pull = pullOf(call);
    return paged(call, pull.reviews, (review) => reviewView(pull, review), { needsPage: true });
  }),

  repoRoute('GET /commits/{sha}/pull', 'code', (call) => {
    const pull = call.repo.pulls.find(({ merged }) => merged?.sha === call.param('sha'));
    return { body: pullView(pull ?? refuse(call, 'pull of a pushed commit')) };
  }),
];
