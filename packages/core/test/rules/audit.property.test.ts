import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { analyse } from '../../src/audit/analysis/analyse';
import { audit } from '../../src/audit/audit';
import { resolveProfile } from '../../src/model/profile/profile';
import { recordedVersions } from '../../src/model/profile/releases';
import { decideMerge } from '../../src/model/protection/merge';
import { predictPull } from '../../src/model/workflows/predict';
import { readWorkflow } from '../../src/model/workflows/read-workflow';
import { expectRemediesToHold, remediedFindings } from './follow-remedy';

// The oracle knows each job's kind, and plays the run from that. It shares only contexts and merging with the audit.
const conditions = {
  check: '',
  off: 'false',
  summary: 'always()',
  blind: 'always()',
  unlessCancelled: '${{ !cancelled() }}',
};
const filters = {
  none: '{}',
  paths: "{ paths: ['src/**'] }",
  opened: '{ types: [opened] }',
  elsewhere: '{ branches: [dev] }',
};
const weighted = (weights) => fc.constantFrom(...Object.entries(weights).flatMap(([value, n]) => Array(n).fill(value)));
const rarely = fc.constantFrom(false, false, false, true);

const jobs = fc.record({
  kind: weighted({ check: 8, off: 1, summary: 4, blind: 1, unlessCancelled: 1 }),
  needs: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
  matrix: rarely,
  masked: rarely,
  required: fc.boolean(),
});
const workflows = fc.record({
  filter: weighted({ none: 12, paths: 1, opened: 1, elsewhere: 1 }),
  jobs: fc.array(jobs, { minLength: 1, maxLength: 4 }),
  wildcard: rarely,
});
const repositories = fc.record({
  version: fc.constantFrom(...recordedVersions),
  workflows: fc.array(workflows, { minLength: 1, maxLength: 2 }).map((all) => all.map(tidy)),
  stalePattern: fc.constantFrom(...Array(15).fill(false), true),
});

const looks = ({ kind }) => kind === 'summary' || kind === 'unlessCancelled';

function tidy(workflow, number) {
  const all = workflow.jobs.map((job, index) => {
    const needs = job.needs.flatMap((isNeeded, other) => (isNeeded && other < index ? [other] : []));
    const kind = needs.length === 0 && job.kind !== 'off' ? 'check' : job.kind;
    // Under a wildcard a job that is switched off is a matter of taste.
    return { ...job, key: `j${index}`, needs, kind: kind === 'off' && workflow.wildcard ? 'check' : kind };
  });
  const tidied = all.map((job, index) => ({
    ...job,
    required: job.required || workflow.wildcard || index === all.length - 1,
    legs: job.matrix && job.kind === 'check' ? [' (1)', ' (2)'] : [''],
    // Before an ordinary job, continue-on-error is a wish to carry on, and no hole.
    masked:
      job.masked &&
      job.kind === 'check' &&
      all.every((other) => !other.needs.includes(index) || (looks(other) && other.required)),
  }));
  return { ...workflow, name: `w${number}`, jobs: tidied };
}

function yamlOf({ name, filter, jobs }) {
  const lines = jobs.flatMap((job) => {
    const results = job.needs.map((need) => `test '\${{ needs.j${need}.result }}' = success`);
    return [
      `  ${job.key}: # bp-exempt: generated`,
      `    needs: [${job.needs.map((need) => `j${need}`)}]`,
      conditions[job.kind] && `    if: ${conditions[job.kind]}`,
      job.legs.length > 1 && '    strategy: { matrix: { n: [1, 2] } }',
      job.masked && '    continue-on-error: true',
      `    steps: [{ run: "${looks(job) ? results.join(' && ') : job.kind === 'blind' ? 'echo done' : 'make'}" }]`,
    ];
  });
  return [`name: ${name}`, `on: { pull_request: ${filters[filter]} }`, 'jobs:', ...lines].filter(Boolean).join('\n');
}

/** The state of each leg of each job when the checks named in `broken` fail. */
function play({ name, jobs }, broken, profile) {
  const states = [];
  const combined = (legs) => ['pending', 'failure', 'success'].find((state) => legs.includes(state)) ?? 'skipped';
  const precedes = (job, later) => later.needs.some((need) => jobs[need] === job || precedes(job, jobs[need]));
  // The server's crash on one job holds up every other that still waits.
  const hangs = (job) =>
    profile.cancelledFunctionHangs &&
    job.needs.length > 0 &&
    jobs.some((other) => other.kind === 'unlessCancelled' && !precedes(job, other));
  for (const job of jobs) {
    const actual = job.needs.map((need) => combined(states[need]));
    const shown = job.needs.map((need) => {
      const state = combined(profile.needsResultIsLastLeg ? states[need].slice(-1) : states[need]);
      return state === 'failure' && jobs[need].masked && profile.continueOnErrorIsSuccessToDependants
        ? 'success'
        : state;
    });
    const isClean = (profile.needsResultIsLastLeg ? actual : shown).every((state) => state === 'success');
    const stateOf = (leg) => {
      if (actual.includes('pending') || hangs(job)) return 'pending';
      const outlivesFailure =
        conditions[job.kind] === 'always()' || (looks(job) && !profile.onlyBareAlwaysRunsAfterFailedNeed);
      if (job.kind === 'off' || !(isClean || outlivesFailure)) return 'skipped';
      if (looks(job) && shown.some((state) => state !== 'success')) return 'failure';
      return broken.includes(`${name} / ${job.key}${leg}`) ? 'failure' : 'success';
    };
    states.push(job.legs.map(stateOf));
  }
  return new Map(
    jobs.flatMap((job, index) => job.legs.map((leg, at) => [`${name} / ${job.key}${leg}`, states[index][at]])),
  );
}

/** The checks that are meant to gate: those that are required, and those that run and that a required job needs. */
function guardedChecks({ name, jobs }, profile) {
  const usual = play({ name, jobs }, [], profile);
  const guarded = new Set();
  for (let index = jobs.length - 1; index >= 0; index--) {
    if (jobs[index].required || guarded.has(index)) [index, ...jobs[index].needs].forEach((each) => guarded.add(each));
  }
  return [...guarded]
    .map((index) => jobs[index])
    .flatMap(({ key, legs, required }) =>
      legs.map((leg) => `${name} / ${key}${leg}`).filter((check) => required || usual.get(check) === 'success'),
    );
}

function tryEverything(repository, set, protection, profile) {
  const merges = (pull, broken) => {
    const states = new Map(repository.workflows.flatMap((workflow) => [...play(workflow, broken, profile)]));
    const posted = predictPull(
      { ...pull, head: set, target: set, targetBranch: 'main', required: protection.patterns },
      profile,
    );
    const statuses = posted.map(({ context, filtered }) => ({
      context,
      state: filtered ? 'skipped' : states.get(context.replace(' (pull_request)', '')),
    }));
    // Where only the first match counts, a bad pull request may have the luck of the order, and a good one the opposite.
    const isGreen = ({ state }) => Number(state === 'success' || state === 'skipped');
    statuses.sort((a, b) => (broken.length > 0 ? isGreen(b) - isGreen(a) : isGreen(a) - isGreen(b)));
    return decideMerge(protection, statuses, profile).allowed;
  };
  const pulls = (files) =>
    ['opened', 'synchronize'].flatMap((action) => files.map((file) => ({ action, changedFiles: [file] })));
  const subsets = (items) =>
    items.reduce((found, item) => [...found, ...found.map((subset) => [...subset, item])], [[]]);
  const failures = repository.workflows.flatMap((workflow) => subsets(guardedChecks(workflow, profile)).slice(1));
  return {
    wedge: pulls(['README.md', 'src/app.js']).some((pull) => !merges(pull, [])),
    hole: () => pulls(['src/app.js']).some((pull) => failures.some((broken) => merges(pull, broken))),
  };
}

function patternsOf(repository) {
  const patterns = repository.workflows.flatMap(({ name, wildcard, jobs }) =>
    wildcard
      ? [`${name} / *`]
      : jobs
          .filter(({ required }) => required)
          .flatMap(({ key, legs }) => legs.map((leg) => `${name} / ${key}${leg} (pull_request)`)),
  );
  if (repository.stalePattern) patterns.push('w0 / gone (pull_request)');
  return patterns;
}

test('the audit finds a wedge or a hole exactly when trying every outcome does', () => {
  const seen = { wedge: 0, hole: 0, sound: 0 };
  const agrees = (repository) => {
    const { profile } = resolveProfile(repository.version);
    const files = repository.workflows.map((each) =>
      readWorkflow(`.gitea/workflows/${each.name}.yml`, Buffer.from(yamlOf(each)), profile),
    );
    const set = { workflows: files, ignored: [], undecided: [] };
    const patterns = patternsOf(repository);
    const protection = { protected: true, checksEnabled: true, patterns };

    const kinds = audit(analyse({ profile, branch: 'main', protection, workflows: set })).findings.map(
      ({ kind }) => kind,
    );
    const truth = tryEverything(repository, set, protection, profile);
    // Behind a wedge no hole can be shown, though the audit reports it.
    const expected = truth.wedge ? 'wedge' : truth.hole() ? 'hole' : 'sound';
    const shown = JSON.stringify([repository.version, patterns, repository.workflows.map(yamlOf)]);
    const verdict = ['wedge', 'hole'].find((kind) => kinds.includes(kind)) ?? 'sound';
    expect(`${verdict} on ${shown}`).toBe(`${expected} on ${shown}`);
    seen[expected]++;
  };
  fc.assert(fc.property(repositories, agrees), { seed: 20261221, numRuns: Number(process.env.PROPERTY_RUNS ?? 600) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(60);
});

test('every remedy holds when it is followed, and nearly every broken repository has one', async () => {
  const seen = { broken: 0, remedied: 0 };
  const holds = async (repository) => {
    const files = Object.fromEntries(
      repository.workflows.map((each) => [`.gitea/workflows/${each.name}.yml`, yamlOf(each)]),
    );
    const given = { files, required: patternsOf(repository) };
    const findings = (await remediedFindings(given, repository.version)).filter(({ kind }) => kind);
    await expectRemediesToHold(given, repository.version, findings);
    seen.broken += Number(findings.length > 0);
    seen.remedied += Number(findings.some(({ remedies }) => remedies));
  };
  const numRuns = Number(process.env.PROPERTY_RUNS ?? 150);
  await fc.assert(fc.asyncProperty(repositories, holds), { seed: 20261224, numRuns });
  expect(seen.remedied / seen.broken).toBeGreaterThan(0.85);
}, 300_000);
