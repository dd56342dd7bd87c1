import { pullEvents } from '../../model/pulls/pull-events';
import { opened, type Scenario } from '../../model/pulls/scenario';
import type { Analysis } from '../analysis/analysis';
import { conditionsReading } from '../analysis/condition-texts';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { guardedFiles } from '../analysis/guarded-jobs';
import { faultsIn, findingOf, type ScenarioFault } from '../analysis/scenario-faults';
import { dropGuard, removeType } from '../remedies/guard-remedies';

const laterEvents = ['labeled', 'edited', 'reopened'] as const;
const happens = {
  labeled: 'a label is added',
  edited: 'the pull request is edited',
  reopened: 'the pull request is reopened',
};
const scenarios = laterEvents.map((event) => ({
  event,
  scenario: { ...opened, events: ['opened', event] } satisfies Scenario,
}));

export const dependsOnLaterEvent = defineRule({
  id: 'depends-on-later-event',
  about: 'A later run on the same commit skips a required job, and so replaces its result.',
  severity: 'warning',
  check: (analysis) => {
    const files = guardedFiles(analysis).filter(
      ({ jobs }) => conditionsReading(/^github\.event\.(action|changes|label)\b/, jobs).length > 0,
    );
    const found = files.flatMap((file) =>
      scenarios.flatMap(({ event, scenario }) =>
        faultsIn(scenario, file, analysis).map((fault) => describe(fault, event, analysis)),
      ),
    );
    return toldOnce(found, lineOf);
  },
});

function describe(fault: ScenarioFault, event: (typeof laterEvents)[number], analysis: Analysis): Found {
  const { kind, job, run } = fault;
  const { type, action } = pullEvents[event];
  const otherWord = type === action ? '' : ` For this event \`github.event.action\` is \`${action}\`.`;
  const words = {
    message:
      kind === 'hole'
        ? `when ${happens[event]}, \`${job.key}\` passes without checking, even if it was red`
        : `when ${happens[event]}, \`${job.key}\` turns red`,
    explanation: `The event starts a new run on the same commit, and its statuses replace the earlier ones.${otherWord}`,
    fix: `run the job for this event too, or take \`${type}\` out of the \`types\` of the trigger`,
    propose: () => [dropGuard(fault), removeType(run.trigger, type)],
  };
  return findingOf(fault, words, analysis);
}
