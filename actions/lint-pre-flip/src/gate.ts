import { applyWaivers, ignoredByChange } from '@molecule/gates-core/audit';
import { CouldNotCheck, counted } from '@molecule/gates-core/base';
import { count, defineGate, flag, list } from '@molecule/gates-core/gate';
import { changedWorkflows } from '@molecule/gates-core/workflows';
import { findingsFor, offlineFinding } from './findings';
import { findFlips } from './flips/find-flips';
import { labelOf } from './flips/steps';
import { gatherEvidence } from './gather-evidence';
import { isConclusive, type Evidence } from './proof';

const evidenceRules = ['flip-over-red-run', 'flip-over-masked-failure', 'flip-unproven'];

export const gate = defineGate({
  name: 'lint-pre-flip',
  summary:
    'Blocks the removal of continue-on-error, or of a mask in a script, from a job or step that is still failing.',
  example: 'gates lint-pre-flip --base origin/main',
  reads: ['server', 'branch', 'change', 'workflows', 'offline'],
  inputs: {
    'recent-commits': count({
      about: 'How many commits of the target branch, or merged pull requests, to read the runs of.',
      default: 5,
      max: 1000,
      variables: ['RECENT_COMMITS_N'],
    }),
    markers: list({
      about: 'More text that marks a line of a log as a failure. It is plain text, found anywhere in the line.',
      aliases: ['marker'],
    }),
    wait: count({
      about: "How many seconds to wait for the job's run on this change, if its result could decide a finding.",
      placeholder: 'SECONDS',
      default: 0,
      min: 0,
    }),
    'require-proof': flag({ about: 'Report an error when no run proves that the job passes.' }),
  },
  async run({ inputs, subject, clock }) {
    const [{ before, after, paths, caveats }, profile, repo] = await Promise.all([
      changedWorkflows(subject),
      subject.profile(),
      subject.repo(),
    ]);
    const flips = findFlips(before, after);
    const commits = inputs['recent-commits'];
    const unverified: string[] = [];
    let evidence: Evidence[] = [];
    try {
      const search = { commits, markers: inputs.markers, waitSeconds: inputs.wait };
      if (repo && flips.length > 0) evidence = await gatherEvidence(flips, subject, repo, search, clock);
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      unverified.push(error.message);
    }

    const branch = flips.length > 0 ? await subject.branch() : '';
    const terms = { branch, commits, server: profile.title, requireProof: inputs['require-proof'] };
    const findings = [
      ...ignoredByChange(after, before, profile),
      ...(repo
        ? evidence.flatMap((each) => findingsFor(each, terms))
        : flips.map((flip) => offlineFinding(flip, terms))),
    ];
    // The config's `rules` apply to the findings once it has been read.
    if (findings.length > 0) await subject.config();
    const judged = ['workflow-ignored', ...(evidence.length === flips.length ? evidenceRules : [])];
    const read = evidence.flatMap(({ head, past }) => [...head.runs, ...past.runs]).filter(isConclusive);
    const runs = new Set(read.map(({ sha, context, url }) => `${sha} ${context} ${url}`)).size;
    const found = `Found ${counted(flips.length, 'flip')} in ${counted(paths.size, 'changed workflow')}`;
    return {
      caveats,
      findings: applyWaivers(findings, after, judged),
      summary: evidence.length > 0 ? `${found} and checked ${counted(runs, 'run')}` : found,
      checked: { workflows: paths.size, flips: flips.length, runs },
      unverified,
      details: {
        flips: flips.map(({ after: { workflow, job, step } }) => ({
          file: workflow.file,
          job: job.key,
          ...(step && { step: labelOf(step) }),
        })),
      },
    };
  },
});
