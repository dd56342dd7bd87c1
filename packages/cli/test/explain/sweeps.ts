import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { CI, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { explain, stage } from './scene';

const asked = { run: (staged, env) => explain(staged, 'root', env), gaps: ({ details }) => details.merge.unseen };

export const sweeps = {
  'a check whose workflow is disabled': defineSweep({
    version: '1.24.7',
    setUp(fake) {
      const staged = stage(fake);
      staged.repo.disabledWorkflows.add('ci.yml');
      return staged;
    },
    ...asked,
    finds: ['error check-never-posted'],
  }),
  'green checks, and a missing approval': defineSweep({
    setUp(fake) {
      const staged = stage(fake, { rule: { approvals: 1 } });
      staged.repo.runJob(staged.pull.sha, { context: TEST });
      return staged;
    },
    ...asked,
    finds: ['warning approvals-missing'],
  }),
  'a job that waits for a runner': defineSweep({
    version: '1.27.0',
    setUp(fake) {
      const staged = stage(fake, { base: { [CI]: workflow().replace('ubuntu-latest', 'gpu') } });
      staged.repo.runJob(staged.pull.sha, { context: TEST, result: 'waiting' });
      return staged;
    },
    ...asked,
    finds: ['error check-never-finishes'],
    // For anybody but a site administrator.
    isTrueAnswer: (request, fault) => /^40[34]$/.test(fault) && request.includes('/admin/'),
  }),
  "a head that was pushed with a job's token": defineSweep({
    version: '1.26.3',
    setUp: (fake) => stage(fake, { author: 'gitea-actions' }),
    ...asked,
    finds: ['error check-never-posted'],
  }),
  'a gate that failed': defineSweep({
    version: '1.26.3',
    setUp(fake) {
      const staged = stage(fake, { base: { [CI]: workflow().replace('run: node -e 0', 'uses: molecule/check@v1') } });
      staged.repo.runJob(staged.pull.sha, { context: TEST, result: 'failure', log: 'error[job-garbled]: no\n' });
      return staged;
    },
    ...asked,
    finds: ['error check-failed'],
    gaps: ({ findings }) => findings.filter(({ explanation }) => explanation?.includes('could not be read')),
    // A log that has expired.
    isTrueAnswer: (request, fault) => fault === '404' && request.includes('/actions/jobs/'),
    only: /\/actions\/jobs/,
  }),
};
