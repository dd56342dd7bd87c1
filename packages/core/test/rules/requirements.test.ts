import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { alreadyAmong } from '../../src/audit/same-finding';
import { keyOf } from '../../src/base/finding-key';
import { unverifiedOf, verdictOf } from '../../src/base/outcome';
import { ci, contexts, event, insistsOn, job, named, pull, push, steps } from './sketch';
import { analysisOf } from './table';

const auditOf = async (repository, version = '1.24.7') => audit(await analysisOf(repository, version));
const statusesOf = async (repository, version?) =>
  (await auditOf(repository, version)).requirements.map(({ status }) => status);
const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
const open = "if: vars.RUN == 'yes'";

describe('the status of a requirement', () => {
  test('is the first that applies, for each pattern in its order', async () => {
    const files = ci('pull_request', job('lint'), job('build'), job('test', 'needs: build'), job('slow', open));
    const required = [...contexts('lint', 'gone', 'test', 'slow'), 'jenkins', '[', ...contexts('lint')];
    expect(await statusesOf({ files, required, external: ['jenkins'] })).toEqual([
      'sound',
      'wedge',
      'hole',
      'undecided',
      'external',
      'wedge',
    ]);
  });

  test('a wedge comes before a hole, and both before a doubt', async () => {
    const jobs = [job('build'), job('test', 'needs: build', open)];
    const required = contexts('test');
    expect(await statusesOf({ files: ci(pull("paths: ['src/**']"), ...jobs), required })).toEqual(['wedge']);
    expect(await statusesOf({ files: ci('pull_request', ...jobs), required })).toEqual(['hole']);
  });

  test('is worked out before waivers', async () => {
    const files = ci(pull('# gates-ignore: required-path-filter we know', "paths: ['src/**']"), job('test'));
    expect(await auditOf({ files, required: contexts('test') })).toMatchObject({
      findings: [],
      requirements: [{ status: 'wedge' }],
    });
  });

  test.each([
    ['a path filter', '1.24.7', [pull("paths: ['src/**']"), job('a'), job('b')], 'wedge'],
    ['a concurrency group', '1.26.3', ['pull_request', 'concurrency: { group: ci }', job('a'), job('b')], 'wedge'],
    ['a circle of needs', '1.24.7', ['pull_request', job('a', 'needs: b'), job('b', 'needs: a')], 'wedge'],
    [
      'a need that is not required',
      '1.24.7',
      ['pull_request', job('c'), job('a', 'needs: c'), job('b', 'needs: a')],
      'hole',
    ],
  ])('one finding, for %s, marks every pattern that it bears on', async (_name, version, parts, status) => {
    const result = await auditOf({ files: ci(...parts), required: contexts('a', 'b') }, version);
    expect(errorsOf(result)).toHaveLength(1);
    expect(result.requirements.map((each) => each.status)).toEqual([status, status]);
  });

  test('a pattern that another system may post is undecided until the config names it', async () => {
    const repository = { files: ci('pull_request', job('test')), required: [...contexts('test'), 'jenkins'] };
    expect(await statusesOf(repository)).toEqual(['sound', 'undecided']);
  });
});

describe('a doubt hides nothing that is certain', () => {
  const guessed = job('more', 'name: ${{ vars.TITLE || matrix.os }}', 'strategy: { matrix: { os: [a, b] } }');

  test.each([
    ["paths: ['src/**']", 'required-path-filter'],
    ['branches: [master]', 'required-branch-filter'],
    ['types: [opened]', 'required-types-filter'],
  ])('a run-time name behind the same %s', async (filter, rule) => {
    expect(
      errorsOf(await auditOf({ files: ci(pull(filter), job('test'), guessed), required: contexts('test') })),
    ).toEqual([rule]);
  });

  test('a run-time name that could stand in for a filtered job leaves its pattern undecided', async () => {
    const files = {
      ...ci(pull("paths: ['src/**']"), job('test')),
      '.gitea/workflows/more.yml': Object.values(ci('pull_request', guessed))[0],
    };
    expect(await statusesOf({ files, required: contexts('test') })).toEqual(['undecided']);
  });

  test.each([
    ['on a schedule', event('schedule', "- cron: '0 3 * * *'"), 'wedge'],
    ['for tags', push("tags: ['v*']"), 'wedge'],
    ['for pushes, whose contexts end in another event', 'push', 'wedge'],
    ['for pull requests', 'pull_request', 'undecided'],
  ])('an unreadable call that runs %s', async (_name, on, status) => {
    const caller = named('Ship', on, job('ship', 'uses: acme/shared/.gitea/workflows/go.yml@v1'));
    const files = { ...ci('pull_request', job('test')), ...caller };
    expect(await statusesOf({ files, required: contexts('test', 'gone') }, '1.27.0')).toEqual(['sound', status]);
  });

  const keys = Array.from({ length: 10 }, (_, index) => `j${index + 1}`);
  const behind = (condition) => ({
    files: ci(
      'pull_request',
      ...keys.map((key) => job(key)),
      job('all', `needs: [${keys}]`, `if: ${condition}`, insistsOn(...keys)),
    ),
    required: contexts('all'),
  });

  test('two failures among more jobs than the search combines', async () => {
    const result = await auditOf(behind("always() && (needs.j9.result == 'success' || needs.j10.result == 'success')"));
    expect(result.findings).toMatchObject([{ rule: 'summary-job-lies', witness: { failingJobs: ['j9', 'j10'] } }]);
  });

  test('a cap that is reached is a doubt', async () => {
    expect(await auditOf(behind("always() && needs.j9.result != 'cancelled'"))).toMatchObject({
      findings: [{ rule: 'undecided', severity: 'note' }],
      requirements: [{ status: 'undecided' }],
      doubts: [{ kind: 'search-cap', patterns: contexts('all') }],
    });
  });
});

describe('a rule that throws', () => {
  const crashing = async (files) => {
    const analysis = await analysisOf({ files, required: contexts('test') }, '1.24.7');
    const cappedSearches = () => {
      throw new Error('no way');
    };
    return { ...audit({ ...analysis, cappedSearches }), summary: '', checked: {} };
  };

  test('is named, and leaves the report unverified and the patterns undecided', async () => {
    const outcome = await crashing(ci('pull_request', job('test', steps('run: make'))));
    expect(verdictOf(outcome)).toBe('unverified');
    expect(unverifiedOf(outcome)).toEqual([expect.stringMatching(/the rule `undecided` could not finish.*no way/)]);
    expect(outcome.requirements).toMatchObject([{ status: 'undecided' }]);
  });

  test("costs no other rule's error", async () => {
    const outcome = await crashing(ci(pull("paths: ['src/**']"), job('test')));
    expect([verdictOf(outcome), errorsOf(outcome)]).toEqual(['fail', ['required-path-filter']]);
  });
});

describe("a finding's key", () => {
  const skipped = (...first) => ({
    files: ci('pull_request', ...first, job('build'), job('test', 'needs: build')),
    required: contexts('test'),
  });

  test('survives a rewording and a move to another line', async () => {
    const [before] = (await auditOf(skipped())).findings;
    const [moved] = (await auditOf(skipped(job('other')))).findings;
    const reworded = { ...moved, message: 'new', related: moved.related.map((place) => ({ ...place, label: 'new' })) };
    expect(moved.line).not.toBe(before.line);
    expect(keyOf(reworded)).toBe(keyOf(before));
    expect(alreadyAmong([reworded], [before]).size).toBe(1);
  });

  test('differs for parts that only look alike when they are joined', () => {
    const finding = { rule: 'undecided', severity: 'note', message: '' };
    expect(keyOf({ ...finding, job: 'a|b', subject: 'c' })).not.toBe(keyOf({ ...finding, job: 'a', subject: 'b|c' }));
  });
});

test('an output is followed through a chain of jobs that is longer than the stack is deep', async () => {
  const setter = job(
    'j0',
    "outputs: { x: '${{ steps.s.outputs.x }}' }",
    steps('id: s\nrun: echo x=a >> $GITHUB_OUTPUT'),
  );
  const passers = Array.from({ length: 900 }, (_, n) =>
    job(`j${n + 1}`, `needs: j${n}`, `outputs: { x: '\${{ needs.j${n}.outputs.x }}' }`),
  );
  const reader = job('last', 'needs: j900', "if: needs.j900.outputs.x == 'b'");
  const analysis = await analysisOf(
    { files: ci('pull_request', setter, ...passers, reader), required: ['*'] },
    '1.26.3',
  );
  expect([...analysis.runs()[0].fates().values()].at(-1).result).toBe('skipped');
});
