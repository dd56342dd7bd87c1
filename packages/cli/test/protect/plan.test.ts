import { expect, test } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { broken, CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { ci, context, protect, required, sceneOf, summary, working } from './scene';

const [ALL, BUILD, LINT] = ['all', 'build', 'lint'].map((name) => context(name));
const filteredDocs = (comment?) => ({
  [OTHER]: workflow({ name: 'Docs', on: '{ pull_request: { paths: [docs/**] } }', jobs: [job('links', { comment })] }),
});
const chain = ci(job('build'), job('test', { keys: ['needs: build'] }));

const cases = [
  { name: 'adds a job that says so', files: ci(job('test'), required('lint')), before: [TEST], after: [TEST, LINT] },
  { name: 'leaves a job without a directive alone', files: ci(job('test'), job('lint')), before: [TEST] },
  { name: 'sees that a wildcard covers a directive', files: ci(required('test')), before: ['CI / *'] },
  {
    name: 'adds every leg, and escapes it',
    files: ci(job('test'), required('lint', ['name: lint [x]', 'strategy: { matrix: { os: [a, b] } }'])),
    before: [TEST],
    after: [TEST, context('lint \\[x\\] (a)'), context('lint \\[x\\] (b)')],
  },
  {
    name: 'lets a sound summary job stand for a directive',
    files: ci(required('test'), summary(['test'])),
    before: [ALL],
  },
  {
    name: 'does not trust a summary job that is skipped',
    files: ci(required('test'), summary(['test'], [])),
    before: [ALL],
    after: [ALL, TEST],
  },
  { name: 'requires the job whose failure is lost', files: chain, before: [TEST], after: [TEST, BUILD] },
  {
    name: 'does not add a job that a path filter keeps from some pull requests',
    files: { ...ci(job('test')), ...filteredDocs('# bp-required: yes') },
    before: [TEST],
    finds: ['error protect-not-added'],
  },
  {
    name: 'adds that job where the server posts it as skipped',
    version: '1.27.0',
    files: { ...ci(job('test')), ...filteredDocs('# bp-required: yes') },
    before: [TEST],
    after: [TEST, context('links', 'Docs')],
  },
  {
    name: 'does not add a job of a file that Gitea ignores',
    files: { ...ci(job('test')), [OTHER]: broken(workflow({ name: 'Other', jobs: [required('lint')] })) },
    before: [TEST],
  },
  ...['1.22.6', '1.27.0'].map((version) => ({
    name: `keeps an empty list on ${version}`,
    version,
    files: ci(required('test'), job('lint')),
    flags: { prune: true },
    before: [],
  })),
  {
    name: 'removes nothing without --prune',
    files: ci(required('test')),
    before: [context('gone-for-good')],
    after: [context('gone-for-good'), TEST],
    finds: ['error required-context-missing'],
  },
  {
    name: 'prunes what nothing posts, but not what another system may post',
    files: { ...ci(job('test')), '.gitea/gates.yaml': "external: ['Far / *']\n" },
    flags: { prune: true },
    before: [TEST, context('gone-for-good'), context('scan', 'Far'), 'ci/woodpecker/pr'],
    after: [TEST, context('scan', 'Far'), 'ci/woodpecker/pr'],
  },
  {
    name: 'does not prune the pattern of a broken workflow',
    files: { ...ci(job('test')), [OTHER]: `${workflow({ name: 'Other' })}on: pull_request\n` },
    flags: { prune: true },
    before: [TEST, context('test', 'Other')],
    finds: ['error workflow-ignored'],
  },
  {
    name: 'puts the own checks in the place of a list that is all dead',
    files: ci(job('test'), job('lint')),
    flags: { prune: true },
    before: [context('gone-for-good')],
    after: [TEST, LINT],
  },
  {
    name: 'never empties the list',
    files: { 'README.md': 'hello\n' },
    flags: { prune: true },
    before: [TEST],
    finds: ['error required-context-missing', 'warning protect-not-removed'],
  },
  {
    name: 'replaces a pattern that needs escaping',
    files: ci(job('lint'), job('other'), job('test', { keys: ['name: test [fast]'] })),
    flags: { prune: true },
    before: [LINT, context('test [fast]')],
    after: [LINT, context('test \\[fast\\]')],
  },
  {
    name: 'names each job where only the first match counts',
    version: '1.22.6',
    files: ci(job('test'), job('lint')),
    flags: { prune: true },
    before: ['CI / *'],
    after: ['CI / *', TEST, LINT],
  },
  {
    name: 'proposes the checks of an unprotected branch, and no bot, deploy, exempt or filtered job',
    files: {
      ...ci(
        job('test'),
        working('comment-style', 'npm run lint'),
        job('label'),
        job('ship', { keys: ["if: github.event_name == 'push'"] }),
        job('slow', { comment: '# bp-exempt: too slow' }),
      ),
      ...filteredDocs(),
    },
    after: [TEST, context('comment-style')],
    finds: ['warning protect-not-added'],
  },
  {
    name: 'proposes a sound summary job alone',
    files: ci(job('test'), job('lint'), summary(['test', 'lint'])),
    after: [ALL],
  },
  {
    name: 'proposes a job that the summary job lacks',
    files: ci(job('test'), job('lint'), summary(['test'])),
    after: [LINT, ALL],
  },
  {
    name: 'proposes the jobs behind an unsound summary job',
    files: ci(job('test'), summary(['test'], [])),
    after: [TEST],
  },
  { name: 'makes no rule with an empty list', files: ci(job('label')), after: [], finds: ['error branch-unprotected'] },
  { name: 'switches the checks on', files: ci(job('test'), job('lint')), before: [TEST], enabled: false, writes: 1 },
  {
    name: 'does not switch on a pattern that would block',
    files: ci(required('test')),
    before: [context('gone-for-good')],
    enabled: false,
    finds: ['error branch-unprotected', 'error protect-would-block'],
  },
];

test.each(cases)('$name', async (given) => {
  const { files, before, after = before, flags, finds = [] } = given;
  const { fake, repo } = await sceneOf(files, before, given);
  const { report, exitCode } = await protect(repo, flags);
  expect(report.details).toMatchObject({ before: before ?? [], after });
  expect(
    gist(report)
      .filter((line) => !line.startsWith('note'))
      .sort(),
  ).toEqual(finds);
  expect(exitCode).toBe(finds.some((line) => line.startsWith('error')) ? 1 : 0);
  expect(repo.ruleOf('main')?.patterns ?? []).toEqual(after);

  await protect(repo, flags);
  expect(fake.writes).toHaveLength(given.writes ?? Number(String(before ?? []) !== String(after)));
});

test('offline, the built CLI shows the plan for the folder', async () => {
  const cwd = tempFolder({ ...ci(job('test'), required('lint')), '.gitea/gates.yaml': `required: ['${TEST}']\n` });
  const { exitCode, stdout } = await runCli(['protect', '--offline'], { cwd });
  expect(exitCode).toBe(0);
  expect(stdout).toContain(`    ${TEST}\n  + ${LINT}\n      because \`lint\` says \`bp-required: yes\`\n`);
  expect(stdout).toMatch(/under `required` in \.gitea\/gates\.yaml[^]*Nothing was changed/);
});

test('a job that is only in the folder is not required on the server', async () => {
  const { fake, repo } = await sceneOf(ci(job('test')), [TEST]);
  const cwd = tempFolder({ [CI]: workflow({ jobs: [job('test'), required('lint')] }) });
  const { report } = await runCli(['protect', '--format', 'json'], { cwd, env: repo.env(fake.token('root')) });
  expect([report.details.after, fake.writes]).toEqual([[TEST], []]);
});
