import type { Facts } from '../fact';

/** How a server reads a workflow file, and which files it refuses. */
export const readingFacts = {
  scalarFilterIgnoresFile: {
    from: '1.23.0',
    before: '1.24.0',
    evidence: 'recorded',
    about: 'A filter given one value and not a list (`branches: main`) makes Gitea ignore the file.',
  },
  nullFilterIgnoresFile: {
    before: '1.24.0',
    evidence: 'recorded',
    about: 'A filter with no value makes Gitea ignore the file.',
  },
  readsTriggersAsNodes: {
    from: '1.23.0',
    evidence: 'recorded',
    about: 'Under `on:`, dispatch inputs, numbers and repeated keys are accepted, and an alias is not.',
  },
  readsWorkflowCallInputs: {
    from: '1.26.3',
    forgejo: [{ from: '11.0.0' }],
    evidence: 'recorded',
    about: '`workflow_call` may declare inputs, secrets and outputs.',
  },
  scalarConcurrencyIgnoresFile: {
    from: '1.24.0',
    before: '1.25.0',
    evidence: 'recorded',
    about: '`concurrency: name` makes Gitea ignore the file.',
  },
  readsConcurrency: { from: '1.24.0', evidence: 'read', about: 'The shape of `concurrency` is checked.' },
  readsRunName: { from: '1.25.0', evidence: 'read', about: 'The shape of `run-name` is checked.' },
  readsYamlWithVersion4: {
    from: '1.26.0',
    evidence: 'read',
    about: 'An unquoted value inside `[ ]` may hold a `?`, and an anchor a dot.',
  },
  leadingBlankIgnoresFile: {
    before: '1.26.0',
    evidence: 'recorded',
    about: "A step's script that starts with an empty line makes Gitea ignore the file; later it only breaks that job.",
  },
  keepsPermissions: {
    from: '1.25.0',
    evidence: 'read',
    about: '`permissions` is kept with each job, so an alias in it must resolve.',
  },
  cutsFilesAtOneMebibyte: { from: '1.25.2', evidence: 'read', about: 'Only the first MiB of a workflow file is read.' },
  nullJobCrashesEvent: {
    before: '1.26.2',
    unknown: { forgejo: { from: '15.0.0' } },
    evidence: 'recorded',
    about: 'A job with no body crashes the event that starts its workflow.',
  },
  readsJobsAtDetection: {
    from: '1.26.0',
    evidence: 'read',
    about: 'Jobs are read before triggers are matched, so a file that crashes the reader stops every event.',
  },
  evaluatesJobContinueOnError: {
    from: '1.27.0',
    evidence: 'read',
    about: "A job's `continue-on-error` that cannot be evaluated makes Gitea ignore the file.",
  },
  readsDispatchInputs: {
    from: '1.23.0',
    forgejo: [{ from: '9.0.0' }],
    evidence: 'recorded',
    about: '`workflow_dispatch` may declare inputs.',
  },
  leadingBlankBreaksJob: {
    before: '1.27.1',
    evidence: 'read',
    about: 'A job cannot run if the script of one of its steps starts with an empty line.',
  },
  readsForgejoFolder: {
    gitea: false,
    forgejo: true,
    evidence: 'read',
    about: 'Workflows are read from `.forgejo/workflows` if it exists, and then from no other folder.',
  },
} as const satisfies Facts;
