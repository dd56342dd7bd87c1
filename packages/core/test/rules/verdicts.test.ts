import { describe, expect, test } from '@jest/globals';
import { decodeFiles, onEachVersion, verdictCases } from '@molecule/gates-testkit/recordings';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { analyse } from '../../src/audit/analysis/analyse';
import { audit } from '../../src/audit/audit';
import { resolveProfile } from '../../src/model/profile/profile';
import { Subject } from '../../src/read/subject/subject';
import { readBranch } from '../../src/read/workflows/read-branch';

describe('the audit agrees with what real servers merged', () => {
  test.each(onEachVersion(verdictCases()))('$name on $version', async ({ given, version, outcome }) => {
    const dir = tempFolder(decodeFiles(given.files));
    const subject = new Subject({ dir, offline: true, branch: 'main', giteaVersion: version, require: given.required });
    const { findings } = audit(analyse(await readBranch(subject)));

    // There the order of the statuses happened to block the merge.
    const byLuck = given.name === 'wildcard-first-fails' && resolveProfile(version).profile.judgesFirstMatchOnly;
    expect({
      wedge: findings.some(({ kind }) => kind === 'wedge'),
      hole: findings.some(({ kind }) => kind === 'hole'),
    }).toEqual({ wedge: !outcome.good.merged, hole: outcome.bad.merged || byLuck });
    expect(given.sound ? findings : []).toEqual([]);
  });
});
