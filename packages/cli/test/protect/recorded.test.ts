import { expect, test } from '@jest/globals';
import { analyse, audit } from '@molecule/gates-core/audit';
import { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { decodeFiles, setupCases, verdictCases } from '@molecule/gates-testkit/recordings';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { planProtection } from '../../src/protect/plan';

const wedgedPatterns = (facts, protection) =>
  audit(analyse({ ...facts, protection })).requirements.flatMap(({ pattern, status }) =>
    status === 'wedge' ? pattern : [],
  );

test.each([...verdictCases(), ...setupCases()])(
  'the plans for $name add no wedge, and are final',
  async ({ files, required }) => {
    const dir = tempFolder(decodeFiles(files));
    for (const giteaVersion of ['1.22.6', '1.27.0']) {
      const facts = await readBranch(new Subject({ dir, offline: true, branch: 'main', giteaVersion, require: [] }));
      const recorded = { protected: true, checksEnabled: true, patterns: required };
      for (const [protection, prune] of [
        [recorded, false],
        [recorded, true],
        [undefined, false],
      ]) {
        const { before, after } = planProtection({ branches: [facts], protection, prune });
        expect(wedgedPatterns(facts, before)).toEqual(expect.arrayContaining(wedgedPatterns(facts, after)));
        expect(after.patterns).toEqual(expect.arrayContaining(prune ? [] : before.patterns));
        expect(after.patterns.length).toBeGreaterThanOrEqual(Math.min(before.patterns.length, 1));
        expect(planProtection({ branches: [facts], protection: after, prune }).after).toEqual(after);
      }
    }
  },
);
