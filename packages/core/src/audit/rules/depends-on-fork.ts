import { listed } from '../../base/wording';
import { referencesIn } from '../../model/expressions/inspect';
import { opened, type Scenario } from '../../model/pulls/scenario';
import type { Analysis } from '../analysis/analysis';
import { conditionsReading } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles } from '../analysis/guarded-jobs';
import { secretsOf } from '../analysis/job-secrets';
import type { Proposal } from '../analysis/proposal';
import { faultsIn, findingOf, type ScenarioFault } from '../analysis/scenario-faults';
import { dropGuard } from '../remedies/guard-remedies';

const fromFork: Scenario = { ...opened, fromFork: true };

export const dependsOnFork = defineRule({
  id: 'depends-on-fork',
  about: "A required job skips its checks for a fork's pull request, or fails there because it has no secrets.",
  severity: 'warning',
  check: (analysis) => {
    const faults = guardedFiles(analysis)
      .filter(
        ({ jobs, graph }) =>
          conditionsReading(/\.head\.repo\b/, jobs).length > 0 ||
          jobs.some((job) => secretsOf(job, graph.workflow).length > 0),
      )
      .flatMap((file) => faultsIn(fromFork, file, analysis));
    return toldOnce(
      faults.map((fault) => describe(fault, analysis)),
      lineOf,
    );
  },
});

function describe(fault: ScenarioFault, analysis: Analysis): Found {
  const { kind, job, blamed, guard, run } = fault;
  const propose = (): (Proposal | undefined)[] => [dropGuard(fault)];
  if (kind === 'hole') {
    const message = `\`${job.key}\` passes without checking for a pull request from a fork`;
    const fix = 'run the checks that need no secret for forks too, or waive this finding if nobody merges from forks';
    return findingOf(
      fault,
      { message, explanation: 'A skipped job or step counts as a pass.', fix, propose },
      analysis,
    );
  }
  const readsFork = referencesIn(guard.condition?.text ?? '').some((path) => path.includes('.head.repo'));
  const secrets = readsFork ? [] : secretsOf(blamed, run.graph.workflow);
  const words = {
    message: `\`${job.key}\` fails for every pull request from a fork`,
    ...(secrets.length > 0
      ? {
          explanation: `A run for a fork gets no secrets, so ${listed(secrets.map((name) => `\`${name}\``))} is empty there.`,
          fix: 'let the job pass without the secret, or move that step to a job that is not required',
        }
      : { fix: 'let the job pass for forks, or waive this finding if nobody merges from forks', propose }),
  };
  return findingOf(fault, words, analysis);
}
