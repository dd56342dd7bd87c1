import { contexts } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const ci = (runsOn) => ({
  '.gitea/workflows/ci.yml': `name: CI\non: pull_request\njobs:\n  test:\n${runsOn}    steps:\n      - run: make test\n`,
});
const [withLabel, withoutLabel] = [ci('    runs-on: ubuntu-latest\n'), ci('')];
const notLive = 'it takes a runner that we have only read about';

export default {
  fires: [
    {
      name: 'a job without runs-on',
      files: withoutLabel,
      required,
      runnerVersion: '5.0.0',
      fixed: { files: withLabel },
      notLive,
      finds: [
        { is: 'error wedge', at: 'test:', says: 'the required job `test` always fails, because it has no `runs-on`' },
      ],
    },
    {
      name: 'runner 6 with an old server',
      files: withLabel,
      required,
      runnerVersion: '6.0.0',
      fixed: { runnerVersion: '5.4.0' },
      notLive,
      finds: [{ on: '..1.25', is: 'error wedge', says: 'runner 6.0.0 does not work with Gitea {version}' }],
    },
  ],
  quiet: [
    { name: 'a job without runs-on on an older runner', files: withoutLabel, required, runnerVersion: '4.0.0' },
    { name: 'runner 5 with any server', files: withLabel, required, runnerVersion: '5.4.0' },
  ],
} satisfies Table;
