import { describe, expect, test } from '@jest/globals';
import { decodeFiles, onEachVersion, verdictCases } from '@molecule/gates-testkit/recordings';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { resolveProfile } from '../../src/profile';
import { auditBranch } from '../../src/rules/audit';
import { readBranch } from '../../src/subject/read-branch';
import { Subject } from '../../src/subject/subject';

describe('the audit agrees with what real servers merged', () => {
  test.each(onEachVersion(verdictCases()))('$name on $version', async ({ given, version, outcome }) => {
    const dir = tempFolder(decodeFiles(given.files));
    const subject = new Subject({ dir, offline: true, branch: 'main', giteaVersion: version, require: given.required });
    const findings = auditBranch(await readBranch(subject));

    // There the order of the statuses happened to block the merge.
    const byLuck = given.name === 'wildcard-first-fails' && resolveProfile(version).profile.judgesFirstMatchOnly;
    expect({
      wedge: findings.some(({ kind }) => kind === 'wedge'),
      hole: findings.some(({ kind }) => kind === 'hole'),
    }).toEqual({ wedge: !outcome.good.merged, hole: outcome.bad.merged || byLuck });
    expect(given.sound ? findings : []).toEqual([]);
  });
});
