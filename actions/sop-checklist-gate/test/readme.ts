import { readFileSync } from 'node:fs';
import { workspacePath } from '@molecule/gates-testkit/workspace';

const readme = readFileSync(workspacePath('actions', 'sop-checklist-gate', 'README.md'), 'utf8');
const blocks = [...readme.matchAll(/^( *)```yaml\n([^]*?)^ *```/gm)].map(([, indent, block]) =>
  block.replace(new RegExp(`^${indent}`, 'gm'), ''),
);

export const [readmeConfig, readmeWorkflow] = blocks;
