import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { configPath } from './scene';

const config = 'reset_on_push: true\nitems: [{ slug: tested, required_users: [peer] }]\n';

describeLive('sop-checklist-gate without a runner', {}, (live) => {
  test('a dismissal, and a step back while the pull request is closed, each void an acknowledgement', async () => {
    const repo = await live.createRepo({ files: { [configPath]: config } });
    const pull = await repo.openPull({ files: { a: 'a\n' }, head: 'topic' });
    const exitCode = async () =>
      (await runGate(gate, { flags: { pull: String(pull.number) }, env: repo.env() })).exitCode;
    const reviews = `/pulls/${pull.number}/reviews`;
    const body = { event: 'APPROVED', body: '/sop-ack tested' };
    const { id } = await repo.api<{ id: number }>('POST', reviews, { as: 'peer', body });
    expect(await exitCode()).toBe(0);
    await repo.api('POST', `${reviews}/${id}/dismissals`, { body: { message: 'Too early.' } });
    expect(await exitCode()).toBe(1);

    const remote = `${live.url.replace('//', `//author:${live.token('author')}@`)}/${repo.fullName}.git`;
    const force = (sha: string) => repo.clone.git('push', '--quiet', '--force', remote, `${sha}:refs/heads/topic`);
    const rewritten = repo.clone.commit({ a: 'better\n' }, { branch: 'rewritten', from: 'main' });
    force(rewritten);
    await poll('the push', async () =>
      JSON.stringify(await repo.api('GET', `/issues/${pull.number}/timeline`)).includes(rewritten),
    );
    await pull.comment('peer', '/sop-ack tested');
    expect(await exitCode()).toBe(0);

    await pull.edit({ state: 'closed' });
    force(pull.sha);
    await sleep(4000);
    await pull.edit({ state: 'open' });
    expect(await exitCode()).toBe(1);
    await sleep(1100);
    await pull.comment('peer', '/sop-ack tested');
    expect(await exitCode()).toBe(0);
  });
});
