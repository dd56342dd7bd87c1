import { ci, contexts, job, named } from '../sketch';
import { behindChanges, changes, ifCode } from '../sketch-outputs';
import type { Table } from '../table';

const uses = 'uses: ./.gitea/workflows/suite.yml';
const suite = named('Suite', 'workflow_call', job('test'));
const calling = (condition) => ({ ...ci('pull_request', changes(), behindChanges('call', condition, uses)), ...suite });
const inner = 'Suite / test (pull_request)';
const required = [...contexts('changes'), inner];
const found = {
  on: '1.27..',
  is: 'error wedge',
  at: 'if:',
  says: `the required "${inner}" is never posted when \`call\` is skipped`,
};

export default {
  // Up to 1.26 a called job posts nothing at all.
  also: ['required-context-missing', 'job-gates-nothing'],
  fires: [
    {
      name: 'a caller behind a paths filter',
      files: calling(ifCode),
      required,
      fixed: { required: contexts('changes', 'call') },
      finds: [
        {
          ...found,
          remedies: ['safe: require "CI / call (pull_request)" in its place, which is posted even when it is skipped'],
        },
      ],
    },
    {
      name: 'a caller for pushes',
      files: calling("github.event_name == 'push'"),
      required,
      fixed: { files: calling("github.event_name == 'pull_request'"), required: contexts('changes', 'call') },
      finds: [found],
    },
  ],
  quiet: [
    { name: 'the caller is required', files: calling(ifCode), required: contexts('changes', 'call') },
    { name: 'a wildcard that other jobs meet', on: '1.27..', files: calling(ifCode), required: ['*'] },
    {
      name: 'a caller without needs, whose if the server does not look at',
      on: '1.27',
      files: { ...ci('pull_request', job('call', "if: github.event_name == 'push'", uses)), ...suite },
      required: [inner],
    },
  ],
} satisfies Table;
