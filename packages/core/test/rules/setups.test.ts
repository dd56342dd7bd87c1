import { describe, expect, test } from '@jest/globals';
import { decodeFiles, onEachVersion, setupCases } from '@molecule/gates-testkit/recordings';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { analyse } from '../../src/audit/analysis/analyse';
import { audit } from '../../src/audit/audit';
import { Subject } from '../../src/read/subject/subject';
import { readBranch } from '../../src/read/workflows/read-branch';

/** These hit nearly every repository, so the audit is quiet about them, and `explain` names them. */
const leftToExplain = ['retargeted', 'fork-awaits-approval'];

/** The recording shows one order of the statuses, and the audit takes the worst one. */
const blockedByLuck = (name, version) => name === 'slash-in-the-workflow-name' && version === '1.22.6';

describe('the audit agrees with what became of the recorded set-ups', () => {
  test.each(onEachVersion(setupCases()))('$name on $version', async ({ name, given, version, outcome }) => {
    const dir = tempFolder(decodeFiles(given.files));
    const settings = { dir, offline: true, branch: 'main', repo: 'acme/app', runnerLabels: ['ubuntu-latest'] };
    const subject = new Subject({ ...settings, giteaVersion: version, require: given.required });
    const { findings, requirements } = audit(analyse(await readBranch(subject)));

    const isJudged = !leftToExplain.includes(name);
    const wanted = [
      ...(isJudged && !outcome.good.merged ? ['wedge'] : []),
      ...((isJudged && outcome.bad.merged) || blockedByLuck(name, version) ? ['hole'] : []),
    ];
    const faults = findings.filter(({ kind, severity }) => kind || severity === 'error');
    expect(findings.filter(({ rule }) => rule === 'rule-failed')).toEqual([]);
    expect(faults.map(({ kind }) => kind)).toEqual(expect.arrayContaining(wanted));
    expect(requirements.some(({ status }) => wanted.includes(status))).toBe(wanted.length > 0);
    expect(wanted.length === 0 ? faults.map(({ rule }) => rule) : []).toEqual([]);
  });
});
