import { posix } from 'node:path';
import type { Analysis } from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import type { Permissions, Step } from '@molecule/gates-core/model';

type Access = 'read' | 'write';
type Needs = Readonly<Record<string, Access>>;

const reading: Needs = { contents: 'read', 'pull-requests': 'read' };
const auditing: Needs = { ...reading, actions: 'read', issues: 'read' };

/** What the job's token needs for each of our actions, as `docs/tokens.md` lists it. */
export const permissionsNeeded: Readonly<Record<string, Needs>> = {
  'all-required': { contents: 'read' },
  'branch-watchdog': { ...reading, issues: 'write' },
  'changed-paths': { contents: 'read' },
  check: auditing,
  'forbidden-patterns': { contents: 'read' },
  'lint-pre-flip': { ...reading, actions: 'read' },
  'lint-required-context-exists-in-bp': { ...reading, issues: 'read' },
  'lint-required-no-paths': { contents: 'read' },
  'protection-audit': auditing,
  'release-tag': { contents: 'write', 'pull-requests': 'read' },
  'required-approvals': { contents: 'write', 'pull-requests': 'read', issues: 'read' },
  'rerun-stranded': { ...reading, actions: 'write' },
  'sop-checklist-gate': { contents: 'write', 'pull-requests': 'write', issues: 'write' },
};

/** What an input adds to that, when it is switched on. */
const neededByInput: Readonly<Record<string, Needs>> = {
  issue: { issues: 'write' },
  comment: { issues: 'write', 'pull-requests': 'write' },
  'expect-all': { actions: 'read' },
};

/** Other people's actions may have these names too. */
const commonNames = ['check', 'release-tag'];

/** Our actions whose `permissions:` is ignored today, and will not be enough. Anyone may read a public repository. */
export function permissionsLost(before: Analysis, after: Analysis, isPublic: boolean): Finding[] {
  if (before.profile.honoursPermissions || !after.profile.honoursPermissions) return [];
  const steps = after.live.flatMap((workflow) =>
    workflow.jobs.flatMap((job) =>
      job.steps.map((step) => {
        const { dir: home, base: action } = posix.parse(step.uses?.split('@')[0] ?? '');
        return { job, step, home, action, permissions: job.permissions ?? workflow.permissions };
      }),
    ),
  );
  const named = steps.filter(({ action }) => Object.hasOwn(permissionsNeeded, action));
  const ourHomes = new Set(named.filter(({ action }) => !commonNames.includes(action)).map(({ home }) => home));

  return named.flatMap(({ job, step, home, action, permissions }): Finding[] => {
    const isOurs = ourHomes.has(home) || posix.basename(home) === 'molecule';
    if (!isOurs || !permissions || !usesJobToken(step)) return [];
    const lacking = Object.entries(needsOf(action, step))
      .filter(([scope, access]) => !allows(permissions, scope, access) && !(isPublic && access === 'read'))
      .map(([scope, access]) => `\`${scope}: ${access}\``);
    if (lacking.length === 0) return [];
    const aboutStatuses = 'statuses' in permissions.scopes ? ' `statuses` has no effect.' : '';
    return [
      {
        rule: 'upgrade-narrows-token',
        severity: 'warning',
        message: `these permissions will no longer be enough for \`${action}\` in the job \`${job.key}\``,
        explanation: `${before.profile.title} ignores \`permissions\`. ${after.profile.title} gives the token only what is listed there.${aboutStatuses}`,
        fix: `set ${lacking.join(', ')} under \`permissions\``,
        ...permissions.place,
        related: [{ ...step.place, label: 'the action' }],
        job: job.key,
        subject: action,
      },
    ];
  });
}

function usesJobToken({ with: { token } }: Step): boolean {
  return !token || /\b(git(hub|ea)\.token|secrets\.GIT(HUB|EA)_TOKEN)\b/i.test(token);
}

function needsOf(action: string, step: Step): Needs {
  const isOn = (input: string): boolean => !/^(|false|no|off|0)$/i.test(step.with[input] ?? '');
  const added = Object.entries(neededByInput).flatMap(([input, needs]) => (isOn(input) ? Object.entries(needs) : []));
  return { ...permissionsNeeded[action], ...Object.fromEntries(added) };
}

function allows({ all, scopes }: Permissions, scope: string, access: Access): boolean {
  // Gitea's own scope `code` overrides `contents`.
  const given = all?.replace(/-all$/, '') ?? (scope === 'contents' ? scopes.code : undefined) ?? scopes[scope];
  return given === 'write' || given === access;
}
