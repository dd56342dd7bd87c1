import { decodeFiles, oldestFirst, setupCases, verdictCases } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate as audit } from '../../../../actions/protection-audit/src/gate';
import { gate as fix } from '../../src/fix/gate';
import { gate as protect } from '../../src/protect/gate';

/** The recorded set-ups that showed a wedge or a hole, each with the releases on which it did. */
export const brokenSetups = [...verdictCases(), ...setupCases()].flatMap((setup) => {
  const brokenOn = setup.recorded
    .filter(({ good, bad }) => !good.merged || bad.merged)
    .flatMap(({ versions }) => versions)
    .sort(oldestFirst);
  return brokenOn.length > 0 ? [{ ...setup, brokenOn }] : [];
});

/** No edit to the files or the patterns follows from these. */
export const withoutRemedy = {
  'two-workflow-folders': 'a file has to move',
  'hold-label': 'the release posts no status for a label',
  retargeted: 'it comes of what happens to the pull request',
  'matrix-from-output-behind-summary': 'the values of the matrix are not in the files',
  'fork-has-no-secret': 'the check needs the secret',
  'fork-awaits-approval': 'a person has to approve the run',
  'bot-opens-the-pull': 'the job needs another token',
  'bot-pushes-a-commit': 'the job needs another token',
  'runs-on-from-output': 'the label is not in the files',
  'called-file-missing': 'the called file has to be written',
};

/** What the recorded servers' one runner offered. */
const runnerFlags = { 'runner-label': ['ubuntu-latest'] };

/** Whether the audit finds a wedge or a hole, and none after `gates fix --unsafe` and `gates protect --prune`. */
export async function isRepairedOffline({ files, required }, version: string): Promise<boolean> {
  const dir = tempFolder(decodeFiles(files));
  const run = async (gate, require, flags = {}) => {
    const shared = { offline: true, repo: 'acme/app', 'gitea-version': version, ...runnerFlags };
    return (await runGate(gate, { dir, flags: { ...shared, require, ...flags } })).report;
  };
  const isBroken = async (patterns) => (await run(audit, patterns)).findings.some(({ kind }) => kind);
  if (!(await isBroken(required))) return false;
  await run(fix, required, { unsafe: true });
  return !(await isBroken((await run(protect, required, { prune: true })).details.after));
}
