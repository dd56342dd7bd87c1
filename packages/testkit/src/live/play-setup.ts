import type { Files, SetupCase, SetupOutcome } from '../recordings';
import { statesAtRest } from './at-rest';
import type { LiveGitea } from './gitea';
import { poll } from './poll';
import { LivePull } from './pull';
import type { LiveRepo } from './repo';

type Side = 'good' | 'bad';

const changes: Record<Side, Files> = { good: { 'README.md': 'changed\n' }, bad: { 'src/app.js': 'broken\n' } };

/** A public repository with these files and patterns, as the recorded set-ups had. Call `publishStandIns` once before. */
export async function stageSetup(live: LiveGitea, files: Files, required: string[]): Promise<LiveRepo> {
  const repo = await live.createRepo({ private: false });
  await repo.push('main', { 'README.md': 'hello\n', ...files }, { message: 'Start [skip ci]' });
  await repo.protect('main', required);
  return repo;
}

/** Opens a set-up's good and bad pull request, lets its `how` happen to them, and tries to merge each. */
export async function playSetup(
  repo: LiveRepo,
  how: SetupCase['how'],
  hungSeconds?: number,
): Promise<Record<Side, SetupOutcome>> {
  if (how === 'retarget') await repo.push('other', {}, { message: 'Start [skip ci]' });
  const pulls = { good: await open(repo, 'good', how), bad: await open(repo, 'bad', how) };
  const play = async (side: Side): Promise<Omit<SetupOutcome, 'merged'>> => {
    const pull = pulls[side];
    const first = await statesAtRest(repo, pull.sha, hungSeconds);
    if (!(await happen(repo, pull, side, how))) return { statuses: first };
    return { before: first, statuses: await statesAtRest(repo, pull.sha, hungSeconds) };
  };
  const [good, bad] = await Promise.all([play('good'), play('bad')]);
  // The bad one goes first, since a mixed one would conflict with the good one after its merge.
  const badMerged = (await pulls.bad.merge()).merged;
  return { good: { ...good, merged: (await pulls.good.merge()).merged }, bad: { ...bad, merged: badMerged } };
}

async function open(repo: LiveRepo, side: Side, how: SetupCase['how']): Promise<LivePull> {
  const files = how === 'mixed' && side === 'bad' ? { ...changes.bad, 'NOTES.md': 'changed\n' } : changes[side];
  if (how === 'bot') return awaitBot(repo, side, files);
  if (how === 'stranger') await repo.gitea.createUser('stranger');
  return repo.openPull({
    files,
    head: side,
    base: how === 'retarget' ? 'other' : undefined,
    title: how === 'draft' ? `WIP: ${side}` : side,
    fork: how === 'fork' || how === 'stranger',
    as: how === 'stranger' ? 'stranger' : undefined,
  });
}

async function awaitBot(repo: LiveRepo, head: Side, files: Files): Promise<LivePull> {
  const sha = await repo.push(head, files, { as: 'author' });
  const { number } = await poll(`a job to open a pull request from ${head}`, async () => {
    const pulls = await repo.api<{ number: number; head: { ref: string } }[]>('GET', '/pulls');
    return pulls.find((pull) => pull.head.ref === head);
  });
  return new LivePull(repo, { number, author: 'author', headRepo: repo.fullName, head, base: 'main' }, sha);
}

/** Tells whether anything happened. */
async function happen(repo: LiveRepo, pull: LivePull, side: Side, how: SetupCase['how']): Promise<boolean> {
  if (how === 'draft') await pull.edit({ title: side });
  else if (how === 'edit') await pull.edit({ body: 'Edited.' });
  else if (how === 'label') await pull.label(`for-${side}`);
  else if (how === 'label-bad' && side === 'bad') await pull.label('triage');
  else if (how === 'second-push') await pull.push({ [`${side}.txt`]: 'more\n' });
  else if (how === 'retarget') await repo.api('PATCH', `/pulls/${pull.number}`, { body: { base: 'main' } });
  else return false;
  return true;
}
