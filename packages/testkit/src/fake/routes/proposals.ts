import type { Json } from '../../recordings';
import { refuse, type RepoCall, type Route } from '../call';
import type { Answer } from '../exchange';
import { loginOf, repoRoute, requireWriter } from '../permissions';
import { like } from '../release';
import { pullView } from '../views/issues';

interface Operation {
  operation: 'create' | 'update';
  path: string;
  content: string;
  sha?: string;
}

/** Only what was recorded: files that are created or updated on a new branch. */
function commitToNewBranch(call: RepoCall): Answer {
  const { repo, body } = call;
  const { branch: from = '', new_branch: branch = '', message } = body as Record<string, string>;
  const operations = body.files as Operation[];
  requireWriter(call);
  if (repo.branches.has(branch)) refuse(call, 'commit to a branch that exists', 'proposal', branch);
  for (const { operation, path, sha } of operations) {
    const present = repo.git.entry(repo.sha(from), path)?.sha;
    if (operation === 'create' && present) refuse(call, 'create a file that exists', 'README.md', path);
    if (operation === 'update' && present !== sha) refuse(call, 'update a file that has changed', '1'.repeat(40), sha);
  }
  const files = Object.fromEntries(operations.map(({ path, content }) => [path, Buffer.from(content, 'base64')]));
  const sha = repo.commit(files, { branch, from, message });
  const example = call.gitea.release.example('commit to a new branch');
  const [file] = example.files as Json[];
  const rows = operations.map(({ path, content }) =>
    like(file, { path, content, sha: repo.git.entry(sha, path)?.sha }),
  );
  return { status: 201, body: like(example, { files: rows, commit: like(example.commit, { sha, message }) }) };
}

function openPull(call: RepoCall): Answer {
  const { repo } = call;
  const { base, head = '', title, body } = call.body as Record<string, string>;
  if (!repo.branches.has(head)) refuse(call, 'open pull from a missing branch', 'other', head);
  if (repo.pulls.some((pull) => pull.state === 'open' && pull.head === head && pull.base === base))
    refuse(call, 'open pull again', 'proposal', head);
  return {
    status: 201,
    body: pullView(repo.openPull({ base, head, title, body, author: loginOf(call) }), 'open pull'),
  };
}

export const proposalRoutes: Route[] = [
  repoRoute('POST /contents', 'code', commitToNewBranch),
  repoRoute('POST /pulls', 'pulls', openPull),
];
