import { counted, listed, quoted, type Finding, type Outcome } from '@molecule/gates-core/base';
import type { Repo } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { passingReasons, type Reason } from './decide';
import type { Settled, Swept } from './sweep';
import { nameOf, type Target } from './targets';

interface Setting {
  readonly repo: Repo;
  readonly profile: Profile;
  readonly dryRun: boolean;
}

const byHand = 're-run it from its page, or push a commit';

const reasons: Record<Reason, Pick<Finding, 'explanation' | 'fix'>> = {
  'too-young': { explanation: 'It is not yet as old as `min-age`.' },
  'workflow-busy': { explanation: 'Its workflow has a run in progress, which a re-run could cancel.' },
  changed: { explanation: 'The run was re-run by someone else, or its commit was replaced, while this gate ran.' },
  'end-unknown': { explanation: 'This server does not show whether the job still waits or has ended.' },
  'real-failure': {
    explanation: 'A job of this run really failed, and a re-run could hide that.',
    fix: 'fix the failure, and push a commit',
  },
  'cancelled-after-start': {
    explanation: 'The run was cancelled after it started, so a person may have stopped it on purpose.',
    fix: byHand,
  },
  'maybe-unapproved': {
    explanation: 'The run is for a fork and never started, so it may lack approval. A re-run would skip that approval.',
    fix: 'read the changes, and if they are safe to run, re-run it from its page',
  },
  'max-attempts': {
    explanation: 'The run has had as many attempts as `max-attempts` allows.',
    fix: `check its \`concurrency\` group and that a runner has its labels; then ${byHand}`,
  },
  'not-listed': {
    explanation: 'The input `workflows` does not list its workflow.',
    fix: `add the workflow to \`workflows\`, or ${byHand}`,
  },
  'workflow-disabled': {
    explanation: 'Its workflow is disabled, and the server refuses to re-run it.',
    fix: 'enable the workflow, or stop requiring the status',
  },
  'no-run': {
    explanation:
      'No run of this commit has that job. The run was deleted, or the server posted a job of another commit here.',
    fix: 'push a commit',
  },
  'no-api': { explanation: 'This server cannot re-run a run through its API.', fix: byHand },
};

export function tellSweep(swept: readonly Swept[], setting: Setting): Outcome {
  const { profile, dryRun } = setting;
  const all = swept.flatMap(({ target, settled }) => settled.map((each) => ({ target, ...each })));
  const reruns = all.filter(({ decision }) => decision.action === 'rerun');
  const pulls = swept.filter(({ target }) => target.pull).length;
  const tips = swept.filter(({ target }) => !target.pull).map(({ target }) => nameOf(target));
  const looked = listed([counted(pulls, 'open pull request'), ...tips]);
  const verb = dryRun ? 'would re-run' : 're-ran';
  const rowOf = ({ target, statuses, run, workflow, decision }: (typeof all)[number]): object => ({
    ...(target.pull ? { pull: target.pull.number } : { branch: target.branch }),
    ...{ sha: target.sha, run, workflow, contexts: statuses.map(({ context }) => context) },
    ...(decision.action === 'left' ? { reason: decision.reason } : { attempt: decision.attempt }),
  });
  return {
    findings: [
      ...(profile.hasRerunApi ? [] : [unavailable(profile)]),
      ...all.flatMap((each) => findingFor(each.target, each, setting)),
    ],
    summary: `Looked at ${looked}, and ${verb} ${counted(reruns.length, 'run')}`,
    checked: { pulls, branches: tips.length },
    unverified: swept.flatMap(({ target, problems }) => problems.map((text) => `On ${nameOf(target)}: ${text}`)),
    details: { dryRun, reruns: reruns.map(rowOf), left: all.filter((each) => !reruns.includes(each)).map(rowOf) },
    lines: reruns.map((each) => `${nameOf(each.target)}: ${verb} ${pageOf(each, setting)} for ${contextsOf(each)}`),
  };
}

function findingFor(target: Target, settled: Settled, setting: Setting): Finding[] {
  const { decision, statuses, workflow } = settled;
  if (decision.action !== 'left') return [];
  const willPass = passingReasons.some((reason) => reason === decision.reason);
  const run = workflow === undefined ? 'the run' : `the run of ${quoted(workflow)}`;
  return [
    {
      rule: willPass ? 'rerun-postponed' : 'status-stranded',
      severity: willPass ? 'note' : 'warning',
      message: `${nameOf(target)} has no result for ${contextsOf(settled)}, and ${run} was not re-run`,
      ...reasons[decision.reason],
      context: statuses[0]?.context,
      subject: `${nameOf(target)} ${statuses[0]?.context}`,
      url: pageOf(settled, setting),
    },
  ];
}

function unavailable({ title }: Profile): Finding {
  return {
    rule: 'rerun-unavailable',
    severity: 'note',
    message: `this gate only reports: ${title} cannot re-run a run through its API`,
    explanation: 'Only Gitea can do that, from 1.26 on.',
  };
}

function contextsOf({ statuses }: Settled): string {
  return listed(
    statuses.map(({ context, state }) => `${quoted(context)} (${state === 'pending' ? state : 'cancelled'})`),
  );
}

function pageOf({ run }: Settled, { repo }: Setting): string {
  return `${repo.gitea.url}/${repo.fullName}/actions/runs/${run}`;
}
