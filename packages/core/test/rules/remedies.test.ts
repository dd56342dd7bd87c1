import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { expectRemediesToHold, followed, remediedFindings } from './follow-remedy';
import { allRequired, ci, ciFile, contexts, insistsOn, job, named, pull, push, steps } from './sketch';
import { analysisOf, tables } from './table';

const harmsOf = async (repository, version) => (await remediedFindings(repository, version)).filter(({ kind }) => kind);
const titlesOf = async (repository, version = '1.26.3') =>
  (await harmsOf(repository, version)).flatMap(({ remedies = [] }) =>
    remedies.map(({ safe, title }) => `${safe ? 'safe' : 'unsafe'}: ${title}`),
  );

/** The repository after the best remedy of its first wedge or hole. */
async function afterBest(repository, version = '1.26.3') {
  const [{ remedies }] = await harmsOf(repository, version);
  return followed(repository, remedies[0]);
}

describe('the nearest name', () => {
  const suggested = async (pattern, files) => {
    const [finding] = await harmsOf({ files, required: [pattern] }, '1.26.3');
    return [finding.context, ...(finding.remedies ?? []).flatMap(({ patterns }) => patterns.add)].filter(Boolean);
  };

  test.each([
    ['CI / tset (pull_request)', 'test'],
    ['CI / test (pull_request)', 'unit-tests'],
    ['Checks / test (pull_request)', 'test'],
    ['CI/test (pull_request)', 'test'],
  ])('of %s is %s', async (pattern, key) => {
    const files = ci('pull_request', job('lint'), job(key));
    expect(await suggested(pattern, files)).toEqual(contexts(key, key));
  });

  test.each([
    [
      'CI / build (pull_request)',
      { ...ci('push', job('lint')), ...named('Docs', pull("paths: ['docs/**']"), job('links')) },
    ],
    ['CI / test (pull_request)', ci('pull_request', job('lint'))],
    ['CI / go (pull_request)', ci('pull_request', job('js'))],
    ['CI / test (pull_request)', ci('pull_request', job('test-api'), job('test-web'))],
    ['CI / test (pull_request)', { ...ci('pull_request', job('lint')), ...named('Docs', 'pull_request', job('test')) }],
  ])('of %s is not offered where no one job is likely meant (%#)', async (pattern, files) => {
    expect(await suggested(pattern, files)).toEqual([]);
  });
});

describe.each([
  ['a secret', job('e2e', 'env: { KEY: "${{ secrets.KEY }}" }')],
  ['an environment', job('preview', 'environment: staging')],
  ['a command that publishes', job('image', steps('run: docker push app'))],
  ['a name that says so', job('release')],
  ['a call that inherits secrets', job('more', 'uses: acme/lib/.gitea/workflows/more.yml@v1', 'secrets: inherit')],
])('no edit makes a job with %s run more often', (_, sensitive) => {
  const [key] = sensitive.split(':');
  const withIf = (condition) => sensitive.replace('\n', `\n  if: ${condition}\n`);

  test.each([
    ['paths', ci(pull("paths: ['src/**']"), job('test'), sensitive), contexts('test')],
    ['branches', ci(pull('branches: [dev]'), job('test'), sensitive), contexts('test')],
    ['types', ci(pull('types: [opened]'), job('test'), sensitive), contexts('test')],
    ['its event', ci(push('branches: [main]'), job('test'), sensitive), ['CI / test (push)']],
    ['a misspelt event', ci('pull-request', job('test'), sensitive), contexts('test')],
    ['its own if', ci('pull_request', withIf('false')), contexts(key)],
    [
      'the if of a need',
      ci('pull_request', job('test', 'if: false'), sensitive.replace('\n', '\n  needs: test\n')),
      contexts('test'),
    ],
  ])('by way of %s', async (_, files, required) => {
    const harms = await harmsOf({ files, required }, '1.26.3');
    expect(harms).not.toEqual([]);
    expect(harms.flatMap(({ remedies = [] }) => remedies.filter(({ edits }) => edits))).toEqual([]);
  });

  test('but one that pull requests never reach holds no remedy back', async () => {
    const files = ci(
      [push('branches: [main]'), pull('types: [opened]')],
      job('test'),
      withIf("github.event_name == 'push'"),
    );
    expect(await titlesOf({ files, required: contexts('test') })).toEqual([
      'unsafe: add `synchronize` to the `types` of `pull_request`',
    ]);
  });
});

test('a path filter moves into the job, beside our other actions, and the pattern is then sound', async () => {
  const test = job(
    'test',
    steps(
      'uses: https://git.example/ci/lint-pre-flip@abc',
      'if: ${{ failure() || vars.LOG }}\nrun: cat log',
      'run: make test',
    ),
  );
  const after = await afterBest({ files: ci(pull("paths: ['src/**', '!**.md']"), test), required: contexts('test') });
  expect(after.files[ciFile]).toBe(`name: CI
on:
  pull_request:
jobs:
  test:
    steps:
      - id: paths
        uses: https://git.example/ci/changed-paths@v1
        with:
          paths: |
            src/**
            !**.md
      - uses: https://git.example/ci/lint-pre-flip@abc
        if: steps.paths.outputs.changed != 'false'
      - if: \${{ steps.paths.outputs.changed != 'false' && (failure() || vars.LOG) }}
        run: cat log
      - if: steps.paths.outputs.changed != 'false'
        run: make test
    runs-on: ubuntu-latest
`);
  expect(audit(await analysisOf(after, '1.26.3'))).toMatchObject({ findings: [], requirements: [{ status: 'sound' }] });
});

test('a filtered side check may also be left to `*`, or dropped', async () => {
  const files = { ...ci('pull_request', job('test')), ...named('Schema', pull("paths: ['schema/**']"), job('schema')) };
  const titles = await titlesOf({ files, required: [...contexts('test'), 'Schema / schema (pull_request)'] });
  expect(titles.slice(2)).toEqual([
    'unsafe: require "*" in place of "Schema / schema (pull_request)"',
    'unsafe: stop requiring "Schema / schema (pull_request)"',
  ]);
});

test.each([
  ['${{ !cancelled() }}', '${{ always() }}'],
  ['${{ !cancelled() && failure() }}', '${{ failure() }}'],
  ['${{ !failure() && !cancelled() }}', '${{ !failure() }}'],
  ['failure() || cancelled()', 'failure()'],
  ["${{ !cancelled() && vars.X != '!cancelled()' }}", "${{ always() && vars.X != '!cancelled()' }}"],
])('`if: %s` becomes `if: %s`', async (before, after) => {
  const files = (condition) =>
    ci('pull_request', job('test'), job('gate', 'needs: test', `if: ${condition}`, steps('run: make report')));
  expect((await afterBest({ files: files(before), required: contexts('test', 'gate') }, '1.27.0')).files).toEqual(
    files(after),
  );
});

describe('a summary job', () => {
  const probe = job(
    'probe',
    "outputs: { code: '${{ steps.look.outputs.code }}' }",
    steps('id: look\nrun: ./what-changed'),
  );
  const unit = job('unit', 'needs: probe', "if: needs.probe.outputs.code == 'yes'");
  const summary = (...settings) => ({
    files: ci('pull_request', probe, unit, job('gate', ...settings)),
    required: contexts('gate'),
  });

  test('gets its results spelled out, or our action with the skips that it needs', async () => {
    const given = summary(
      'needs: [probe, unit]',
      'if: always()',
      steps("if: contains(needs.*.result, 'failure')\nrun: exit 1"),
    );
    expect((await afterBest(given)).files[ciFile]).toContain(
      "- if: needs.probe.result == 'failure' || needs.unit.result == 'failure'\n",
    );
    const titles = (await titlesOf(given)).join('\n');
    expect([titles.includes('`allow-skipped: unit`'), titles.includes('always()')]).toEqual([true, false]);
  });

  test('may skip a job that is added to its needs, if good pull requests skip it', async () => {
    const { files } = await afterBest(summary('needs: [probe]', 'if: always()', allRequired()));
    expect(files).toEqual(summary('needs: [probe, unit]', 'if: always()', allRequired('allow-skipped: unit')).files);
  });

  test('that runs only in order to fail does not get `always()`', async () => {
    const files = ci('pull_request', job('test'), job('gate', 'needs: test', 'if: failure()', steps('run: exit 1')));
    const titles = await titlesOf({ files, required: contexts('gate') }, '1.22.6');
    expect(titles.filter((title) => title.startsWith('safe'))).toEqual([
      'safe: require "CI / test (pull_request)" too',
    ]);
  });

  test('is repaired together with the masks that it hid', async () => {
    const files = (script, ...settings) =>
      ci(
        'pull_request',
        job('test', steps(`run: ${script}`)),
        job('gate', 'needs: test', ...settings, insistsOn('test')),
      );
    const given = { files: files('make test || true'), required: contexts('gate') };
    expect(await titlesOf(given)).toEqual(['unsafe: give `gate` `if: always()`, and in `test`, remove `|| true`']);
    expect((await afterBest(given)).files).toEqual(files('make test', 'if: always()'));
  });

  test('without an `if` gets `always()`', async () => {
    const files = (...settings) =>
      ci('pull_request', job('test'), job('gate', 'needs: test', ...settings, insistsOn('test')));
    expect((await afterBest({ files: files(), required: contexts('gate') })).files).toEqual(files('if: always()'));
  });
});

test.each([
  ['1.23.8', pull('branches: main'), job('test'), 'write `branches` as a list'],
  ['1.24.7', 'pull_request', job('test', 'concurrency: one'), 'put the name of the `concurrency` group under `group`'],
  [
    '1.24.7',
    'pull_request',
    job('test', steps("run: make\ncontinue-on-error: 'false'")),
    'write `continue-on-error: false` with no quotes and no expression',
  ],
  ['1.27.0', 'pull_request', job('test', 'uses: $/.gitea/workflows/lib.yml'), 'write `./` for `$/`'],
])('a file that %s ignores is made readable (%#)', async (version, on, test, title) => {
  const files = { ...ci(on, test), ...named('Lib', 'workflow_call', job('go')) };
  expect(await titlesOf({ files, required: contexts('test') }, version)).toEqual([`safe: ${title}`]);
});

describe('on a large branch, where a proof audits only a part', () => {
  const filler = named(
    'Filler',
    'workflow_dispatch',
    job('work', steps(...Array(160).fill('uses: acme/work@v1'))).replace('ubuntu-latest', '[large, linux]'),
  );
  const cases = tables.flatMap(({ id, check, fires }) =>
    check ? [] : fires.slice(0, 3).map((given) => ({ id, ...given })),
  );

  test.each(cases)('$id: $name has the same remedies, and they hold', async (given) => {
    const large = { ...given, files: { ...given.files, ...filler } };
    if (!Object.keys(given.files).some((file) => file.startsWith('.gitea/workflows/'))) return;
    expect(await titlesOf(large)).toEqual(await titlesOf(given));
    await expectRemediesToHold(large, '1.26.3', await harmsOf(large, '1.26.3'));
  });
});
