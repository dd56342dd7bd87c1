import {
  aligned,
  counted,
  groupBy,
  nearest,
  ruleCatalogue,
  ruleIds,
  UsageError,
  type Outcome,
  type RuleId,
} from '@molecule/gates-core/base';
import { markdownCode, markdownTable } from '@molecule/gates-core/tell';
import { rulePages } from './pages.generated';

interface Page {
  /** Absent for a rule that any command can report. */
  readonly command?: string;
  readonly help: string;
}

const pagesById: Readonly<Record<RuleId, Page>> = rulePages;

const rules = ruleIds.map((id) => {
  const { about, severity, waivable = false } = ruleCatalogue[id];
  return { id, about, severity, waivable, command: pagesById[id].command };
});

export function listRules(): Outcome {
  const groups = [...groupBy(rules, ({ command }) => (command ? `gates ${command}` : 'any command'))];
  const lines = groups.flatMap(([title, own]) => [
    `${title}:`,
    ...aligned(own.map(({ id, severity, about }) => [id, severity, about])).map((line) => `  ${line}`),
    '',
  ]);
  const rows = rules.map(({ id, severity, about }) => [markdownCode(id), severity, about]);
  return {
    findings: [],
    summary: `Listed ${counted(rules.length, 'rule')}`,
    checked: { rules: rules.length },
    details: { rules },
    document: [...lines, 'Run "gates rules ID" to learn what a rule means and what to do about it.'].join('\n'),
    markdown: markdownTable(['Rule', 'Usual severity', 'Meaning'], rows),
  };
}

export function explainRule(given: string): Outcome {
  const rule = rules.find(({ id }) => id.toLowerCase() === given.toLowerCase());
  if (!rule) {
    throw new UsageError(
      `There is no rule "${given}". The nearest is "${nearest(given, ruleIds)}". "gates rules" lists them all.`,
    );
  }
  const { id, severity, about, waivable } = rule;
  const { help } = pagesById[id];
  const waiver = `To waive a finding, write \`# gates-ignore: ${id} <reason>\` on its line or directly above it.`;
  const page = [`${id} (${severity}): ${about}`, help, ...(waivable ? [waiver] : [])].join('\n\n');
  return {
    findings: [],
    summary: `Explained ${id}`,
    checked: { rules: 1 },
    details: { rules: [{ ...rule, help }] },
    document: page,
    markdown: page,
  };
}
