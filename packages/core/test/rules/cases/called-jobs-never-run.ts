import { ci, contexts, job, named } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const calling = (...jobs) => ({
  ...ci('pull_request', job('test', 'uses: ./.gitea/workflows/suite.yml')),
  ...named('Suite', 'workflow_call', ...jobs),
});
const onlyFor = (name) => job('unit', `if: github.event_name == '${name}'`);
const common = { required, fixed: { files: calling(job('unit')) } };
const found = {
  is: 'error hole',
  at: 'if:',
  says: '`test` always passes, because every job of the workflow that it calls is skipped for a pull request',
};

export default {
  fires: [
    { name: 'a job for pushes', ...common, files: calling(onlyFor('push')), finds: [found] },
    {
      name: "the caller's event, which a called job no longer sees",
      ...common,
      files: calling(onlyFor('pull_request')),
      finds: [{ ...found, on: '1.27..' }],
    },
  ],
  quiet: [
    { name: 'a job that runs', files: calling(job('unit')), required },
    {
      name: 'a deploy beside the tests',
      files: calling(job('unit'), job('deploy', "if: github.ref == 'refs/heads/main'")),
      required,
    },
  ],
} satisfies Table;
