import { afterTests } from '../cleanup';
import { FORGEJO_JOB_USER } from './accounts';
import { FakeGitea, type FakeOptions } from './gitea';
import type { FakeRepo } from './repo';

const jobPage = '/{owner}/{repo}/actions/runs/{run}/jobs/{job}';

/**
 * Forgejo 13 to 15 as its source reads: no Forgejo was recorded. It answers as Gitea 1.23, which has the same routes
 * for Actions, but for its version, the name of the job's user and the address of a log.
 */
class FakeForgejo extends FakeGitea {
  constructor({ version = '15.0.1+gitea-1.22.0', ...options }: FakeOptions) {
    super({ ...options, version: '1.23.8' });
    this.route('GET', '/version', () => ({ body: { version } }));
    this.route('GET', `${jobPage}/logs`, () => ({ status: 404, body: 'Not found.\n' }));
    this.route('GET', `${jobPage}/attempt/{attempt}/logs`, ({ param, url }) => {
      const repo = this.findRepo(`${param('owner')}/${param('repo')}`);
      const job = repo?.private ? undefined : repo?.jobs.find(({ path }) => url.pathname.includes(`${path}/attempt/`));
      return typeof job?.log === 'string' ? { body: job.log } : { status: 404, body: 'Not found.\n' };
    });
  }

  override jobToken(repo: FakeRepo, fork: boolean): string {
    return this.accounts.issueToken({ login: FORGEJO_JOB_USER, scopes: ['all'], job: { repo, fork } });
  }
}

export async function startFakeForgejo(options: FakeOptions = {}): Promise<FakeGitea> {
  const fake = new FakeForgejo(options);
  await fake.start();
  afterTests(() => fake.stop());
  return fake;
}
