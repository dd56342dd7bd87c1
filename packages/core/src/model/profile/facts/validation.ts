import type { Facts } from '../fact';

/** What Gitea after 1.27.0, and Forgejo, check before they take a workflow file. */
export const validationFacts = {
  resolvesAliases: { from: '1.27.3', evidence: 'read', about: 'An alias works anywhere in a workflow file.' },
  mergeKeyIgnoresFile: { from: '1.27.3', evidence: 'read', about: 'A merge key (`<<`) makes the file invalid.' },
  stepMaskMayBeExpression: {
    from: '1.27.3',
    evidence: 'read',
    about: "A step's `continue-on-error` may be an expression.",
  },
  settingsMayBeExpressions: {
    from: '28.0.0',
    evidence: 'read',
    about: '`strategy`, `env`, `with`, `services` and the `defaults` of a job may each be one expression.',
  },
  unknownNeedIgnoresFile: {
    from: '28.0.0',
    forgejo: [{ from: '15.0.0' }],
    evidence: 'read',
    about: 'A need that names no job makes the file invalid.',
  },
  cycleIgnoresFile: { from: '28.0.0', evidence: 'read', about: 'Jobs that need each other make the file invalid.' },
  checksContextNames: {
    from: '28.0.0',
    evidence: 'read',
    about: "A job's `if`, or `run-name`, that reads `matrix`, `env`, `secrets` or the like makes the file invalid.",
  },
  checksCron: { from: '28.0.0', evidence: 'read', about: 'A bad cron or an empty `schedule` makes the file invalid.' },
  badNameLosesRun: {
    from: '28.0.0',
    evidence: 'read',
    about: "If an expression in a job's name cannot be evaluated, the workflow gets no run.",
  },
  checksJobKeys: {
    from: '29.0.0',
    unknown: { gitea: { from: '29.0.0' } },
    evidence: 'read',
    about: 'An unknown key in a job, or a job without `runs-on`, makes the file invalid.',
  },
  invalidFileFailsPushes: {
    from: '28.0.0',
    evidence: 'read',
    about: 'On every push, an invalid file posts a failure as `ci.yml (push)`.',
  },
  invalidFileFailsRun: {
    gitea: false,
    forgejo: [{ from: '12.0.0' }],
    unknown: { forgejo: { from: '12.0.0' } },
    evidence: 'read',
    about: "An invalid file posts a failure as `ci.yml / <the commit's title> (<event>)`.",
  },
} as const satisfies Facts;
