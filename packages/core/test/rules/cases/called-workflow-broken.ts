import { ci, contexts, event, job, named } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const suite = named('Suite', 'workflow_call', job('unit'));
const calling = (uses, ...settings) => job('test', `uses: ${uses}`, ...settings);
const sound = { ...ci('pull_request', calling('./.gitea/workflows/suite.yml')), ...suite };
const missing = {
  is: 'error wedge',
  at: 'uses:',
  says: '`test` calls ./.gitea/workflows/suite.yml, but there is no such file',
};
const afterBuild = ci('pull_request', job('build'), calling('./.gitea/workflows/suite.yml', 'needs: build'));

export default {
  also: ['workflow-ignored'],
  fires: [
    {
      name: 'a missing file',
      files: ci('pull_request', calling('./.gitea/workflows/suite.yml')),
      required,
      fixed: { files: sound },
      finds: [{ ...missing, on: '..1.26' }],
    },
    {
      name: 'a missing file, after a need',
      files: afterBuild,
      required: contexts('build', 'test'),
      fixed: { files: { ...afterBuild, ...suite } },
      finds: [missing],
    },
    {
      name: 'a form that the runner does not take',
      files: { ...ci('pull_request', calling('$/.gitea/workflows/suite.yml')), ...suite },
      required,
      fixed: { files: sound },
      finds: [
        {
          on: '..1.26',
          is: 'error wedge',
          at: 'uses:',
          says: '`test` calls $/.gitea/workflows/suite.yml, but the runner takes only ./<file> or owner/repo/<file>@ref',
          remedies: ['safe: write `./` for `$/`'],
        },
      ],
    },
  ],
  quiet: [
    { name: 'a call that works', files: sound, required },
    {
      name: 'a called file with inputs, which older servers ignore and the runner reads',
      files: { ...sound, ...named('Suite', event('workflow_call', 'inputs: { size: { type: string } }'), job('unit')) },
      required,
    },
    {
      name: 'a call that is not required',
      on: '..1.26',
      files: ci('pull_request', job('lint'), calling('./.gitea/workflows/gone.yml', '# bp-exempt: advice')),
      required: contexts('lint'),
    },
  ],
} satisfies Table;
