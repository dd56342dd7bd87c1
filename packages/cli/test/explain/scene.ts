import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/explain/gate';

/** A protected repository with one open pull request, on which nothing has run. */
export function stage(fake, { base = { [CI]: workflow() }, rule, ...options } = {}) {
  const repo = fake.createRepo('acme/app', { files: { 'README.md': '', ...base } });
  repo.protect('main', [TEST], rule);
  repo.setBranch('other', 'main');
  return { fake, repo, pull: repo.openPull({ files: { 'README.md': 'new' }, ...options }) };
}

export const scene = async ({ version = '1.26.3', ...options } = {}) =>
  stage(await startFakeGitea({ version }), options);

export const explain = ({ repo, fake }, user = 'root', env = {}) =>
  runGate(gate, { flags: { which: '1' }, env: { ...repo.env(fake.token(user)), ...env } });
