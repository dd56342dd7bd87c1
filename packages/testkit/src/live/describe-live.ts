import { afterAll, beforeAll, describe, test } from '@jest/globals';
import { LiveGitea } from './gitea';
import type { Settings } from './server-process';

export interface LiveNeeds {
  runner: boolean;
  /** Added to the server's `app.ini`. */
  settings?: Settings;
}

/** A group of tests with a real Gitea of its own. Only `live.version` may be read outside tests and hooks. */
export function describeLive(name: string, needs: LiveNeeds, define: (live: LiveGitea) => void): void {
  const { GITEA_BIN: giteaBin, RUNNER_BIN: runnerBin } = process.env;
  if (!giteaBin || (needs.runner && !runnerBin)) {
    const notice = `${name} did not run: set GITEA_BIN${needs.runner ? ' and RUNNER_BIN' : ''}`;
    process.stderr.write(`${notice}\n`);
    test.skip(notice, () => undefined);
    return;
  }
  const live = new LiveGitea({ giteaBin, runnerBin: needs.runner ? runnerBin : undefined, settings: needs.settings });
  describe(`${name}, on Gitea ${live.version}`, () => {
    beforeAll(() => live.start());
    define(live);
    afterAll(() => live.stop());
  });
}
