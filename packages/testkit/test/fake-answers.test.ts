import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '../src/fake/gitea';
import { send } from '../src/http';
import { routeFiles, routeQuestions, toSample } from '../src/record/route-samples';
import { essenceOf } from '../src/record/shape';
import { apiRecording, recordedVersions, routesRecording, routeVersions } from '../src/recordings';

async function ask(fake, question, token = question.as === 'nobody' ? undefined : fake.token(question.as)) {
  const [method, path] = question.request.split(' ');
  const authorization = token && `token ${token}`;
  return toSample(question, await send(method, `${fake.url}/api/v1${path}`, { ...question, authorization }), fake.url);
}

describe.each(routeVersions)('the further routes of %s', (version) => {
  test('are answered as recorded', async () => {
    const fake = await startFakeGitea({ version });
    fake.addTeam('acme', 'devs', ['author', 'peer']);
    fake.addTeam('acme', 'qa', ['outsider']);
    const repo = fake.createRepo('acme/routes');
    repo.access.set('outsider', 'read');
    const [first, second] = [repo.commit(routeFiles.first), repo.commit(routeFiles.second)];
    const merged = repo.openPull({ head: 'merged', files: routeFiles.merged });
    merged.label('bug');
    const merge = merged.merge();
    const open = repo.openPull({ head: 'open', files: routeFiles.open });
    repo.openIssue({ title: 'drift', body: 'x', author: 'peer' });

    const recorded = routesRecording(version);
    const answers = {};
    for (const question of routeQuestions({ first, second, merged: merged.sha, merge, open: open.sha })) {
      answers[question.name] = await ask(fake, question);
    }
    // A merge made on a real server is linked to its user; the fake's commits never are.
    Object.assign(recorded['commit by branch'].body, { author: null, committer: null });
    const essences = (samples) =>
      Object.fromEntries(Object.keys(samples).map((name) => [name, essenceOf(samples[name])]));
    expect(essences(answers)).toEqual(essences(recorded));

    const withoutUrls = ({ body }) => ({ ...body, sha: '', url: '' });
    for (const name of ['tree of a commit', 'tree, first page', 'tree, last page', 'tree, past the end', 'blob']) {
      expect(withoutUrls(answers[name])).toEqual(withoutUrls(recorded[name]));
    }
  });
});

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The repository on which `api/<version>.json` was recorded, up to its first sample. */
async function recordedScene(version) {
  const fake = await startFakeGitea({ version });
  fake.addTeam('acme', 'devs', ['author', 'peer']);
  fake.addTeam('acme', 'qa', ['outsider']);
  const repo = fake.createRepo('acme/api', { files: { '.gitea/workflows/off.yml': 'on: push', 'old.txt': 'old\n' } });
  repo.access.set('outsider', 'none');
  repo.disabledWorkflows.add('off.yml');
  const files = Object.fromEntries(times(70, (index) => [`f/${index}.txt`, `${index}\n`]));
  const pull = repo.openPull({ files: { ...files, 'old.txt': null, 'new.txt': 'old\n' } });
  times(60, (index) => repo.commit({ 'count.txt': `${index}` }));
  repo.setBranch('release/1', 'main');
  repo.protect('main', ['CI / test (pull_request)']);
  repo.protect('release/*', ['Rel / *']);
  const get = async (path, as = 'root') => {
    return send('GET', `${fake.url}/api/v1${path}`, { authorization: `token ${fake.token(as)}` });
  };
  return { fake, repo, pull, get };
}

const postGreens = (repo) => times(70, (index) => repo.postStatus('main', { context: `c${index}`, state: 'success' }));

describe.each(recordedVersions)('the API of %s', (version) => {
  const { samples, facts } = apiRecording(version);

  test('gives the recorded samples', async () => {
    const { fake, repo, pull } = await recordedScene(version);
    const before = {
      'combined status': () => postGreens(repo),
      comments: () => times(70, (index) => pull.comment('peer', `c${index}`)),
      'reviews after a push': () => {
        pull.deleteComment(pull.comments.at(-1));
        pull.label('tier:low', 'author');
        pull.review('peer', '/sop-ack 2');
        pull.push({ 'more.txt': 'more\n' });
      },
      'pull after a forced merge': () => pull.merge({ by: 'root' }),
    };
    const bodies = {
      'post status': { context: 'red first', state: 'failure', description: 'd', target_url: '/x' },
      "author edits a peer's comment": { body: '/sop-ack 1' },
      'create issue': { title: 'drift', body: 'x' },
    };
    const tokens = { admin: fake.token('root'), bad: 'bad', narrow: fake.token('peer', ['read:repository']) };
    const notServed = ['disable workflow', 'folder listing', 'missing folder', 'review', 'merge refused'];
    // The fake keeps no requests for a review.
    samples['pull after a forced merge'].body.requested_reviewers = samples.pull.body.requested_reviewers;

    const [answers, recorded] = [{}, {}];
    for (const [name, sample] of Object.entries(samples).filter(([name]) => !notServed.includes(name))) {
      before[name]?.();
      const request = sample.request
        .replace(samples['branch as peer'].body.commit.id, repo.sha())
        .replace(samples.subtree.body.sha, repo.git.entry(pull.sha, '.gitea').sha);
      const answer = await ask(fake, { request, as: sample.as, body: bodies[name] }, tokens[sample.as]);
      const rows = answer.rows ?? answer.body?.statuses?.length ?? null;
      answers[name] = essenceOf({ ...answer, rows, body: sample.body === null ? null : answer.body });
      recorded[name] = essenceOf(sample);
    }
    expect(answers).toEqual(recorded);
  });

  test('pages and sorts statuses as recorded', async () => {
    const { repo, get } = await recordedScene(version);
    repo.postStatus('main', { context: 'red first', state: 'failure' });
    postGreens(repo);
    const commit = `/repos/acme/api/commits/${repo.sha()}`;
    for (const [query, fact] of Object.entries(facts['combined status of 71 contexts, the oldest red'])) {
      const { state, total_count, statuses } = (await get(`${commit}/status${query}`)).body;
      const holdsRed = statuses?.some((row) => row.status === 'failure') ?? false;
      expect({ rows: statuses?.length ?? 0, state, total_count, 'holds the red one': holdsRed }).toEqual(fact);
    }
    for (const sort of ['oldest', 'leastindex', 'highestindex']) {
      const pages = await Promise.all(times(8, (at) => get(`${commit}/statuses?sort=${sort}&limit=10&page=${at + 1}`)));
      const ids = pages.flatMap(({ body }) => body.map(({ id }) => id));
      const fact = facts[`status list, sort=${sort}, pages of 10`];
      expect({ distinct: new Set(ids).size, first: ids.slice(0, 3) }).toEqual(fact);
    }
  });

  test('keeps the recorded facts about pull requests and teams', async () => {
    const { repo, pull, get } = await recordedScene(version);
    times(70, (index) => pull.comment('peer', `c${index}`));
    repo.openIssue();
    const rowsOf = async (path) => (await get(`/repos/acme/api${path}`)).body;

    const pages = await Promise.all([1, 2, 3].map((page) => rowsOf(`/issues/1/comments?limit=50&page=${page}`)));
    expect(pages.map((rows) => rows.length)).toEqual(facts['rows of 70 comments at limit=50, pages 1 to 3']);
    expect(await rowsOf('/issues?labels=none&type=issues')).toHaveLength(
      facts['issues listed for a label that does not exist'],
    );
    const renamed = (await rowsOf('/pulls/1/files?limit=50&page=2')).filter((file) => file.previous_filename);
    expect(renamed).toMatchObject(facts['renamed file in pull files']);

    const paths = ['/orgs/acme/teams', '/teams/3/members/outsider', '/teams/3/members/author', '/teams/3/members'];
    for (const as of ['admin', 'peer', 'outsider']) {
      const answers = await Promise.all(paths.map((path) => get(path, as === 'admin' ? 'root' : as)));
      const fact = facts[`as ${as} (qa holds only outsider): list teams, member, non-member, list members`];
      expect(answers.map(({ status }) => status)).toEqual(fact);
    }
  });
});
