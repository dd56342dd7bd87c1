// Workflows in a line or two. `make <job> <matrix values>` stands for a job's real work.

export const ciFile = '.gitea/workflows/ci.yml';

/** An entry under `on:`, with its filters. */
export const event = (name, ...filters) => [`${name}:`, ...filters.map((filter) => `  ${filter}`)].join('\n');
export const pull = (...filters) => event('pull_request', ...filters);
export const push = (...filters) => event('push', ...filters);

export const steps = (...list) => ['steps:', ...list.map((step) => `  - ${indent(step, 4).trimStart()}`)].join('\n');
export const script = (...lines) => `run: |\n${indent(lines.join('\n'), 2)}`;

/** A comment among the settings goes above the key. */
export function job(key, ...settings) {
  const has = (start) => settings.some((setting) => setting.startsWith(start));
  const body = [
    ...settings.filter((setting) => !setting.startsWith('#')),
    ...(has('uses:') ? [] : ['runs-on: ubuntu-latest']),
    ...(has('uses:') || has('steps:') ? [] : [steps(`run: make ${key}`)]),
  ];
  return [...settings.filter((setting) => setting.startsWith('#')), `${key}:`, indent(body.join('\n'), 2)].join('\n');
}

export const matrixJob = (key, ...settings) =>
  job(key, ...settings, 'strategy: { matrix: { os: [linux, windows] } }', steps(`run: make ${key} \${{ matrix.os }}`));

/** The step of our own summary job. */
export const allRequired = (...inputs) =>
  steps(
    [
      'uses: molecule/all-required@v1',
      'with:',
      '  needs: ${{ toJSON(needs) }}',
      ...inputs.map((input) => `  ${input}`),
    ].join('\n'),
  );

/** A step that asks each of these jobs to have succeeded. */
export const insistsOn = (...keys) =>
  steps(script(...keys.map((key) => `test "\${{ needs.${key}.result }}" = success`)));

/** `on` is one event, a flow list, or entries. A part that starts with `concurrency:` is the workflow's; the rest are jobs. */
export function workflow(name, on, ...parts) {
  const events = [on].flat().join('\n');
  const isOwn = (part) => part.startsWith('concurrency:');
  return [
    `name: ${name}`,
    events.includes(':') ? `on:\n${indent(events, 2)}` : `on: ${events}`,
    ...parts.filter(isOwn),
    'jobs:',
    ...parts.filter((part) => !isOwn(part)).map((part) => indent(part, 2)),
    '',
  ].join('\n');
}

/** The files of a repository with this one workflow, whose file is named after it. */
export const named = (name, on, ...parts) => ({
  [`.gitea/workflows/${name.toLowerCase()}.yml`]: workflow(name, on, ...parts),
});
export const ci = (on, ...parts) => named('CI', on, ...parts);

/** The pull request contexts of these jobs of CI. */
export const contexts = (...names) => names.map((name) => `CI / ${name} (pull_request)`);

/** What most repositories have beside their checks. */
export const chores = {
  ...named('Deploy', push('branches: [main]'), 'concurrency: { group: production }', job('deploy')),
  ...named('Release', [push("tags: ['v*']"), event('release', 'types: [published]')], job('publish')),
  ...named('Nightly', [event('schedule', "- cron: '0 3 * * *'"), event('workflow_dispatch')], job('soak')),
  ...named('Labeler', event('pull_request_target', 'types: [opened]'), job('label')),
  ...named('Cleanup', pull('types: [closed]'), job('drop-preview')),
  ...named('Docs', pull("paths: ['docs/**']"), job('links')),
};

function indent(text, width) {
  return text.replace(/^/gm, ' '.repeat(width));
}
