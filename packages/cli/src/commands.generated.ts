// Generated from the folders that hold a gate.ts by "pnpm generate".
import type { CommandEntry } from './command-entry';

export const commands: Readonly<Record<string, CommandEntry>> = {
  'check': { action: 'check', load: () => import('../../../actions/check/src/gate') },
  'audit': { action: 'protection-audit', load: () => import('../../../actions/protection-audit/src/gate') },
  'fix': { load: () => import('./fix/gate') },
  'protect': { load: () => import('./protect/gate') },
  'contexts': { load: () => import('./contexts/gate') },
  'explain': { load: () => import('./explain/gate') },
  'history': { load: () => import('./history/gate') },
  'rules': { load: () => import('./rules/gate') },
  'init': { load: () => import('./init/gate') },
  'all-required': { action: 'all-required', load: () => import('../../../actions/all-required/src/gate') },
  'branch-watchdog': { action: 'branch-watchdog', load: () => import('../../../actions/branch-watchdog/src/gate') },
  'changed-paths': { action: 'changed-paths', load: () => import('../../../actions/changed-paths/src/gate') },
  'forbidden-patterns': { action: 'forbidden-patterns', load: () => import('../../../actions/forbidden-patterns/src/gate') },
  'generated-files': { action: 'generated-files', load: () => import('../../../actions/generated-files/src/gate') },
  'lint-pre-flip': { action: 'lint-pre-flip', load: () => import('../../../actions/lint-pre-flip/src/gate') },
  'lint-required-context-exists-in-bp': { action: 'lint-required-context-exists-in-bp', load: () => import('../../../actions/lint-required-context-exists-in-bp/src/gate') },
  'lint-required-no-paths': { action: 'lint-required-no-paths', load: () => import('../../../actions/lint-required-no-paths/src/gate') },
  'memory-plugin-conformance': { action: 'memory-plugin-conformance', load: () => import('../../../actions/memory-plugin-conformance/src/gate') },
  'release-tag': { action: 'release-tag', load: () => import('../../../actions/release-tag/src/gate') },
  'required-approvals': { action: 'required-approvals', load: () => import('../../../actions/required-approvals/src/gate') },
  'sop-checklist-gate': { action: 'sop-checklist-gate', load: () => import('../../../actions/sop-checklist-gate/src/gate') },
  'status-reaper': { action: 'status-reaper', load: () => import('../../../actions/status-reaper/src/gate') },
  'tests-ran': { action: 'tests-ran', load: () => import('../../../actions/tests-ran/src/gate') },
  'publish': { load: () => import('./publish/gate') },
};
