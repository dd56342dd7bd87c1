import { pullEvents } from '../../model/pulls/pull-events';
import { opened, type Scenario } from '../../model/pulls/scenario';
import type { Analysis } from '../analysis/analysis';
import { conditionsReading } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles } from '../analysis/guarded-jobs';
import { faultsIn, findingOf, type ScenarioFault } from '../analysis/scenario-faults';
import { addType, dropGuard } from '../remedies/guard-remedies';

const draft: Scenario = { ...opened, events: ['opened', 'readied'] };

export const dependsOnDraft = defineRule({
  id: 'depends-on-draft',
  about: 'A required job treats a draft differently, and does not run again when the draft is made ready.',
  severity: 'warning',
  check: (analysis) => {
    const faults = guardedFiles(analysis)
      .filter(({ jobs }) => conditionsReading(/\.pull_request\.(draft|title)$/, jobs).length > 0)
      .flatMap((file) => faultsIn(draft, file, analysis));
    return toldOnce(
      faults.map((fault) => describe(fault, analysis)),
      lineOf,
    );
  },
});

function describe(fault: ScenarioFault, analysis: Analysis): Found {
  const { kind, job, run } = fault;
  const { title, titleEditsStartRuns } = analysis.profile;
  const words = {
    message:
      kind === 'hole'
        ? `\`${job.key}\` checks nothing for a draft, and still passes when the draft is made ready`
        : `\`${job.key}\` fails for a draft, and stays red when the draft is made ready`,
    explanation: titleEditsStartRuns
      ? `${title} has no \`ready_for_review\` event. Making a draft ready is an \`edited\` event, and this workflow does not run for it.`
      : `On ${title}, making a draft ready starts no run at all.`,
    fix: titleEditsStartRuns ? 'add `edited` to the `types` of the trigger' : 'run the job for drafts too',
    propose: () => [addType(run.trigger, pullEvents.readied.type), dropGuard(fault)],
  };
  return findingOf(fault, words, analysis);
}
