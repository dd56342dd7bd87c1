import type { Report } from '@molecule/gates-core/tell';

export const workflow = (name: string, { on = 'pull_request', runsOn = 'docker', steps = '[{ run: make }]' } = {}) => `
name: ${name}
on: ${on}
jobs:
  test:
    runs-on: ${runsOn}
    steps: ${steps}
`;

export const nightly = {
  '.gitea/workflows/nightly.yml': workflow('Nightly', { on: "{ schedule: [{ cron: '0 3 * * *' }] }" }),
};

export const checklistConfig = {
  '.gitea/sop-checklist-config.yaml': `
version: 1
items:
  - { slug: tests, numeric_alias: 1, pr_section_marker: Tests, required_users: [peer] }
`,
};

/** What a run of `gates init` wrote, and the patterns that it printed. */
export function writtenBy({ details }: Report) {
  const given = details as { files: { path: string }[]; patterns: string[]; patternsAfterMerge: string[] } | undefined;
  const { files = [], patterns = [], patternsAfterMerge = [] } = given ?? {};
  return { paths: files.map(({ path }) => path), patterns, patternsAfterMerge };
}
