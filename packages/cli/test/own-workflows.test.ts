import { readdirSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { newestVersion, recordedVersions, resolveProfile } from '@molecule/gates-core/profile';
import { folderSnapshot } from '@molecule/gates-core/sources';
import { loadWorkflows } from '@molecule/gates-core/workflows';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { gate as audit } from '@molecule/protection-audit/gate';

test.each(recordedVersions)('the audit of our own workflows has no error and no warning on %s', async (version) => {
  const flags = { offline: true, branch: 'main', 'gitea-version': version };
  const { report } = await runGate(audit, { dir: workspacePath(), flags });
  expect([report.verdict, report.findings.filter(({ severity }) => severity !== 'note')]).toEqual(['pass', []]);
});

test('the release tags every action', async () => {
  const { workflows } = await loadWorkflows(folderSnapshot(workspacePath()), resolveProfile(newestVersion).profile);
  const legs = workflows.find(({ name }) => name === 'Release')?.jobs.flatMap((job) => job.legs);
  expect(legs?.map(({ values }) => values.action).sort()).toEqual(readdirSync(workspacePath('actions')).sort());
});
