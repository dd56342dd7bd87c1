import { CouldNotCheck, counted, UsageError, type Outcome } from '@molecule/gates-core/base';
import { defineGate, list } from '@molecule/gates-core/gate';
import { changedNames } from './changed-names';
import { firstMatch } from './first-match';

export const gate = defineGate({
  name: 'changed-paths',
  summary: 'Tells a job whether a pull request changes certain paths, so that a required job can skip its steps.',
  example: "gates changed-paths --base origin/main --paths 'src/**'",
  reads: ['server', 'branch', 'change', 'gitea-version', 'offline'],
  inputs: {
    paths: list({ about: 'A pattern, as in the `paths` filter of a workflow.', placeholder: 'PATTERN' }),
    'paths-ignore': list({
      about: 'A pattern, as in the `paths-ignore` filter of a workflow.',
      placeholder: 'PATTERN',
    }),
  },
  outputs: { changed: '`false` if the filter would exclude this pull request, and `true` in every other case.' },
  async run({ inputs, subject, job }) {
    const filters = (['paths', 'paths-ignore'] as const).map((key) => ({ key, values: inputs[key] }));
    if (filters.every(({ values }) => values.length === 0)) {
      throw new UsageError('Give "paths" or "paths-ignore", with one pattern a line.');
    }
    if (job && job.event !== 'pull_request' && job.event !== 'pull_request_target') {
      return answer(true, `The event \`${job.event}\` is not a pull request, so the steps run`);
    }
    try {
      const [profile, names] = await Promise.all([subject.profile(), changedNames(subject)]);
      const match = firstMatch(filters, names, profile);
      const among = counted(names.length, 'changed file');
      const summary =
        match === undefined ? `The filter excludes all of ${among}` : `The filter lets ${match} through, of ${among}`;
      return { ...answer(match !== undefined, summary), checked: { files: names.length } };
    } catch (error) {
      if (!job || !(error instanceof CouldNotCheck)) throw error;
      // A red job would block a good pull request, and skipped steps would pass a bad one.
      const message = `the changed files could not be read: ${error.message}`;
      return {
        ...answer(true, 'The change is not known, so the steps run'),
        findings: [{ rule: 'change-unknown', severity: 'warning', message }],
      };
    }
  },
});

function answer(changed: boolean, summary: string): Outcome {
  return {
    findings: [],
    checked: {},
    summary,
    outputs: { changed: String(changed) },
    details: { changed },
    lines: [`changed: ${changed}`],
  };
}
