import { posix } from 'node:path';
import type { Finding } from '@molecule/gates-core/base';
import { loadConfig } from '@molecule/gates-core/config';
import { foldersReadBy } from '@molecule/gates-core/model';
import { decodeText, findWorkflowFiles, type Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { parseChecklist } from '@molecule/sop-checklist-gate/checklist';
import { defaultChecklistPath } from '@molecule/sop-checklist-gate/read/checklist-source';
import type { ActionSource } from './action-source';
import { chooseWorkflows } from './choose-workflows';
import { findActions } from './find-actions';
import type { NewFile } from './new-file';
import { pullTemplateFor } from './pull-template';
import { runnerLabelIn } from './runner-label';
import { checklist, workflowText, type Template } from './templates';

export interface Choices {
  readonly source: ActionSource;
  readonly runsOn?: string;
}

export interface NewFiles {
  readonly templates: readonly Template[];
  /** The workflows, in the order of `templates`, and then any other file. */
  readonly files: readonly NewFile[];
  readonly findings: readonly Finding[];
}

/** The files that bring the gates into a repository. Nothing is written. */
export async function chooseFiles(subject: Subject, snapshot: Snapshot, choices: Choices): Promise<NewFiles> {
  const { source } = choices;
  const { workflowsDir } = subject.settings;
  const profile = await subject.profileWithRunner();
  const [existing, config, checklistFile] = await Promise.all([
    workflowsOf(subject).at(snapshot, { profile }),
    loadConfig(snapshot),
    snapshot.find(defaultChecklistPath),
  ]);
  const { templates, findings } = chooseWorkflows({
    existing,
    profile,
    org: source.org,
    hasChecklistConfig: checklistFile !== undefined,
    hasApprovalRules: !!config.value['required-approvals']?.rules.length,
  });
  if (templates.length === 0) return { templates, files: [], findings };

  const actions = await findActions(
    source,
    templates.map(({ action }) => action),
    profile,
  );
  const { files: present } = await findWorkflowFiles(snapshot, profile, workflowsDir);
  const runsOn =
    choices.runsOn ?? runnerLabelIn(await Promise.all(present.map(async (file) => decodeText(await file.read()))));
  // A new .gitea/workflows would switch off .github/workflows.
  const folder = existing.folder ?? workflowsDir ?? foldersReadBy(profile)[0];
  const workflows = templates.map((template) => ({
    path: posix.join(folder, `${template.name}.yml`),
    content: workflowText(template, runsOn, actions.usesLine(template.action)),
  }));
  const forPulls =
    checklistFile && templates.includes(checklist)
      ? await pullTemplateFor(parseChecklist(defaultChecklistPath, await checklistFile.read()), snapshot)
      : { files: [], findings: [] };
  return {
    templates,
    files: [...workflows, ...forPulls.files],
    findings: [...actions.findings, ...findings, ...forPulls.findings],
  };
}
