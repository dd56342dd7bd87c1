import { counted, type Finding } from '@molecule/gates-core/base';
import { defineGate, flag } from '@molecule/gates-core/gate';
import { askGit, folderSnapshot } from '@molecule/gates-core/sources';
import { readBranch } from '@molecule/gates-core/workflows';
import { changeFiles } from '../change-files';
import { openActionSource, sourceInputs } from './action-source';
import { chooseFiles } from './choose-files';
import { offerTestsRan } from './offer-tests-ran';
import { branchOnServer, openFirstPull } from './open-first-pull';
import { auditWarnings, outlookOf } from './outlook';
import { runsOnInput } from './runner-label';
import { readServerState } from './server-state';
import { patternsAfterMerge, stepsFor } from './steps';
import { withFiles } from './with-files';

export const gate = defineGate({
  name: 'init',
  summary: 'Writes the workflows with the gates that suit this repository, and says how to protect the branch.',
  example: 'gates init --server-url https://gitea.example.com',
  reads: ['server', 'branch', 'workflows', 'require', 'offline'],
  inputs: {
    open: flag({ about: 'Open a pull request with the files on the server, and write nothing into the folder.' }),
    ...sourceInputs,
    'actions-org': { ...sourceInputs['actions-org'], aliases: ['org'] },
    'runs-on': runsOnInput,
  },
  async run({ inputs, subject: given, dryRun, clock }) {
    const { dir = '.' } = given.settings;
    const source = await openActionSource(given, inputs);
    const [server] = await Promise.all([readServerState(given), given.profile()]);
    const { subject, isNew, findings } = server;
    const snapshot = inputs.open ? await branchOnServer(server, dryRun) : folderSnapshot(dir);
    const [today, chosen, config] = await Promise.all([
      readBranch(subject, { snapshot }),
      chooseFiles(subject, snapshot, { source, runsOn: inputs['runs-on'] }),
      subject.config(),
    ]);
    const { files, templates } = chosen;
    const written = files.map(({ path, content }) => ({ path, bytes: Buffer.from(content) }));
    const head = files.length > 0 ? await readBranch(subject, { snapshot: withFiles(snapshot, written) }) : undefined;
    const outlook =
      head &&
      outlookOf(
        today,
        { ...head, actionsOff: false },
        files.map(({ path }) => path),
      );
    const audited = auditWarnings(today, outlook);
    const misplaced = inputs.open ? [] : await belowRoot(dir);
    if (!dryRun && !inputs.open)
      changeFiles(
        dir,
        written.map(({ path, bytes }) => ({ file: path, newBytes: bytes })),
      );
    const opened =
      !dryRun && inputs.open && outlook ? await openFirstPull({ subject, clock }, chosen, outlook) : undefined;
    const pull = opened?.pull;

    const done = dryRun ? 'Would write' : pull ? 'Proposed' : 'Wrote';
    const situation = {
      branch: today.branch,
      isNew,
      configListsPatterns: config.value.required !== undefined,
      pull: pull?.number,
    };
    const shown = dryRun
      ? files.flatMap(({ path, content }) => [`${done} ${path}:`, ...`\n${content}`.split('\n')])
      : [
          ...files.map(({ path }) => `${done} ${path}.`),
          ...(opened
            ? [`${opened.isNew ? 'Opened' : 'The pull request was already open:'} ${opened.pull.html_url}`]
            : []),
          '',
        ];
    const others = files.length > templates.length ? ' and the pull request template' : '';
    return {
      findings: [
        ...misplaced,
        ...findings,
        ...chosen.findings,
        ...(outlook ? [...outlook.blocked, ...outlook.declined] : []),
        ...audited,
      ],
      lines: [
        ...(outlook ? [...shown, ...stepsFor(chosen, outlook, situation)] : []),
        ...(audited.length > 0 ? ['', auditLine(audited.length)] : []),
        ...offerTestsRan(today.workflows),
      ],
      checked: { workflows: today.workflows.workflows.length },
      summary: outlook
        ? `${done} ${counted(templates.length, 'workflow')}${others}`
        : 'Wrote nothing: the workflows already use the gates that suit them',
      details: {
        files,
        pull: pull?.number,
        patterns: outlook?.added ?? [],
        patternsToRemove: outlook?.removed ?? [],
        patternsAfterMerge: patternsAfterMerge(templates),
      },
    };
  },
});

function auditLine(count: number): string {
  return `The audit found ${counted(count, 'problem')}, shown above. \`gates fix\` repairs workflows, and \`gates protect\` repairs patterns.`;
}

async function belowRoot(dir: string): Promise<Finding[]> {
  const subfolder = await askGit(dir, ['rev-parse', '--show-prefix']);
  if (!subfolder) return [];
  const message = `${subfolder} is not the root of its repository, and the server reads no workflow below it`;
  return [{ rule: 'init-below-root', severity: 'warning', message, fix: 'run `gates init` in the root' }];
}
