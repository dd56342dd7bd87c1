import { defaultApprovalsContext, defaultChecklistContext } from '@molecule/gates-core/base';

/** A workflow of one job that `gates init` can write. */
export interface Template {
  /** The workflow's name, and its file's, unless that is taken. */
  readonly name: string;
  /** The event at which a workflow that is already there does the same work. */
  readonly event: string;
  readonly on: readonly string[];
  readonly permissions: readonly string[];
  readonly directive: string;
  readonly job: string;
  readonly action: string;
  readonly inputs: readonly string[];
  /** The status that the action posts itself. */
  readonly ownStatus?: string;
}

/** No filter: up to 1.26 a required check that is filtered out never reports. */
export const check: Template = {
  name: 'gates',
  event: 'pull_request',
  on: ['pull_request:'],
  permissions: ['actions: read', 'contents: read', 'issues: write', 'pull-requests: write'],
  directive: 'bp-required: yes',
  job: 'check',
  action: 'check',
  inputs: ['comment: true'],
};

/** The actions whose work `check` does. */
export const partsOfCheck = [
  'protection-audit',
  'lint-required-no-paths',
  'lint-required-context-exists-in-bp',
  'lint-pre-flip',
];

const scheduled = {
  event: 'schedule',
  on: ['schedule:', "  - cron: '*/10 * * * *'"],
  directive: 'bp-exempt: runs on a schedule, and judges no pull request',
  inputs: [],
};

export const reaper: Template = {
  ...scheduled,
  name: 'status-reaper',
  permissions: ['actions: read', 'contents: write'],
  job: 'reap',
  action: 'status-reaper',
};

export const rerunStranded: Template = {
  ...scheduled,
  name: 'rerun-stranded',
  permissions: ['actions: write', 'contents: read', 'pull-requests: read'],
  job: 'rerun',
  action: 'rerun-stranded',
};

const postsOwnStatus = {
  event: 'pull_request_target',
  directive: 'bp-exempt: the verdict is a status of its own, and that is the one to require',
  job: 'judge',
};

export const checklist: Template = {
  ...postsOwnStatus,
  name: 'sop-checklist',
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
  action: 'sop-checklist-gate',
  inputs: ['token: ${{ secrets.CHECKLIST_TOKEN || github.token }}', 'comment: true'],
  ownStatus: defaultChecklistContext,
};

export const approvals: Template = {
  ...postsOwnStatus,
  name: 'required-approvals',
  on: [
    'pull_request_target:',
    '  types: [opened, edited, synchronize, reopened, labeled, unlabeled, review_requested]',
    'pull_request_review:',
    'issue_comment:',
    '  types: [created]',
    'schedule:',
    "  - cron: '*/15 * * * *' # for dismissed reviews, and for pull requests from forks",
  ],
  permissions: ['contents: write', 'issues: read', 'pull-requests: read'],
  action: 'required-approvals',
  inputs: ['token: ${{ secrets.APPROVALS_TOKEN || github.token }}'],
  ownStatus: defaultApprovalsContext,
};

export function workflowText(template: Template, runsOn: string, usesLine: string): string {
  const indented = (lines: readonly string[], by = '  '): string[] => lines.map((line) => by + line);
  const { inputs } = template;
  const job = [
    `# ${template.directive}`,
    `${template.job}:`,
    `  runs-on: ${runsOn}`,
    '  steps:',
    `    - ${usesLine}`,
    ...(inputs.length > 0 ? indented(['with:', ...indented(inputs)], '      ') : []),
  ];
  const parts = [
    [`name: ${template.name}`],
    ['on:', ...indented(template.on)],
    ['permissions:', ...indented(template.permissions)],
    ['jobs:', ...indented(job)],
  ];
  return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
