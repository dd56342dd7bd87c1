import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { gate as check } from '@molecule/check/gate';
import type { Gate } from '@molecule/gates-core/gate';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate as audit } from '@molecule/protection-audit/gate';
import { gate } from '../../src/init/gate';
import { approvalRules, checklistConfig, nightly, workflow, writtenBy } from './repositories';

const repositories: [string, Files, string[]][] = [
  ['a fresh repository', { 'README.md': '' }, []],
  ['workflows in .github', { '.github/workflows/ci.yml': workflow('CI') }, ['CI / test (pull_request)']],
  [
    'every gate, and a name that is taken',
    { ...nightly, ...checklistConfig, ...approvalRules, '.gitea/workflows/ci.yml': workflow('gates') },
    ['gates / test (pull_request)'],
  ],
];

describe.each(['1.22.6', '1.25.4', '1.27.0'])('on Gitea %s', (version) => {
  test.each(repositories)('what init writes for %s passes our gates', async (_, files, required) => {
    const git = tempRepo(files);
    const shared = { offline: true, 'gitea-version': version, require: required };
    const { patterns, patternsAfterMerge } = writtenBy((await runGate(gate, { dir: git.dir, flags: shared })).report);
    git.commit({}, { branch: 'add-gates' });

    const objections = async (judge: Gate, flags: object) => {
      const { report } = await runGate(judge, { dir: git.dir, flags: { ...shared, ...flags } });
      const grave = report.findings.filter(({ severity }) => severity !== 'note');
      return { name: judge.name, verdict: report.verdict, grave };
    };
    const require = [...required, ...patterns];
    const verdicts = await Promise.all([
      objections(check, { require, base: 'main' }),
      objections(audit, { require: [...require, ...patternsAfterMerge] }),
    ]);
    expect(verdicts).toEqual([check, audit].map(({ name }) => ({ name, verdict: 'pass', grave: [] })));
  });
});

test('only the pull request that brings the job in passes before the job is required', async () => {
  const git = tempRepo({ '.gitea/workflows/ci.yml': workflow('CI') });
  const flags = { offline: true, require: ['CI / test (pull_request)'], 'actions-org': 'tools' };
  await runGate(gate, { dir: git.dir, flags });
  git.commit({}, { branch: 'add-gates' });
  const first = await runGate(check, { dir: git.dir, flags: { ...flags, base: 'main' } });
  expect([first.exitCode, first.output]).toEqual([0, expect.stringContaining('gates protect --pull N')]);

  const another = readFileSync(join(git.dir, '.gitea/workflows/gates.yml'), 'utf8').replace(
    'name: gates',
    'name: more',
  );
  git.commit({ '.gitea/workflows/more.yml': another }, { branch: 'more', from: 'add-gates' });
  expect((await runGate(check, { dir: git.dir, flags: { ...flags, base: 'add-gates' } })).exitCode).toBe(1);
});

test('that pull request also passes on a branch without protection', async () => {
  const git = tempRepo({ '.gitea/workflows/ci.yml': workflow('CI', { runsOn: 'ubuntu-latest' }) });
  await runGate(gate, { dir: git.dir });
  git.commit({}, { branch: 'add-gates' });
  const repo = (await startFakeGitea({ version: '1.27.0' })).createRepo();
  repo.mirror(git);
  const { report } = await runGateInJob(check, repo, {
    pull: repo.openPull({ head: 'add-gates' }),
    inputs: { token: repo.jobToken() },
  });
  expect(report.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(report.findings).toContainEqual(expect.objectContaining({ fix: 'run `gates protect --pull 1`' }));
});
