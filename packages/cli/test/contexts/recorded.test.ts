import { expect, test } from '@jest/globals';
import { contextCases, decodeFiles, onEachVersion } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { TempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/contexts/gate';

const releases = ['1.22.6', '1.27.0'];

test.each(contextCases())('$name', async (given) => {
  const { target = 'main', message, title, required } = given;
  const git = new TempRepo(target);
  git.commit(decodeFiles(given.base));
  git.commit(decodeFiles(given.head), { branch: 'feature/x', message });
  if (given.base_after) git.commit(decodeFiles(given.base_after), { branch: target });

  for (const { version, outcome } of onEachVersion([given]).filter((row) => releases.includes(row.version))) {
    const change = { base: target, head: 'feature/x', branch: target, title, require: required };
    const { output } = await runGate(gate, {
      dir: git.dir,
      flags: { ...change, offline: true, 'gitea-version': version, format: 'json' },
    });
    const predicted = JSON.parse(output).contexts.map(({ context, filtered = false }) => [context, filtered]);
    const seen = Object.entries(outcome.pullOpened ?? {}).map(([context, state]) => [context, state === 'skipped']);
    expect({ [version]: Object.fromEntries(predicted) }).toEqual({ [version]: Object.fromEntries(seen) });
  }
});
