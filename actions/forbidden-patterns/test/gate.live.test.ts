import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { CONFIG, secret } from './scene';

const [workflow, config] = readmeExamples('forbidden-patterns');
const context = 'Patterns / forbidden (pull_request)';
const legacy = 'package app\nimport "github.com/acme/old"\n';
const files = { [CONFIG]: config, 'app.go': legacy, 'tools/migrate.go': legacy, 'plan.md': 'The plan.\n' };

describeLive('forbidden-patterns', { runner: true }, (live) => {
  beforeAll(() => live.publishAction('forbidden-patterns'));

  test('lets a clean pull request merge and blocks one that adds what is banned', async () => {
    const repo = await live.createRepo({ files: { ...files, '.gitea/workflows/patterns.yml': workflow } });
    await repo.protect('main', [context]);
    const loosened = { [CONFIG]: 'version: 1\n' };
    const added = { 'new file #1.go': `${legacy}// ${secret}\n`, 'plan.md': null, 'notes/plan.md': 'The plan.\n' };
    const bad = await repo.openPull({ files: { ...loosened, ...added } });
    const good = await repo.openPull({ files: { 'app.go': null, 'src/app.go': `${legacy}// moved\n` } });

    const failure = await bad.waitFor(context);
    const log = await repo.log(failure);
    expect([failure.status, log]).toEqual(['failure', expect.stringContaining('3 errors.')]);
    for (const place of ['new file #1.go:2', 'new file #1.go:3', 'notes/plan.md:1']) expect(log).toContain(place);
    expect(log).not.toContain(secret);
    expect((await bad.merge()).merged).toBe(false);
    expect(await repo.log(await good.waitFor(context))).toContain('No errors. Checked 1 changed file against 3 rules.');
    expect((await good.merge()).merged).toBe(true);
  });

  test('judges a push to the default branch by what it adds', async () => {
    const repo = await live.createRepo({ files });
    const onPush = workflow.replace('on: pull_request', 'on: push');
    const sha = await repo.push('main', { '.gitea/workflows/patterns.yml': onPush, 'new.go': legacy });
    const log = await repo.log(await repo.waitFor(sha, 'Patterns / forbidden (push)'));
    expect(log).toContain('1 error. Checked 2 changed files against 3 rules.');
  });
});
