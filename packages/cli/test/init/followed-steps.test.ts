import { describe, expect, test } from '@jest/globals';
import type { Gate } from '@molecule/gates-core/gate';
import { recordedVersions } from '@molecule/gates-core/profile';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate as flips } from '@molecule/lint-pre-flip/gate';
import { gate as directives } from '@molecule/lint-required-context-exists-in-bp/gate';
import { gate as paths } from '@molecule/lint-required-no-paths/gate';
import { gate as audit } from '@molecule/protection-audit/gate';
import { gate } from '../../src/init/gate';
import { checklistConfig, nightly, workflow, writtenBy } from './repositories';

const judges = [audit, paths, directives, flips];

const repositories: [string, Files, string[]][] = [
  ['a fresh repository', { 'README.md': '' }, []],
  ['workflows in .github', { '.github/workflows/ci.yml': workflow('CI') }, ['CI / test (pull_request)']],
  [
    'every gate, and a name that is taken',
    { ...nightly, ...checklistConfig, '.gitea/workflows/ci.yml': workflow('gates') },
    ['gates / test (pull_request)'],
  ],
];

describe.each(recordedVersions)('on Gitea %s', (version) => {
  test.each(repositories)('what init writes for %s passes our gates', async (_, files, required) => {
    const git = tempRepo(files);
    const shared = { offline: true, 'gitea-version': version };
    const { patterns, patternsAfterMerge } = writtenBy((await runGate(gate, { dir: git.dir, flags: shared })).report);
    git.commit({}, { branch: 'add-gates' });

    const objections = async (judge: Gate, flags: object) => {
      const { report } = await runGate(judge, { dir: git.dir, flags: { ...shared, ...flags } });
      const grave = report.findings.filter(({ severity }) => severity !== 'note');
      return { name: judge.name, verdict: report.verdict, grave };
    };
    const require = [...required, ...patterns];
    const verdicts = await Promise.all([
      ...judges.map((judge) => objections(judge, { require, base: 'main' })),
      objections(audit, { require: [...require, ...patternsAfterMerge] }),
    ]);
    expect(verdicts).toEqual([...judges, audit].map(({ name }) => ({ name, verdict: 'pass', grave: [] })));
  });
});
