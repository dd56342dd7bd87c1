import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'needed-job-not-successful': {
    about: 'A job that the summary job needs did not succeed.',
    severity: 'error',
    help: 'It failed, was cancelled or was skipped. Fix the failure, or run the job again. If the job may be skipped, list it under `allow-skipped`. That input does not allow a skip that a failure caused.',
  },
  'needed-job-misreported': {
    about: 'The status of a needed job is worse than the result that `needs` gives.',
    severity: 'error',
    help: 'Some releases hide a failed matrix leg, or a failure under `continue-on-error`, from `needs`. The status is what counts. Fix the failure that it shows.',
  },
  'needs-empty': {
    about: 'The summary job needs no job, so it proves nothing.',
    severity: 'error',
    help: 'List every job of the workflow under the `needs` of the summary job.',
  },
  'job-not-in-needs': {
    about: 'A job of the workflow is missing from the `needs` of the summary job.',
    severity: 'error',
    help: 'Its result is not looked at, so a pull request could merge while it fails. Add it to `needs`, or put `# bp-exempt: <reason>` above it.',
  },
  'summary-without-always': {
    about: 'The summary job has no `if: always()`.',
    severity: 'warning',
    help: 'When a job that it needs fails, the summary job is skipped, and a skipped job passes. Add `if: always()`.',
  },
  'allowance-unused': {
    about: 'An input allows a result for a job that is not in `needs`.',
    severity: 'warning',
    help: 'The entry has no effect. Write the key of the job, or remove the entry.',
  },
  'result-unconfirmed': {
    about: 'The success of a needed job could not be compared with its statuses.',
    severity: 'warning',
    help: 'On this release `needs` can report a success for a job that failed, and the statuses of the job did not show what happened. The message says why. Look at the job in the run before you merge.',
  },
  'context-never-posted': {
    about: 'A context that the pull request should have got was never posted.',
    severity: 'error',
    help: 'Its workflow should have started, and did not. Look for the workflow on the Actions page and in the log of the server, then push again.',
  },
  'not-checked': {
    about: '`all-required` had to leave out one of its checks.',
    severity: 'note',
    help: 'The run is offline, or the summary job was not found exactly once in the workflows. The message says which part is missing. Give each workflow a name of its own, and let the gate reach the server.',
  },
} satisfies RuleDeclarations;
