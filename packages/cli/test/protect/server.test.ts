import { describe, expect, test } from '@jest/globals';
import { job, TEST } from '@molecule/gates-testkit/sample-workflow';
import { ci, context, protect, required, sceneOf } from './scene';

const LINT = context('lint');
const files = ci(job('test'), required('lint'));
const checks = { enable_status_check: true, status_check_contexts: [TEST, LINT] };

test('it sends the list and the switch, and no other setting', async () => {
  const { fake, repo } = await sceneOf(files, [TEST]);
  await protect(repo);
  expect(fake.writes.map(({ method, path, body }) => [method, path, body])).toEqual([
    ['PATCH', '/repos/acme/app/branch_protections/main', checks],
  ]);
});

test('it creates a rule, and says what that does to direct pushes', async () => {
  const { fake, repo } = await sceneOf(files);
  const { output } = await protect(repo);
  expect(fake.writes.map(({ body }) => body)).toEqual([{ rule_name: 'main', ...checks }]);
  expect(output).toContain('blocks direct pushes');
});

test.each([
  ['a dry run', [TEST], { 'dry-run': true }, 'root', 0, 'Nothing was changed'],
  ["a writer's dry run", [TEST], { 'dry-run': true }, 'peer', 0, 'Nothing was changed'],
  ['a writer', [TEST], {}, 'peer', 3, 'token of an administrator'],
  ['a writer, where there is no rule', undefined, {}, 'peer', 3, 'token of an administrator'],
])('%s gets the plan, and changes nothing', async (_name, before, flags, user, code, says) => {
  const { repo } = await sceneOf(files, before);
  const { report, exitCode, output } = await protect(repo, flags, user);
  expect([exitCode, report.details.after, repo.ruleOf('main')?.patterns]).toEqual([code, [TEST, LINT], before]);
  expect(output).toContain(says);
});

test.each([
  ['its list changes', [TEST], (repo) => repo.protect('main', [TEST, 'theirs'])],
  ['another setting changes', [TEST], (repo) => repo.protect('main', [TEST], { approvals: 2 })],
  ['it is deleted', [TEST], (repo) => repo.rules.pop()],
  ['a rule appears', undefined, (repo) => repo.protect('*', ['theirs'])],
])('it stops if %s while the plan is made', async (_name, before, change) => {
  const { fake, repo } = await sceneOf(files, before);
  let isDue = true;
  fake.route('GET', '/repos/{owner}/{repo}/actions/workflows', () => {
    if (isDue) change(repo);
    isDue = false;
    return undefined;
  });
  const { exitCode, output } = await protect(repo);
  expect([exitCode, fake.writes]).toEqual([3, []]);
  expect(output).toContain('has changed since it was read');
});

test.each([
  ['is refused', '403', false, 'The plan was not applied', [TEST]],
  ['fails at a proxy', 'html-502', false, 'It is not known whether', [TEST]],
  ['loses its answer', 'lost-answer', false, 'No errors', [TEST, LINT]],
  ['loses its answer, and the server is then down', 'lost-answer', true, 'It is not known whether', [TEST, LINT]],
])('if the write %s, it says no more than it knows', async (_name, fault, goesDown, says, patterns) => {
  const { fake, repo } = await sceneOf(files, [TEST]);
  fake.failRequest(/^PATCH/, fault);
  fake.route('PATCH', '/repos/{owner}/{repo}/branch_protections/{name}', () => {
    if (goesDown) fake.failRequest(/./, '500', { always: true });
    return undefined;
  });
  const { output } = await protect(repo);
  expect([output, repo.ruleOf('main').patterns]).toEqual([expect.stringContaining(says), patterns]);
  expect(/not applied|not be applied|Nothing was changed/i.test(output)).toBe(fault === '403');
});

test.each([{ org: 'acme', pull: '1' }, { require: [TEST] }])('%j is wrong usage', async (flags) => {
  const { fake, repo } = await sceneOf(files, [TEST]);
  expect([(await protect(repo, flags)).exitCode, fake.writes]).toEqual([2, []]);
});

describe('a rule for several branches', () => {
  async function releases() {
    const { repo } = await sceneOf(ci(job('test')));
    repo.commit(ci(job('test'), job('legacy'), job('lint')), { branch: 'release/1' });
    repo.commit(ci(job('test'), required('lint'), required('fresh')), { branch: 'release/2' });
    repo.commit(ci(job('other')), { branch: 'release/0' });
    repo.protect('release/0', [context('other')]);
    repo.protect('release/*', [TEST, context('legacy'), context('gone-for-good')]);
    return repo;
  }
  const after = [TEST, context('legacy'), LINT];

  test.each(['release/1', 'release/*'])('gets only what suits them all, when asked for %s', async (branch) => {
    const repo = await releases();
    const { report } = await protect(repo, { branch, prune: true });
    expect(report.details).toMatchObject({ rule: 'release/*', branches: ['release/1', 'release/2'], after });
    expect(repo.rules.map(({ patterns }) => patterns)).toEqual([[context('other')], after]);
    expect(report.findings).toContainEqual(
      expect.objectContaining({
        rule: 'protect-not-added',
        pattern: context('fresh'),
        explanation: expect.stringContaining('`release/1`'),
      }),
    );
  });

  test("gets the same plan with a writer's token", async () => {
    const { report } = await protect(await releases(), { branch: 'release/2', prune: true, 'dry-run': true }, 'peer');
    expect(report.details.after).toEqual(after);
  });
});

test('--org goes on after a repository that fails', async () => {
  const { fake, repo } = await sceneOf(files, [TEST]);
  fake.createRepo('acme/ailing', { files });
  fake.createRepo('acme/old', { files, archived: true });
  const open = fake.createRepo('acme/open', { files });
  fake.failRequest(/^POST .*ailing/, '500', { always: true });
  const { report, exitCode, output } = await protect(repo, { org: 'acme' });
  expect(report.details.repositories.map(({ repo, state }) => `${repo} ${state}`)).toEqual([
    'acme/ailing failed',
    'acme/app applied',
    'acme/old archived',
    'acme/open applied',
  ]);
  expect([exitCode, repo.rules[0].patterns, open.rules[0].patterns]).toEqual([3, [TEST, LINT], [TEST, LINT]]);
  expect(output).toMatch(/blocks direct pushes.* acme\/open\./);
});
