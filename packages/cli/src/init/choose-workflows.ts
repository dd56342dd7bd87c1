import { posix } from 'node:path';
import type { Finding } from '@molecule/gates-core/base';
import { contextsOf, isPullTrigger, type Workflow, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { allWorkflows, stepsFrom } from './our-steps';
import { approvals, check, checklist, partsOfCheck, reaper, rerunStranded, type Template } from './templates';

export interface Survey {
  readonly existing: WorkflowSet;
  readonly profile: Profile;
  /** The organisation that holds the actions. */
  readonly org: string;
  readonly hasChecklistConfig: boolean;
  readonly hasApprovalRules: boolean;
}

/** The workflows that suit a repository, without the gates that it runs already, and under names that are free. */
export function chooseWorkflows(survey: Survey): { templates: Template[]; findings: Finding[] } {
  const { existing, profile, org } = survey;
  const workflows = allWorkflows(existing);
  const named = [
    ...[...existing.workflows, ...existing.ignored].map(({ file }) => ({ file, name: posix.parse(file).name })),
    ...workflows.map(({ file, name }) => ({ file, name })),
    ...workflows
      .flatMap((workflow) => contextsOf(workflow, profile))
      .map(({ workflow, context }) => ({ file: workflow.file, name: context.split(' / ')[0] ?? '' })),
  ].map(({ file, name }) => ({ file, name: name.trim().toLowerCase() }));

  const isRun = (action: string, event: string): boolean =>
    stepsFrom(
      org,
      workflows.filter((one) => startsOn(one, event)),
    ).some((step) => step.action === action);
  const offer = (template: Template, suits: boolean): { template: Template; rival?: string }[] => {
    const rival = named.find(({ name }) => name.includes(template.name))?.file;
    return suits && !isRun(template.action, template.event) ? [{ template, rival }] : [];
  };
  const judges = [...offer(checklist, survey.hasChecklistConfig), ...offer(approvals, survey.hasApprovalRules)];
  // Their workflows have a schedule too.
  const hasSchedule = judges.some(({ rival }) => !rival) || existing.workflows.some((one) => startsOn(one, 'schedule'));
  const extras = [
    ...offer(reaper, profile.scheduleRunsPostAsPush && hasSchedule),
    ...offer(rerunStranded, profile.hasRerunApi && (hasSchedule || existing.workflows.some(canBeCancelledInQueue))),
    ...judges,
  ];

  const skipped = partsOfCheck.filter((action) => isRun(action, check.event));
  const lacksCheck = !isRun(check.action, check.event) && skipped.length < partsOfCheck.length;
  const name = freeName(check.name, new Set(named.map(({ name }) => name)));
  const inputs = skipped.length > 0 ? [...check.inputs, `skip: ${skipped.join(', ')}`] : check.inputs;
  return {
    templates: [
      ...(lacksCheck ? [{ ...check, name, inputs }] : []),
      ...extras.flatMap(({ template, rival }) => (rival === undefined ? [template] : [])),
    ],
    findings: extras.flatMap(({ template, rival }) => (rival === undefined ? [] : [leftToRival(template, rival)])),
  };
}

function startsOn({ triggers }: Workflow, event: string): boolean {
  return triggers.some((trigger) => trigger.event === event);
}

function canBeCancelledInQueue(workflow: Workflow): boolean {
  return workflow.triggers.some(isPullTrigger) && [workflow, ...workflow.jobs].some(({ concurrency }) => concurrency);
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}-${number}`;
  return name;
}

/** Two workflows that write the same statuses would undo each other. */
function leftToRival({ action }: Template, file: string): Finding {
  return {
    rule: 'init-left-out',
    severity: 'note',
    message: `\`${action}\` is left out, because this workflow seems to do its work`,
    fix: `to use \`${action}\` in its place, delete it and run \`gates init\` again`,
    file,
  };
}
