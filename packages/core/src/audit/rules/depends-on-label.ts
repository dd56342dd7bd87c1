import { pullEvents } from '../../model/pulls/pull-events';
import { opened, type Scenario } from '../../model/pulls/scenario';
import type { Analysis } from '../analysis/analysis';
import { conditionsReading, literalsIn } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles, type GuardedFile } from '../analysis/guarded-jobs';
import { faultsIn, findingOf, type ScenarioFault } from '../analysis/scenario-faults';
import { hole } from '../analysis/witnesses';
import { addType, dropGuard } from '../remedies/guard-remedies';

const mostLabels = 16;

export const dependsOnLabel = defineRule({
  id: 'depends-on-label',
  about: 'A label lets a pull request past a required job, or does not stop it as it was meant to.',
  severity: 'warning',
  check: (analysis) => {
    const found = guardedFiles(analysis).flatMap((file) => {
      const labels = new Set(conditionsReading(/\.pull_request\.labels\b/, file.jobs).flatMap(literalsIn));
      return [...labels].slice(0, mostLabels).flatMap((label) => judgeLabel(label, file, analysis));
    });
    return toldOnce(found, lineOf);
  },
});

function judgeLabel(label: string, file: GuardedFile, analysis: Analysis): Found[] {
  const added: Scenario = { ...opened, label, events: ['opened', 'labeled'] };
  const afterAdding = faultsIn(added, file, analysis);
  const afterPush = faultsIn({ ...added, events: [...added.events, 'synchronized'] }, file, analysis);
  const isHeld = afterAdding.some(({ kind }) => kind === 'wedge');
  return [
    ...[...afterAdding, ...afterPush]
      .filter(({ kind }) => kind === 'hole')
      .map((fault) => skipsChecks(fault, label, analysis)),
    // A job that fails for a label is there to hold the pull request back.
    ...afterPush
      .filter(({ kind, blamed, job }) => kind === 'wedge' && blamed === job && !isHeld)
      .map((fault) => holdsNothing({ ...fault, kind: 'hole', scenario: added }, label, analysis)),
  ];
}

function skipsChecks(fault: ScenarioFault, label: string, analysis: Analysis): Found {
  const words = {
    message: `with the label "${label}", \`${fault.job.key}\` passes without checking`,
    explanation: 'Anyone who may set a label can merge past this job.',
    fix: 'run the job whatever the labels are, or waive this if the label is a way out that you want',
    subject: label,
    propose: () => [dropGuard(fault)],
  };
  return findingOf(fault, words, analysis);
}

function holdsNothing(fault: ScenarioFault, label: string, analysis: Analysis): Found {
  const { job, run, scenario } = fault;
  const { title, labelEventsPostStatuses } = analysis.profile;
  const words = {
    message: `\`${job.key}\` is written to fail for the label "${label}", but stays green when the label is added`,
    explanation: labelEventsPostStatuses
      ? 'The workflow does not run when a label is added.'
      : `On ${title} a run for a label posts no status.`,
    fix: labelEventsPostStatuses
      ? 'add `labeled` and `unlabeled` to the `types` of the trigger'
      : 'hold a pull request back with `WIP:` in its title, or upgrade the server',
    subject: label,
    propose: () => [addType(run.trigger, pullEvents.labeled.type, 'unlabeled')],
  };
  return {
    ...findingOf(fault, words, analysis),
    ...hole(analysis, { jobs: [] }, { scenario, triggers: [run.trigger], flaw: 'should be held back' }),
  };
}
