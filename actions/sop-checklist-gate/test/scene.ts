import { defaultChecklistContext } from '@molecule/gates-core/base';
import { startFakeGitea, type FakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import type { FakePull, PullOptions } from '@molecule/gates-testkit/fake/pull';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import type { EventOptions } from '@molecule/gates-testkit/run/job-event';
import { parseChecklist } from '../src/checklist';
import { gate } from '../src/gate';

export const configPath = '.gitea/sop-checklist-config.yaml';
export const config = `version: 1
tier_failure_mode: { "tier:high": hard, "tier:low": soft }
items:
  - slug: testing
    numeric_alias: 1
    pr_section_marker: Testing
    required_teams: [qa]
    required_users: [dana]
  - slug: root-cause
    numeric_alias: 4
    pr_section_marker: Root cause
    required_teams: [managers, leads]
    description: One sentence on why it broke.
`;
export const bothAcks = '/sop-ack 1\n/sop-ack 4';
export const green = 'success: acked: 2/2';
export const red = 'failure: acked: 0/2 — missing: testing, root-cause';

export const checklistOf = (text: string) => parseChecklist('config.yaml', Buffer.from(text));

/** The verdicts on the head, oldest first. */
export function verdicts(pull: FakePull): string[] {
  const rows = pull.repo.statuses(pull.sha).filter(({ context }) => context === defaultChecklistContext);
  return rows.map(({ state, description }) => `${state}: ${description}`);
}

interface JobOptions extends EventOptions {
  token?: string;
  inputs?: Record<string, string>;
  workflow?: string;
  key?: string;
}

/** A repository with a checklist and one pull request. `peer` and `author` are in both items' teams. */
export function sceneOn(fake: FakeGitea, options: PullOptions & { config?: string | Uint8Array } = {}) {
  const repo = fake.createRepo('acme/app', { files: { [configPath]: options.config ?? config } });
  fake.addTeam('acme', 'qa', ['peer', 'author', 'tester']);
  fake.addTeam('acme', 'managers', ['peer', 'author']);
  fake.addTeam('acme', 'leads', ['lee']);
  fake.addTeam('acme', 'Owners', ['bot']);
  const pull = repo.openPull({ files: { 'a.txt': 'a' }, body: 'Testing: done\nRoot cause: a race', ...options });
  const botToken = fake.token('bot');
  return {
    fake,
    repo,
    pull,
    botToken,
    run: (flags: GateOptions['flags'] = {}, env = {}) =>
      runGate(gate, { flags: { pull: String(pull.number), ...flags }, env: { ...repo.env(botToken), ...env } }),
    runInJob({ token = botToken, inputs, workflow = 'Checklist', key = 'judge', ...rest }: JobOptions = {}) {
      const job = { event: 'pull_request_target', pull, workflow, job: key, inputs: { token, ...inputs } };
      return runGateInJob(gate, repo, { ...job, ...rest });
    },
  };
}

export type Scene = ReturnType<typeof sceneOn>;

export async function startScene(options: Parameters<typeof sceneOn>[1] & FakeOptions = {}): Promise<Scene> {
  return sceneOn(await startFakeGitea(options), options);
}
