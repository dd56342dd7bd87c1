import { allRequired, ci, contexts, job, named, steps } from '../sketch';
import { behindChanges, changes, gitDiff, ifCode, sourceFilter } from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('test');
const when = (condition) => ci('pull_request', job('test', `if: ${condition}`));
const byVariable = "vars.RUN_TESTS == 'yes'";
const chained = (checks, needs) =>
  ci('pull_request', job('build'), job('unit', 'needs: build'), job('test', `needs: ${needs}`, 'if: always()', checks));
const judge = steps('env:\n  NEEDS: ${{ toJSON(needs) }}\nrun: node ci/judge.js');

export default {
  fires: [
    {
      name: 'an if on run-time data',
      files: when(byVariable),
      required,
      finds: [
        {
          is: 'note',
          at: 'if:',
          says: 'whether `test` runs depends on run-time data',
          why: 'Whenever it is skipped, it passes.',
        },
      ],
    },
    {
      name: "an if on the repository's name",
      files: when("github.repository == 'upstream/app'"),
      required,
      finds: [
        {
          is: 'note',
          at: 'if:',
          says: "whether `test` runs depends on the repository's name, which is not known",
          fix: 'give the name with `--repo OWNER/NAME`',
        },
      ],
    },
    {
      name: 'checks behind an if on run-time data',
      files: ci('pull_request', job('test', steps("if: vars.RUN == 'yes'\nrun: make test"))),
      required,
      finds: [{ is: 'note', at: 'if:', says: 'whether the checks of `test` run depends on run-time data' }],
    },
    {
      name: 'a workflow from elsewhere, behind a call',
      files: {
        ...ci('pull_request', job('test', 'uses: ./.gitea/workflows/suite.yml')),
        ...named('Suite', 'workflow_call', job('go', 'uses: acme/shared/.gitea/workflows/go.yml@v1')),
      },
      required,
      finds: [
        {
          on: '..1.26',
          is: 'note',
          at: 'uses: acme',
          says: '`go` calls a workflow from elsewhere, whose jobs were not checked',
        },
        {
          on: '1.27..',
          is: 'note',
          at: 'uses: acme',
          says: 'the called workflow was not checked: the job `go` calls acme/shared/.gitea/workflows/go.yml@v1, which cannot be looked up without a server',
        },
      ],
    },
    {
      name: 'a workflow from elsewhere',
      files: ci('pull_request', job('test', 'uses: acme/shared/.gitea/workflows/go.yml@v1')),
      required,
      finds: [
        {
          on: '..1.26',
          is: 'note',
          at: 'uses:',
          says: '`test` calls a workflow from elsewhere, whose jobs were not checked',
        },
        {
          on: '1.27..',
          is: 'note',
          at: 'uses:',
          says: 'the called workflow was not checked: the job `test` calls acme/shared/.gitea/workflows/go.yml@v1, which cannot be looked up without a server',
        },
      ],
    },
    {
      name: 'a name from a variable',
      also: ['job-gates-nothing', 'required-context-missing'],
      files: ci('pull_request', job('test', 'name: ${{ vars.SUITE }}', 'strategy: { matrix: { os: [linux] } }')),
      required,
      finds: [
        {
          on: '1.23..',
          is: 'note',
          at: 'test:',
          says: 'whether `test` posts "CI / test (pull_request)" is undecided: the job\'s name depends on ${{ vars.SUITE }}',
        },
      ],
    },
    {
      name: 'a program that is handed the results',
      files: chained(judge, 'unit'),
      required,
      finds: [
        {
          is: 'note',
          at: 'test:',
          says: 'the files do not show whether `test` fails after a failure of `build` or `unit`',
        },
      ],
    },
    {
      name: 'a script in another shell',
      files: ci('pull_request', job('test', steps('run: Invoke-Pester\nshell: pwsh'))),
      required,
      finds: [
        {
          is: 'note',
          at: 'run:',
          says: 'the script of step 1 in job `test` was not checked: it is run by `pwsh`, and only bash and sh are read',
        },
      ],
    },
    {
      name: 'a script that is not valid shell',
      files: ci('pull_request', job('test', steps('run: if make test; then echo'))),
      required,
      finds: [
        {
          is: 'note',
          at: 'run:',
          says: 'the script of step 1 in job `test` was not checked: it could not be parsed as shell',
        },
      ],
    },
    {
      name: 'a step for a failure that may only send a message',
      files: ci(
        'pull_request',
        job('unit'),
        job('test', 'needs: unit', 'if: always()', steps("if: needs.unit.result == 'failure'\nrun: ./report.sh")),
      ),
      required,
      finds: [
        { is: 'note', at: 'test:', says: 'the files do not show whether `test` fails after a failure of `unit`' },
      ],
    },
  ],
  quiet: [
    {
      name: 'a job behind a paths filter',
      files: ci('pull_request', changes(), behindChanges('test')),
      required: contexts('changes', 'test'),
    },
    {
      name: 'checks behind a paths filter',
      files: ci(
        'pull_request',
        job('test', steps(sourceFilter, "if: steps.look.outputs.code == 'true'\nrun: make test")),
      ),
      required,
    },
    {
      name: 'checks behind a filter written by hand, of which the status tells',
      files: ci(
        'pull_request',
        changes(gitDiff),
        job('test', 'needs: changes', steps(`if: ${ifCode}\nrun: make test`)),
      ),
      required: contexts('changes', 'test'),
    },
    {
      name: 'the name of the repository, where it is known',
      files: when("github.repository == 'acme/app'"),
      required,
      repository: 'acme/app',
    },
    {
      name: 'one check of two behind an if on run-time data',
      files: ci('pull_request', job('test', steps('run: make lint', "if: vars.RUN == 'yes'\nrun: make test"))),
      required,
    },
    { name: 'an if that the event decides', files: when("github.event_name == 'pull_request'"), required },
    {
      name: 'run-time data that cannot change the answer',
      files: when(`github.base_ref == 'main' || ${byVariable}`),
      required,
    },
    {
      name: 'an if of a job that is not required',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('test'), job('preview', `if: ${byVariable}`)),
      required,
    },
    {
      name: 'a workflow of this repository',
      files: {
        ...ci('pull_request', job('test', 'uses: ./.gitea/workflows/shared.yml')),
        ...named('Shared', 'workflow_call', job('unit')),
      },
      required,
    },
    { name: 'our action', files: chained(allRequired(), '[build, unit]'), required },
  ],
} satisfies Table;
