#!/usr/bin/env node
// Every command pays for what this file imports, so it imports little at once.
import { createRequire } from 'node:module';
import { cacheFolder } from './code-cache/folder';
import { loadCached } from './code-cache/load-cached';
import { CodeStore } from './code-cache/store';
import { tuneForShortRun } from './quick/tune-v8';

type QuickStart = () => Promise<{ start: (args: readonly string[]) => boolean }>;

/** The commands that run most often are bundled once more, each as one file that holds only what it needs. */
const quickStarts = new Map<string, QuickStart>([
  ['audit', () => import('./quick/audit.program')],
  ['lint-pre-flip', () => import('./quick/lint-pre-flip.program')],
  ['lint-required-context-exists-in-bp', () => import('./quick/lint-required-context-exists-in-bp.program')],
  ['lint-required-no-paths', () => import('./quick/lint-required-no-paths.program')],
]);

async function main(args: readonly string[]): Promise<void> {
  if (args[0] === 'audit') tuneForShortRun();
  const cache = cacheFolder(process.env);
  const entry = createRequire(__filename).main;
  if (cache && entry?.filename === __filename) loadCached(entry, new CodeStore(cache));
  const quick = await quickStarts.get(args[0] ?? '')?.();
  if (quick?.start(args.slice(1))) return;
  const { startCli } = await import('./run-cli');
  await startCli(args);
}

void main(process.argv.slice(2));
