import { posix } from 'node:path';
import { counted, UsageError, type Finding } from '@molecule/gates-core/base';
import { loadConfig } from '@molecule/gates-core/config';
import { defineGate, serverUrlOf, text, value, type InputOptions } from '@molecule/gates-core/gate';
import { Gitea } from '@molecule/gates-core/gitea';
import { foldersReadBy } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { askGit, decodeText, findWorkflowFiles, folderSnapshot, type Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { defaultChecklistPath } from '@molecule/sop-checklist-gate/read/checklist-source';
import { orgInput } from '../publish/org-input';
import { chooseWorkflows } from './choose-workflows';
import { findActions } from './find-actions';
import { offerTestsRan } from './offer-tests-ran';
import { isLabel, runnerLabelIn, usualLabel } from './runner-label';
import { readServerState } from './server-state';
import { patternsFor, stepsFor } from './steps';
import { checklist, pullRequestGates, workflowText } from './templates';
import { writeNewFiles } from './write-files';

export const gate = defineGate({
  name: 'init',
  summary: 'Writes a workflow with the gates that suit this repository, and prints the patterns to require.',
  example: 'gates init --server-url https://gitea.example.com',
  reads: ['server', 'branch', 'workflows', 'offline'],
  inputs: {
    org: orgInput,
    'actions-url': text({
      about: "The server that holds the actions, if it is not the repository's. It gets no token.",
      placeholder: 'URL',
    }),
    'runs-on': value<string, InputOptions>(
      { about: `The runner's label. Default: one that the workflows use, else ${usualLabel}.`, placeholder: 'LABEL' },
      `one label, such as ${usualLabel}`,
      (given) => (isLabel(given) ? given : undefined),
    ),
  },
  async run({ inputs, subject, dryRun }) {
    const { dir = '.', workflowsDir } = subject.settings;
    const snapshot = folderSnapshot(dir);
    const [profile, existing, config, server] = await Promise.all([
      subject.profile(),
      workflowsOf(subject).at(snapshot),
      loadConfig(snapshot),
      readServerState(subject),
    ]);
    const hasChecklistConfig = (await snapshot.find(defaultChecklistPath)) !== undefined;
    const { templates, findings } = chooseWorkflows({ existing, profile, hasChecklistConfig });

    const needed = templates.flatMap(({ jobs }) => jobs.map(({ action }) => action));
    const actions = await findActions(await homeOfActions(subject, inputs['actions-url']), inputs.org, needed, profile);
    const runsOn = inputs['runs-on'] ?? runnerLabelIn(await workflowTexts(snapshot, profile, workflowsDir));
    // A new .gitea/workflows would switch off .github/workflows.
    const folder = existing.folder ?? workflowsDir ?? foldersReadBy(profile)[0];
    const files = templates.map((template) => ({
      path: posix.join(folder, `${template.name}.yml`),
      content: workflowText(template, runsOn, actions.usesLine),
    }));
    if (!dryRun) writeNewFiles(dir, files);

    const situation = { ...server, existing, profile, configListsPatterns: config.value.required !== undefined };
    const contexts = templates
      .filter(({ event }) => event === pullRequestGates.event)
      .flatMap(({ name, event, jobs }) => jobs.map(({ key }) => `${name} / ${key} (${event})`));
    const addsChecklist = templates.some(({ name }) => name === checklist.name);
    const patterns = patternsFor(contexts, addsChecklist, situation);
    const deed = dryRun ? 'Would write' : 'Wrote';
    const written = files.flatMap(({ path, content }) =>
      dryRun ? [`${deed} ${path}:`, ...`\n${content}`.split('\n')] : [`${deed} ${path}.`, ''],
    );
    return {
      findings: [...(await belowRoot(dir)), ...server.findings, ...actions.findings, ...findings],
      lines: files.length > 0 ? [...written, ...stepsFor(patterns, situation), ...offerTestsRan(existing)] : [],
      checked: { workflows: existing.workflows.length },
      summary:
        files.length > 0
          ? `${deed} ${counted(files.length, 'workflow')} with ${counted(needed.length, 'gate')}`
          : 'Wrote nothing: the workflows already use the gates that suit them',
      details: { files, ...patterns },
    };
  },
});

async function homeOfActions(subject: Subject, given: string | undefined): Promise<Gitea | undefined> {
  const own = await subject.gitea();
  if (given === undefined) return own;
  const { offline, silenceSeconds, firstRetrySeconds } = subject.settings;
  if (offline) throw new UsageError('--actions-url names a server to ask, and --offline forbids that. Leave out one.');
  const serverUrl = serverUrlOf(given);
  return serverUrl === own?.url ? own : new Gitea({ serverUrl, silenceSeconds, firstRetrySeconds });
}

async function workflowTexts(snapshot: Snapshot, profile: Profile, folder: string | undefined): Promise<string[]> {
  const { files } = await findWorkflowFiles(snapshot, profile, folder);
  return Promise.all(files.map(async (file) => decodeText(await file.read())));
}

async function belowRoot(dir: string): Promise<Finding[]> {
  const subfolder = await askGit(dir, ['rev-parse', '--show-prefix']);
  if (!subfolder) return [];
  const message = `${subfolder} is not the root of its repository, and the server reads no workflow below it`;
  return [{ rule: 'init-below-root', severity: 'warning', message, fix: 'run gates init in the root' }];
}
