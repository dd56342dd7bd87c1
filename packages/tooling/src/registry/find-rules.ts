import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CataloguedRule, RuleDeclarations, RuleInfo } from '@molecule/gates-core/base';
import { CannotGenerate } from '../generated/keep';
import type { GateFolder } from './gate-folders';

export interface FoundRule extends CataloguedRule {
  readonly id: string;
  /** The file that declares it, from the root. */
  readonly file: string;
  /** The command under which lists show it. Absent for a rule that any command can report. */
  readonly command?: string;
  /** What it means and what to do, in Markdown. */
  readonly help: string;
}

export interface AuditRule extends FoundRule {
  readonly exportName: string;
  readonly judges?: 'change';
}

type Definition = RuleInfo & Pick<AuditRule, 'id' | 'judges'>;

const judgeOfChanges = 'lint-required-context-exists-in-bp';
const manual = 'docs/rules.md';
const auditFolder = 'packages/core/src/audit/rules';
const coreDeclarations = 'packages/core/src/gate/rules.ts';

async function load<Module>(root: string, file: string): Promise<Module> {
  return (await import(pathToFileURL(join(root, file)).href)) as Module;
}

/** The files of `audit/rules`, in the order of their sections in the manual. */
export async function findAuditRules(root: string): Promise<AuditRule[]> {
  const sections = sectionsOf(readFileSync(join(root, manual), 'utf8'));
  const rules: AuditRule[] = [];
  for (const name of readdirSync(join(root, auditFolder)).filter((name) => name.endsWith('.ts'))) {
    const [file, id] = [`${auditFolder}/${name}`, basename(name, '.ts')];
    const exportName = id.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase());
    const rule = (await load<Record<string, Definition | undefined>>(root, file))[exportName];
    if (rule?.id !== id) throw new CannotGenerate(`${file} must export the rule "${id}" as \`${exportName}\`.`);
    const help = sections.get(id);
    if (!help) throw new CannotGenerate(`The rule "${id}" has no section in ${manual}. Add "### \`${id}\`" there.`);
    rules.push({
      ...rule,
      file,
      exportName,
      help,
      waivable: true,
      command: rule.judges === 'change' ? judgeOfChanges : 'audit',
    });
  }
  return [...sections.keys()].map((id) => {
    const rule = rules.find((candidate) => candidate.id === id);
    if (rule) return rule;
    throw new CannotGenerate(`${manual} has a section for "${id}", but there is no ${auditFolder}/${id}.ts.`);
  });
}

function sectionsOf(page: string): Map<string, string> {
  const sections = new Map<string, string>();
  for (const [, id = '', text = ''] of page.matchAll(/^### `(.+)`\n([^]*?)(?=^#{2,3} |(?![^]))/gm)) {
    if (sections.has(id)) throw new CannotGenerate(`${manual} has two sections for "${id}". Keep one.`);
    sections.set(id, text.trim());
  }
  return sections;
}

/** The rules of core's own `rules.ts`, and of the one beside each gate. */
export async function findDeclaredRules(root: string, gates: readonly GateFolder[]): Promise<FoundRule[]> {
  const places = [
    ...gates.map(({ source, command }) => ({ file: `${source}/rules.ts`, command })),
    { file: coreDeclarations, command: undefined },
  ];
  const rules: FoundRule[] = [];
  for (const place of places.filter(({ file }) => existsSync(join(root, file)))) {
    const { default: declared } = await load<{ default?: RuleDeclarations }>(root, place.file);
    if (!declared) throw new CannotGenerate(`${place.file} must have the gate's rules as its default export.`);
    rules.push(...Object.entries(declared).map(([id, rule]) => ({ id, ...rule, ...place })));
  }
  return rules;
}

/** Users may write an id in any letter case, so two ids must differ in more than that. */
export function refuseRepeatedIds(rules: readonly FoundRule[]): void {
  const files = new Map<string, string>();
  for (const { id, file } of rules) {
    const first = files.get(id.toLowerCase());
    if (first) throw new CannotGenerate(`The rule "${id}" is declared in ${first} and in ${file}. Keep one.`);
    files.set(id.toLowerCase(), file);
  }
}
