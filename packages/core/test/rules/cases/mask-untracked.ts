import { ci, contexts, job, named, steps } from '../sketch';
import type { Table } from '../table';

const masked = (line, issues = {}) => ({
  files: ci('pull_request', job('test', line)),
  required: contexts('test'),
  issues,
});
const untracked = {
  is: 'note',
  at: 'continue-on-error:',
  says: '`continue-on-error` in `test` has no open tracking issue',
  fix: 'remove it, or name an open issue in a comment beside it, as in "# until #123"',
};
const step = (text) => steps(`run: make test\n${text}`);

export default {
  fires: [
    { name: 'a job with no comment', ...masked('continue-on-error: true'), finds: [untracked] },
    {
      name: 'a step whose comment names no issue',
      ...masked(steps('run: make test', 'uses: actions/upload-artifact@v3\ncontinue-on-error: true # flaky')),
      finds: [untracked],
    },
    {
      name: 'a closed issue',
      ...masked('continue-on-error: true # until #7', { '#7': 'closed' }),
      finds: [{ ...untracked, why: 'Its comment names #7, and no such issue is open.' }],
    },
    {
      name: 'offline',
      ...masked('continue-on-error: true # until #7'),
      finds: [{ is: 'note', says: 'whether the tracking issues of `continue-on-error` are open was not checked: #7' }],
    },
  ],
  quiet: [
    {
      name: 'a step whose outcome a later step judges',
      ...masked(
        steps('id: unit\nrun: make test\ncontinue-on-error: true', "run: exit 1\nif: steps.unit.outcome == 'failure'"),
      ),
    },
    {
      name: 'a workflow that no pull request starts',
      required: contexts('test'),
      files: {
        ...ci('pull_request', job('test')),
        ...named('Tidy', 'workflow_dispatch', job('tidy', 'continue-on-error: true')),
      },
    },
    {
      name: 'a step that is a hole, which has its own rule',
      also: ['masked-step'],
      ...masked(step('continue-on-error: true')),
    },
    { name: 'an open issue on the line', ...masked('continue-on-error: true # until #7', { '#7': 'open' }) },
    {
      name: 'an open issue above the line',
      also: ['masked-step'],
      ...masked(step('# Flaky (acme/ops#7).\ncontinue-on-error: true'), { 'acme/ops#7': 'open' }),
    },
    {
      name: 'a link',
      ...masked('continue-on-error: true # https://git.example.com/acme/ops/issues/7', { 'acme/ops#7': 'open' }),
    },
    {
      name: 'one open issue of two',
      ...masked('continue-on-error: true # was #6, now #7', { '#6': 'closed', '#7': 'open' }),
    },
    { name: 'false', ...masked('continue-on-error: false') },
  ],
} satisfies Table;
