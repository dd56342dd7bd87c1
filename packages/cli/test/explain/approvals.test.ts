import { expect, test } from '@jest/globals';
import { defaultApprovalsContext as context } from '@molecule/gates-core/base';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate as audit } from '@molecule/protection-audit/gate';
import { gate as approvals } from '@molecule/required-approvals/gate';
import { gate as explain } from '../../src/explain/gate';

const [, workflow] = readmeExamples('required-approvals');
const config = 'required-approvals: { rules: [{ name: all, needs: [{ users: [dana] }] }] }';

async function repoWith(files: Record<string, string>) {
  const repo = (await startFakeGitea()).createRepo('acme/app', { files: { '.gitea/gates.yaml': config, ...files } });
  repo.protect('main', [context]);
  repo.openPull({ files: { a: '' } });
  return repo;
}

test("explain says who posts the status of the README's workflow, and then who is still needed", async () => {
  const repo = await repoWith({ '.gitea/workflows/approvals.yml': workflow });
  const options = { flags: { pull: '1' }, env: repo.env() };
  expect((await runGate(explain, options)).output).toContain('the action `required-approvals` posts it');
  await runGate(approvals, options);
  const { output } = await runGate(explain, options);
  expect(output).toContain('the rule "all" needs 1 approval from dana');
  expect(output).toContain('fix: ask for the approvals');
});

test('the audit takes the status for posted only where a workflow uses the action', async () => {
  const withGate = await runGate(audit, {
    env: (await repoWith({ '.gitea/workflows/approvals.yml': workflow })).env(),
  });
  expect(withGate.report.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  const without = await runGate(audit, { env: (await repoWith({})).env() });
  expect([without.exitCode, without.output]).toEqual([
    1,
    expect.stringContaining('The action `required-approvals` posts it'),
  ]);
});
