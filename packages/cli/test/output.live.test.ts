import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { manyFindings } from './many-findings';

const workflow = `name: Big
on: push
jobs:
  report:
    runs-on: ubuntu-latest
    steps:
      - id: gate
        uses: molecule/forbidden-patterns@v1
        with: { scope: all, dry-run: true }
      - run: echo "verdict $VERDICT, last rule $RULE"
        env:
          VERDICT: \${{ steps.gate.outputs.verdict }}
          RULE: \${{ fromJSON(steps.gate.outputs.report).findings[399].rule }}
`;

describeLive('a report of more than 64 KiB', { runner: true }, (live) => {
  test('reaches the next step whole', async () => {
    await live.publishAction('forbidden-patterns');
    const odd = { ':w': 'a', 'b\u0001.txt': 'b' };
    const repo = await live.createRepo({ files: { ...manyFindings, ...odd, '.gitea/workflows/big.yml': workflow } });
    const status = await repo.waitFor(repo.clone.sha(), 'Big / report (push)');
    expect(await repo.log(status)).toContain('verdict fail, last rule no-drafts');
    expect(status.status).toBe('success');
  });
});
