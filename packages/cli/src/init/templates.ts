/** A workflow that `gates init` can write. */
export interface Template {
  /** The workflow's name, and its file's, unless that is taken. */
  readonly name: string;
  /** The event at which a workflow that is already there does the same work. */
  readonly event: string;
  readonly on: readonly string[];
  readonly permissions: readonly string[];
  readonly directive: string;
  readonly jobs: readonly { readonly key: string; readonly action: string; readonly input?: string }[];
}

/** No filter: up to 1.26 a required check that is filtered out never reports. */
export const pullRequestGates: Template = {
  name: 'gates',
  event: 'pull_request',
  on: ['pull_request:'],
  permissions: ['actions: read', 'contents: read', 'issues: read', 'pull-requests: read'],
  directive: 'bp-required: yes',
  jobs: ['protection-audit', 'lint-required-no-paths', 'lint-required-context-exists-in-bp', 'lint-pre-flip'].map(
    (action) => ({ key: action, action }),
  ),
};

export const reaper: Template = {
  name: 'status-reaper',
  event: 'schedule',
  on: ['schedule:', "  - cron: '*/10 * * * *'"],
  permissions: ['actions: read', 'contents: write'],
  directive: 'bp-exempt: runs on a schedule, and judges no pull request',
  jobs: [{ key: 'reap', action: 'status-reaper' }],
};

export const checklist: Template = {
  name: 'sop-checklist',
  event: 'pull_request_target',
  on: [
    'pull_request_target:',
    '  types: [opened, edited, synchronize, reopened, labeled, unlabeled]',
    'issue_comment:',
    '  types: [created, edited, deleted]',
    'schedule:',
    "  - cron: '*/30 * * * *' # for pull requests from forks, whose own runs cannot post",
  ],
  // From 1.26 it takes `contents: write` to post a status.
  permissions: ['contents: write', 'issues: write', 'pull-requests: write'],
  directive: 'bp-exempt: the verdict is a status of its own, and that is the one to require',
  jobs: [
    { key: 'judge', action: 'sop-checklist-gate', input: 'token: ${{ secrets.CHECKLIST_TOKEN || github.token }}' },
  ],
};

export function workflowText(template: Template, runsOn: string, usesLine: (action: string) => string): string {
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
  const jobs = template.jobs.map(({ key, action, input }) =>
    indented([
      `# ${template.directive}`,
      `${key}:`,
      `  runs-on: ${runsOn}`,
      '  steps:',
      `    - ${usesLine(action)}`,
      ...(input ? ['      with:', `        ${input}`] : []),
    ]),
  );
  const parts = [
    [`name: ${template.name}`],
    ['on:', ...indented(template.on)],
    ['permissions:', ...indented(template.permissions)],
    ['jobs:', jobs.map((job) => job.join('\n')).join('\n\n')],
  ];
  return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
