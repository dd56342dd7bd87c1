import type { Json } from '../../recordings';
import { timestamp } from '../clock';
import type { Change, GitCommit } from '../git-store';
import { like } from '../release';
import type { FakeRepo, FakeStatus, FakeTag } from '../repo';
import { apiUrl, userView, webUrl } from './accounts';

function commitLink(repo: FakeRepo, sha: string, created = '0001-01-01T00:00:00Z'): Json {
  return { url: apiUrl(repo, `/git/commits/${sha}`), sha, created };
}

/** Counts the lines that only one side has, which is close enough to a diff. */
export function lineCounts({ git }: FakeRepo, changes: Change[]): { additions: number; deletions: number } {
  const lines = (blob = ''): Set<string> => new Set(git.get('blob', blob)?.toString().match(/.+/g));
  const only = (one: Set<string>, other: Set<string>): number => [...one].filter((line) => !other.has(line)).length;
  const counts = { additions: 0, deletions: 0 };
  for (const { before, after } of changes) {
    counts.additions += only(lines(after), lines(before));
    counts.deletions += only(lines(before), lines(after));
  }
  return counts;
}

export function commitView(repo: FakeRepo, commit: GitCommit, query = new URLSearchParams()): Json {
  const { sha, parents, message } = commit;
  const wants = (part: string): boolean => query.get(part) !== 'false';
  const example = repo.gitea.release.example('commit with files');
  const date = timestamp(commit.time);
  const person = { name: 'lab', email: 'lab@example.com', date };
  const changes = wants('files') || wants('stat') ? repo.git.diff(parents[0], sha) : [];
  const counts = lineCounts(repo, changes);
  const statusOf = ({ before, after }: Change): string => (!before ? 'added' : after ? 'modified' : 'removed');
  return like(example, {
    ...commitLink(repo, sha, date),
    html_url: webUrl(repo, `/commit/${sha}`),
    commit: like(example.commit, {
      url: apiUrl(repo, `/git/commits/${sha}`),
      author: person,
      committer: person,
      message,
      // Gitea gives the commit's id here, not the tree's.
      tree: { url: apiUrl(repo, `/git/trees/${sha}`), sha, created: date },
      verification: wants('verification') ? undefined : null,
    }),
    parents: parents.map((parent) => commitLink(repo, parent)),
    files: wants('files') ? changes.map((change) => ({ filename: change.path, status: statusOf(change) })) : null,
    stats: wants('stat') ? { total: counts.additions + counts.deletions, ...counts } : null,
  });
}

export function statusView(repo: FakeRepo, sha: string, status: FakeStatus): Json {
  return like(repo.gitea.release.example('post status'), {
    ...status,
    status: status.state,
    url: apiUrl(repo, `/statuses/${sha}`),
    creator: status.creator === null ? null : userView(repo.gitea, status.creator),
    created_at: timestamp(status.created),
    updated_at: timestamp(status.created),
  });
}

/** What the tag's ref points at. */
export function tagIdOf(repo: FakeRepo, { name, sha, message }: FakeTag): string {
  const annotation = `object ${sha}\ntype commit\ntag ${name}\n\n${message}\n`;
  return message === undefined ? sha : repo.git.put('tag', Buffer.from(annotation));
}

export function tagView(repo: FakeRepo, { name, sha, message }: FakeTag): Json {
  const commit = repo.git.commit(sha);
  return like(repo.gitea.release.example('tag'), {
    name,
    message: message ?? commit.message.trim(),
    id: tagIdOf(repo, { name, sha, message }),
    commit: commitLink(repo, sha, timestamp(commit.time)),
    zipball_url: webUrl(repo, `/archive/${name}.zip`),
    tarball_url: webUrl(repo, `/archive/${name}.tar.gz`),
  });
}
