import type { CommandEntry } from '@molecule/gates-cli/command-entry';
import { sharedInputs, type Gate, type Input } from '@molecule/gates-core/gate';
import { requestLimits } from '@molecule/gates-core/gitea';
import { workflowLimits } from '@molecule/gates-core/model';
import { markdownCode, markdownTable } from '@molecule/gates-core/tell';
import { actionInputs, actionOutputs, describeInput } from './action-manifest';

export interface LoadedCommand extends Pick<CommandEntry, 'action'> {
  readonly name: string;
  readonly gate: Gate;
}

function defaultOf(input: Input<unknown>, value: string | undefined): string {
  if (input.required) return 'required';
  return value === undefined ? '' : markdownCode(value);
}

export function inputsTable(gate: Gate): string {
  const inputs = actionInputs(gate).map(([name, input]) => [
    markdownCode(name),
    defaultOf(input, input.actionDefault ?? input.default),
    describeInput(input),
  ]);
  const outputs = actionOutputs(gate).map(([name, about]) => [markdownCode(name), about]);
  return `${markdownTable(['Input', 'Default', 'Meaning'], inputs)}\n\n${markdownTable(['Output', 'Meaning'], outputs)}`;
}

function flagsTable(inputs: Readonly<Record<string, Input<unknown>>>): string {
  const rows = Object.entries(inputs)
    .filter(([, { only }]) => only !== 'action')
    .map(([name, input]) => [
      [[name, input.kind !== 'switch' && input.placeholder].filter(Boolean).join(' '), ...(input.aliases ?? [])]
        .map((flag) => markdownCode(`--${flag}`))
        .join(', '),
      (input.variables ?? []).map(markdownCode).join(', '),
      defaultOf(input, input.default === 'false' ? undefined : input.default),
      input.kind === 'list' ? `${input.about} May be repeated.` : input.about,
    ]);
  return rows.length === 0 ? '' : markdownTable(['Flag', 'Variable', 'Default', 'Meaning'], rows);
}

export function sharedFlagsTable(): string {
  return flagsTable(sharedInputs);
}

export function commandSections(commands: readonly LoadedCommand[]): string {
  const section = ({ name, gate }: LoadedCommand): string[] => [
    `### gates ${name}`,
    gate.summary,
    `\`\`\`sh\n${gate.example}\n\`\`\``,
    flagsTable(Object.fromEntries(Object.entries(gate.inputs).filter(([input]) => input !== gate.argument))),
  ];
  return commands.flatMap(section).filter(Boolean).join('\n\n');
}

/** An action that none of these names goes under "Other jobs". */
const actionGroups: Readonly<Record<string, RegExp>> = {
  'Judge a pull request from its files': /^(check|protection-audit|lint-.*|forbidden-patterns)$/,
  'Make a job prove its result': /^(all-required|tests-ran|changed-paths|generated-files)$/,
  'Ask for the right people': /^(required-approvals|sop-checklist-gate)$/,
  'Look after the branch': /^(branch-watchdog|rerun-stranded|status-reaper|release-tag)$/,
};

export function actionsTable(commands: readonly LoadedCommand[]): string {
  const groupOf = (action: string): string | undefined =>
    Object.keys(actionGroups).find((name) => actionGroups[name]?.test(action));
  const tables = [...Object.keys(actionGroups), undefined].flatMap((group) => {
    const rows = commands.flatMap(({ action, gate }) =>
      action && groupOf(action) === group ? [[`[${action}](actions/${action}/README.md)`, gate.summary]] : [],
    );
    return rows.length > 0 ? [markdownTable([group ?? 'Other jobs', 'What it does'], rows)] : [];
  });
  return tables.join('\n\n');
}

export function workflowLimitsTable(): string {
  const rows = Object.values(workflowLimits).map(({ most, of }) => [most.toLocaleString('en'), of]);
  return markdownTable(['At most', 'Of'], rows);
}

export function requestLimitsTable(): string {
  const { silenceSeconds, answerFactor, logFactor, ...limits } = requestLimits;
  return markdownTable(
    ['Limit', 'At most'],
    [
      ['Requests at once', `${limits.concurrency}`],
      ['Tries of a read', `${limits.attempts}`],
      ['Silence of the server', `${silenceSeconds} s`],
      ['One whole answer', `${silenceSeconds * answerFactor} s; a log, ${silenceSeconds * logFactor} s`],
      ['A `Retry-After` that is waited out', `${limits.retryAfterSeconds} s`],
      ['Size of an answer', `${limits.answerBytes / 2 ** 20} MiB; a log is streamed and has no limit`],
      ['Pages of a list', `${limits.pages}`],
      ["Redirects of a read, within the server's API", `${limits.redirects}`],
    ],
  );
}
