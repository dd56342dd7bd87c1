import type { BranchFacts } from '../analysis/branch-facts';
import { issueReferencesIn } from '../analysis/issue-references';
import type { Profile } from '../profile';
import type { Snapshot } from '../sources/snapshot';
import { findHiddenWorkflowFiles } from '../workflows/discovery';
import { readWorkflowFiles } from '../workflows/read-cached';
import { isIgnored } from '../workflows/workflow';
import { readIssueStates } from './issue-states';
import { warnOfMissingFolder } from './missing-folder';
import type { Subject } from './subject';

interface Which {
  /** By default the files under judgement. */
  readonly snapshot?: Snapshot;
  /** By default the server's. */
  readonly profile?: Profile;
}

/** The workflows and what is required of them: all that the lint gates need. */
export async function readWorkflowsAndPatterns(subject: Subject, which: Which = {}): Promise<BranchFacts> {
  const [profile, branch, protection, config, workflows] = await Promise.all([
    which.profile ?? subject.profile(),
    subject.branch(),
    subject.protection(),
    subject.config(),
    Promise.resolve(which.snapshot ?? subject.revisions.files()).then((files) => subject.workflows(files, which)),
  ]);
  warnOfMissingFolder(subject, workflows.folder);
  return { profile, branch, protection, external: config.value.external, workflows };
}

/** All that the audit needs. */
export async function readBranch(subject: Subject, which: Which = {}): Promise<BranchFacts> {
  const [facts, disabled] = await Promise.all([readWorkflowsAndPatterns(subject, which), subject.disabledWorkflows()]);
  const { folder, workflows } = facts.workflows;
  const files = await findHiddenWorkflowFiles(which.snapshot ?? (await subject.revisions.files()), folder);
  const [reads, issues] = await Promise.all([
    readWorkflowFiles(files, facts.profile),
    readIssueStates(subject, issueReferencesIn(workflows)),
  ]);
  const hidden = reads.flatMap((read) => (isIgnored(read) ? (read.workflow ?? []) : read));
  return { ...facts, disabled, hidden, issues };
}
