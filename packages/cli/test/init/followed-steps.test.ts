import { describe, expect, test } from '@jest/globals';
import { recordedVersions } from '@molecule/gates-core/profile';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { commands } from '../../src/commands';
import { gate } from '../../src/init/gate';
import { checklistConfig, nightly, workflow, writtenBy } from './repositories';

const judges = ['audit', 'lint-required-no-paths', 'lint-required-context-exists-in-bp', 'lint-pre-flip'];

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

    const objections = async (command: string, flags: object) => {
      const judge = (await commands[command].load()).gate;
      const { report } = await runGate(judge, { dir: git.dir, flags: { ...shared, ...flags } });
      const grave = report.findings.filter(({ severity }) => severity !== 'note');
      return { command, verdict: report.verdict, grave };
    };
    const require = [...required, ...patterns];
    const verdicts = await Promise.all([
      ...judges.map((command) => objections(command, { require, base: 'main' })),
      objections('audit', { require: [...require, ...patternsAfterMerge] }),
    ]);
    expect(verdicts).toEqual([...judges, 'audit'].map((command) => ({ command, verdict: 'pass', grave: [] })));
  });
});
