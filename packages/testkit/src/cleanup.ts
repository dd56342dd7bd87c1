import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const pending: (() => void)[] = [];

function cleanUp(): void {
  for (const task of pending.splice(0).reverse()) task();
}

// Jest never fires a test file's `exit` listeners, and the recorder has no `afterAll`.
const { afterAll } = globalThis as { afterAll?: (hook: () => void) => void };
if (afterAll) afterAll(cleanUp);
else process.once('exit', cleanUp);

/** Runs the task after the last test of this file, or when a script ends. */
export function afterTests(task: () => void): void {
  pending.push(task);
}

/** An empty folder that is removed after the tests. */
export function tempDir(): string {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'gates-')));
  afterTests(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}
