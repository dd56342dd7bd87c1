import { counted, Problems } from '@molecule/gates-core/base';
import { count, defineGate, flag, list, text } from '@molecule/gates-core/gate';
import { checkRun } from './check-run';
import { judgeResults } from './judge-results';
import { parseNeeds } from './needs';

export const gate = defineGate({
  name: 'all-required',
  summary: 'Passes only if every job of its workflow succeeded, so that a branch needs one required pattern.',
  example: `gates all-required --pull 12 --job all-required --needs '{"test": {"result": "success"}}'`,
  reads: ['server', 'change', 'workflows', 'offline'],
  inputs: {
    needs: text({ about: "The job's `needs` context, through `toJSON`.", placeholder: 'JSON', required: true }),
    'allow-skipped': list({ about: 'Keys of the jobs that may be skipped.', placeholder: 'JOB', words: true }),
    'allow-failed': list({ about: 'Keys of the jobs that may fail or be cancelled.', placeholder: 'JOB', words: true }),
    'expect-all': flag({
      about:
        'Also fail if a context that the pull request should get was never posted, or if the change makes Gitea ignore a workflow.',
    }),
    wait: count({
      about: 'How many seconds to wait for statuses that arrive later than the results.',
      default: 10,
      min: 0,
      max: 600,
    }),
    workflow: text({ about: "The summary job's workflow, by name or file.", placeholder: 'NAME', only: 'terminal' }),
    job: text({
      about: "The summary job's key. Default: the job that has these needs.",
      placeholder: 'KEY',
      only: 'terminal',
    }),
    event: text({
      about: 'The event that started the run.',
      placeholder: 'NAME',
      default: 'pull_request',
      only: 'terminal',
    }),
  },
  async run({ inputs, subject, job, clock }) {
    const needs = parseNeeds(inputs.needs);
    const request = {
      needs,
      allowances: inputs,
      expectAll: inputs['expect-all'],
      waitSeconds: inputs.wait,
      workflow: job?.workflow ?? inputs.workflow,
      key: job?.key ?? inputs.job,
      event: job?.event ?? inputs.event,
      job,
    };
    const problems = new Problems();
    // A job that failed has failed, whatever else cannot be read.
    return (
      (await problems.unlessUnchecked(checkRun(subject, request, clock))) ?? {
        findings: judgeResults({ needs, allowances: inputs, evidence: new Map() }),
        unverified: problems.reasons,
        checked: { jobs: needs.size },
        summary: `Checked the results of ${counted(needs.size, 'needed job')}, and nothing else`,
      }
    );
  },
});
