import { startFakeGitea, type FakeGitea, type FakeOptions } from '@molecule/gates-testkit/fake/gitea';
import type { FakeRepo } from '@molecule/gates-testkit/fake/repo';
import { runGate, type GateOptions } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export function seed(fake: FakeGitea, tags = ['v1.2.3']) {
  const repo = fake.createRepo('acme/app', { files: { 'app/a': '0', 'lib/a': '0' } });
  for (const tag of tags) repo.tag(tag);
  return repo;
}

export const released = async (tags?: string[], options?: FakeOptions) => seed(await startFakeGitea(options), tags);
export const run = (repo: FakeRepo, flags: GateOptions['flags'] = {}) => runGate(gate, { flags, env: repo.env() });
export const tagsAt = (repo: FakeRepo, sha = repo.sha()) =>
  [...repo.tags.values()].filter((tag) => tag.sha === sha).map(({ name }) => name);

interface Change {
  labels?: string[];
  file?: string;
  title?: string;
  message?: string;
  base?: string;
  style?: 'merge' | 'squash' | 'rebase';
}

/** Merges a pull request of two commits, of which only the first changes `file`. */
export function merge(
  repo: FakeRepo,
  { labels = [], file = 'app/a', title, message, base, style = 'merge' }: Change = {},
) {
  const number = repo.issues.length + 1;
  const commits = [{ [file]: `${number}` }, { notes: `${number}` }];
  const pull = repo.openPull({ files: commits[0], message: `First of ${number}`, base, ...(title && { title }) });
  pull.push(commits[1], `Second of ${number}`);
  for (const label of labels) pull.label(label, 'peer');
  if (style !== 'rebase') return pull.merge({ squash: style === 'squash', message });
  const { mergeBase } = pull;
  pull.close();
  repo.commit(commits[0], { message: `First of ${number}` });
  pull.merged = { sha: repo.commit(commits[1], { message: `Second of ${number}` }), by: 'peer', mergeBase };
  return pull.merged.sha;
}
