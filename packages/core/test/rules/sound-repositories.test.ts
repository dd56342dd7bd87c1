import { describe, expect, test } from '@jest/globals';
import { audit } from '../../src/audit/audit';
import { recordedVersions } from '../../src/model/profile/releases';
import { allRequired, chores, ci, contexts, job, matrixJob, named, pull, push } from './sketch';
import { analysisOf, includes } from './table';

const jobs = [
  job('lint'),
  matrixJob('test', 'needs: lint'),
  job('deploy', 'needs: test', "if: github.event_name == 'push' && github.ref == 'refs/heads/main'"),
];
const group = 'concurrency:\n  group: ${{ github.workflow }}-${{ github.ref }}\n  cancel-in-progress: true';
const summary = job('all', 'needs: [lint, test, deploy]', 'if: always()', allRequired('allow-skipped: deploy'));
const shapes = {
  'both events': ci('[push, pull_request]', group, ...jobs, summary),
  'pushes of main only': ci([pull('branches: [main]'), push('branches: [main]')], group, ...jobs, summary),
  'a called workflow': {
    ...ci('pull_request', job('lint', 'uses: ./.gitea/workflows/shared.yml'), ...jobs.slice(1), summary),
    ...named('Shared', 'workflow_call', job('style')),
  },
};

describe.each(Object.entries(shapes))('checks with %s, beside deploy, release and labeler workflows', (_, checks) => {
  const files = { ...checks, ...chores };
  test.each([
    // Before 1.24.3 a wildcard with several matches is a hole.
    { required: ['*'], on: '1.24..' },
    { required: ['CI / *'], on: '1.24..' },
    { required: ['CI / * (pull_request)'], on: '1.24..' },
    { required: [] },
    { required: contexts('all') },
    { required: contexts('lint', 'test (linux)', 'test (windows)') },
  ])('get no error and no witness when main requires $required', async ({ required, on }) => {
    for (const version of recordedVersions.filter((each) => includes(on, each))) {
      const { findings } = audit(await analysisOf({ files, required }, version));
      const alarms = findings.filter(({ severity, witness }) => severity === 'error' || witness);
      expect({ version, alarms }).toEqual({ version, alarms: [] });
    }
  });
});
