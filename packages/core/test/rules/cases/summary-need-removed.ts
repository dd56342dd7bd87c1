import { summaryNeedRemoved } from '../../../src/audit/rules/summary-need-removed';
import { ci, contexts, insistsOn, job } from '../sketch';
import type { Table } from '../table';

const summing = (needs, ...jobs) =>
  ci('pull_request', job('lint'), ...jobs, job('ok', `needs: [${needs}]`, 'if: always()', insistsOn(...needs)));
const whole = (...settings) => summing(['lint', 'test'], job('test', ...settings));
const without = (...settings) => summing(['lint'], job('test', ...settings));
const required = contexts('ok');
const says = 'this change takes `test` out of the required summary job `ok`';
const deletes = 'this change deletes the check `test`, which the required summary job `ok` waited for';
const exempt = '# bp-exempt: the summary covers it';

export default {
  check: (after, before) => summaryNeedRemoved.check(after, { before }),
  fires: [
    {
      name: 'a job that an earlier change exempted',
      before: whole(exempt),
      files: without(exempt),
      fixed: { files: whole(exempt) },
      required,
      finds: [{ is: 'error hole', at: 'test:', says }],
    },
    {
      name: 'a job and what it needs, once',
      before: summing(['lint', 'build', 'test'], job('build'), job('test', 'needs: build')),
      files: summing(['lint'], job('build'), job('test', 'needs: build')),
      fixed: { files: summing(['lint', 'build', 'test'], job('build'), job('test', 'needs: build')) },
      required,
      finds: [{ is: 'error hole', at: 'test:', says }],
    },
    {
      name: 'a deleted job that is marked as required',
      before: whole('# bp-required: yes'),
      files: summing(['lint']),
      required,
      finds: [{ is: 'error', at: 'ok:', says: `${deletes}, and it is marked "bp-required: yes"` }],
    },
    {
      name: 'a deleted job without a directive',
      before: whole(),
      files: summing(['lint']),
      required,
      finds: [{ is: 'warning', at: 'ok:', says: deletes }],
    },
  ],
  quiet: [
    { name: 'a job that the change exempts', before: whole(), files: without('# bp-exempt: advice'), required },
    { name: 'a new reason', before: whole(exempt), files: without('# bp-exempt: it is only advice now'), required },
    { name: 'a job that is required itself', before: whole(), files: without(), required: contexts('ok', 'test') },
    {
      name: 'a job that is renamed, and stays behind the summary',
      before: whole('# bp-required: yes'),
      files: summing(['lint', 'unit-test'], job('unit-test')),
      required,
    },
    {
      name: 'a job that the summary still sees through another',
      before: summing(['lint', 'test'], job('test', 'needs: lint')),
      files: summing(['test'], job('test', 'needs: lint')),
      required,
    },
  ],
} satisfies Table;
