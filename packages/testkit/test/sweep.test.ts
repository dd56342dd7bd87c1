import { expect, test } from '@jest/globals';
import { describeBug } from '@molecule/gates-core/base';
import { FAULTS } from '../src/fake/faults';
import { sweepFaults } from '../src/fake/sweep';

const POST = 'POST /repos/acme/app/issues';
const [stays, other] = ['job-garbled', 'runner-missing'].map((rule) => ({ rule, severity: 'error', message: 'bad' }));
const ended = (findings, more = {}, output = '') => ({ report: { verdict: 'fail', findings, ...more }, output });
const gaveUp = (findings = []) => ended(findings, { verdict: 'unverified', unverified: ['no answer'] });

/** Sweeps a client, which gets ways to write an issue and to read. Each gives `undefined` where it fails. */
const sweep = (client, more = {}, isFull = false) =>
  sweepFaults(
    {
      setUp: (fake) => fake.createRepo(),
      run(repo, { GATES_REQUEST_TIMEOUT }) {
        const token = repo.jobToken();
        const ask = (url, method = 'GET') =>
          fetch(new URL(url, repo.gitea.url), {
            method,
            headers: { authorization: `token ${token}`, 'content-type': 'application/json' },
            body: method === 'POST' ? JSON.stringify({ title: 'drift' }) : undefined,
            redirect: 'error',
            signal: AbortSignal.timeout(GATES_REQUEST_TIMEOUT * 1000),
          })
            .then(async (answer) => ({ ok: answer.ok, link: answer.headers.get('link'), body: await answer.json() }))
            .catch(() => undefined);
        const [read, write] = [() => ask('/api/v1/version'), () => ask('/api/v1/repos/acme/app/issues', 'POST')];
        return client({ ask, read, write });
      },
      ...more,
    },
    isFull,
  );

/** A client that finds two things, and answers with `otherwise` if its one read fails. */
const reading =
  (otherwise) =>
  async ({ read }) =>
    (await read())?.ok ? ended([stays, other]) : otherwise;

test.each([
  ['gives up', gaveUp()],
  ['keeps what it found, and says that more is unchecked', ended([stays], { unverified: ['no answer'] })],
  ['raises a doubt', ended([stays, { rule: 'undecided', severity: 'note', doubt: {} }])],
])('nothing is wrong with a client that %s', async (_, otherwise) => {
  expect(await sweep(reading(otherwise))).toEqual([]);
});

test.each([
  ['the verdict is pass, not fail', ended([], { verdict: 'pass' })],
  ['silently lost: "error runner-missing|||"', ended([stays])],
  ['invented: "error job-garbled|a.yml||"', gaveUp([{ ...stays, file: 'a.yml' }])],
  ['invented: "warning job-garbled|||"', gaveUp([{ ...stays, severity: 'warning' }])],
  ['invented: *: sound', ended([], { unverified: ['no answer'], requirements: [{ pattern: '*', status: 'sound' }] })],
  ['silently different: outputs {"changed":"false"}', ended([stays, other], { outputs: { changed: 'false' } })],
  ['the user is blamed: no such branch', ended([], { verdict: 'unverified', error: 'no such branch' })],
  [`it crashed: ${describeBug('oops')}`, ended([], { verdict: 'unverified', unverified: [describeBug('oops')] })],
])('it finds in a report that %s', async (problem, otherwise) => {
  expect(await sweep(reading(otherwise))).toContain(`404 always at GET /version: ${problem}`);
});

test.each([
  [`404 always at ${POST}: silently not done: ${POST}`, async ({ write }) => (await write(), ended([stays]))],
  [
    `reset once at ${POST}: written twice: ${POST}`,
    async ({ write }) => ((await write()) ?? (await write()), ended([stays])),
  ],
  [
    `404 always at GET /version: wrongly written: ${POST}`,
    async ({ read, write }) => ((await read())?.ok || (await write()), ended([stays])),
  ],
  [
    '401 always at GET /version: the token is in the output',
    async ({ read }) => ended([stays], {}, (await read())?.body.message),
  ],
  [
    'foreign-link once at GET /version: the token reached another origin',
    async ({ read, ask }) => {
      const next = /<(.*?)>/.exec((await read())?.link ?? '')?.[1];
      if (next) await ask(next);
      return ended([stays]);
    },
  ],
])('it finds: %s', async (problem, client) => {
  expect(await sweep(client)).toContain(problem);
});

test('it finds half of a change, and a second run that does not finish it', async () => {
  const twice = async ({ write }) => ((await write())?.ok && (await write())?.ok ? ended([stays]) : gaveUp());
  expect(await sweep(twice, { state: (repo) => [repo.issues.length] })).toEqual(
    expect.arrayContaining([
      `404 always at ${POST} (number 2): half done: 1`,
      `404 always at ${POST} (number 2): not done by a second run: 2`,
    ]),
  );
});

test.each([false, true])(
  'a scene meets each kind of fault, and in a full sweep each request does (full: %s)',
  async (isFull) => {
    const paths = ['/version', '/settings/api'];
    const met = [];
    const setUp = (fake) => {
      const plan = fake.failRequest.bind(fake);
      fake.failRequest = (line, fault, options) => (met.push([line, fault]), plan(line, fault, options));
      return fake.createRepo();
    };
    await sweep(
      async ({ ask }) => (await Promise.all(paths.map((path) => ask(`/api/v1${path}`))), ended([])),
      { setUp },
      isFull,
    );
    expect(new Set(met.map(([, fault]) => fault))).toEqual(new Set(FAULTS));
    expect(new Set(met.map(String)).size === paths.length * FAULTS.length).toBe(isFull);
  },
);

test.each([
  ['a run that asks the server', async () => ended([]), {}],
  ['must find [error job-garbled]', reading(), { finds: ['error job-garbled'] }],
  ['must change each part', reading(), { state: () => [1] }],
])('it refuses a scene that proves nothing: %s', async (words, client, more) => {
  await expect(sweep(client, more)).rejects.toThrow(words);
});
