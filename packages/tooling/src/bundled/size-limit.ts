import type { Bundle } from './build';

const mostBytes = 1_000_000;

/** These hold the model of workflows and of their scripts. Every other bundle, also a new one, keeps to the limit. */
const unlimited = new Set([
  'check',
  'cli',
  'lint-pre-flip',
  'lint-required-context-exists-in-bp',
  'lint-required-no-paths',
  'protection-audit',
]);

/** What is wrong with the size of a bundle, as the end of a sentence. A runner fetches all of its files for a job. */
export function excessOf(name: string, bundle: Bundle): string | undefined {
  const bytes = [...bundle.values()].reduce((sum, content) => sum + content.length, 0);
  if (bytes < mostBytes || unlimited.has(name)) return undefined;
  return `has ${bytes} bytes, and must have fewer than ${mostBytes}. Look for an import that brings in more than the gate needs.`;
}
