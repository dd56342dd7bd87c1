import { posix } from 'node:path';
import type { AuditRule, FoundRule } from './find-rules';
import type { GateFolder } from './gate-folders';

const json = JSON.stringify;

function sourceFile(from: string, lines: readonly string[]): string {
  return [`// Generated from ${from} by "pnpm generate".`, ...lines, ''].join('\n');
}

export function ruleCatalogueSource(rules: readonly FoundRule[]): string {
  return sourceFile("audit/rules and from each gate's rules.ts", [
    "import type { CataloguedRule } from './rule';",
    '',
    'const rules = {',
    ...rules.map(
      ({ id, about, severity, faultOf, waivable }) => `  ${json(id)}: ${json({ about, severity, faultOf, waivable })},`,
    ),
    '} as const;',
    '',
    'export type RuleId = keyof typeof rules;',
    '',
    'export const ruleCatalogue: Readonly<Record<RuleId, CataloguedRule>> = rules;',
  ]);
}

export function auditRulesSource(rules: readonly AuditRule[]): string {
  const ofBranch = rules.filter(({ judges }) => judges !== 'change');
  const byId = ofBranch.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  return sourceFile('audit/rules', [
    "import type { Rule } from './analysis/define-rule';",
    ...byId.map(({ id, exportName }) => `import { ${exportName} } from './rules/${id}';`),
    '',
    '/** In the order of the report, which is that of their sections in docs/rules.md. */',
    'export const auditRules: readonly Rule<never>[] = [',
    ...ofBranch.map(({ exportName }) => `  ${exportName},`),
    '];',
  ]);
}

export function commandsSource(gates: readonly GateFolder[]): string {
  const entry = ({ command, action, source }: GateFolder): string => {
    const path = `${action ? '' : './'}${posix.relative('packages/cli/src', source)}/gate`;
    return `  '${command}': { ${action ? `action: '${action}', ` : ''}load: () => import('${path}') },`;
  };
  return sourceFile('the folders that hold a gate.ts', [
    "import type { CommandEntry } from './command-entry';",
    '',
    'export const commands: Readonly<Record<string, CommandEntry>> = {',
    ...gates.map(entry),
    '};',
  ]);
}

/** What `gates rules` prints. A link to a page would lead nowhere in a terminal, so only its words stay. */
export function rulePagesSource(rules: readonly FoundRule[]): string {
  const withoutLinks = (text: string): string => text.replace(/\[([^\]\n]+)\]\((?!https?:)[^)\s]+\)/g, '$1');
  return sourceFile("docs/rules.md and from each gate's rules.ts", [
    'export const rulePages = {',
    ...rules.map(({ id, command, help }) => `  ${json(id)}: ${json({ command, help: withoutLinks(help) })},`),
    '};',
  ]);
}

export function releaseMatrix(gates: readonly GateFolder[]): string {
  const actions = gates.flatMap(({ action }) => action ?? []).sort();
  return actions.map((action) => `          - ${action}`).join('\n');
}
