import type { Gate } from '@molecule/gates-core/gate';

export interface CommandEntry {
  /** On demand, so that a run pays for one gate only. */
  load(): Promise<{ gate: Gate }>;
  /** The folder under `actions/` that runs the same gate. */
  readonly action?: string;
}

export const commands: Readonly<Record<string, CommandEntry>> = {
  audit: { action: 'protection-audit', load: () => import('@molecule/protection-audit/gate') },
  contexts: { load: () => import('./contexts/gate') },
  explain: { load: () => import('./explain/gate') },
  init: { load: () => import('./init/gate') },
  'lint-required-no-paths': {
    action: 'lint-required-no-paths',
    load: () => import('@molecule/lint-required-no-paths/gate'),
  },
  'lint-required-context-exists-in-bp': {
    action: 'lint-required-context-exists-in-bp',
    load: () => import('@molecule/lint-required-context-exists-in-bp/gate'),
  },
  'lint-pre-flip': { action: 'lint-pre-flip', load: () => import('@molecule/lint-pre-flip/gate') },
  'all-required': { action: 'all-required', load: () => import('@molecule/all-required/gate') },
  'status-reaper': { action: 'status-reaper', load: () => import('@molecule/status-reaper/gate') },
  'sop-checklist-gate': { action: 'sop-checklist-gate', load: () => import('@molecule/sop-checklist-gate/gate') },
  'branch-watchdog': { action: 'branch-watchdog', load: () => import('@molecule/branch-watchdog/gate') },
  'forbidden-patterns': { action: 'forbidden-patterns', load: () => import('@molecule/forbidden-patterns/gate') },
  'generated-files': { action: 'generated-files', load: () => import('@molecule/generated-files/gate') },
  'memory-plugin-conformance': {
    action: 'memory-plugin-conformance',
    load: () => import('@molecule/memory-plugin-conformance/gate'),
  },
  'release-tag': { action: 'release-tag', load: () => import('@molecule/release-tag/gate') },
  publish: { load: () => import('./publish/gate') },
};
