import type { Facts } from '../fact';

/** What the API can tell. */
export const apiFacts = {
  hasActionTasksApi: {
    from: '1.23.0',
    forgejo: [{ from: '8.0.0' }],
    evidence: 'recorded',
    about: '`actions/tasks` lists the jobs that started, with their event.',
  },
  disabledWorkflowsReadable: {
    from: '1.24.0',
    evidence: 'recorded',
    about: '`actions/workflows` tells which workflows are disabled.',
  },
  listsRunners: {
    from: '1.24.0',
    evidence: 'read',
    about: '`actions/runners` lists runners with their labels, to an administrator.',
  },
  hasRunsApi: {
    from: '1.25.0',
    evidence: 'recorded',
    about: '`actions/runs` and `actions/jobs` list runs and jobs with their ids.',
  },
  hasRerunApi: { from: '1.26.0', evidence: 'recorded', about: 'A run can be re-run through the API.' },
  targetUrlEndsInJobId: {
    from: '1.26.0',
    evidence: 'recorded',
    about: "A status's `target_url` ends in the job's id, not its position.",
  },
  apiShowsRealSteps: { from: '1.26.2', evidence: 'recorded', about: "The API gives each step's own result." },
  logsNeedAttempt: {
    gitea: false,
    forgejo: [{ from: '13.0.0' }],
    evidence: 'read',
    about: "The address of a job's log holds the number of the attempt.",
  },
  hidesTeamsOfOthers: {
    from: '1.27.0',
    evidence: 'recorded',
    about: "An organisation's list of teams is complete for its owners only.",
  },
  honoursPermissions: { from: '1.26.0', evidence: 'read', about: "`permissions:` limits the job's token." },
  servesRunner6: { from: '1.26.2', evidence: 'read', about: 'Runner 6 works with the server.' },
} as const satisfies Facts;
