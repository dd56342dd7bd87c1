import { expect, test } from '@jest/globals';
import { publishCheckout } from '@molecule/gates-testkit/live/checkout-action';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const context = 'CI / test (pull_request)';
// Node's own test runner stands in for the README's, since the job's machine is sure to have it.
const command = 'mkdir reports && node --test --test-reporter=junit --test-reporter-destination=reports/junit.xml test';
const workflow = readmeExamples('tests-ran')[0].replace(/pytest .*/, command);
const testFile = (skip: boolean) => ({
  'test/db.test.js': `const { describe, it } = require('node:test');\ndescribe('db', () => it('saves', { skip: ${skip} }, () => {}));\n`,
});

describeLive('tests-ran', { runner: true }, (live) => {
  test('stops a pull request whose tests skip themselves, and frees it once they run', async () => {
    await publishCheckout(live);
    await live.publishAction('tests-ran');
    const repo = await live.createRepo({ private: false, files: { '.gitea/workflows/ci.yml': workflow } });
    await repo.protect('main', [context]);

    const pull = await repo.openPull({ files: testFile(true) });
    const red = await pull.waitFor(context);
    expect([red.status, await repo.log(red)]).toEqual(['failure', expect.stringContaining('error[all-tests-skipped]')]);
    expect((await pull.merge()).merged).toBe(false);

    await pull.push(testFile(false));
    const green = await pull.waitFor(context);
    expect([green.status, await repo.log(green)]).toEqual([
      'success',
      expect.stringContaining('1 test ran in 1 suite'),
    ]);
    expect((await pull.merge()).merged).toBe(true);
  });
});
