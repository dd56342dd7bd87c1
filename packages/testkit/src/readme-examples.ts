import { readFileSync } from 'node:fs';
import { workspacePath } from './workspace';

/** The YAML blocks of an action's README, so that tests run what users paste. */
export function readmeExamples(action: string): string[] {
  const readme = readFileSync(workspacePath('actions', action, 'README.md'), 'utf8');
  const blocks = readme.matchAll(/^( *)```yaml\n(.*?)^ *```/gms);
  return [...blocks].map(([, indent, block = '']) => block.replace(new RegExp(`^${indent}`, 'gm'), ''));
}
