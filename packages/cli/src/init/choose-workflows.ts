import { posix } from 'node:path';
import type { Finding } from '@molecule/gates-core/base';
import { contextsOf, type Workflow, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { checklist, pullRequestGates, reaper, type Template } from './templates';

export interface Survey {
  readonly existing: WorkflowSet;
  readonly profile: Profile;
  readonly hasChecklistConfig: boolean;
}

/** The workflows that suit a repository, without the gates that it runs already, and under names that are free. */
export function chooseWorkflows(survey: Survey): { templates: Template[]; findings: Finding[] } {
  const { existing, profile, hasChecklistConfig } = survey;
  // A workflow that Gitea ignores today may be mended tomorrow.
  const workflows = [...existing.workflows, ...existing.ignored.flatMap(({ workflow }) => workflow ?? [])];
  const named = [
    ...[...existing.workflows, ...existing.ignored].map(({ file }) => ({ file, name: posix.parse(file).name })),
    ...workflows.map(({ file, name }) => ({ file, name })),
    ...workflows
      .flatMap((workflow) => contextsOf(workflow, profile))
      .map(({ workflow, context }) => ({ file: workflow.file, name: context.split(' / ')[0] ?? '' })),
  ].map(({ file, name }) => ({ file, name: name.trim().toLowerCase() }));

  const lacking = (template: Template): Template[] => {
    const jobs = template.jobs.filter(({ action }) => !workflows.some((one) => runs(one, action, template.event)));
    return jobs.length > 0 ? [{ ...template, jobs }] : [];
  };
  const offer = (template: Template, suits: boolean): { template: Template; rival?: string }[] => {
    const rival = named.find(({ name }) => name.includes(template.name))?.file;
    return suits ? lacking(template).map((lacked) => ({ template: lacked, rival })) : [];
  };
  const checklists = offer(checklist, hasChecklistConfig);
  // The checklist's workflow has a schedule too.
  const hasSchedule =
    checklists.some(({ rival }) => !rival) || existing.workflows.some((one) => startsOn(one, 'schedule'));
  const extras = [...offer(reaper, profile.scheduleRunsPostAsPush && hasSchedule), ...checklists];

  const taken = new Set(named.map(({ name }) => name));
  return {
    templates: [
      ...lacking(pullRequestGates).map((template) => ({ ...template, name: freeName(template.name, taken) })),
      ...extras.flatMap(({ template, rival }) => (rival === undefined ? [template] : [])),
    ],
    findings: extras.flatMap(({ template, rival }) => (rival === undefined ? [] : [leftToRival(template, rival)])),
  };
}

function startsOn({ triggers }: Workflow, event: string): boolean {
  return triggers.some((trigger) => trigger.event === event);
}

function runs(workflow: Workflow, action: string, event: string): boolean {
  const used = workflow.jobs.flatMap(({ steps }) => steps.map(({ uses = '' }) => uses.split('@')[0] ?? ''));
  return startsOn(workflow, event) && used.some((address) => posix.basename(address) === action);
}

function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}-${number}`;
  return name;
}

/** Two workflows that write the same statuses would undo each other. */
function leftToRival({ name, jobs }: Template, file: string): Finding {
  const action = jobs[0]?.action ?? name;
  return {
    rule: 'init-left-out',
    severity: 'note',
    message: `${action} is left out, because this workflow seems to do its work`,
    fix: `to use ${action} in its place, delete it and run gates init again`,
    file,
  };
}
