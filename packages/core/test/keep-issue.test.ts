import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import fc from 'fast-check';
import { Gitea } from '../src/read/gitea/gitea';
import { issueMarker, markersIn } from '../src/tell/issue-marker';
import { describeKeptIssue, keepIssue } from '../src/tell/keep-issue';

const marker = issueMarker('topic', 'main');
const content = { title: 'Title', body: 'one\ntwo' };
const stored = { title: 'Title', body: `${marker}\n\none\ntwo`, author: 'gitea-actions' };

async function scene(tokenOf = (repo) => repo.jobToken()) {
  const fake = await startFakeGitea({ pageSize: 3 });
  const repo = fake.createRepo('acme/app');
  const client = new Gitea({ serverUrl: fake.url, token: tokenOf(repo), firstRetrySeconds: 0 }).repo('acme/app');
  return { fake, repo, keep: (wanted, dryRun = false) => keepIssue(client, marker, wanted, dryRun) };
}

describe('markers', () => {
  test('keep the format that issues already hold', () => {
    expect(issueMarker('red-branch', 'release/1--x')).toBe('<!-- molecule-gates:v1 red-branch release%2F1%2D%2Dx -->');
  });

  test('hold any subject inside one comment, from which it reads back', () => {
    const subjects = fc.string({ unit: fc.constantFrom('-', '>', '<', '!', '\n', ' ', '%', '@', 'é', 'a') });
    const holds = (subject) => {
      const [found] = markersIn(`text\r\n${issueMarker('topic', subject)}\r\n${issueMarker('other', 'x')}`, 'topic');
      const [, encoded] = /^<!-- molecule-gates:v1 topic ([^\s<>@]*) -->$/.exec(found);
      return !encoded.includes('--') && decodeURIComponent(encoded) === subject;
    };
    fc.assert(fc.property(subjects, holds), { seed: 1 });
  });
});

describe('keepIssue', () => {
  test.each([
    ['nothing to say', [], undefined, 'none', []],
    ['the first finding', [], content, 'opened', ['open']],
    ['the same text', [stored], content, 'unchanged', ['open']],
    [
      'the same text saved by a browser',
      [{ ...stored, body: stored.body.replaceAll('\n', '\r\n') }],
      content,
      'unchanged',
      ['open'],
    ],
    ['another text', [stored], { ...content, body: 'three' }, 'updated', ['open']],
    ["a person's title", [{ ...stored, title: 'Mine' }], content, 'unchanged', ['open']],
    ["a person's notes", [{ ...stored, body: `Above\n${stored.body}\nBelow` }], content, 'unchanged', ['open']],
    ['a marker in a code block', [{ ...stored, body: `~~~\n${marker}\n~~~` }], undefined, 'none', ['open']],
    ['recovery', [stored, stored], undefined, 'closed', ['closed', 'closed']],
    ['a double', [stored, stored], content, 'unchanged', ['open', 'closed']],
    ['an issue that was closed', [{ ...stored, state: 'closed' }], content, 'opened', ['closed', 'open']],
    ["a stranger's marker", [{ ...stored, author: 'outsider' }], undefined, 'none', ['open']],
    ['a quoted marker', [{ ...stored, body: `See ${marker}` }], undefined, 'none', ['open']],
    ["another subject's marker", [{ ...stored, body: issueMarker('topic', 'main2') }], undefined, 'none', ['open']],
  ])('%s', async (_, issues, wanted, action, states) => {
    const { fake, repo, keep } = await scene();
    for (const issue of issues) repo.openIssue(issue);
    expect([(await keep(wanted, true)).action, fake.writes]).toEqual([action, []]);
    expect((await keep(wanted)).action).toBe(action);
    expect(repo.issues.map(({ state }) => state)).toEqual(states);

    const writes = fake.writes.length;
    expect([(await keep(wanted)).action, fake.writes.length]).toEqual([wanted ? 'unchanged' : 'none', writes]);
  });

  test.each([[['all']], [['write:issue']]])(
    "finds its owner's issue past the first page, with the scopes %j",
    async (scopes) => {
      const { repo, keep } = await scene(({ gitea }) => gitea.token('bot', scopes));
      await keep(content);
      for (let n = 0; n < 7; n++) repo.openIssue();
      expect(await keep(content)).toEqual({ action: 'unchanged', number: 1 });
    },
  );

  test('does not close its issue when a new one pushes it on to the next page too', async () => {
    const { fake, repo, keep } = await scene();
    for (const issue of [{}, stored, {}, {}]) repo.openIssue(issue);
    fake.route(
      'GET',
      '/repos/{owner}/{repo}/issues',
      ({ query }) => void (query.get('page') === '2' && repo.openIssue()),
    );
    expect([await keep(content), fake.writes]).toEqual([{ action: 'unchanged', number: 2 }, []]);
  });

  test('keeps a note whole that shares lines with our text', async () => {
    const { repo, keep } = await scene();
    const note = '```\nmine\n\n\n  indented\n```';
    await keep({ ...content, body: 'Old\n\n```\nold\n```' });
    repo.issues[0].body += `\n\n${note}`;
    for (const body of ['```\nnewer\n```', 'Newest']) await keep({ ...content, body });
    expect(repo.issues[0].body.replace(/<!--.*-->\n\n/g, '')).toBe(`Newest\n\n${note}`);
  });

  test('two runs at once leave one issue under the marker', async () => {
    const { repo, keep } = await scene();
    const kept = await Promise.all([keep(content), keep(content)]);
    expect(kept.map(({ number }) => number)).toEqual([1, 1]);
    expect(repo.issues.filter(({ state, body }) => state === 'open' || body.includes(marker))).toHaveLength(1);
  });

  test('a refused edit is a failure unless another run has made it', async () => {
    const { fake, repo, keep } = await scene();
    const issue = repo.openIssue(stored);
    fake.failRequest(/^PATCH/, '500');
    await expect(keep(undefined)).rejects.toThrow('500');
    fake.route('PATCH', '/repos/{owner}/{repo}/issues/{number}', () => (issue.close(), { status: 500, body: {} }));
    expect(await keep(undefined)).toEqual({ action: 'closed', number: 1 });
  });

  test('with issues switched off, only something to say is a problem', async () => {
    const { repo, keep } = await scene();
    repo.tracker = 'none';
    expect(await keep(undefined)).toEqual({ action: 'none' });
    await expect(keep(content)).rejects.toThrow('issues are switched off');
  });

  test('opens no second issue after an answer was lost', async () => {
    const { fake, repo, keep } = await scene();
    fake.failRequest(/^POST/, 'lost-answer');
    await expect(keep(content)).rejects.toThrow('The write may still have happened');
    expect([(await keep(content)).action, repo.issues.length]).toEqual(['unchanged', 1]);
  });
});

test.each([
  [{ action: 'none' }, false, []],
  [{ action: 'opened' }, true, ['An issue would be opened.']],
  [{ action: 'closed', number: 3 }, false, ['Issue #3 was closed.']],
  [{ action: 'unchanged', number: 3 }, true, ['Issue #3 is up to date.']],
])('describeKeptIssue of %j', (kept, dryRun, lines) => {
  expect(describeKeptIssue(kept, dryRun)).toEqual(lines);
});
