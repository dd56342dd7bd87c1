import { pullEvents } from '../../model/pulls/pull-events';
import { opened, type Scenario } from '../../model/pulls/scenario';
import type { Analysis } from '../analysis/analysis';
import { conditionsOnLabels, literalsIn } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles, redAfterFailureOf, type GuardedFile } from '../analysis/guarded-jobs';
import { forEachName } from '../analysis/named-scenarios';
import { runsIn } from '../analysis/play';
import type { Run } from '../analysis/runs';
import { faultsIn, findingOf, stepFailingOnlyIn, type ScenarioFault } from '../analysis/scenario-faults';
import { hole } from '../analysis/witnesses';
import { addType, dropGuard } from '../remedies/guard-remedies';

export const dependsOnLabel = defineRule({
  id: 'depends-on-label',
  about: 'A label skips the checks of a required job, or does not block the pull request as intended.',
  severity: 'warning',
  check: (analysis) => {
    const found = guardedFiles(analysis).flatMap((file) => {
      const labels = new Set(conditionsOnLabels(file.jobs).flatMap(literalsIn));
      return forEachName([...labels], 'labels', file, analysis, (label) => judgeLabel(label, file, analysis));
    });
    return toldOnce(found, lineOf);
  },
});

function judgeLabel(label: string, file: GuardedFile, analysis: Analysis): Found[] {
  const added: Scenario = { ...opened, label, events: ['opened', 'labeled'] };
  const afterAdding = faultsIn(added, file, analysis);
  const pushed: Scenario = { ...added, events: [...added.events, 'synchronized'] };
  const afterPush = faultsIn(pushed, file, analysis);
  const isHeld = afterAdding.some(({ kind }) => kind === 'wedge');
  return [
    ...[...afterAdding, ...afterPush]
      .filter(({ kind }) => kind === 'hole')
      .map((fault) => skipsChecks(fault, label, analysis)),
    // A job that fails for a label is there to hold the pull request back.
    ...afterPush
      .filter(({ kind, blamed, guard }) => kind === 'wedge' && guard !== blamed && !isHeld)
      .map((fault) => holdsNothing({ ...fault, kind: 'hole', scenario: added }, label, analysis)),
    ...notFreed(added, pushed, file, analysis).map((fault) => freesNothing(fault, label, analysis)),
  ];
}

/** The jobs that fail without the label, and do not run again when it is added. */
function notFreed(added: Scenario, pushed: Scenario, { jobs, runs }: GuardedFile, analysis: Analysis): ScenarioFault[] {
  return runsIn(added, runs, analysis).flatMap((run) =>
    jobs.flatMap((blamed): ScenarioFault[] => {
      const guard = stepFailingOnlyIn(added, pushed, blamed, run);
      const [red] = guard ? redAfterFailureOf(blamed, run, analysis) : [];
      return guard && red ? [{ kind: 'wedge', scenario: added, run, guard, blamed, job: red.job }] : [];
    }),
  );
}

function skipsChecks(fault: ScenarioFault, label: string, analysis: Analysis): Found {
  const words = {
    message: `with the label "${label}", \`${fault.job.key}\` passes without checking`,
    explanation: 'Anyone who may set a label can merge without the checks of this job.',
    fix: 'run the job whatever the labels are, or waive this finding if you want the label to skip the job',
    subject: label,
    propose: () => [dropGuard(fault)],
  };
  return findingOf(fault, words, analysis);
}

function holdsNothing(fault: ScenarioFault, label: string, analysis: Analysis): Found {
  const { blamed, run, scenario } = fault;
  const message = `\`${blamed.key}\` is written to fail for the label "${label}", but stays green when the label is added`;
  return {
    ...findingOf(fault, { message, subject: label, ...whyUnseen(run, analysis) }, analysis),
    ...hole(analysis, { jobs: [] }, { scenario, triggers: [run.trigger], flaw: 'should be blocked' }),
  };
}

function freesNothing(fault: ScenarioFault, label: string, analysis: Analysis): Found {
  const message = `\`${fault.blamed.key}\` fails without the label "${label}", and stays red when the label is added`;
  return findingOf(fault, { message, subject: label, ...whyUnseen(fault.run, analysis) }, analysis);
}

function whyUnseen({ trigger }: Run, { profile }: Analysis): Pick<Found, 'explanation' | 'fix' | 'propose'> {
  if (!profile.labelEventsPostStatuses) {
    return {
      explanation: `On ${profile.title} a run for a label posts no status.`,
      fix: 'push a commit after each change of that label, or upgrade the server',
    };
  }
  return {
    explanation: 'The workflow does not run when a label is added.',
    fix: 'add `labeled` and `unlabeled` to the `types` of the trigger',
    propose: () => [addType(trigger, pullEvents.labeled.type, 'unlabeled')],
  };
}
