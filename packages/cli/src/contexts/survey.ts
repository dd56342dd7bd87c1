import { quoted, type Finding } from '@molecule/gates-core/base';
import {
  contextsOf,
  dependsOnCall,
  misnamingOf,
  predictChange,
  skipStringIn,
  whyHidden,
  type Workflow,
  type WorkflowSet,
} from '@molecule/gates-core/model';
import { findHiddenWorkflowFiles, type Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { readChangeFacts, workflowsOf } from '@molecule/gates-core/workflows';
import { branchNames } from './branch-names';
import { listContexts, listFile, type ListedContext, type ListedFile } from './listing';
import { note, undecidedNotes } from './remarks';

export interface Survey {
  readonly contexts: readonly ListedContext[];
  /** Posted only if a call that could not be looked up is sound. */
  readonly possible: readonly ListedContext[];
  readonly ignored: readonly ListedFile[];
  readonly notes: readonly Finding[];
  readonly workflows: number;
  /** Completes "3 contexts …". */
  readonly scope: string;
}

/** Every context that the workflows can post. */
export async function surveyAll(subject: Subject): Promise<Survey> {
  const [files, profile] = await Promise.all([subject.revisions.files(), subject.profile()]);
  const set = await workflowsOf(subject).at(files);
  const { branch } = subject.settings;
  const contexts = listContexts(set.workflows.flatMap((workflow) => contextsOf(workflow, profile, branch)));
  const noWorkflows = note('no-workflows', `there is no workflow in ${files.origin}`, 'name the root of a repository');
  return {
    contexts,
    possible: [],
    ignored: await ignoredFiles(files, set),
    notes: [
      ...undecidedNotes(contexts, set.undecided),
      ...(set.workflows.length + set.ignored.length ? [] : [noWorkflows]),
    ],
    workflows: set.workflows.length,
    scope: 'that the workflows can post',
  };
}

/** The contexts on a change's head once its branch is pushed and its pull request is opened. */
export async function surveyChange(subject: Subject): Promise<Survey> {
  const [names, profile, change] = await Promise.all([
    branchNames(subject),
    subject.profile(),
    subject.revisions.change(),
  ]);
  const [facts, protection] = await Promise.all([
    readChangeFacts(subject, names),
    profile.filteredWorkflowsPostSkipped ? subject.protection() : undefined,
  ]);
  const required = protection?.checksEnabled ? protection.patterns : [];
  const predicted = predictChange({ ...facts, required }, 'opened', profile);
  const contexts = listContexts(predicted.filter((posted) => !dependsOnCall(posted, facts)));
  const possible = listContexts(predicted.filter((posted) => dependsOnCall(posted, facts)));
  const fromTarget = facts.target.ignored.filter(({ workflow }) => workflow && isReadFromTarget(workflow));
  const ignored = await ignoredFiles(change.head, facts.head);
  const calls = facts.target.undecided.filter(({ place }) =>
    facts.target.workflows.some((workflow) => workflow.file === place.file && isReadFromTarget(workflow)),
  );

  const notes = undecidedNotes(contexts, [...facts.head.undecided, ...calls]);
  const [inMessage, inTitle] = [skipStringIn(facts.message), skipStringIn(facts.title)];
  if (inMessage) notes.push(note('skip-string', `${inMessage} in the head commit's message stops every workflow`));
  else if (inTitle) notes.push(note('skip-string', `${inTitle} in the title stops the pull request's workflows`));
  if (names.isGuess) {
    const message = `no topic branch points at the head, so we assume that it is pushed to ${quoted(names.headBranch)}`;
    notes.push(note('undecided', message, "give --head as a branch's name"));
  }
  if (profile.filteredWorkflowsPostSkipped && !protection) {
    const message = 'a filtered workflow posts "skipped" for its required contexts, and none are known';
    notes.push(note('undecided', message, 'give them with --require, or name a server'));
  }
  return {
    contexts,
    possible,
    ignored: [...ignored, ...fromTarget.filter(({ file }) => !ignored.some((own) => own.file === file)).map(listFile)],
    notes,
    workflows: facts.head.workflows.length,
    scope: `for ${facts.push ? `the push of ${names.headBranch} and its` : "a fork's"} pull request into ${names.targetBranch}`,
  };
}

function isReadFromTarget({ triggers }: Workflow): boolean {
  return triggers.some(({ event }) => event === 'pull_request_target');
}

async function ignoredFiles(files: Snapshot, { ignored, folder }: WorkflowSet): Promise<ListedFile[]> {
  const hidden = await findHiddenWorkflowFiles(files, folder);
  const why = (file: string): Pick<ListedFile, 'reason' | 'fix'> =>
    folder === undefined || misnamingOf(file, folder) || file.startsWith('.forgejo/')
      ? whyHidden(file, folder)
      : { reason: `${folder} exists, and hides this folder`, fix: `move the file to ${folder}, or delete it` };
  return [...ignored.map(listFile), ...hidden.map(({ path }) => ({ file: path, ...why(path) }))];
}
