import type { BranchFacts } from '../../audit/analysis/branch-facts';
import { issueReferencesIn } from '../../audit/analysis/issue-references';
import type { Profile } from '../../model/profile/profile';
import { isIgnored } from '../../model/workflows/workflow';
import type { Snapshot } from '../sources/snapshot';
import { findHiddenWorkflowFiles } from '../sources/workflow-files';
import type { Subject } from '../subject/subject';
import { readIssues } from './issue-states';
import { misnamedCaveats } from './misnamed-caveats';
import { missingFolder } from './missing-folder';
import { runnersOf } from './runner-reader';
import { workflowsOf } from './workflow-reader';

interface Which {
  /** By default the files under judgement. */
  readonly snapshot?: Snapshot;
  /** By default the server's. */
  readonly profile?: Profile;
}

/** The workflows and what is required of them: all that the lint gates need. */
export async function readWorkflowsAndPatterns(subject: Subject, which: Which = {}): Promise<BranchFacts> {
  const judgedBy = which.profile ?? subject.profileWithRunner();
  const [profile, branch, protection, config, workflows] = await Promise.all([
    judgedBy,
    subject.branch(),
    subject.protection(),
    subject.config(),
    Promise.all([which.snapshot ?? subject.revisions.files(), judgedBy]).then(([files, profile]) =>
      workflowsOf(subject).at(files, { profile }),
    ),
  ]);
  const misnamed = await misnamedCaveats(which.snapshot ?? (await subject.revisions.files()), workflows.folder);
  const caveats = [...missingFolder(subject.settings, workflows.folder), ...misnamed];
  const repository = subject.settings.repo ?? (await subject.origin())?.repo;
  const { rules: levels, 'mask-untracked': masks } = config.value;
  const policy = { pedantic: await subject.pedantic(), levels, maxMaskAgeDays: masks?.['max-age-days'] };
  return { profile, branch, repository, policy, protection, external: config.value.external, workflows, caveats };
}

/** All that the audit needs. */
export async function readBranch(subject: Subject, which: Which = {}): Promise<BranchFacts> {
  const [facts, actions] = await Promise.all([readWorkflowsAndPatterns(subject, which), readActionsState(subject)]);
  const { folder, workflows } = facts.workflows;
  const files = await findHiddenWorkflowFiles(which.snapshot ?? (await subject.revisions.files()), folder);
  const [reads, issues] = await Promise.all([
    workflowsOf(subject).parserFor(facts.profile).readAll(files),
    readIssues(subject, issueReferencesIn(workflows)),
  ]);
  const hidden = reads.flatMap((read) => (isIgnored(read) ? (read.workflow ?? []) : read));
  // The audit has a finding of its own for each hidden workflow that it can read.
  const caveats = (facts.caveats ?? []).filter(({ file }) => !hidden.some((workflow) => workflow.file === file));
  return { ...facts, ...actions, hidden, ...issues, caveats: [...caveats, ...(actions.caveats ?? [])] };
}

/** What only the server can tell about Actions in this repository. */
async function readActionsState(
  subject: Subject,
): Promise<Pick<BranchFacts, 'actionsOff' | 'disabled' | 'runners' | 'caveats'>> {
  if (!(await subject.repo())) return { disabled: [] };
  if (!(await subject.repository()).has_actions) return { actionsOff: true, disabled: [] };
  const [{ ids, caveats }, runners] = await Promise.all([
    workflowsOf(subject).disabled(),
    // Labels that the user names come before those of the server.
    subject.settings.runnerLabels?.length ? undefined : runnersOf(subject).all(),
  ]);
  return { disabled: ids, runners, caveats };
}
