import { configPath, shellWord } from '@molecule/gates-core/base';
import { escapePattern } from '@molecule/gates-core/protection';
import type { NewFiles } from './choose-files';
import { needsProtect, type Outlook } from './outlook';
import { approvals, checklist, type Template } from './templates';

export interface Situation {
  readonly branch: string;
  /** The server has no branch yet. */
  readonly isNew: boolean;
  readonly configListsPatterns: boolean;
  /** The number of the pull request, where the command has opened it. */
  readonly pull?: number;
}

const quote = (lines: readonly string[]): string[] => ['', ...lines.map((line) => `     ${line}`), ''];

/** These workflows are read from the target branch, so the pull request that adds them would wait for ever. */
export function patternsAfterMerge(templates: readonly Template[]): string[] {
  return templates.flatMap(({ ownStatus }) => (ownStatus ? [escapePattern(ownStatus)] : []));
}

export function stepsFor({ files, templates }: NewFiles, outlook: Outlook, situation: Situation): string[] {
  const { branch, isNew, configListsPatterns } = situation;
  const changesPatterns = needsProtect(outlook);
  const steps = [
    ...(situation.pull === undefined ? [sendStep(files, situation)] : []),
    ...(changesPatterns ? [protectStep(outlook, situation)] : []),
    ...(changesPatterns && configListsPatterns ? [[`Make the same change under \`required\` in ${configPath}.`]] : []),
    ...(outlook.added.length > 0 && !isNew
      ? [[`Merge it soon. Other pull requests cannot meet the new patterns until they are updated from \`${branch}\`.`]]
      : []),
    ...laterSteps(templates),
  ];
  const lines = steps.flatMap(([first, ...rest], index) => [`${index + 1}. ${first}`, ...rest]);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

function sendStep(files: NewFiles['files'], { branch, isNew }: Situation): string[] {
  if (isNew) return [`Commit what was written, and push it to \`${branch}\`.`];
  const commands = [
    `git add ${files.map(({ path }) => shellWord(path)).join(' ')}`,
    "git commit -m 'Add the gates'",
    'git push origin HEAD:refs/heads/add-gates',
  ];
  return [
    'Push what was written to a new branch, and open its pull request with the link that git prints:',
    ...quote(commands),
  ];
}

function protectStep({ added, removed, needsPrune }: Outlook, { branch, isNew, pull }: Situation): string[] {
  const command = `gates protect${needsPrune ? ' --prune' : ''}${isNew ? '' : ` --pull ${pull ?? 'N'}`}`;
  const number = isNew || pull ? '' : ', and with the number of the pull request for N';
  return [
    `Run this with an administrator's token${number}:`,
    ...quote([command]),
    ...(added.length > 0 ? [`   It makes \`${branch}\` require these patterns:`, ...quote(added)] : []),
    ...(removed.length > 0 ? ['   It removes these patterns:', ...quote(removed)] : []),
  ];
}

/** What the gates that post a status of their own still need. Each entry is one step. */
export function laterSteps(templates: readonly Template[]): string[][] {
  const secrets = [
    { template: checklist, what: 'the checklist', secret: 'CHECKLIST_TOKEN' },
    { template: approvals, what: 'a rule for approvals', secret: 'APPROVALS_TOKEN' },
  ].filter(({ template }) => templates.includes(template));
  const patterns = patternsAfterMerge(templates);
  const require = 'Once the files are merged, and not before, require these patterns under Settings, Branches:';
  return [
    ...secrets.map(({ template, what, secret }) => [
      `If ${what} names teams, add the secret \`${secret}\` with a token that sees them. Try the token with \`gates ${template.action} --check-teams\`.`,
    ]),
    ...(patterns.length > 0 ? [[require, ...quote(patterns)]] : []),
  ];
}
