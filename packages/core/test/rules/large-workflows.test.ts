import { expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { withRemedies } from '../../src/audit/remedies/with-remedies';
import { ci, contexts, job, script, steps } from './sketch';
import { analysisOf } from './table';

const many = (count, each) => Array.from({ length: count }, (_, index) => each(index));
const analysisWith = (...settings) =>
  analysisOf({ files: ci('pull_request', job('test', ...settings)), required: contexts('test') }, '1.26.3');
const filler = many(998, () => 'run: echo');

test.each([
  ['authors', (name) => `github.actor == '${name}'`],
  ['labels', (name) => `contains(github.event.pull_request.labels.*.name, '${name}')`],
])('more %s than a large workflow has time for are a doubt', async (what, names) => {
  const auditNaming = async (count) => {
    const greeting = `if: ${many(count, (index) => names(`name-${index}`)).join(' || ')}\nrun: echo hello`;
    return audit(await analysisWith(steps('run: make test', greeting, ...filler.slice(1))));
  };
  expect((await auditNaming(20)).requirements).toMatchObject([{ status: 'sound' }]);
  const capped = await auditNaming(21);
  expect(capped.requirements).toMatchObject([{ status: 'undecided' }]);
  expect(capped.findings).toMatchObject([
    {
      severity: 'note',
      message: `the conditions of this workflow name 21 ${what}, and only the first 20 were tried`,
      doubt: { kind: 'search-cap', patterns: contexts('test') },
    },
  ]);
});

test('a script with more masked checks than there is time for is a doubt', async () => {
  const kept = many(400, (index) => `make test-${index} || exit 1`);
  const auditOf = async (lines) => audit(await analysisWith(steps(script(...lines, 'make lint || true'))));
  expect(await auditOf(kept.slice(0, 50))).toMatchObject({ requirements: [{ status: 'hole' }], doubts: [] });
  expect(await auditOf(kept)).toMatchObject({
    requirements: [{ status: 'undecided' }],
    doubts: [{ kind: 'unread-script', patterns: contexts('test') }],
  });
});

test('a long script uses up the proofs of a report, and the other findings keep their advice', async () => {
  const analysis = await analysisWith(steps(script(...many(60, (index) => `make test-${index} || true`))));
  const findings = withRemedies(audit(analysis).findings, analysis);
  expect(findings.map(({ rule }) => rule)).toEqual(many(60, () => 'masked-command'));
  expect(findings[0].remedies).toMatchObject([{ title: 'remove `|| true`' }]);
  expect(findings.at(-1)).toMatchObject({ fix: expect.stringContaining('save its status') });
  expect(findings.at(-1).remedies).toBeUndefined();
});
