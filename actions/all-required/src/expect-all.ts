import { ignoredByChange } from '@molecule/gates-core/audit';
import { quoted, type Finding } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import {
  certainContexts,
  isPostedAs,
  workflowId,
  type PostedContext,
  type WorkflowSet,
} from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { findHiddenWorkflowFiles, type Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { readChangeFacts, workflowsOf } from '@molecule/gates-core/workflows';
import type { ThisRun } from './this-run';

/** What `expect-all` expects of a pull request. */
export interface Expectation {
  /** What the files alone show. */
  readonly findings: readonly Finding[];
  readonly contexts: readonly PostedContext[];
  judge(statuses: readonly Status[]): Promise<Finding[]>;
}

export const noExpectation: Expectation = { findings: [], contexts: [], judge: () => Promise.resolve([]) };

export async function readExpectation(subject: Subject, run: ThisRun): Promise<Expectation> {
  const [pull, repo, profile] = await Promise.all([subject.pull(), subject.repo(), subject.profile()]);
  if (!pull && subject.settings.base === undefined) {
    return { ...noExpectation, findings: [unchecked('`expect-all` judges a pull request, and this run has none')] };
  }
  const { base, head } = await subject.revisions.change();
  const [before, after] = await Promise.all([workflowsOf(subject).at(base), workflowsOf(subject).at(head)]);
  const findings = [
    ...ignoredByChange(after, before, profile),
    ...(await hiddenByChange(head, after, before, profile)),
  ];
  if (!pull || !repo) {
    const why = "posted contexts were not looked for: that needs a server and the pull request's number";
    return { ...noExpectation, findings: [...findings, unchecked(why)] };
  }

  const facts = await readChangeFacts(subject, { targetBranch: pull.base.ref, headBranch: pull.head.ref });
  // A called job posts only once its caller has started.
  const contexts = certainContexts(facts, run.headActions, profile).filter(({ caller }) => !caller);
  return {
    findings: [...findings, ...facts.head.undecided.map(({ place, reason }) => ({ ...unchecked(reason), ...place }))],
    contexts,
    async judge(statuses) {
      const absent = contexts.filter((posted) => !statuses.some(({ context }) => isPostedAs(posted, context)));
      if (absent.length === 0) return [];
      const { ids, caveats } = await workflowsOf(subject).disabled();
      const isOff = ({ workflow }: PostedContext): boolean => ids.includes(workflow.id);
      return [...absent.map((posted) => (isOff(posted) ? switchedOff(posted) : neverPosted(posted))), ...caveats];
    },
  };
}

function unchecked(message: string): Finding {
  return { rule: 'not-checked', severity: 'note', message };
}

/** The first file in `.gitea/workflows` switches off all of `.github/workflows`. */
async function hiddenByChange(
  head: Snapshot,
  after: WorkflowSet,
  before: WorkflowSet,
  profile: Profile,
): Promise<Finding[]> {
  const hidden = await findHiddenWorkflowFiles(head, after.folder);
  return hidden
    .filter(({ path }) => before.workflows.some(({ file }) => file === path))
    .filter(({ path }) => !after.workflows.some(({ id }) => id === workflowId(path)))
    .map(({ path }) => ({
      rule: 'workflow-ignored',
      severity: 'error',
      message: `${profile.product} no longer reads ${path}, because this change adds ${after.folder}`,
      fix: `move the file to ${after.folder}`,
      file: path,
    }));
}

function neverPosted({ context, job, place }: PostedContext): Finding {
  return {
    rule: 'context-never-posted',
    severity: 'error',
    message: `${quoted(context)} was never posted`,
    explanation: 'Its workflow should have started for this pull request.',
    fix: "look for the workflow on the Actions page and in the server's log, then push again",
    context,
    job: job.key,
    ...place,
  };
}

function switchedOff({ context, job, workflow }: PostedContext): Finding {
  const message = `${quoted(context)} is not expected, because its workflow is disabled`;
  return { ...unchecked(message), context, job: job.key, ...workflow.place };
}
