import { counted, defaultChecklistContext, once, UsageError } from '@molecule/gates-core/base';
import { choice, defineGate, flag, text, type GateRun } from '@molecule/gates-core/gate';
import { getPull, getTokenOwner, unlessRefused } from '@molecule/gates-core/gitea';
import { rosterReader } from './gitea/teams';
import { branchChecklists, defaultChecklistPath, localChecklist, nearestChecklist } from './read/checklist-source';
import { isRefusedAsFork, readEventPull } from './read/fork-run';
import { refuseOwnContext } from './read/own-context';
import { settle, type Settling } from './settle';
import { sweep } from './sweep';
import { forkOutcome, nothingToJudge, pullOutcome, sweepOutcome } from './tell/outcome';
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
    const { inputs, subject, job } = run;
    if (inputs['print-template']) {
      const checklist = await nearestChecklist(subject, inputs.config);
      const template = templateOf(checklist);
      const items = checklist.items.length;
      const summary = `Made the template for ${counted(items, 'item')}`;
      const findings = checklist.warnings;
      return { findings, summary, checked: { items }, document: template, markdown: template, details: { template } };
    }

    const { pull: named, job: ownJob, token } = subject.settings;
    const number = named ?? ownJob?.pullNumber;
    const sweeps = inputs.all || job?.event === 'schedule' || job?.event === 'workflow_dispatch';
    if (number === undefined && job?.event === 'issue_comment') {
      return nothingToJudge('The comment is on an issue, so there is nothing to do');
    }
    const settling = await prepare(run);
    const { repo, context } = settling;
    if (number === undefined && !sweeps) throw new UsageError(job ? wrongEvent(job.event) : whichPull);
    if (ownJob) await refuseOwnContext(context, ownJob, subject);
    if (number === undefined) return sweepOutcome(await sweep(settling, run.progress), context);

    const isEvents = ownJob?.pullNumber === number;
    const pull = await (isEvents ? readEventPull(settling, number, { job: ownJob, token }) : getPull(repo, number));
    if (pull === 'fork') return forkOutcome(number);
    if (pull.state !== 'open') return nothingToJudge(`#${number} is closed, so there is nothing to do`);
    try {
      return pullOutcome(await settle(settling, pull), context);
    } catch (error) {
      if (isEvents && (await isRefusedAsFork(error, pull, settling))) return forkOutcome(number);
      throw error;
    }
  },
});

const whichPull = 'Which pull request? Name it with --pull, or judge every open one with --all.';

function wrongEvent(event: string): string {
  return `A "${event}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`;
}

async function prepare({ inputs: given, subject, job, dryRun }: GateRun<typeof inputs>): Promise<Settling> {
  const local = !job && given.config !== undefined && (await localChecklist(given.config, subject.settings.dir));
  const repo = await subject.requireRepo();
  return {
    repo,
    context: given['status-context'],
    softState: given['soft-state'],
    comment: given.comment,
    dryRun,
    checklistOf: local ? () => Promise.resolve(local) : branchChecklists(repo, given.config),
    rosterOf: rosterReader(repo),
    tokenOwner: once(async () => (await unlessRefused([404], getTokenOwner(repo.gitea)))?.login),
  };
}
