import { counted, defaultChecklistContext, oncePerKey } from '@molecule/gates-core/base';
import { choice, defineGate, flag, text, type GateRun } from '@molecule/gates-core/gate';
import { TeamReader } from '@molecule/gates-core/gitea';
import { checkTeams, judgePulls, statusPoster, type PullJudge } from '@molecule/gates-core/own-status';
import { assess } from './read/assess';
import { branchChecklists, defaultChecklistPath, localChecklist, nearestChecklist } from './read/checklist-source';
import { usersKey } from './tell/findings';
import { teller, type Judged } from './tell/outcome';
import { statusDescription } from './tell/status';
import { tableComment } from './tell/table';
import { TableWriter } from './tell/table-writer';
import { templateOf } from './tell/template';

const inputs = {
  config: text({
    about: "The checklist's path on the target branch. In a terminal it names a local file instead.",
    placeholder: 'FILE',
    actionDefault: defaultChecklistPath,
  }),
  'status-context': text({
    about: "The context under which the verdict is posted. It must not be the job's own.",
    default: defaultChecklistContext,
  }),
  'soft-state': choice({
    about: 'What a soft tier posts while items are missing. `pending` blocks the merge.',
    of: ['success', 'pending'],
    default: 'success',
  }),
  comment: flag({ about: 'Keep one comment with the state of each item.' }),
  all: flag({ about: 'Judge every open pull request, as a scheduled run does.', only: 'terminal' }),
  'check-teams': flag({
    about: 'Only check that each team of the checklist exists and can be read.',
    only: 'terminal',
  }),
  'print-template': flag({ about: 'Print the pull request template for the checklist.', only: 'terminal' }),
};

export const gate = defineGate({
  name: 'sop-checklist-gate',
  summary:
    "Blocks a pull request until a peer from the right team has acknowledged each item of the author's checklist.",
  example: 'gates sop-checklist-gate --repo acme/app --pull 42 --dry-run',
  reads: ['server', 'owner', 'pull'],
  inputs,
  async run(run) {
    const { inputs, subject } = run;
    if (inputs['print-template']) {
      const checklist = await nearestChecklist(subject, inputs.config);
      const template = templateOf(checklist);
      const items = checklist.items.length;
      const summary = `Made the template for ${counted(items, 'item')}`;
      const findings = checklist.warnings;
      return { findings, summary, checked: { items }, document: template, markdown: template, details: { template } };
    }

    if (inputs['check-teams']) {
      const { namedTeams, warnings } = await nearestChecklist(subject, inputs.config);
      const outcome = await checkTeams(subject, namedTeams, usersKey);
      return { ...outcome, findings: [...outcome.findings, ...warnings] };
    }

    return judgePulls(run, { all: inputs.all, prepare: () => prepare(run), teller });
  },
});

async function prepare({ inputs: given, subject, job }: GateRun<typeof inputs>): Promise<PullJudge<Judged>> {
  const local = !job && given.config !== undefined && (await localChecklist(given.config, subject.settings.dir));
  const poster = await statusPoster(subject, given['status-context']);
  const { repo, context } = poster;
  const sources = {
    ...poster,
    softState: given['soft-state'],
    checklistOf: local ? () => Promise.resolve(local) : branchChecklists(repo, given.config),
    teams: new TeamReader(repo, () => subject.profile()),
  };
  const tableOf = oncePerKey((number: number) => new TableWriter(repo, number));
  return {
    ...poster,
    topic: 'the checklist',
    assess: async (pull) => ({ ...(await assess(sources, pull)), table: tableOf(pull.number) }),
    statusOf: ({ judgement }) => ({ state: judgement.state, description: statusDescription(judgement) }),
    keepBeside: async ({ judgement, tables, table }) =>
      (given.comment || judgement.checklist.comment) && table.keep(tableComment(judgement, context), tables),
  };
}
