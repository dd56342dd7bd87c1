import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const pending: (() => void)[] = [];

/** Runs what `afterTests` was given. The test runner calls it after each file. */
export function cleanUp(): void {
  for (const task of pending.splice(0).reverse()) task();
}

process.once('exit', cleanUp);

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

/** A value that is made when a test file first asks for it, and forgotten after that file. */
export function oncePerFile<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    if (!made) {
      made = { value: make() };
      afterTests(() => (made = undefined));
    }
    return made.value;
  };
}
