import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const inUse = new Set<string>();

function remove(dir: string): void {
  inUse.delete(dir);
  rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  if (inUse.size === 0) for (const signal of signals) process.off(signal, interrupt);
}

/** With no listener left, the signal ends the process as it would have. */
function interrupt(signal: NodeJS.Signals): void {
  for (const dir of inUse) remove(dir);
  process.kill(process.pid, signal);
}

/** Provides an empty folder, and removes it afterwards, also when the process is interrupted. */
export async function withScratchFolder<T>(use: (dir: string) => Promise<T>): Promise<T> {
  if (inUse.size === 0) for (const signal of signals) process.on(signal, interrupt);
  const dir = mkdtempSync(join(tmpdir(), 'gates-publish-'));
  inUse.add(dir);
  try {
    return await use(dir);
  } finally {
    remove(dir);
  }
}
