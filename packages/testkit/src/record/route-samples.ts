import type { HttpAnswer } from '../http';
import { RECORDED_ORIGIN, type ApiSample, type Files } from '../recordings';

/**
 * The private repository `acme/routes`: `first` and `second` are commits on main; pull request 1 (`merged`, labelled
 * `bug` by peer) was merged; pull request 2 (`open`) is open; issue 3 is open. The team `qa` (id 3) holds `outsider`.
 */
export const routeFiles = {
  first: { 'README.md': 'one\n', 'docs/a b.md': 'a\n', 'docs/deep/c.md': 'c\n', 'old.txt': 'old\n' },
  second: { 'README.md': 'two\n' },
  merged: { 'src/app.js': '1\n' },
  open: { 'README.md': 'three\n', 'old.txt': null, 'new.txt': 'new\n' },
} satisfies Record<string, Files>;

export type RouteCommits = Record<keyof typeof routeFiles | 'merge', string>;

export interface Question {
  name: string;
  request: string;
  /** A user, or `nobody` for no token. */
  as: string;
  body?: unknown;
}

const UNKNOWN = '1'.repeat(40);
const BRIEF = 'stat=false&verification=false&files=false';
// The id of the blob "one\n".
const BLOB = '5626abf0f72e58d7a153368ba57db4c673c0e171';

/** What is asked of a real server and of the fake alike, in this order. */
export function routeQuestions({ first, second, open, merge }: RouteCommits): Question[] {
  const ask = (name: string, request: string, body?: unknown, as = 'peer'): Question => ({
    name,
    request: request.replace('~', '/repos/acme/routes'),
    as,
    body,
  });
  return [
    ask('user', 'GET /user'),
    ask('user without a token', 'GET /user', undefined, 'nobody'),
    ask('repository', 'GET ~'),
    ask('private repository without a token', 'GET ~', undefined, 'nobody'),
    ask('missing repository', 'GET /repos/acme/none'),
    ask('repositories', 'GET /orgs/acme/repos?page=1&limit=50'),
    ask('repositories of a missing organisation', 'GET /orgs/none/repos'),
    ask('missing branch', 'GET ~/branches/none'),
    ask('commit', `GET ~/git/commits/${second}?${BRIEF}`),
    ask('commit with files', `GET ~/git/commits/${open}`),
    ask('commit by branch', `GET ~/git/commits/main?${BRIEF}`),
    ask('missing commit', `GET ~/git/commits/${UNKNOWN}`),
    ask('commits, page 2', `GET ~/commits?sha=main&page=2&limit=1&${BRIEF}`),
    ask('commits not on main', `GET ~/commits?sha=${open}&not=main&page=1&limit=50&${BRIEF}`),
    ask('no commits not on main', `GET ~/commits?sha=${first}&not=main&page=1&limit=50&${BRIEF}`),
    ask('commits of a path', `GET ~/commits?sha=main&path=README.md&page=1&limit=1&${BRIEF}`),
    ask('commits of a missing path', `GET ~/commits?sha=main&path=none&${BRIEF}`),
    ask('commits of a missing branch', `GET ~/commits?sha=none&${BRIEF}`),
    ask('comparison', `GET ~/compare/main...open`),
    ask('tree of a commit', `GET ~/git/trees/${first}`),
    ask('tree, first page', `GET ~/git/trees/${first}?recursive=true&per_page=4&page=1`),
    ask('tree, last page', `GET ~/git/trees/${first}?recursive=true&per_page=4&page=2`),
    ask('tree, past the end', `GET ~/git/trees/${first}?recursive=true&per_page=4&page=3`),
    ask('missing tree', `GET ~/git/trees/${UNKNOWN}`),
    ask('blob', `GET ~/git/blobs/${BLOB}`),
    ask('raw file', `GET ~/raw/docs/a%20b.md?ref=${first}`),
    ask('raw file below a commit', `GET ~/raw/${first}/README.md`),
    ask('missing raw file', `GET ~/raw/none?ref=${first}`),
    ask('raw folder', `GET ~/raw/docs?ref=${first}`),
    ask('pull of a merge commit', `GET ~/commits/${merge}/pull`),
    ask('pull of a pushed commit', `GET ~/commits/${second}/pull`),
    ask('pulls', 'GET ~/pulls?state=all&page=1&limit=1'),
    ask('open pulls', 'GET ~/pulls?state=open&page=1&limit=50'),
    ask('closed pulls', 'GET ~/pulls?state=closed&sort=recentupdate&page=1&limit=50'),
    ask('missing pull', 'GET ~/pulls/3'),
    ask('files of a pull', 'GET ~/pulls/2/files?page=1&limit=50'),
    ask('no reviews', 'GET ~/pulls/2/reviews?page=1&limit=50'),
    ask('issue', 'GET ~/issues/3'),
    ask('pull as an issue', 'GET ~/issues/1'),
    ask('issues', 'GET ~/issues?type=issues&state=all&page=1&limit=50'),
    ask('issues and pulls', 'GET ~/issues?state=all&page=1&limit=2'),
    ask('issues by label', 'GET ~/issues?state=all&labels=bug'),
    ask('issues by author', 'GET ~/issues?state=all&created_by=author'),
    ask('no comments', 'GET ~/issues/3/comments'),
    ask('empty timeline', 'GET ~/issues/3/timeline?page=1&limit=50'),
    ask('label in a timeline', 'GET ~/issues/1/timeline?page=2&limit=1'),
    ask('create comment', 'POST ~/issues/3/comments', { body: 'hello' }),
    ask('close issue', 'PATCH ~/issues/3', { state: 'closed', body: 'done' }),
    ask('issue without a title', 'POST ~/issues', { body: 'x' }),
    ask('create label', 'POST ~/labels', { name: 'drift', color: '#00ff00' }),
    ask('labels', 'GET ~/labels?page=1&limit=50'),
    ask('add label', 'POST ~/issues/3/labels', { labels: [2] }),
    ask('labels of an issue', 'GET ~/issues/3/labels'),
    ask('no statuses', `GET ~/commits/${first}/statuses?page=1&limit=50`),
    ask('status on a missing commit', `POST ~/statuses/${UNKNOWN}`, { context: 'c', state: 'success' }),
    ask('status from a reader', `POST ~/statuses/${first}`, { context: 'c', state: 'success' }, 'outsider'),
    ask('no tags', 'GET ~/tags?page=1&limit=50'),
    ask('create tag', 'POST ~/tags', { tag_name: 'app/v1.0.0', target: first }),
    ask('create annotated tag', 'POST ~/tags', { tag_name: 'v1', target: second, message: 'One' }),
    ask('create tag again', 'POST ~/tags', { tag_name: 'v1', target: first }),
    ask('tag a missing commit', 'POST ~/tags', { tag_name: 'v2', target: UNKNOWN }),
    ask('tag from a reader', 'POST ~/tags', { tag_name: 'v2', target: first }, 'outsider'),
    ask('tags', 'GET ~/tags?page=1&limit=1'),
    ask('tag', 'GET ~/tags/app/v1.0.0'),
    ask('missing tag', 'GET ~/tags/none'),
    ask('delete tag', 'DELETE ~/tags/v1'),
    ask('delete a missing tag', 'DELETE ~/tags/none'),
    ask('team search', 'GET /orgs/acme/teams/search?q=devs'),
    ask('search for a team of others', 'GET /orgs/acme/teams/search?q=qa'),
    ask('team members', 'GET /teams/2/members?page=1&limit=1'),
    ask('team member', 'GET /teams/2/members/author'),
    ask('not a team member', 'GET /teams/2/members/outsider'),
    ask('member of a team of others', 'GET /teams/3/members/outsider'),
    ask('teams for a stranger', 'GET /orgs/acme/teams', undefined, 'stranger'),
    ask('team members for a stranger', 'GET /teams/2/members', undefined, 'stranger'),
    ask('no tasks', 'GET ~/actions/tasks?page=1&limit=50'),
    ask('missing job', 'GET ~/actions/jobs/99'),
    ask('log of a missing job', 'GET ~/actions/jobs/99/logs'),
  ];
}

const KEPT_HEADERS = ['Link', 'X-Hasmore', 'X-Total-Count'];

/** An answer in the form of the recordings, with the server's address replaced by a neutral one. */
export function toSample({ request, as }: Question, answer: HttpAnswer, serverUrl: string): ApiSample {
  const { status: code, body } = answer;
  const headers = KEPT_HEADERS.map((name) => [name, answer.headers.get(name)]).filter(([, value]) => value !== null);
  const sample = {
    request,
    as,
    code,
    rows: Array.isArray(body) ? body.length : null,
    headers: Object.fromEntries(headers) as unknown,
    body: Array.isArray(body) ? body.slice(0, 1) : body,
  };
  const text = JSON.stringify(sample).replaceAll(serverUrl, RECORDED_ORIGIN);
  return JSON.parse(text.replace(/"ssh_url":"[^:"]*:/g, '"ssh_url":"git@gitea.example.com:')) as ApiSample;
}
