// What differs for a job in a container, imitated without one.
import { createServer, request as forward } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { afterTests, tempDir } from '@molecule/gates-testkit/cleanup';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { listenOnLoopback } from '@molecule/gates-testkit/http';
import { runAction } from '@molecule/gates-testkit/run/action';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';

const workflow = (name, on) => `name: ${name}\non: ${on}\njobs: { test: { runs-on: x, steps: [run: make] } }\n`;
const files = {
  '.gitea/workflows/ci.yml': workflow('CI', '{ pull_request: { paths: [src/**] } }'),
  ...Object.fromEntries([...'abcde'].map((name) => [`.gitea/workflows/${name}.yml`, workflow(name, 'push')])),
};

async function setUp() {
  const checkout = tempRepo(files);
  const repo = (await startFakeGitea({ pageSize: 2 })).createRepo('acme/app');
  repo.mirror(checkout);
  repo.protect('main', ['CI / test (pull_request)']);
  return { repo, workspace: checkout.dir };
}

/** The runner gives a job the address that it was registered with. The server's own links name another. */
async function otherAddress({ url }) {
  const server = createServer((request, response) => {
    const options = { method: request.method, headers: { ...request.headers, via: 'runner' } };
    request.pipe(
      forward(url + request.url, options, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ),
    );
  });
  afterTests(() => server.close().closeAllConnections());
  return listenOnLoopback(server);
}

describe.each([
  ['an image without git', async () => ({ PATH: tempDir() })],
  ['a workspace of another owner', async () => ({ GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' })],
  ['another address for the server', async (gitea) => ({ GITHUB_SERVER_URL: await otherAddress(gitea) })],
])('with %s', (_, envFor) => {
  const askedElsewhere = ({ gitea }, env) =>
    env.GITHUB_SERVER_URL ? gitea.requests.filter(({ headers }) => headers.via !== 'runner') : [];

  test('the audit finds the fault', async () => {
    const { repo, workspace } = await setUp();
    const env = await envFor(repo.gitea);
    const { exitCode, report } = await runAction('protection-audit', { repo, workspace, env });
    expect([exitCode, report.unverified, report.checked.workflows]).toEqual([1, undefined, 6]);
    expect(report.findings.map(({ rule }) => rule)).toContain('required-path-filter');
    expect(askedElsewhere(repo, env)).toEqual([]);
  });

  test('the release is tagged', async () => {
    const { repo, workspace } = await setUp();
    const env = await envFor(repo.gitea);
    const { exitCode } = await runAction('release-tag', { repo, workspace, env, inputs: { 'major-tag': 'true' } });
    expect([exitCode, [...repo.tags.keys()], askedElsewhere(repo, env)]).toEqual([0, ['v1.0.0', 'v1'], []]);
  });
});

test('a server that is named by a loopback address is not there, and the report says what to set', async () => {
  const { repo } = await setUp();
  const gone = createServer();
  const env = { GITHUB_SERVER_URL: await listenOnLoopback(gone) };
  await new Promise((closed) => gone.close(closed));
  expect(await runAction('release-tag', { repo, env })).toMatchObject({
    exitCode: 3,
    stdout: expect.stringMatching(/the container itself.*`server-url`/),
  });
  expect((await runAction('release-tag', { repo, env, inputs: { 'server-url': repo.gitea.url } })).exitCode).toBe(0);
});
