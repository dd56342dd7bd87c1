import { beforeAll, expect, test } from '@jest/globals';
import { publishCheckout } from '@molecule/gates-testkit/live/checkout-action';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const [workflow] = readmeExamples('generated-files');
const WORKFLOW = '.gitea/workflows/generated.yml';
const context = 'Generated / current (pull_request)';
const current = (text: string) => ({ 'source.txt': text, 'gen/copy.txt': text, 'docs/copy.md': text });

// Two lines with quotes, a hyphenated input, and a step that reads the outputs.
const withOutputs = `${workflow.replace('./generate.sh', () => `|\n            name='gen'\n            echo "it's $name" > "$name/extra.txt"`)}          dry-run: true
        id: drift
      - run: echo "verdict=$VERDICT report=$REPORT"
        env:
          VERDICT: \${{ steps.drift.outputs.verdict }}
          REPORT: \${{ steps.drift.outputs.report }}
`;

describeLive('generated-files', { runner: true }, (live) => {
  let repo;
  const run = async (files) => {
    const status = await (await repo.openPull({ files })).waitFor(context);
    return [status.status, await repo.log(status)];
  };

  beforeAll(async () => {
    await publishCheckout(live);
    await live.publishAction('generated-files');
    const generator = '#!/bin/sh\ncp source.txt gen/copy.txt\ncp source.txt docs/copy.md\n';
    const files = { [WORKFLOW]: workflow, 'generate.sh': generator, ...current('one\n') };
    repo = await live.createRepo({ private: false, files });
    repo.clone.git('update-index', '--chmod=+x', 'generate.sh');
    repo.clone.git('checkout-index', '--force', 'generate.sh');
    await repo.push('main', {});
  });

  test('passes when the files were generated again', async () => {
    const summary = 'No errors. Compared 2 generated files with the commit.';
    expect(await run(current('two\n'))).toEqual(['success', expect.stringContaining(summary)]);
  });

  test('fails when they were not, with the difference and the command', async () => {
    const shown = /gen\/copy.txt differs[^]*\| -one[^]*\| \+two[^]*run "\.\/generate.sh" and commit[^]*2 errors/;
    expect(await run({ 'source.txt': 'two\n' })).toEqual(['failure', expect.stringMatching(shown)]);
  });

  test('takes a hyphenated input and gives its outputs', async () => {
    const outputs = /verdict=fail report=\{"schema":1,"gate":"generated-files".*\+it's gen/;
    expect(await run({ [WORKFLOW]: withOutputs })).toEqual(['success', expect.stringMatching(outputs)]);
  });
});
