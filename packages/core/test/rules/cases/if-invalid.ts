import { ci, contexts, job, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const [word, quoted] = ['if: github.event_name == pull_request', "if: github.event_name == 'pull_request'"];
const reason = 'The `if` cannot be evaluated: there is no context `pull_request`.';
const assumed = 'We assume that release. Name yours with `--runner-version`.';
const remedies = ['safe: put the text in single quotes'];
const crashes = '`test` crashes the runner, because its `if` is not valid';
const fails = '`test` always fails, because its `if` is not valid';
const inStep = (condition) => ci('pull_request', job('test', steps(`${condition}\nrun: make test`)));
const afterBuild = (condition) => ci('pull_request', job('build'), job('test', 'needs: build', condition));
const wedge = { is: 'error wedge', at: 'if:', remedies };

export default {
  // From release 28 such a job is skipped.
  also: ['required-job-never-runs'],
  fires: [
    {
      name: 'a word without quotes',
      files: ci('pull_request', job('test', word)),
      required,
      fixed: { files: ci('pull_request', job('test', quoted)) },
      notLive: 'it crashes the old runner, which the other cases share',
      finds: [
        {
          ...wedge,
          on: '..1.25',
          says: crashes,
          why: `${reason} Runner 0.2.12 crashes on it, and every job on that runner stays pending. ${assumed}`,
        },
        { ...wedge, on: '1.26..', says: fails, why: `${reason} Runner 3.3 fails such a job. ${assumed}` },
      ],
    },
    {
      name: 'in a job with needs, on a runner that is named',
      files: afterBuild(word),
      required: contexts('build', 'test'),
      runnerVersion: '3.3.0',
      fixed: { files: afterBuild(quoted) },
      notLive: 'the runner is chosen by the suite',
      finds: [
        { ...wedge, on: '..1.26', says: fails, why: `${reason} Runner 3.3.0 fails such a job.` },
        { ...wedge, on: '1.27..', says: '`test` never starts, because its `if` is not valid' },
      ],
    },
    {
      name: 'double quotes in a step',
      files: inStep('if: github.event_name == "pull_request"'),
      required,
      fixed: { files: inStep(quoted) },
      finds: [{ ...wedge, says: '`test` always fails, because the `if` of its step "make test" is not valid' }],
    },
  ],
  quiet: [
    { name: 'a word in quotes', files: ci('pull_request', job('test', quoted)), required },
    { name: 'a word that is never reached', files: inStep("if: github.event_name != 'push' || nope"), required },
    { name: 'stray closing braces', files: inStep(`${quoted} }}`), required },
  ],
} satisfies Table;
